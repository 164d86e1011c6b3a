// What an app holds: reads that answer at once, edits that are sent when they can be, and a status.
import type { Operations } from '../../../generated/sdk.ts';
import { createActions } from './actions.ts';
import { Answers } from './answers.ts';
import { Device } from './device.ts';
import { type Action, type Edit, editOf } from './edit.ts';
import { byPosition, compareText, type Objects, type ObjectType } from './objects.ts';
import { type Conflict, type Outbox, type Refusal, withEdits, withResolution } from './outbox.ts';
import { countTasks, listTasks, type TaskQuery } from './query.ts';
import { type SignOutOptions, type State, signOutOf } from './state.ts';
import type { StoreStorage } from './storage.ts';
import { Sync } from './sync.ts';
import { COLLATOR } from './task.ts';
import { Workspace } from './workspace.ts';

export interface StoreOptions {
  /** Its token and workspace say whose data this is. */
  client: Operations;
  storage: StoreStorage;
}

export interface Status {
  /** Whether the last try to sync went through. */
  online: boolean;
  /** How many edits wait to be sent. */
  unsent: number;
  conflicts: Conflict[];
  refused: Refusal[];
  /** With `pending`, all is there but completed tasks, comments, files and tags. */
  loaded: 'nothing' | 'pending' | 'all';
  /** With `expired`, the person must sign in again. With `lost`, they are no longer in the workspace. */
  access: State['access'];
  /** Why this tab's last try failed. */
  error: Error | undefined;
}

export type Store = Awaited<ReturnType<typeof createStore>>;

const byAge = (a: { created_at: string }, b: { created_at: string }) =>
  compareText(a.created_at, b.created_at);
const byName = (a: { name: string }, b: { name: string }) => COLLATOR.compare(a.name, b.name);

/** Resolves once what the device has is in memory, or of a large copy the pending tasks. It does not wait for the service. */
export async function createStore({ client, storage }: StoreOptions) {
  const device = await Device.open(storage);
  const listeners = new Set<() => void>();
  const answers = new Answers();
  /** Edits that show already, while they are on their way to the storage. */
  const unsaved = new Set<Edit>();
  let shown: Workspace | undefined;
  let status: Status | undefined;

  const unsentEdits = () => [...device.state.outbox.unsent, ...unsaved];

  function workspace(): Workspace {
    const { owner, outbox } = device.state;
    shown ??= new Workspace(device.copy, owner, [...outbox.sent, ...unsentEdits()]);
    return shown;
  }

  function announce(): void {
    [shown, status] = [undefined, undefined];
    // Apart from the store's own work, so that a listener which throws cannot break that.
    for (const listener of listeners) queueMicrotask(listener);
  }

  const sync = new Sync(client, device, announce);
  let newestId = '';
  device.onChange = () => {
    announce();
    // The tab that made an edit may close before it has sent it.
    const { id = newestId } = device.state.outbox.unsent.at(-1) ?? {};
    if (id !== newestId) sync.wake();
    newestId = id;
  };
  sync.start();

  const changeOutbox = (change: (outbox: Outbox) => Outbox, onStored?: () => void) =>
    device.update((state) => ({ ...state, outbox: change(state.outbox) }), onStored);

  async function enqueue(action: Action): Promise<void> {
    const edit = editOf(action);
    unsaved.add(edit);
    announce();
    try {
      await changeOutbox(
        (outbox) => withEdits(outbox, [edit]),
        () => unsaved.delete(edit),
      );
    } finally {
      if (unsaved.delete(edit)) announce();
    }
  }

  const remembered = <Item>(key: unknown[], compute: (workspace: Workspace) => Item[]) =>
    answers.get(workspace(), key, compute);

  const all =
    <Type extends ObjectType>(type: Type, order: (a: Objects[Type], b: Objects[Type]) => number) =>
    () =>
      remembered([type], (workspace) => workspace.all(type).sort(order));

  return {
    tasks: (query: TaskQuery = {}) => remembered(['list', query], (workspace) => listTasks(workspace, query)),
    count: (query: TaskQuery = {}) =>
      remembered(['count', query], (workspace) => [countTasks(workspace, query)])[0] ?? 0,
    task: (id: string) => workspace().get('task', id),
    subtasks: (id: string) =>
      remembered(['subtasks', id], (workspace) => workspace.partsOf('task', id).sort(byPosition)),
    comments: (id: string) =>
      remembered(['comments', id], (workspace) => workspace.partsOf('comment', id).sort(byAge)),
    attachments: (id: string) =>
      remembered(['files', id], (workspace) => workspace.partsOf('attachment', id).sort(byAge)),
    projects: all('project', byPosition),
    sections: all('section', byPosition),
    tags: all('tag', byName),
    views: all('view', byName),
    fields: all('field', byAge),
    members: all('member', (a, b) => COLLATOR.compare(a.name ?? a.username, b.name ?? b.username)),
    unsentEdits: () => remembered(['edits'], unsentEdits),

    ...createActions(workspace, enqueue),

    get status(): Status {
      const { online, access, outbox, copy } = device.state;
      const isWhole = copy.fetched === 'all' && device.hasArchive;
      status ??= {
        online,
        unsent: unsentEdits().length,
        conflicts: outbox.conflicts,
        refused: outbox.refused,
        loaded: isWhole ? 'all' : copy.fetched === 'nothing' ? 'nothing' : 'pending',
        access,
        error: sync.error,
      };
      return status;
    },

    /** Calls the listener whenever an answer or the status may have changed. Returns the function that ends this. */
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    /** Syncs now, and waits through any outage. It throws if the token has expired. */
    synced: ({ signal }: { signal?: AbortSignal } = {}) => sync.synced(signal),

    /** For a conflict or a refusal: `mine` sends the edit again, and `theirs` drops it. `changes` mend a refused one. */
    async resolve(id: string, choice: 'mine' | 'theirs', changes?: object): Promise<void> {
      const { conflicts, refused } = device.state.outbox;
      const shown = [...conflicts, ...refused].find((each) => each.id === id);
      if (shown) await changeOutbox((outbox) => withResolution(outbox, shown, choice, changes));
    },

    /** Clears the copy, and closes the store in every tab. It does not revoke the token. */
    async signOut(options?: SignOutOptions): Promise<void> {
      await device.refresh().catch(() => {});
      await signOutOf(storage, options);
      await device.refresh().catch(() => {});
    },

    close: () => device.close(),
  };
}
