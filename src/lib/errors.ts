import type { components } from '../../generated/api.ts';

export type InvalidValue = components['schemas']['InvalidValue'];

export const MAX_LISTED_ERRORS = 100;

/** Why a request was refused. platform/http/problem.ts gives each kind its status and headers. */
export type ErrorKind =
  | 'malformed'
  | 'unauthenticated'
  | 'invalid_token'
  | 'insufficient_scope'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'gone'
  | 'too_large'
  | 'invalid'
  | 'rate_limited'
  | 'unavailable';

interface ErrorDetails {
  errors?: InvalidValue[];
  retryAfterSeconds?: number;
  /** The present state of the object that the request conflicts with. */
  current?: object;
}

/** A refusal that the caller is told about. Anything else that is thrown is a fault of the service. */
export class AppError extends Error {
  constructor(
    readonly kind: ErrorKind,
    /** The stable word that clients switch on. */
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

/** Messages quote users' text, which must not make them longer than the contract allows. */
export function truncate(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length - 1)}…` : text).toWellFormed();
}

export function invalid(values: InvalidValue[]): AppError {
  const errors = values.slice(0, MAX_LISTED_ERRORS).map(({ loc, msg, type }) => ({
    loc: loc.map((step) => truncate(step, 200)),
    msg: truncate(msg, 1000),
    type,
  }));
  const more = errors.length > 1 ? ' See "errors" for the other invalid values.' : '';
  const message = `${errors[0]?.loc.join('.')} ${errors[0]?.msg}.${more}`;
  return new AppError('invalid', 'invalid_request', message, { errors });
}

export const invalidAt = (loc: string[], type: string, msg: string) => invalid([{ loc, msg, type }]);

/** A 422 that clients can tell from other invalid requests by its code. */
export const invalidWithCode = (code: string, { message, details }: AppError) =>
  new AppError('invalid', code, message, details);

/** For a token that works once, such as an invitation's. */
export const unusableToken = (field = 'token') =>
  invalidWithCode(
    'invalid_token',
    invalidAt(['body', field], 'token', 'is unknown, used, expired or revoked'),
  );

export const malformedBody = (message: string) => new AppError('malformed', 'malformed_body', message);

export const unauthenticated = (message: string, code = 'unauthenticated') =>
  new AppError('unauthenticated', code, message);

export const invalidToken = () =>
  new AppError('invalid_token', 'unauthenticated', 'The token is unknown, expired or revoked.');

export const insufficientScope = (scope: string) =>
  new AppError('insufficient_scope', 'forbidden', `An API key with the ${scope} scope cannot do this.`);

export const forbidden = (message: string, code = 'forbidden') => new AppError('forbidden', code, message);

export const notFound = (noun: string, id: string) =>
  new AppError('not_found', 'not_found', `There is no ${noun} ${id}.`);

/** For a link whose token is its only credential. */
export const noSuchLink = () =>
  new AppError('not_found', 'not_found', 'There is no such link, or it has ended.');

export const conflict = (code: string, message: string) => new AppError('conflict', code, message);

export function tooLarge(bytes: number): AppError {
  const size = bytes < 2 ** 20 ? `${bytes / 1024} KiB` : `${bytes / 2 ** 20} MiB`;
  return new AppError('too_large', 'too_large', `The body is past the limit of ${size}.`);
}

export const rateLimited = (message: string, seconds: number, code = 'rate_limited') =>
  new AppError('rate_limited', code, message, { retryAfterSeconds: Math.max(1, seconds) });

export const unavailable = (message: string) =>
  new AppError('unavailable', 'unavailable', message, { retryAfterSeconds: 1 });

/** Returns what a query found, or throws "not found". */
export function found<T>(value: T | undefined, noun: string, id: string): T {
  if (value === undefined) throw notFound(noun, id);
  return value;
}

/** What the log keeps of an unexpected error: only the stack, as a database error's other fields can quote a row. */
export const describeError = (error: unknown) => (error instanceof Error ? error.stack : String(error));

/** A failure that the operator can fix. It is printed as one line, without a stack trace. */
export class OperatorError extends Error {}
