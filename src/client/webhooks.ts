import type { components } from '../../generated/api.ts';

export type WebhookMessage = components['schemas']['WebhookMessage'];

export interface WebhookRequest {
  /** The webhook's `whsec_…`. */
  secret: string;
  /** Of fetch's `Request`, or of Node's. */
  headers: Headers | Record<string, string | string[] | undefined>;
  /** Exactly as it arrived. JSON that was parsed and written again has another signature. */
  body: string | Uint8Array;
}

/** The request did not come from the service, or not lately. */
export class WebhookError extends Error {
  override readonly name = 'WebhookError';
}

/** Bounds how long someone who has seen a request can repeat it. */
const TOLERANCE_SECONDS = 300;

/** Checks a request as Standard Webhooks specifies, and returns its message. Throws a `WebhookError` if it is bad. */
export async function verifyWebhook({ secret, headers, body }: WebhookRequest): Promise<WebhookMessage> {
  const [id, timestamp, signatures] = ['id', 'timestamp', 'signature'].map((part) =>
    headerOf(headers, `webhook-${part}`),
  );
  if (!id || !timestamp || !signatures) throw new WebhookError('A webhook header is missing.');
  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE_SECONDS))
    throw new WebhookError('The timestamp is not within five minutes of now.');

  const text = typeof body === 'string' ? body : new TextDecoder().decode(body);
  const signed = new TextEncoder().encode(`${id}.${timestamp}.${text}`);
  const keyBytes = fromBase64(secret.replace(/^whsec_/, ''));
  const key = await crypto.subtle.importKey('raw', keyBytes, { name: 'HMAC', hash: 'SHA-256' }, false, [
    'verify',
  ]);
  for (const entry of signatures.split(' ')) {
    const signature = /^v1,([A-Za-z\d+/]{43}=)$/.exec(entry)?.[1];
    if (signature && (await crypto.subtle.verify('HMAC', key, fromBase64(signature), signed)))
      return JSON.parse(text);
  }
  throw new WebhookError('The signature is wrong.');
}

const isFetchHeaders = (headers: WebhookRequest['headers']): headers is Headers =>
  typeof headers.get === 'function';

function headerOf(headers: WebhookRequest['headers'], name: string): string | undefined {
  if (isFetchHeaders(headers)) return headers.get(name) ?? undefined;
  return Object.entries(headers)
    .find(([key]) => key.toLowerCase() === name)?.[1]
    ?.toString();
}

const fromBase64 = (text: string) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
