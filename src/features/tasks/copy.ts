// Makes the next task of a repeat, or a duplicate, as each field's `copy` in fields.ts says.
import type { Scope } from '../../platform/workspace/scope.ts';
import { shiftRecurrence } from '../recurrence/recurrence.ts';
import type { Shift } from '../recurrence/wall-clock.ts';
import { findCustomFields } from './custom-fields.ts';
import { type CopyKind, copyRuleOf, TASK_COLUMNS, TASK_FIELDS, type Task } from './fields.ts';

interface Copying {
  kind: CopyKind;
  /** A new task without any values, which has the copy's id. */
  blank: Task;
  shift: Shift;
  /** The keys of the custom fields that hold a day. */
  dateKeys: Set<string>;
  /** What takes the place of a task, project or section. Undefined for one that is not part of the copy. */
  newIdOf(id: string): string | undefined;
}

export async function findDateKeys(scope: Scope, tasks: Task[]): Promise<Set<string>> {
  const hasValues = tasks.some(({ fields }) => Object.keys(fields).length > 0);
  const all = hasValues ? await findCustomFields(scope) : [];
  return new Set(all.flatMap(({ key, type }) => (type === 'date' ? key : [])));
}

/** For the fields that hold days or times within them. */
const MOVERS: { [Field in keyof Task]?: (task: Task, copying: Copying) => Task[Field] } = {
  recurrence: ({ recurrence }, { shift }) => recurrence && shiftRecurrence(recurrence, shift),
  reminders: ({ reminders }, { shift }) =>
    reminders.map((reminder) => ({ ...reminder, at: reminder.at && shift.instant(reminder.at) })),
  fields: ({ fields }, { shift, dateKeys }) =>
    Object.fromEntries(
      Object.entries(fields).map(([key, value]) => [
        key,
        dateKeys.has(key) ? shift.local(String(value)) : value,
      ]),
    ),
};

function copiedValue(field: keyof Task, task: Task, copying: Copying): unknown {
  const { kind, blank, shift, newIdOf } = copying;
  const value = task[field];
  switch (copyRuleOf(field, kind)) {
    case 'same':
      return value;
    case 'fresh':
      return blank[field];
    case 'moved':
      if (typeof value !== 'string') return MOVERS[field]?.(task, copying) ?? value;
      return TASK_FIELDS[field].kind === 'day' ? shift.local(value) : shift.instant(value);
    case 'relinked':
      if (Array.isArray(value)) return value.flatMap((id) => newIdOf(String(id)) ?? []);
      return (typeof value === 'string' && newIdOf(value)) || value;
  }
}

export function copyOf(task: Task, copying: Copying): Task {
  const values = TASK_COLUMNS.map((field) => [field, copiedValue(field, task, copying)]);
  return { ...task, ...Object.fromEntries(values) };
}
