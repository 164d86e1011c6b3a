// What the service will make of a task's values, so that an edit shows as it will be, and a later one can build on it.
import { Temporal } from 'temporal-polyfill';
import { parseInstant } from '../../lib/time/instants.ts';
import type { Schemas, Task } from './objects.ts';
import { foldTag } from './text.ts';

export type TaskValues = Omit<Schemas['TaskChanges'], 'expected'>;

type Generated = 'id' | 'workspace_id' | 'owner_id' | 'position' | 'created_at' | 'updated_at' | 'version';

export const blankTask = (generated: Pick<Task, Generated>): Task => ({
  title: '',
  description: null,
  completed: false,
  completed_at: null,
  priority: 'none',
  due_date: null,
  due_at: null,
  recurrence: null,
  reminders: [],
  tags: [],
  project_id: null,
  section_id: null,
  parent_id: null,
  assignee_id: null,
  metadata: {},
  start_date: null,
  estimate_minutes: null,
  blocked_by: [],
  fields: {},
  next_id: null,
  ...generated,
});

/** Takes values that `withImplied` has completed. */
export function withValues(task: Task, values: TaskValues, time: string): Task {
  const {
    add_tags = [],
    remove_tags = [],
    tags = task.tags,
    fields,
    recurrence,
    reminders,
    ...plain
  } = values;
  const next = { ...task, ...plain, updated_at: time };
  const removed = remove_tags.map(foldTag);
  // Of two spellings, the first is kept.
  const byFolded = new Map([...tags, ...add_tags].reverse().map((name) => [foldTag(name), name]));
  next.tags = [...byFolded]
    .flatMap(([folded, name]) => (removed.includes(folded) ? [] : name))
    .sort(COLLATOR.compare);
  next.fields = Object.fromEntries(
    Object.entries({ ...task.fields, ...fields }).filter(([, value]) => value !== null),
  );
  if (reminders)
    next.reminders = reminders.map(({ at = null, before_minutes = null }) => ({ at, before_minutes }));
  if (recurrence !== undefined) next.recurrence = recurrence && wholeRecurrence(recurrence, next, 'UTC');
  next.completed_at = next.completed ? (next.completed_at ?? time) : null;
  return next;
}

/** English has no rules of its own, and so stands for ICU's root order, which the service uses. */
export const COLLATOR = new Intl.Collator('en');

/** Any other mistake is for the service to refuse, but this one would break the sorting of lists until then. */
function inUtc<Absent extends null | undefined>(instant: string | Absent): string | Absent {
  if (typeof instant !== 'string') return instant;
  const parsed = parseInstant(instant);
  if (!parsed) throw new RangeError(`"${instant}" is no instant, such as 2027-03-05T09:00:00Z.`);
  return parsed;
}

export interface Surroundings {
  now: string;
  /** For a recurrence that names no zone. */
  tz: string;
  projectOfSection(id: string): string | undefined;
  /** The project that a subtask of this task gets, if it is given none. */
  inheritedFrom(parentId: string): string | null;
}

/** The values, with those that follow from them. So a conflict is also found in a field that is overwritten unasked. */
export function withImplied<Given extends TaskValues>(
  task: Partial<Task>,
  given: Given,
  around: Surroundings,
): Given {
  const values = { ...given };
  const { due_date, due_at, completed, section_id, recurrence, reminders } = given;

  if (due_date !== undefined || due_at !== undefined) {
    values.due_date = due_date === undefined ? (due_at ? null : (task.due_date ?? null)) : due_date;
    values.due_at = due_at === undefined ? (due_date ? null : (task.due_at ?? null)) : inUtc(due_at);
    if (!values.due_date && !values.due_at) values.recurrence = recurrence ?? null;
  }
  if (recurrence) values.recurrence = wholeRecurrence(recurrence, { ...task, ...values }, around.tz);
  if (reminders)
    values.reminders = reminders.map(({ at, before_minutes = null }) => ({
      at: inUtc(at) ?? null,
      before_minutes,
    }));
  if (given.fields === null)
    values.fields = Object.fromEntries(Object.keys(task.fields ?? {}).map((key) => [key, null]));

  if (given.completed_at) values.completed_at = inUtc(given.completed_at);
  else if (completed !== undefined && completed !== !!task.completed)
    values.completed_at = completed ? around.now : null;

  if (section_id) values.project_id ??= around.projectOfSection(section_id) ?? task.project_id;
  const { parent_id, project_id } = { ...task, ...values };
  if (parent_id && !project_id && (given.parent_id || given.project_id === null))
    values.project_id = around.inheritedFrom(parent_id);
  if (values.project_id !== undefined && section_id === undefined)
    values.section_id = values.project_id === task.project_id ? task.section_id : null;
  return values;
}

function wholeRecurrence(
  { rule, from = 'due', ...given }: NonNullable<Schemas['RecurrenceInput']>,
  { due_date, due_at }: Pick<TaskValues, 'due_date' | 'due_at'>,
  defaultZone: string,
): NonNullable<Schemas['Recurrence']> {
  const { tz = defaultZone } = given;
  const due = due_at
    ? Temporal.Instant.from(due_at).toZonedDateTimeISO(tz).toString().slice(0, 19)
    : due_date;
  // A default takes the form of the part that was given: a day, or a time.
  const time = (given.start ?? given.scheduled ?? due)?.slice(10);
  const fallback = due ? due.slice(0, 10) + (time && (due.slice(10) || time)) : '';
  const { start = fallback, scheduled = fallback } = given;
  return { rule, from, tz, start, scheduled };
}
