// A page that is closing cannot wait for IndexedDB. So it leaves what was being typed in localStorage, and the next page
// hands that to the store. Release 1.1 of this app left all its unsent edits there, in the same form.
import { newId, type Schemas } from 'taskwright-client';
import { signedInId, type Task, workspaceId } from './service.ts';
import { store } from './store.ts';

export type Changes = Omit<Schemas['TaskChanges'], 'expected'>;

interface Leftover {
  id: string;
  workspace: string | undefined;
  kind: 'create' | 'update' | 'move' | 'delete' | 'restore' | 'comment';
  /** As the person saw it. */
  task: Task;
  changes?: Changes;
  placement?: Schemas['Placement'];
  body?: string;
}

const PREFIX = `outbox ${signedInId} `;

export function leaveForNextPage(task: Task, changes: Changes): void {
  const leftover: Leftover = { id: newId(), workspace: workspaceId, kind: 'update', task, changes };
  localStorage.setItem(PREFIX + leftover.id, JSON.stringify(leftover));
}

export async function adoptLeftovers(): Promise<void> {
  for (const key of Object.keys(localStorage)
    .filter((each) => each.startsWith(PREFIX))
    .sort()) {
    const leftover: Leftover | null = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (!leftover || leftover.workspace !== workspaceId) continue;
    // Only a whole copy tells whether one of the others has arrived already.
    if (leftover.kind !== 'update') await store.synced();
    if (localStorage.getItem(key)) await adopt(leftover);
    localStorage.removeItem(key);
  }
}

async function adopt({ id, kind, task, changes, placement, body = '' }: Leftover): Promise<unknown> {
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
  if (kind === 'restore') return present ?? store.restoreTask(task.id, task);
  return (
    present &&
    (kind === 'move' ? store.moveTask(task.id, { ...changes, ...placement }) : store.deleteTask(task.id))
  );
}

// A page that the browser kept for the back button comes back without starting anew.
addEventListener('pageshow', ({ persisted }) => persisted && store && adoptLeftovers());
