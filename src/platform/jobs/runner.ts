import { setTimeout } from 'node:timers/promises';

/** Does the work now and after each pause, until the signal aborts. Resolves once the last round has ended. */
export async function repeat(
  pauseMs: number,
  signal: AbortSignal,
  work: () => Promise<unknown>,
  onFault: (error: unknown) => void,
): Promise<void> {
  while (!signal.aborted) {
    await work().catch((error) => signal.aborted || onFault(error));
    await setTimeout(pauseMs, undefined, { signal }).catch(() => {});
  }
}
