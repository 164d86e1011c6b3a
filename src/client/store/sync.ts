// Syncs in rounds: send the edits, then read the feed. Any tab runs a round when it has a reason, and they take turns.
import type { Operations } from '../../../generated/sdk.ts';
import { ApiError, ConnectionError } from '../errors.ts';
import { events } from '../events.ts';
import { delayAfter, isRateLimited, pause } from '../retry.ts';
import { type Device, Overtaken } from './device.ts';
import type { Edit } from './edit.ts';
import {
  type Outbox,
  successorOf,
  withAllRefused,
  withAttempt,
  withCopyRead,
  withMerge,
  withOutcome,
} from './outbox.ts';
import { Pull } from './pull.ts';
import { type Call, hasArrived, send } from './send.ts';
import { EMPTY_COPY, type Owner, type State, withOwner } from './state.ts';

const REQUEST_TIMEOUT_MS = 30_000;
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
  /** Whose token the client had in the last round. */
  private owner: Owner | undefined;

  constructor(
    private readonly client: Operations,
    private readonly device: Device,
    private readonly onError: () => void,
  ) {}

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
        await this.inTurn(() => this.round().catch((error) => this.recover(error)));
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

  private async round(): Promise<void> {
    const { client, device, ask } = this;
    await device.refresh();
    const owner = await this.identify();
    // Reading may work while writing does not.
    const [pushed] = await Promise.allSettled([this.push()]);

    const { sent } = device.state.outbox;
    const pull = new Pull(client, device, owner, ask);
    await pull.catchUp();
    await device.update((state) => ({
      ...state,
      online: pushed.status === 'fulfilled',
      access: 'granted',
      outbox: withCopyRead(state.outbox, sent, this.objectOf),
    }));
    if (pushed.status === 'rejected') throw pushed.reason;
    // A page a round, so that edits and news do not wait for all of it.
    if (device.state.copy.fetched !== 'all') await pull.fetchArchivePage();
  }

  /**
   * The app may have signed in as someone else at any time. During an outage a round ends here, before any edit is
   * tried, so it stays certain that none has arrived.
   */
  private async identify(): Promise<Owner> {
    const { client, device, ask } = this;
    const { id: userId, tz } = await ask((call) => client.getMe({}, call));
    const known = this.owner?.userId === userId && device.state.online ? this.owner.workspaceId : undefined;
    const workspaceId =
      known ?? (await ask((call) => client.listChanges({ since: 'now' }, call))).workspace_id;
    const owner = { userId, workspaceId, tz: tz ?? 'UTC' };
    if (JSON.stringify(owner) !== JSON.stringify(device.state.owner))
      await device.update((state) => withOwner(state, owner));
    this.owner = owner;
    return owner;
  }

  private async push(): Promise<void> {
    const first = () => this.device.state.outbox.unsent[0];
    for (let edit = first(); edit; edit = first()) await this.advance(edit);
  }

  /** Merges the first edit into a later one, or else sends it. */
  private async advance(edit: Edit): Promise<void> {
    const { client, device, ask } = this;
    const change = (next: (outbox: Outbox) => Outbox) =>
      device.update((state) => ({ ...state, outbox: next(state.outbox) }));

    if (successorOf(device.state.outbox.unsent)) {
      const isThere = edit.attempts > 0 && (await ask((call) => hasArrived(client, edit, call)));
      return change((outbox) =>
        isThere ? withOutcome(outbox, edit, { kind: 'arrived' }) : withMerge(outbox, edit),
      );
    }
    await change((outbox) => withAttempt(outbox, edit));
    const [attempt] = device.state.outbox.unsent;
    if (attempt?.id !== edit.id) return;
    const outcome = await ask((call) => send(client, attempt, this.objectOf(attempt), call));
    await change((outbox) => withOutcome(outbox, attempt, outcome));
  }

  private readonly objectOf = ({ type, objectId }: Edit) => this.device.copy.tables[type].get(objectId);

  /** Notes in the state what a failed round has shown. It throws again unless that settles the matter. */
  private async recover(error: unknown): Promise<void> {
    const note = (change: Partial<State>) => this.device.update((state) => ({ ...state, ...change }));
    const problem = error instanceof ApiError ? error.problem : undefined;
    if (problem?.code === 'sync_expired') return note({ copy: EMPTY_COPY });
    if (problem?.status === 403 || problem?.status === 404) {
      const reason = { message: 'You no longer have access to this workspace.', problem };
      await this.device.update((state) => ({ ...state, outbox: withAllRefused(state.outbox, reason) }));
      return note({ copy: EMPTY_COPY, access: 'lost', online: true });
    }
    if (isExpired(error)) await note({ access: 'expired', online: false });
    else if (!(error instanceof Overtaken)) await note({ online: false });
    throw error;
  }

  private readonly ask = async <Answer>(request: (call: Call) => Promise<Answer>): Promise<Answer> => {
    const { signal: closing } = this.device;
    closing.throwIfAborted();
    const limit = new AbortController();
    const abort = () => limit.abort(new ConnectionError(closing.reason ?? 'No answer came in time.'));
    const timer = setTimeout(abort, REQUEST_TIMEOUT_MS);
    closing.addEventListener('abort', abort);
    try {
      // Rounds do the retrying, so that the status shows the first failure.
      return await request({ signal: limit.signal, retries: 0 });
    } finally {
      clearTimeout(timer);
      closing.removeEventListener('abort', abort);
    }
  };
}

const isExpired = (error: unknown) => error instanceof ApiError && error.problem?.status === 401;
