import { createParser } from 'eventsource-parser';
import type { components } from '../../generated/api.ts';
import type { Operations } from '../../generated/sdk.ts';
import { ConnectionError } from './errors.ts';
import { delayAfter, isTransient, pause } from './retry.ts';

export interface ChangeEvent {
  /** Pass it as `since` to resume after this event. */
  id: string;
  change: components['schemas']['Change'];
}

export interface EventOptions {
  /** An event's `id` or a `next_since` to start from. The default is now. */
  since?: string;
  /** Ends the loop, without an error. */
  signal?: AbortSignal;
  /** Hears of each connection and each loss. What is read after the first `true` misses no change. */
  onConnection?: (connected: boolean) => void;
}

/** Three missed heartbeats: the connection has died without being closed. */
const SILENCE_MS = 45_000;

/** Follows the workspace's changes, and resumes after outages for as long as it takes. */
export async function* events(
  client: Pick<Operations, 'streamEvents'>,
  { since, signal, onConnection }: EventOptions = {},
): AsyncGenerator<ChangeEvent, void> {
  let lastId: string | undefined;
  for (let failures = 0; !signal?.aborted; failures++) {
    let failure: unknown;
    let connected = false;
    try {
      const headers = { 'Last-Event-ID': lastId };
      const response = await client.streamEvents(lastId ? {} : { since }, { headers, signal });
      for await (const { id, data } of blocksOf(response, signal)) {
        if (signal?.aborted) return;
        if (!connected) onConnection?.(true);
        connected = true;
        failures = 0;
        lastId = id;
        if (data) yield { id, change: JSON.parse(data) };
      }
    } catch (error) {
      if (!signal?.aborted && !isTransient(error)) throw error;
      failure = error;
    }
    if (connected && !signal?.aborted) onConnection?.(false);
    await pause(delayAfter(failures, failure), signal);
  }
}

/** The stream's whole blocks, including those with only an id, which also move the place to resume from. */
async function* blocksOf({ body }: Response, signal: AbortSignal | undefined) {
  if (!body) return;
  const blocks: { id: string; data: string }[] = [];
  const parser = createParser({ onEvent: ({ id, data }) => id && blocks.push({ id, data }) });
  // A block without data is not dispatched, so each is given an empty line of it.
  const feed = (line: string) => parser.feed(line === '' || line === '\r' ? 'data:\n\n' : `${line}\n`);
  const reader = body.getReader();
  const close = () => reader.cancel().catch(() => {});
  const decoder = new TextDecoder();
  let partial = '';
  signal?.addEventListener('abort', close);
  try {
    while (!signal?.aborted) {
      const watchdog = setTimeout(close, SILENCE_MS);
      const { done, value } = await reader.read().finally(() => clearTimeout(watchdog));
      if (done) return;
      const lines = (partial + decoder.decode(value, { stream: true })).split('\n');
      partial = lines.pop() ?? '';
      lines.forEach(feed);
      yield* blocks.splice(0);
    }
  } catch (cause) {
    throw new ConnectionError(cause);
  } finally {
    signal?.removeEventListener('abort', close);
    await close();
  }
}
