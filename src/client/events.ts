import { createParser } from 'eventsource-parser';
import type { components } from '../../generated/api.ts';
import type { Operations } from '../../generated/sdk.ts';
import { ApiError, ConnectionError } from './errors.ts';
import { delayAfter, isTransient, pause } from './retry.ts';
import type { CallOptions } from './transport.ts';

export interface ChangeEvent {
  /** Pass it as `since` to resume after this event. */
  id: string;
  change: components['schemas']['Change'];
}

export interface NotificationEvent {
  /** Pass it as `since` to resume after this event. */
  id: string;
  notification: components['schemas']['Notification'];
}

export interface EventOptions {
  /** An event's `id` or a `next_since` to start from. The default is now. */
  since?: string;
  /** Also yields a change of the type `reminder` whenever one fires. */
  reminders?: boolean;
  /** Ends the loop, without an error. */
  signal?: AbortSignal;
  /**
   * Called with true on each connect and false on each disconnect. Data fetched after the first `true` is safe to
   * build on: every later change arrives as an event.
   */
  onConnection?: (connected: boolean) => void;
  /** Called when all changes so far have been yielded: after each connect, and after each later run of changes. */
  onCaughtUp?: (id: string) => void;
  /**
   * Called with each failure after which it will try again, such as a 429 `too_many_streams`. Abort the signal to give
   * up instead.
   */
  onError?: (error: ApiError | ConnectionError) => void;
}

/** Three missed heartbeats: the connection has died without being closed. */
const IDLE_TIMEOUT_MS = 45_000;

/** Follows the workspace's changes, and resumes after outages for as long as it takes. */
export async function* events(
  client: Pick<Operations, 'streamEvents'>,
  { since, reminders, onCaughtUp, ...options }: EventOptions = {},
): AsyncGenerator<ChangeEvent, void> {
  const open: Open = (call) =>
    client.streamEvents(
      { since: call.headers['Last-Event-ID'] ? undefined : since, reminders, caught_up: onCaughtUp && true },
      call,
    );
  for await (const { id, event, data } of follow(open, options)) {
    if (event === 'caught_up') onCaughtUp?.(id);
    else yield { id, change: JSON.parse(data) };
  }
}

/** Follows the caller's new notifications in the same way. */
export async function* notifications(
  client: Pick<Operations, 'streamNotifications'>,
  { since, ...options }: Omit<EventOptions, 'reminders' | 'onCaughtUp'> = {},
): AsyncGenerator<NotificationEvent, void> {
  for await (const { id, data } of follow((call) => client.streamNotifications({}, call), options, since))
    yield { id, notification: JSON.parse(data) };
}

type Open = (
  call: Pick<CallOptions, 'signal' | 'retries'> & { headers: { 'Last-Event-ID'?: string } },
) => Promise<Response>;

async function* follow(open: Open, { signal, onConnection, onError }: EventOptions, firstId?: string) {
  let lastId = firstId;
  for (let failures = 0; !signal?.aborted; failures++) {
    let failure: unknown;
    let connected = false;
    try {
      // This loop does the retrying, so that the app hears of the first failure.
      const response = await open({ headers: { 'Last-Event-ID': lastId }, signal, retries: 0 });
      for await (const { id, event, data } of readMessages(response, signal)) {
        if (signal?.aborted) return;
        if (!connected) onConnection?.(true);
        connected = true;
        failures = 0;
        lastId = id;
        if (data) yield { id, event, data };
      }
    } catch (error) {
      if (!signal?.aborted && !isTransient(error)) throw error;
      failure = error;
    }
    if (connected && !signal?.aborted) onConnection?.(false);
    if (!signal?.aborted && (failure instanceof ApiError || failure instanceof ConnectionError))
      onError?.(failure);
    await pause(delayAfter(failures, failure), signal);
  }
}

/** Yields the stream's complete messages, including those with only an id, which also advance the resume position. */
async function* readMessages({ body }: Response, signal: AbortSignal | undefined) {
  if (!body) return;
  const messages: { id: string; event?: string; data: string }[] = [];
  const parser = createParser({ onEvent: ({ id, ...message }) => id && messages.push({ id, ...message }) });
  // The parser does not dispatch a message without data, so add an empty data line to each.
  const feed = (line: string) => parser.feed(line === '' || line === '\r' ? 'data:\n\n' : `${line}\n`);
  const reader = body.getReader();
  const close = () => reader.cancel().catch(() => {});
  const decoder = new TextDecoder();
  let partial = '';
  signal?.addEventListener('abort', close);
  try {
    while (!signal?.aborted) {
      const watchdog = setTimeout(close, IDLE_TIMEOUT_MS);
      const { done, value } = await reader.read().finally(() => clearTimeout(watchdog));
      if (done) return;
      const lines = (partial + decoder.decode(value, { stream: true })).split('\n');
      partial = lines.pop() ?? '';
      lines.forEach(feed);
      yield* messages.splice(0);
    }
  } catch (cause) {
    throw new ConnectionError(cause);
  } finally {
    signal?.removeEventListener('abort', close);
    await close();
  }
}
