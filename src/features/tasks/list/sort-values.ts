// The values that tasks are sorted by: each in SQL, and as a cursor holds it.
import { type Expression, sql } from 'kysely';
import type { Tasks } from '../../../../generated/tables.ts';
import { isPriority } from '../../../filter/tree.ts';
import { parseUuid } from '../../../lib/ids.ts';
import { isInstant, type ValueCheck } from '../../../lib/paging.ts';
import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import { isDate } from '../../../lib/time/instants.ts';
import { literal, type SqlType, typed } from '../../../platform/db/expressions.ts';
import type { Task } from '../fields.ts';
import { dueDay, dueDayOf } from './due.ts';
import { ESTIMATE, fieldAt, START } from './planning-terms.ts';
import { eb, type SortField, type SortValueName } from './query.ts';

/** A sort value is never null. An infinity stands in for a missing time, and decides at which end those tasks go. */
interface SortValue {
  type: SqlType;
  /** What `inSql` reads, which a subquery must therefore pass on. */
  columns: (keyof Tasks)[];
  inSql(offsets: DayOffset[], field: SortField): Expression<unknown>;
  /** The same value, as a cursor holds it. */
  ofTask(task: Task, zone: string, field: SortField): string;
  isValid: ValueCheck;
}

type Infinite = 'infinity' | '-infinity';

export const isInfinite = (text: string) => text === 'infinity' || text === '-infinity';
const isInstantOrInfinite = (text: string) => isInstant(text) || isInfinite(text);

/** The same expression as in the index tasks_by_completion. */
export const COMPLETION_TIME = eb.fn.coalesce('completed_at', literal('infinity'));

const column = (name: keyof Task & keyof Tasks, type: SqlType, isValid: ValueCheck): SortValue => ({
  type,
  columns: [name],
  inSql: () => eb.ref(name),
  ofTask: (task) => String(task[name]),
  isValid,
});

/** The schema derives these two columns, taking a day as its midnight in UTC. */
const dueInUtc = (name: 'due_ascending' | 'due_descending', never: Infinite): SortValue => ({
  type: 'timestamptz',
  columns: [name],
  inSql: () => eb.ref(name),
  ofTask: ({ due_date, due_at }) => (due_date ? `${due_date}T00:00:00.000Z` : (due_at ?? never)),
  isValid: isInstantOrInfinite,
});

const dueDayInZone = (never: Infinite): SortValue => ({
  type: 'date',
  columns: ['due_date', 'due_at'],
  inSql: (offsets) => eb.fn.coalesce(dueDay(offsets), literal(never)),
  ofTask: (task, zone) => dueDayOf(task, zone) ?? never,
  isValid: (text) => isDate(text) || text === never,
});

const isBoolean = (text: string) => text === 'true' || text === 'false';
const isNumber = (text: string) => Number.isFinite(Number(text)) && String(Number(text)) === text;

const presenceOf = (name: 'start_date' | 'estimate_minutes'): SortValue => ({
  type: 'boolean',
  columns: [name],
  inSql: () => eb.parens(eb(name, 'is not', null)),
  ofTask: (task) => String(task[name] !== null),
  isValid: isBoolean,
});

/** The place of a task's value among its field's choices. Undefined if no workspace has choices, and else null for none. */
function rankInSql({ key, ranks }: SortField) {
  if (Object.keys(ranks).length === 0) return undefined;
  const path = [eb.cast('workspace_id', 'text'), fieldAt(key).text];
  return eb.cast<number | null>(eb.fn('jsonb_extract_path', [typed('jsonb', ranks), ...path]), 'float8');
}

/** Whatever its type, a custom field sorts as a number and then a label. A choice is its place, without a label. */
function fieldOfTask(
  { workspace_id, fields }: Task,
  { key, ranks }: SortField,
): [number: string, label: string] {
  if (!Object.hasOwn(fields, key)) return ['0', ''];
  const [value, places = {}] = [fields[key], ranks[workspace_id]];
  if (Object.hasOwn(places, String(value))) return [String(places[String(value)]), ''];
  return typeof value === 'number' ? [String(value), ''] : ['0', String(value)];
}

const FIELD_NUMBER: SortValue = {
  type: 'float8',
  columns: ['fields'],
  inSql(_, field) {
    const [rank, { number }] = [rankInSql(field), fieldAt(field.key)];
    return rank ? eb.fn.coalesce(rank, number) : number;
  },
  ofTask: (task, _, field) => fieldOfTask(task, field)[0],
  isValid: isNumber,
};

const FIELD_LABEL: SortValue = {
  type: 'text',
  columns: ['fields'],
  inSql(_, field) {
    const [rank, { label }] = [rankInSql(field), fieldAt(field.key)];
    return rank ? eb.case().when(rank, 'is', null).then(label).else(literal('')).end() : label;
  },
  ofTask: (task, _, field) => fieldOfTask(task, field)[1],
  isValid: () => true,
};

export const SORT_VALUES: Record<SortValueName, SortValue> = {
  id: column('id', 'uuid', parseUuid),
  workspace_id: column('workspace_id', 'uuid', parseUuid),
  created_at: column('created_at', 'timestamptz', isInstant),
  updated_at: column('updated_at', 'timestamptz', isInstant),
  title: column('title', 'text', Boolean),
  position: column('position', 'text', Boolean),
  completed: column('completed', 'boolean', isBoolean),
  priority: column('priority', 'task_priority', isPriority),
  completion_time: {
    type: 'timestamptz',
    columns: ['completed_at'],
    inSql: () => COMPLETION_TIME,
    ofTask: (task) => task.completed_at ?? 'infinity',
    isValid: isInstantOrInfinite,
  },
  due_ascending: dueInUtc('due_ascending', 'infinity'),
  due_descending: dueInUtc('due_descending', '-infinity'),
  due_day_ascending: dueDayInZone('infinity'),
  due_day_descending: dueDayInZone('-infinity'),
  due_time: {
    type: 'timestamptz',
    columns: ['due_at'],
    inSql: () => eb.fn.coalesce('due_at', literal('-infinity')),
    ofTask: (task) => task.due_at ?? '-infinity',
    isValid: isInstantOrInfinite,
  },
  has_start: presenceOf('start_date'),
  start_date: {
    type: 'date',
    columns: ['start_date'],
    inSql: () => START,
    ofTask: (task) => task.start_date ?? 'infinity',
    isValid: (text) => isDate(text) || text === 'infinity',
  },
  has_estimate: presenceOf('estimate_minutes'),
  estimate_minutes: {
    type: 'float8',
    columns: ['estimate_minutes'],
    inSql: () => ESTIMATE,
    ofTask: (task) => String(task.estimate_minutes ?? 0),
    isValid: isNumber,
  },
  has_field: {
    type: 'boolean',
    columns: ['fields'],
    inSql: (_, { key }) => fieldAt(key).exists,
    ofTask: (task, _, { key }) => String(Object.hasOwn(task.fields, key)),
    isValid: isBoolean,
  },
  field_number: FIELD_NUMBER,
  field_label: FIELD_LABEL,
  // The same two, as the columns of `task_values` that a scan follows.
  link_number: { ...FIELD_NUMBER, inSql: () => sql.ref('links.number') },
  link_label: { ...FIELD_LABEL, inSql: () => sql.ref('links.label') },
};
