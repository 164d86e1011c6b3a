// From sort keys to an order of values, and how a cursor continues it.
import type { Expression, SelectQueryBuilder } from 'kysely';
import { isOfCustomField, parseSortKey, totalOrder } from '../../../filter/sorts.ts';
import { invalidAt } from '../../../lib/errors.ts';
import type { Keyset } from '../../../lib/paging.ts';
import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import { rowIs, typed } from '../../../platform/db/expressions.ts';
import type { Task } from '../fields.ts';
import { type Condition, eb, type Order, type SortField, type SortValueName } from './query.ts';
import { SORT_VALUES } from './sort-values.ts';

type Direction = Order[number]['direction'];

/** `fieldOf` is called only if the keys include `field`. `loc` is where the request has them. */
export function parseSort(sort: string[], fieldOf: () => SortField, loc = ['query', 'sort']): Order {
  const keys = sort.flatMap((text) => parseSortKey(text) ?? []);
  const field = keys.some(({ key }) => key === 'field') ? fieldOf() : undefined;
  if (new Set(keys.map(({ key }) => key)).size < keys.length) {
    throw invalidAt(loc, 'unique_items', 'must not name a key twice');
  }
  return totalOrder(keys).map((step) => (isOfCustomField(step) ? { ...step, field } : step));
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

/** For the values that are of no custom field. */
const NO_FIELD: SortField = { key: '', ranks: {} };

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
