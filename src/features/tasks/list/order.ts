import type { Expression, SelectQueryBuilder } from 'kysely';
import { invalidAt } from '../../../lib/errors.ts';
import { keysOf } from '../../../lib/objects.ts';
import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { type SortValueName, sortValue } from './sort-values.ts';

type Direction = 'asc' | 'desc';
type SortKey = Exclude<Schemas['SortKey'], `-${string}`>;
type SortTerm = { key: SortKey; direction: Direction };

/** Values to sort by. They end with `id`, so no two tasks tie. */
export type Order = { by: SortValueName; direction: Direction }[];

/** An order, with what SQL needs to know of the zone if the order has local days. */
export interface Sorting {
  order: Order;
  dayOffsets: DayOffset[];
}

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

export function totalOrder(keys: SortTerm[]): Order {
  const order = keys
    .flatMap(({ key, direction }) => SORTS[key](direction))
    // Two keys can share a value, and only its first place counts.
    .filter(({ by }, index, all) => index === all.findIndex((other) => other.by === by));
  const direction = keys.at(-1)?.direction ?? 'desc';
  // Many tasks tie on these two keys, so their indexes break ties by creation time.
  if (keys.every(({ key }) => key === 'completed' || key === 'priority')) {
    order.push({ by: 'created_at', direction });
  }
  return [...order, { by: 'id', direction }];
}

/** Whether it is the order of a single column, which one index holds. */
export function hasOwnIndex([first, ...rest]: Order): boolean {
  const tieBreakers = first?.by === 'completed' || first?.by === 'priority' ? 'created_at,id' : 'id';
  return (
    rest.map(({ by }) => by).join() === tieBreakers &&
    rest.every(({ direction }) => direction === first?.direction)
  );
}

/** What an index on (workspace_id, completed, …) must have next, to return tasks in this order. */
export const leadingValue = (order: Order) => order.find(({ by }) => by !== 'completed')?.by;

export const isDueDay = (by: SortValueName | undefined) =>
  by === 'due_day_ascending' || by === 'due_day_descending';

export type SortExpression = { expression: Expression<unknown>; direction: Direction };

export const sortExpressions = ({ order, dayOffsets }: Sorting): SortExpression[] =>
  order.map(({ by, direction }) => ({ expression: sortValue(by).inSql(dayOffsets), direction }));

/** For `.$call(sortedBy(keys))`, on any query whose rows have the order's columns. */
export const sortedBy =
  (keys: SortExpression[]) =>
  <DB, Table extends keyof DB, Row>(query: SelectQueryBuilder<DB, Table, Row>) =>
    keys.reduce((sorted, { expression, direction }) => sorted.orderBy(expression, direction), query);

export const columnsOf = (order: Order) => [...new Set(order.flatMap(({ by }) => sortValue(by).columns))];

export function parseSort(sort: Schemas['SortKey'][]): SortTerm[] {
  const terms = sort.flatMap((text): SortTerm[] => {
    const key = keysOf(SORTS).find((each) => text === each || text === `-${each}`);
    return key ? [{ key, direction: text === key ? 'asc' : 'desc' }] : [];
  });
  if (new Set(terms.map(({ key }) => key)).size < terms.length) {
    throw invalidAt(['query', 'sort'], 'unique_items', 'must not name a key twice');
  }
  return terms;
}
