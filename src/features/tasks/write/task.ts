// What a task becomes when it is created or changed, and what the history says of that.

import { isDeepStrictEqual } from 'node:util';
import { NIL } from 'uuid';
import { invalidAt } from '../../../lib/errors.ts';
import { newId } from '../../../lib/ids.ts';
import { pick } from '../../../lib/objects.ts';
import { laterThan } from '../../../lib/time/instants.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { lastPosition } from '../../../platform/workspace/manual-order.ts';
import type { WriteContext } from '../../../platform/workspace/write.ts';
import type { NewEntry } from '../../history/record.ts';
import { completeRecurrence } from '../../recurrence/recurrence.ts';
import { withoutNulls } from '../custom-fields.ts';
import {
  type ExpectedValues,
  INITIAL_VALUES,
  TASK_COLUMNS,
  type Task,
  type TaskChanges,
  type TaskInput,
  type TaskPatch,
} from '../fields.ts';

export const MAX_TAGS = 50;
export const MAX_TAG_LENGTH = 60;
export const MAX_METADATA_KEYS = 50;

/** The `loc` for an error in one of the task's fields. */
export type LocateField = (...path: string[]) => string[];

export interface Edit extends TaskPatch {
  /** A merge patch (RFC 7396) keeps the keys of a map that it omits. Otherwise a map is replaced. */
  merges?: boolean;
  /** A PUT replaces all of `fields`. Any other edit keeps the keys that it omits. */
  replaces?: boolean;
  /** The tasks follow one above them, whose project is settled. */
  isCascade?: boolean;
  add_tags?: string[];
  remove_tags?: string[];
  expected?: ExpectedValues;
}

export type ChangesFor = (task: Task, locate: LocateField) => TaskChanges;

export const inBody: LocateField = (...path) => ['body', ...path];

export const blankTask = (
  { workspaceId, userId, now }: WriteContext,
  id: string,
  position: string,
): Task => ({
  id,
  workspace_id: workspaceId,
  owner_id: userId,
  title: '',
  ...INITIAL_VALUES,
  completed_at: null,
  position,
  next_id: null,
  created_at: now,
  updated_at: now,
  version: 1,
});

export const newTask = (write: WriteContext, { id = newId(), ...input }: TaskInput, locate = inBody): Task =>
  withChanges(blankTask(write, id, lastPosition(write)), input, write.now, locate);

/** Gives the writer's time zone to a recurrence that names none. */
export const withDefaultZone = <Input extends Pick<TaskChanges, 'recurrence'>>(
  write: WriteContext,
  input: Input,
): Input =>
  input.recurrence ? { ...input, recurrence: { tz: write.defaultZone, ...input.recurrence } } : input;

/** The task's next version, or the very same object if the changes change nothing. */
export function changedTask(
  task: Task,
  nextVersion: number,
  changes: TaskChanges,
  now: string,
  locate: LocateField,
): Task {
  const next = withChanges(task, changes, now, locate);
  if (isDeepStrictEqual(next, task)) return task;
  return { ...next, updated_at: laterThan(task.updated_at, now), version: nextVersion };
}

/** Sets the named fields, and then those that depend on them. */
export function withChanges(task: Task, changes: TaskChanges, now: string, locate: LocateField): Task {
  const { recurrence, reminders, ...simple } = changes;
  const next = { ...task, ...simple };
  if (changes.due_date) next.due_at = null;
  if (changes.due_at) next.due_date = null;
  if (next.project_id !== task.project_id) next.section_id = changes.section_id ?? null;

  if (recurrence)
    next.recurrence = completeRecurrence(recurrence, next, (...path) => locate('recurrence', ...path));
  else if (recurrence === null || !(next.due_date || next.due_at)) next.recurrence = null;
  if (changes.blocked_by) next.blocked_by = [...new Set(changes.blocked_by)];
  if (changes.fields) next.fields = withoutNulls(changes.fields);
  if (reminders) next.reminders = reminders.map(completeReminder);

  if (changes.completed_at && !next.completed)
    throw invalidAt(locate('completed_at'), 'requires', 'needs the task to be completed');
  next.completed_at = next.completed ? (changes.completed_at ?? task.completed_at ?? now) : null;

  if (next.tags.length > MAX_TAGS)
    throw invalidAt(locate('tags'), 'max_items', `would have more than ${MAX_TAGS} tags`);
  return next;
}

type ReminderInput = Schemas['ReminderInput'];

export const completeReminder = ({
  at = null,
  before_minutes = null,
}: ReminderInput): Schemas['Reminder'] => ({
  at,
  before_minutes,
});

export const hasOneTime = ({ at = null, before_minutes = null }: ReminderInput) =>
  (at === null) !== (before_minutes === null);

export const NEEDS_ONE_TIME = 'needs exactly one of at and before_minutes';

type TrackedField = Exclude<keyof Task, 'version' | 'updated_at'>;

/** What the history shows of a task. The type holds these against the contract's `TaskFields`. */
const TRACKED_FIELDS: (keyof Schemas['TaskFields'])[] = TASK_COLUMNS.filter(
  (field): field is TrackedField => field !== 'version' && field !== 'updated_at',
);

export const creationEntry = (task: Task): NewEntry => ({
  action: 'task.created',
  task_id: task.id,
  project_id: task.project_id ?? NIL,
  after: pick(task, TRACKED_FIELDS),
});

export function editEntry(before: Task, after: Task): NewEntry {
  const changed = TRACKED_FIELDS.filter(
    (field) => before[field] !== after[field] && !isDeepStrictEqual(before[field], after[field]),
  );
  const toggled = after.completed ? 'task.completed' : 'task.reopened';
  return {
    action: before.completed === after.completed ? 'task.updated' : toggled,
    task_id: after.id,
    project_id: after.project_id ?? NIL,
    before: pick(before, changed),
    after: pick(after, changed),
  };
}
