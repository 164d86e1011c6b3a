// Completing a recurring task creates its successor: a copy, with its subtasks, that is due at the next occurrence.
import { newId } from '../../lib/ids.ts';
import { mapInTurns } from '../../lib/turns.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { nextOccurrence } from '../recurrence/recurrence.ts';
import { type Shift, shiftBetween } from '../recurrence/shift.ts';
import type { Task } from './fields.ts';
import { selectTrees } from './hierarchy.ts';
import { creationEntry, recordHistory } from './history.ts';
import { findTasks } from './queries.ts';
import { inChunks } from './sizes.ts';
import { insertTasks } from './store.ts';
import { TASK_BYTES } from './task-json.ts';

/** Takes the recurring tasks that a write has completed. Returns the id of each one's successor, if it gets one. */
export async function createSuccessors(write: Write, ids: string[]): Promise<Map<string, string>> {
  if (ids.length === 0) return new Map();
  const members = await selectTrees(write, ids)
    .select(['root', 'depth', 'tasks.id', TASK_BYTES.as('bytes')])
    .orderBy('depth')
    .orderBy('position')
    .orderBy('tasks.id')
    .execute();
  // One that lies under another comes along with that one's successor, and needs none of its own.
  const nested = new Set(members.filter(({ depth }) => depth > 0).map(({ id }) => id));

  const copies = new Map<string, Copy>();
  for (const chunk of inChunks(members.filter(({ root }) => !nested.has(root)))) {
    const tasks = new Map(
      (await findTasks(write.tx, write.workspaceId, chunk)).map((task) => [task.id, task]),
    );
    const parentsFirst = chunk.flatMap((id) => tasks.get(id) ?? []);
    const made = await mapInTurns(parentsFirst, (task) => {
      const copy = nested.has(task.id)
        ? planSubtask(task, copies.get(task.parent_id ?? ''))
        : planSuccessor(task);
      if (!copy) return [];
      copies.set(task.id, copy);
      return [{ ...reopenedCopy(task, copy.shift, write.now), ...copy.fields, is_untouched_copy: true }];
    });
    await insertTasks(write, made.flat());
    await recordHistory(write, made.flat().map(creationEntry));
  }
  return new Map(
    ids.flatMap((id) => {
      const successor = nested.has(id) ? undefined : copies.get(id);
      return successor ? [[id, successor.fields.id]] : [];
    }),
  );
}

/** How a copy differs from its original. */
interface Copy {
  shift: Shift;
  fields: Partial<Task> & Pick<Task, 'id'>;
}

function planSuccessor(task: Task): Copy | undefined {
  if (task.next_id || !task.recurrence || !task.completed_at) return undefined;
  const next = nextOccurrence(task, task.recurrence, task.completed_at);
  return next && { shift: shiftBetween(task, next, next.recurrence.tz), fields: { id: newId(), ...next } };
}

/** A subtask with a successor of its own is a past occurrence, and stays behind. */
function planSubtask(task: Task, parent: Copy | undefined): Copy | undefined {
  if (!parent || task.next_id) return undefined;
  return { shift: parent.shift, fields: { id: newId(), parent_id: parent.fields.id } };
}

/** It keeps the position, and so lies next to the original. */
function reopenedCopy(task: Task, shift: Shift, now: string): Task {
  const { due_date, due_at, recurrence, reminders } = task;
  return {
    ...task,
    completed: false,
    completed_at: null,
    due_date: due_date && shift.local(due_date),
    due_at: due_at && shift.instant(due_at),
    recurrence: recurrence && { ...recurrence, scheduled: shift.local(recurrence.scheduled) },
    reminders: reminders.map((reminder) => ({ ...reminder, at: reminder.at && shift.instant(reminder.at) })),
    created_at: now,
    updated_at: now,
    version: 1,
  };
}
