import { ApiError, ConnectionError } from './errors.ts';

const FIRST_DELAY_MS = 250;
const MAX_DELAY_MS = 15_000;

/** The server turned the request away before doing anything, so any request may be sent again. */
export const isRateLimited = (error: unknown) => error instanceof ApiError && error.status === 429;

/** A retry may succeed, but the failed request may already have taken effect. */
export const isTransient = (error: unknown): boolean =>
  error instanceof ConnectionError ||
  (error instanceof ApiError && [429, 502, 503, 504].includes(error.status));

/** Exponential backoff with jitter, so that clients that failed together do not retry together. */
export function delayAfter(failures: number, error?: unknown): number {
  const backoff = Math.min(FIRST_DELAY_MS * 2 ** failures, MAX_DELAY_MS) * (0.5 + Math.random() / 2);
  const retryAfterMs = error instanceof ApiError ? (error.retryAfter ?? 0) * 1000 : 0;
  return Math.max(retryAfterMs, backoff);
}

/** Ends early, without an error, once the signal aborts. */
export function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const finish = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    // A longer timer would overflow, and fire at once.
    const timer = setTimeout(finish, Math.min(ms, 2 ** 31 - 1));
    signal?.addEventListener('abort', finish);
  });
}
