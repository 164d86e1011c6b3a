// What follows when a write has completed or reopened tasks of a series. It runs once, after all the write's edits, so
// single, bulk and cascading edits behave alike.
import { mapYielding } from '../../../lib/yielding.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { recordHistory } from '../../history/record.ts';
import { copyOf, findDateKeys } from '../copy.ts';
import type { Task } from '../fields.ts';
import { findTasks, inChunks } from '../read.ts';
import { insertTasks } from '../write/store.ts';
import { blankTask, creationEntry } from '../write/task.ts';
import { carryOver, editNextIds, MARKS, type Relink, storeCopyIds, storeNextIds } from './links.ts';
import { type Copy, planSuccessors } from './plan.ts';
import { eraseSuccessors } from './undo.ts';

/** A task that was just completed and recurs, or was just reopened and has a successor. */
export type Toggle = Pick<Task, 'id' | 'completed' | 'next_id'>;

export function toggleOf(before: Task, { id, completed, next_id, recurrence }: Task): Toggle | undefined {
  const isInSeries = completed ? recurrence !== null : next_id !== null;
  return completed !== before.completed && isInSeries ? { id, completed, next_id } : undefined;
}

/** Creates and erases successors. Returns the new `next_id` of each task that has got or lost one. */
export async function updateSuccessors(write: Write, toggles: Toggle[]): Promise<Map<string, string | null>> {
  const completedIds = toggles.flatMap(({ id, completed }) => (completed ? id : []));
  const reopened = toggles.flatMap(({ id, completed, next_id }) =>
    !completed && next_id ? { id, next_id } : [],
  );
  const { cleared, orphanIds } = await eraseSuccessors(write, reopened);
  const links = [...cleared, ...(await createSuccessors(write, [...completedIds, ...orphanIds]))];

  const toggledIds = new Set(toggles.map(({ id }) => id));
  await storeNextIds(
    write,
    links.filter(({ id }) => toggledIds.has(id)),
  );
  await editNextIds(
    write,
    links.filter(({ id }) => !toggledIds.has(id)),
  );
  return new Map(links.map(({ id, to }) => [id, to]));
}

/**
 * Takes the recurring tasks that a write has completed, and copies each with its subtasks, due at its next occurrence.
 * Returns the `next_id` of each that gets a copy.
 */
async function createSuccessors(write: Write, ids: string[]): Promise<Relink[]> {
  if (ids.length === 0) return [];
  const { copies, carried } = await planSuccessors(write, ids);
  await insertCopies(write, copies);
  await carryOver(write, carried);

  const recurring = [...copies.values()].filter(({ fields }) => fields.recurrence);
  const isUnderCopy = ({ original }: Copy) => copies.has(original.parent_id ?? '');
  const linkTo = ({ original, fields }: Copy) => ({ id: original.id, from: null, to: fields.id });
  await storeCopyIds(write, recurring.filter(isUnderCopy).map(linkTo));
  return recurring.filter((copy) => !isUnderCopy(copy)).map(linkTo);
}

async function insertCopies(write: Write, copies: Map<string, Copy>): Promise<void> {
  for (const ids of inChunks([...copies.values()].map(({ original }) => original))) {
    const tasks = new Map((await findTasks(write.scope, ids)).map((task) => [task.id, task]));
    const dateKeys = await findDateKeys(write.scope, [...tasks.values()]);
    const made = await mapYielding(ids, (id) => {
      const [task, copy] = [tasks.get(id), copies.get(id)];
      return task && copy ? successorOf(write, task, copy, dateKeys) : [];
    });
    await insertTasks(write, made.flat());
    await recordHistory(write, made.flat().map(creationEntry));
  }
}

function successorOf(
  write: Write,
  task: Task,
  { fields, repeat: { shift }, newIds }: Copy,
  dateKeys: Set<string>,
) {
  const blank = blankTask(write, fields.id, task.position);
  const copy = copyOf(task, { kind: 'repeat', blank, shift, dateKeys, newIdOf: (id) => newIds.get(id) });
  return { ...copy, ...fields, is_untouched_copy: MARKS.untouched };
}
