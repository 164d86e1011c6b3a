// When to sync. Any tab runs a round when it has a reason, and they take turns.
import type { Operations } from '../../../generated/sdk.ts';
import { events } from '../events.ts';
import { delayAfter, isRateLimited, pause } from '../retry.ts';
import { type Device, Overtaken } from './device.ts';
import { isExpired, Rounds } from './round.ts';

const TURN_TIMEOUT_MS = 60_000;
/** For when no stream can be had. */
const POLL_MS = 30_000;
/** The feed's pages bring these changes anyway, so a stream that is this far behind starts again from now. */
const MAX_EVENTS_BEHIND = 1000;

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

export class Sync {
  /** Why the last round failed. */
  error: Error | undefined;
  private waiters: Waiter[] = [];
  /** Aborted when there is a reason for another round. */
  private idle = new AbortController();
  private readonly rounds: Rounds;

  constructor(
    private readonly client: Operations,
    private readonly device: Device,
    private readonly onError: () => void,
  ) {
    this.rounds = new Rounds(client, device);
  }

  start(): void {
    const { storage, signal } = this.device;
    signal.addEventListener('abort', () => this.wake());
    // A browser says when the network is back.
    const page: Partial<EventTarget> = Object(globalThis);
    page.addEventListener?.('online', () => this.wake(), { signal });
    this.run();
    storage.lock('stream', signal, () => this.listen()).catch(() => {});
  }

  wake(): void {
    this.idle.abort();
  }

  synced(signal?: AbortSignal): Promise<void> {
    const ends = AbortSignal.any([this.device.signal, ...(signal ? [signal] : [])]);
    return new Promise((resolve, reject) => {
      ends.throwIfAborted();
      const giveUp = () => reject(ends.reason);
      ends.addEventListener('abort', giveUp);
      const settling = (settle: (error?: unknown) => void) => (error?: unknown) => {
        ends.removeEventListener('abort', giveUp);
        settle(error);
      };
      this.waiters.push({ resolve: settling(() => resolve()), reject: settling(reject) });
      this.wake();
    });
  }

  private async run(): Promise<void> {
    const { signal } = this.device;
    for (let failures = 0; !signal.aborted; ) {
      this.idle = new AbortController();
      // Only a round that begins after their call can tell them that the copy is current.
      const waiters = this.waiters.splice(0);
      try {
        await this.device.loadArchive();
        await this.inTurn(() => this.rounds.run());
        failures = 0;
        this.report(undefined);
        const { copy, outbox, access } = this.device.state;
        if (
          access === 'lost' ||
          (copy.fetched === 'all' && outbox.unsent.length + outbox.sent.length === 0)
        ) {
          for (const { resolve } of waiters) resolve();
          await pause(POLL_MS, this.idle.signal);
        } else this.waiters.push(...waiters);
      } catch (error) {
        if (isExpired(error)) for (const { reject } of waiters) reject(error);
        else this.waiters.push(...waiters);
        if (!(error instanceof Overtaken || signal.aborted)) this.report(error);
        await pause(delayAfter(failures++, error), isRateLimited(error) ? signal : this.idle.signal);
      }
    }
  }

  /** A phone may suspend a tab in the middle of its turn, so the others wait only so long. */
  private async inTurn(work: () => Promise<void>): Promise<void> {
    const { storage, signal } = this.device;
    const waiting = new AbortController();
    let running: Promise<void> | undefined;
    function begin(): Promise<void> {
      running ??= work();
      return running;
    }
    signal.addEventListener('abort', () => waiting.abort(), { signal: waiting.signal });
    const impatient = pause(TURN_TIMEOUT_MS, waiting.signal).then(begin);
    await Promise.race([storage.lock('sync', signal, begin), impatient]).finally(() => waiting.abort());
  }

  private report(failure: unknown): void {
    const error = failure instanceof Error ? failure : undefined;
    if (error?.message === this.error?.message) return;
    this.error = error;
    this.onError();
  }

  /** One tab holds a stream, which only says when to read the feed. So nothing depends on having one. */
  private async listen(): Promise<void> {
    const { signal } = this.device;
    for (let failures = 0; !signal.aborted; ) {
      let behind = 0;
      const onCaughtUp = (id: string) => {
        [behind, failures] = [0, 0];
        if (id !== this.device.state.copy.since || !this.device.state.online) this.wake();
      };
      const onConnection = (connected: boolean) => connected || this.wake();
      try {
        for await (const _ of events(this.client, { signal, onCaughtUp, onConnection }))
          if (++behind > MAX_EVENTS_BEHIND) break;
      } catch {
        // The next round meets the same refusal, and knows what it means.
        failures++;
      }
      this.wake();
      await pause(delayAfter(failures), signal);
    }
  }
}
