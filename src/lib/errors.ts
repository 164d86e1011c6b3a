import { STATUS_CODES } from 'node:http';
import type { Schemas } from '../platform/contract/schemas.ts';

export type InvalidValue = Schemas['InvalidValue'];

export const MAX_LISTED_ERRORS = 100;

/** A refusal that the client is told about. Anything else that is thrown is our fault, and a 500. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extras: { errors?: InvalidValue[]; headers?: Record<string, string> } = {},
  ) {
    super(detail);
  }

  body(requestId: string): Schemas['Problem'] {
    return {
      type: 'about:blank',
      title: STATUS_CODES[this.status] ?? 'Error',
      status: this.status,
      detail: clip(this.message, 2000),
      code: this.code,
      request_id: requestId,
      errors: this.extras.errors ?? [],
    };
  }
}

/** Messages quote users' text, which must not carry them past the contract's bounds. */
export function clip(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length - 1)}…` : text).toWellFormed();
}

export function invalid(values: InvalidValue[]): Problem {
  const errors = values.slice(0, MAX_LISTED_ERRORS).map(({ loc, msg, type }) => ({
    loc: loc.map((step) => clip(step, 200)),
    msg: clip(msg, 1000),
    type,
  }));
  const more = errors.length > 1 ? ' See "errors" for the other invalid values.' : '';
  return new Problem(422, 'invalid_request', `${errors[0]?.loc.join('.')} ${errors[0]?.msg}.${more}`, {
    errors,
  });
}

export const invalidAt = (loc: string[], type: string, msg: string) => invalid([{ loc, msg, type }]);

/** The challenge of RFC 6750. */
const challenge = (error?: string) => ({
  headers: { 'www-authenticate': `Bearer realm="taskwright"${error ? `, error="${error}"` : ''}` },
});

export const unauthenticated = (detail: string, code = 'unauthenticated') =>
  new Problem(401, code, detail, challenge());

export const invalidToken = () =>
  new Problem(
    401,
    'unauthenticated',
    'The token is unknown, expired or revoked.',
    challenge('invalid_token'),
  );

export const narrowScope = (scope: string) =>
  new Problem(
    403,
    'forbidden',
    `An API key with the ${scope} scope cannot do this.`,
    challenge('insufficient_scope'),
  );

export const forbidden = (detail: string, code = 'forbidden') => new Problem(403, code, detail);

export const notFound = (kind: string, id: string) =>
  new Problem(404, 'not_found', `There is no ${kind} ${id}.`);

export const conflict = (code: string, detail: string) => new Problem(409, code, detail);

/** Keeping the connection would mean reading the rest of the body. */
const AND_HANG_UP = { headers: { connection: 'close' } };

export function tooLarge(bytes: number): Problem {
  const size = bytes < 2 ** 20 ? `${bytes / 1024} KiB` : `${bytes / 2 ** 20} MiB`;
  return new Problem(413, 'too_large', `The body is past the limit of ${size}.`, AND_HANG_UP);
}

export const tooSlow = () =>
  new Problem(408, 'request_timeout', 'The request took too long to arrive.', AND_HANG_UP);

export function rateLimited(detail: string, seconds: number): Problem {
  return new Problem(429, 'rate_limited', detail, {
    headers: { 'retry-after': String(Math.max(1, seconds)) },
  });
}

export const unavailable = (detail: string) =>
  new Problem(503, 'unavailable', detail, { headers: { 'retry-after': '1' } });

/** Passes on what a lookup found, or answers 404. */
export function found<T>(value: T | undefined, kind: string, id: string): T {
  if (value === undefined) throw notFound(kind, id);
  return value;
}
