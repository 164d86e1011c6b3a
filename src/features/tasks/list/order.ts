// How tasks are sorted, and how a cursor continues an order.
import { type Expression, type SelectQueryBuilder, sql } from 'kysely';
import type { Tasks } from '../../../../generated/tables.ts';
import { isPriority } from '../../../filter/tree.ts';
import { invalidAt } from '../../../lib/errors.ts';
import { parseUuid } from '../../../lib/ids.ts';
import { keysOf } from '../../../lib/objects.ts';
import type { ValueCheck } from '../../../lib/paging.ts';
import { isInstant, type Keyset } from '../../../lib/paging.ts';
import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import { isDate } from '../../../lib/time/instants.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { literal, rowIs, type SqlType, typed } from '../../../platform/db/expressions.ts';
import type { Task } from '../fields.ts';
import { dueDay, dueDayOf } from './due.ts';
import { ESTIMATE, fieldAt, START } from './planning-terms.ts';
import { type Condition, eb, type Order, type SortField, type SortValueName } from './query.ts';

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

/** For the values that are of no custom field. */
const NO_FIELD: SortField = { key: '', ranks: {} };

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

const SORT_VALUES: Record<SortValueName, SortValue> = {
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

type Direction = Order[number]['direction'];
type SortKey = Exclude<Schemas['SortKey'], `-${string}`>;
type DirectedKey = { key: SortKey; direction: Direction; field?: SortField };

const byItself = (by: SortValueName) => (direction: Direction) => [{ by, direction }];

const absentLast =
  (has: SortValueName, ...values: SortValueName[]) =>
  (direction: Direction): Order => [
    { by: has, direction: 'desc' },
    ...values.map((by) => ({ by, direction })),
  ];

/** One entry for each sort key of the contract. */
const SORTS: Record<SortKey, (direction: Direction) => Order> = {
  start_date: absentLast('has_start', 'start_date'),
  estimate_minutes: absentLast('has_estimate', 'estimate_minutes'),
  field: absentLast('has_field', 'field_number', 'field_label'),
  created_at: byItself('created_at'),
  updated_at: byItself('updated_at'),
  title: byItself('title'),
  completed: byItself('completed'),
  priority: byItself('priority'),
  position: byItself('position'),
  completed_at: (direction) => [
    { by: 'completed', direction: 'desc' },
    { by: 'completion_time', direction },
  ],
  due: (direction) => [{ by: direction === 'asc' ? 'due_ascending' : 'due_descending', direction }],
  due_local: (direction) => [
    { by: direction === 'asc' ? 'due_day_ascending' : 'due_day_descending', direction },
    { by: 'due_time', direction },
  ],
};

/** Many tasks tie on these keys, so their indexes break ties by creation time. */
const KEYS_WITH_TIES: SortKey[] = ['completed', 'priority', 'start_date', 'estimate_minutes', 'field'];

export function totalOrder(keys: DirectedKey[]): Order {
  const order: Order = keys
    .flatMap(({ key, direction, field }) =>
      SORTS[key](direction).map((value) => (field ? { ...value, field } : value)),
    )
    // Two keys can share a value, and only its first use counts.
    .filter(({ by }, index, all) => index === all.findIndex((other) => other.by === by));
  const direction = keys.at(-1)?.direction ?? 'desc';
  if (keys.every(({ key }) => KEYS_WITH_TIES.includes(key))) order.push({ by: 'created_at', direction });
  return [...order, { by: 'id', direction }];
}

/** `fieldOf` is called only if the keys include `field`. `loc` is where the request has them. */
export function parseSort(sort: string[], fieldOf: () => SortField, loc = ['query', 'sort']): Order {
  const keys = sort.flatMap((text): DirectedKey[] => {
    const key = keysOf(SORTS).find((each) => text === each || text === `-${each}`);
    const field = key === 'field' ? fieldOf() : undefined;
    return key ? [{ key, direction: text === key ? 'asc' : 'desc', field }] : [];
  });
  if (new Set(keys.map(({ key }) => key)).size < keys.length) {
    throw invalidAt(loc, 'unique_items', 'must not name a key twice');
  }
  return totalOrder(keys);
}

/** What an index on (workspace_id, completed, …) must have next, to return tasks in this order. */
export const leadingValue = (order: Order) => order.find(({ by }) => by !== 'completed')?.by;

export const isDueDay = (by: SortValueName | undefined) =>
  by === 'due_day_ascending' || by === 'due_day_descending';

/** An order, with the zone's offsets if it has local days, and with a cursor if there is one. */
export interface Sorting {
  order: Order;
  dayOffsets: DayOffset[];
  after?: string[];
}

export type SortExpression = { expression: Expression<unknown>; direction: Direction };

export const sortExpressions = ({ order, dayOffsets }: Sorting): SortExpression[] =>
  order.map(({ by, direction, field = NO_FIELD }) => ({
    expression: SORT_VALUES[by].inSql(dayOffsets, field),
    direction,
  }));

/** For `.$call(sortedBy(keys))`, on any query whose rows have the order's columns. */
export const sortedBy =
  (keys: SortExpression[]) =>
  <DB, Table extends keyof DB, Row>(query: SelectQueryBuilder<DB, Table, Row>) =>
    keys.reduce((sorted, { expression, direction }) => sorted.orderBy(expression, direction), query);

/** A task's key, and the columns that the order reads. */
export const columnsOf = (order: Order) => [
  ...new Set(['workspace_id' as const, ...order.flatMap(({ by }) => SORT_VALUES[by].columns)]),
];

export const keysetOf = (order: Order, zone: string): Keyset<Task> => ({
  checks: order.map(({ by }) => SORT_VALUES[by].isValid),
  valuesOf: (task) => order.map(({ by, field = NO_FIELD }) => SORT_VALUES[by].ofTask(task, zone, field)),
});

/**
 * Whether a task sorts after a cursor. Pass `completed` where the query fixes it: that key is then compared here,
 * which leaves a condition that an index can start its scan from.
 */
export function comesAfter(sorting: Sorting, completed?: boolean): Condition {
  const { order, after } = sorting;
  if (!after) return eb.lit(true);
  const keys = sortExpressions(sorting);
  const values = order.map(({ by }, index) => typed(SORT_VALUES[by].type, after[index]));
  const at = order.findIndex(({ by }) => by === 'completed');
  if (at < 0 || completed === undefined) return sortsAfter(keys, values, false);
  if (after[at] === String(completed))
    return sortsAfter(keys.toSpliced(at, 1), values.toSpliced(at, 1), false);
  // The tasks differ from the cursor in `completed`, which decides wherever the keys before it tie.
  return sortsAfter(keys.slice(0, at), values.slice(0, at), completed === (order[at]?.direction === 'asc'));
}

function sortsAfter(keys: SortExpression[], values: Expression<unknown>[], orEqual: boolean): Condition {
  const [first, ...rest] = keys;
  if (!first) return eb.lit(orEqual);
  const after = first.direction === 'asc' ? '>' : '<';
  if (rest.every(({ direction }) => direction === first.direction)) {
    const expressions = keys.map(({ expression }) => expression);
    return rowIs(expressions, orEqual ? `${after}=` : after, values);
  }
  // A comparison of rows has one direction, so keys with mixed directions are compared one at a time.
  const [value] = values;
  return eb.and([
    eb(first.expression, `${after}=`, value),
    eb.or([eb(first.expression, after, value), sortsAfter(rest, values.slice(1), orEqual)]),
  ]);
}
