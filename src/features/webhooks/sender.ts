// One attempt to send one message.
import { createHmac } from 'node:crypto';
import { newId } from '../../lib/ids.ts';
import { now } from '../../lib/time/instants.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { GuardedClient, Outcome } from './guarded-client.ts';

export interface Message {
  id: string;
  body: Schemas['WebhookMessage'];
}

export type Attempt = Schemas['WebhookDelivery'];

/** Where messages go, and every secret that signs them. */
interface Endpoint {
  url: string;
  secrets: string[];
}

function signedHeaders(secrets: string[], id: string, body: string) {
  const timestamp = Math.floor(Date.now() / 1000);
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.replace('whsec_', ''), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  });
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  };
}

export class Sender {
  constructor(private readonly client: GuardedClient) {}

  async send(
    { url, secrets }: Endpoint,
    message: Message,
    stopping: AbortSignal,
  ): Promise<Attempt & Outcome> {
    const [created_at, start] = [now(), performance.now()];
    const body = JSON.stringify(message.body);
    const headers = signedHeaders(secrets, message.id, body);
    const outcome = await this.client.post(url, { headers, body }, stopping);
    const duration_ms = Math.round(performance.now() - start);
    return {
      id: newId(),
      message_id: message.id,
      type: message.body.type,
      ...outcome,
      duration_ms,
      created_at,
    };
  }
}
