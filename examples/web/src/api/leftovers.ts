// A page that is closing cannot wait for IndexedDB or the service. So typed text stays in localStorage until the store has
// it, and the next page hands over what is left. Release 1.1 of this app left all its unsent edits there, in the same form.
import { newId, type Schemas } from 'taskwright-client';
import { signedInId, type Task, workspaceId } from './service.ts';
import { store } from './store.ts';

export type Changes = Omit<Schemas['TaskChanges'], 'expected'>;

/** `task` is the task as the person saw it. */
type Typed = { changes?: Changes; placement?: Schemas['Placement']; body?: string } & (
  | { kind: 'create'; task: Pick<Task, 'id' | 'title'> }
  | { kind: 'update' | 'move' | 'delete' | 'restore' | 'comment'; task: Task }
);

type Leftover = Typed & { id: string; workspace: string | undefined };

const PREFIX = `outbox ${signedInId} `;

/** Keeps what was typed for as long as `save` has not succeeded. */
export async function keptUntilSaved(typed: Typed, save: () => Promise<unknown>): Promise<void> {
  const leftover: Leftover = { ...typed, id: newId(), workspace: workspaceId };
  localStorage.setItem(PREFIX + leftover.id, JSON.stringify(leftover));
  await save();
  localStorage.removeItem(PREFIX + leftover.id);
}

export async function adoptLeftovers(): Promise<void> {
  for (const key of Object.keys(localStorage)
    .filter((each) => each.startsWith(PREFIX))
    .sort()) {
    const leftover: Leftover | null = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (!leftover || leftover.workspace !== workspaceId) continue;
    // These need the task to be on the device.
    if (['move', 'delete'].includes(leftover.kind)) await store.synced();
    if (localStorage.getItem(key)) await adopt(leftover);
    localStorage.removeItem(key);
  }
}

async function adopt(leftover: Leftover): Promise<unknown> {
  const { id, kind, task, changes, placement, body = '' } = leftover;
  const present = store.task(task.id);
  if (kind === 'update')
    return store.updateTask(
      task.id,
      { ...changes, expected: task },
      { cascade: changes && 'project_id' in changes },
    );
  if (kind === 'comment')
    return (
      store.comments(task.id).some((each) => each.id === id) || store.createComment(task.id, { id, body })
    );
  if (kind === 'create')
    return present ?? store.createTask({ id: task.id, title: task.title, ...changes, ...placement });
  if (kind === 'restore') return present ?? store.restoreTask(task.id);
  return (
    present &&
    (kind === 'move' ? store.moveTask(task.id, { ...changes, ...placement }) : store.deleteTask(task.id))
  );
}
