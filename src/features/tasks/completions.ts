// What follows when a write has completed or reopened tasks of a series. It runs once, after all the write's edits, so
// single, bulk and cascading edits behave alike.
import { unnest } from '../../platform/db/expressions.ts';
import { withMember } from '../../platform/db/json.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import type { Task } from './fields.ts';
import { deleteTasks } from './queries.ts';
import { createSuccessors } from './successors.ts';
import { findUntouched } from './untouched.ts';

/** A task that was just completed and recurs, or was just reopened and has a successor. */
export type Toggle = Pick<Task, 'id' | 'completed' | 'next_id'>;

export function toggleOf(before: Task, { id, completed, next_id, recurrence }: Task): Toggle | undefined {
  const isInSeries = completed ? recurrence !== null : next_id !== null;
  return completed !== before.completed && isInSeries ? { id, completed, next_id } : undefined;
}

/** Creates and erases successors. Returns the new `next_id` of each task that has got or lost one. */
export async function followToggles(write: Write, toggles: Toggle[]): Promise<Map<string, string | null>> {
  const completedIds = toggles.flatMap(({ id, completed }) => (completed ? id : []));
  const nextIds = new Map<string, string | null>(await createSuccessors(write, completedIds));

  const reopened = toggles.filter(({ completed }) => !completed);
  const erased = new Set(
    await findUntouched(
      write,
      reopened.flatMap(({ next_id }) => next_id ?? []),
    ),
  );
  if (erased.size > 0) await deleteTasks(write, [...erased]);
  for (const { id, next_id } of reopened) if (next_id && erased.has(next_id)) nextIds.set(id, null);

  const changed = toggles.filter(({ id }) => nextIds.has(id));
  if (changed.length > 0) await storeNextIds(write, changed, nextIds);
  return nextIds;
}

/** The edit has already given these tasks their new version and their history entry. */
async function storeNextIds(
  write: Write,
  toggles: Toggle[],
  nextIds: Map<string, string | null>,
): Promise<void> {
  const { tx, workspaceId, revision } = write;
  const given = unnest('given', {
    toggled_id: ['uuid', toggles.map(({ id }) => id)],
    old_next_id: ['uuid', toggles.map(({ next_id }) => next_id)],
    new_next_id: ['uuid', toggles.map(({ id }) => nextIds.get(id) ?? null)],
  });
  await tx
    .updateTable('tasks')
    .from(given)
    .set(({ ref }) => ({ next_id: ref('new_next_id') }))
    .where('workspace_id', '=', workspaceId)
    .whereRef('id', '=', 'toggled_id')
    .execute();
  await tx
    .updateTable('history')
    .from(given)
    .set(({ ref }) => ({
      before: withMember(ref('before'), 'next_id', ref('old_next_id')),
      after: withMember(ref('after'), 'next_id', ref('new_next_id')),
    }))
    .where('workspace_id', '=', workspaceId)
    .whereRef('task_id', '=', 'toggled_id')
    .where('revision', '=', revision)
    .where('action', 'in', ['task.completed', 'task.reopened'])
    .execute();
}
