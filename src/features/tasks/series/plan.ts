// Decides what becomes of each task in a tree when recurring tasks in it are completed. A plain subtask is copied with
// its parent. A recurring one is a series of its own, which follows its own rule under the parent's latest successor.
import { newId } from '../../../lib/ids.ts';
import { mapYielding } from '../../../lib/yielding.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { nextOccurrence } from '../../recurrence/recurrence.ts';
import { type Due, dayPart, localDue, type Shift, shiftBetween } from '../../recurrence/wall-clock.ts';
import { TASK_BYTES, type Task } from '../fields.ts';
import { selectTrees, withinReach } from '../hierarchy.ts';
import type { TaskSize } from '../read.ts';
import { hasCopy, type Relink } from './links.ts';

/** The completion of a recurring task, and the step from its due to the next. Its subtasks follow that step. */
interface Repeat {
  completedAt: string;
  tz: string;
  dueOn: string;
  nextDueOn: string;
  shift: Shift;
}

export interface Copy {
  original: TaskSize & Pick<Task, 'parent_id'>;
  /** Its id, and for a recurring task its next due and recurrence. */
  fields: Partial<Task> & Pick<Task, 'id'>;
  repeat: Repeat;
  /** What stands for each task of its tree in the next one: a copy, or a carried subtask itself. */
  newIds: Map<string, string>;
}

interface SuccessorPlan {
  /** By the original's id, parents first. */
  copies: Map<string, Copy>;
  /** Subtasks that move, with all under them, to their parent's copy. */
  carried: Relink[];
}

/** The tasks of these trees, each once, parents first. */
async function findMembers(write: Write, ids: string[]) {
  const members = await selectTrees(write.scope, ids)
    .select(['tasks.id', 'parent_id', 'completed_at', 'due_date', 'due_at', 'recurrence', 'next_id'])
    .select(['project_id', hasCopy(write.scope).as('hasCopy'), TASK_BYTES.as('bytes')])
    .orderBy('depth')
    .orderBy('position')
    .orderBy('tasks.id')
    .execute();
  // A task under several of the given ones comes once for each. Its last row follows the last row of its parent.
  const lastRows = new Map(members.map((member) => [member.id, member]));
  return withinReach(
    write,
    members.filter((member) => lastRows.get(member.id) === member),
  );
}

type Member = Awaited<ReturnType<typeof findMembers>>[number];

/** For the recurring tasks that a write has completed. */
export async function planSuccessors(write: Write, ids: string[]): Promise<SuccessorPlan> {
  const completed = new Set(ids);
  return plan(await findMembers(write, ids), (task) => (completed.has(task.id) ? task.completed_at : null));
}

/** The subtasks that a cascade from this completed task must leave pending, because they will be carried over. */
export async function findSubtasksToCarry(write: Write, before: Task, after: Task): Promise<string[]> {
  const isCompletedNow = ({ id, completed_at }: Member) =>
    id === after.id ? !before.completed : !completed_at;
  const { carried } = await plan(await findMembers(write, [after.id]), (task) =>
    isCompletedNow(task) ? after.completed_at : null,
  );
  return carried.map(({ id }) => id);
}

/** `completionOf` gives the time of completion for the tasks that this write completes, and null for all others. */
async function plan(
  members: Member[],
  completionOf: (task: Member) => string | null,
): Promise<SuccessorPlan> {
  const successorIds = new Set(members.map(({ next_id }) => next_id));
  const copies = new Map<string, Copy>();
  const carried: Relink[] = [];
  // The last task of a series, and all under it.
  const ended = new Set<string | null>();

  await mapYielding(members, (task) => {
    const { id, parent_id, recurrence } = task;
    if (ended.has(parent_id)) ended.add(id);
    const isPastOccurrence = task.next_id || task.hasCopy;
    if (isPastOccurrence || ended.has(id)) return;

    const parent = copies.get(parent_id ?? '');
    function addCopy(repeat: Repeat, changes: Partial<Task> = {}) {
      const fields = { ...changes, id: newId() };
      const newIds = (parent?.newIds ?? new Map()).set(id, fields.id);
      copies.set(id, { original: task, fields, repeat, newIds });
    }
    if (!recurrence) {
      if (parent) addCopy(parent.repeat);
    } else if (parent && isForLater(task, parent.repeat, successorIds.has(id))) {
      carried.push({ id, from: parent_id, to: parent.fields.id });
      parent.newIds.set(id, id);
    } else {
      const completedAt = parent ? (task.completed_at ?? parent.repeat.completedAt) : completionOf(task);
      if (!completedAt) return;
      const next = nextOccurrence(task, recurrence, completedAt);
      if (!next) ended.add(id);
      else addCopy(repeatOf(task, next, recurrence.tz, completedAt), next);
    }
  });
  return { copies, carried };
}

const dueDay = (due: Due, zone: string) => dayPart(localDue(due, zone) ?? '');

const repeatOf = (due: Due, nextDue: Due, tz: string, completedAt: string): Repeat => ({
  completedAt,
  tz,
  dueOn: dueDay(due, tz),
  nextDueOn: dueDay(nextDue, tz),
  shift: shiftBetween(due, nextDue, tz),
});

/** Whether a recurring subtask belongs to a later occurrence of its parent than the one just completed. */
function isForLater(task: Member, { tz, dueOn, nextDueOn }: Repeat, isSuccessor: boolean): boolean {
  if (task.completed_at) return false;
  const day = dueDay(task, tz);
  const isAfterParent = day > dueOn;
  const isBeforeNextParent = day < nextDueOn;
  // Such as a monthly subtask of a weekly task, in the weeks in which it is not due.
  const isNotDueYet = isAfterParent && !isBeforeNextParent;
  // Such as a daily subtask that has been done up to its parent's day.
  const hasCaughtUp = isSuccessor && isAfterParent;
  // Both repeat from completion and were done early, so the next of each is due no later than the parent was.
  const wasDoneEarly = isSuccessor && !isBeforeNextParent;
  return isNotDueYet || hasCaughtUp || wasDoneEarly;
}
