// One round of syncing: ask whose token this is, send the edits, and read the feed.
import type { Operations } from '../../../generated/sdk.ts';
import { ApiError, ConnectionError } from '../errors.ts';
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

export class Rounds {
  /** Whose token the client had in the last round. */
  private owner: Owner | undefined;
  private readonly inFlight = new Set<AbortController>();

  constructor(
    private readonly client: Operations,
    private readonly device: Device,
  ) {
    device.signal.addEventListener('abort', () => {
      for (const request of this.inFlight) request.abort(device.signal.reason);
    });
  }

  /** Throws if the round should be tried again later. */
  run(): Promise<void> {
    return this.round().catch((error) => this.recover(error));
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
    this.device.signal.throwIfAborted();
    const limit = new AbortController();
    const timer = setTimeout(
      () => limit.abort(new ConnectionError('No answer came in time.')),
      REQUEST_TIMEOUT_MS,
    );
    this.inFlight.add(limit);
    try {
      // Rounds do the retrying, so that the status shows the first failure.
      return await request({ signal: limit.signal, retries: 0 });
    } finally {
      clearTimeout(timer);
      this.inFlight.delete(limit);
    }
  };
}

export const isExpired = (error: unknown) => error instanceof ApiError && error.problem?.status === 401;
