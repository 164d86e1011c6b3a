import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { assertSchema, contract } from './contract.ts';

export const ALLOW_LOOPBACK = { WEBHOOK_ALLOW: '127.0.0.1' };

/** A server on loopback that keeps each request. `answer` may be replaced, to make it fail or hang. */
export async function startReceiver(t, tls = undefined) {
  const receiver = { requests: [], connections: 0, answer: (response) => response.writeHead(204).end() };
  async function receive(request, response) {
    const bytes = await buffer(request).catch(() => undefined);
    if (bytes === undefined) return;
    const body = bytes.toString();
    const received = { path: request.url, headers: request.headers, body, bytes, at: performance.now() };
    receiver.requests.push(received);
    receiver.answer(response, received);
  }
  const server = tls ? https.createServer(tls, receive) : http.createServer(receive);
  server.on('connection', () => receiver.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close().closeAllConnections());
  const { port } = server.address();
  return Object.assign(receiver, { port, url: `http${tls ? 's' : ''}://127.0.0.1:${port}` });
}

/** The message of a request, once the Standard Webhooks library and the contract have both accepted it. */
export function verified({ secret }, { body, headers }) {
  const message = new Webhook(secret).verify(body, headers);
  assertSchema(contract.components.schemas.WebhookMessage, message, 'webhook');
  return message;
}

/** A webhook with a receiver of its own. */
export async function startWebhook(t, client, fields = {}) {
  const receiver = await startReceiver(t);
  const webhook = await client.create('/webhooks', { url: `${receiver.url}/hook?a=1`, ...fields });
  const messages = () => receiver.requests.map((request) => verified(webhook, request));
  const titles = () => messages().map(({ data }) => data.entry?.after.title);
  return { ...webhook, receiver, messages, titles, path: `/webhooks/${webhook.id}` };
}
