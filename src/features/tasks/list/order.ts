// How tasks are sorted, and how a cursor continues an order.
import type { Expression, SelectQueryBuilder } from 'kysely';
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
import { type Condition, eb, type Order, type SortValueName } from './query.ts';

/** A sort value is never null. An infinity stands in for a missing time, and decides at which end those tasks go. */
interface SortValue {
  type: SqlType;
  /** What `inSql` reads, which a subquery must therefore pass on. */
  columns: (keyof Tasks)[];
  inSql(offsets: DayOffset[]): Expression<unknown>;
  /** The same value, as a cursor holds it. */
  ofTask(task: Task, zone: string): string;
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

const SORT_VALUES: Record<SortValueName, SortValue> = {
  id: column('id', 'uuid', parseUuid),
  workspace_id: column('workspace_id', 'uuid', parseUuid),
  created_at: column('created_at', 'timestamptz', isInstant),
  updated_at: column('updated_at', 'timestamptz', isInstant),
  title: column('title', 'text', Boolean),
  position: column('position', 'text', Boolean),
  completed: column('completed', 'boolean', (text) => text === 'true' || text === 'false'),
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
};

type Direction = Order[number]['direction'];
type SortKey = Exclude<Schemas['SortKey'], `-${string}`>;
type DirectedKey = { key: SortKey; direction: Direction };

const byItself = (by: SortValueName) => (direction: Direction) => [{ by, direction }];

/** One entry for each sort key of the contract. */
const SORTS: Record<SortKey, (direction: Direction) => Order> = {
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

export function totalOrder(keys: DirectedKey[]): Order {
  const order = keys
    .flatMap(({ key, direction }) => SORTS[key](direction))
    // Two keys can share a value, and only its first use counts.
    .filter(({ by }, index, all) => index === all.findIndex((other) => other.by === by));
  const direction = keys.at(-1)?.direction ?? 'desc';
  // Many tasks tie on these two keys, so their indexes break ties by creation time.
  if (keys.every(({ key }) => key === 'completed' || key === 'priority')) {
    order.push({ by: 'created_at', direction });
  }
  return [...order, { by: 'id', direction }];
}

/** `loc` is where the request has the keys. */
export function parseSort(sort: string[], loc = ['query', 'sort']): Order {
  const keys = sort.flatMap((text): DirectedKey[] => {
    const key = keysOf(SORTS).find((each) => text === each || text === `-${each}`);
    return key ? [{ key, direction: text === key ? 'asc' : 'desc' }] : [];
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
  order.map(({ by, direction }) => ({ expression: SORT_VALUES[by].inSql(dayOffsets), direction }));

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
  valuesOf: (task) => order.map(({ by }) => SORT_VALUES[by].ofTask(task, zone)),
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
