import type { SelectQueryBuilder } from 'kysely';
import { invalidAt } from '../../../lib/errors.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { eb } from './condition.ts';

const SORT_KEYS = ['created_at', 'updated_at', 'title', 'completed', 'priority', 'due', 'position'] as const;

type Direction = 'asc' | 'desc';
type SortKey = (typeof SORT_KEYS)[number];
type SortTerm = { key: SortKey; direction: Direction };
export type OrderColumn = Exclude<SortKey, 'due'> | 'due_ascending' | 'due_descending' | 'id';

/** Columns to sort by. They end with `id`, so no two tasks tie. */
export type Order = { column: OrderColumn; direction: Direction }[];

export function totalOrder(keys: SortTerm[]): Order {
  const order: Order = keys.map(({ key, direction }) => ({
    column: key !== 'due' ? key : direction === 'asc' ? 'due_ascending' : 'due_descending',
    direction,
  }));
  const direction = order.at(-1)?.direction ?? 'desc';
  // Many tasks tie on these two keys, so their indexes break ties by creation time.
  if (keys.every(({ key }) => key === 'completed' || key === 'priority')) {
    order.push({ column: 'created_at', direction });
  }
  return [...order, { column: 'id', direction }];
}

/** Whether it is the order of a single sort key, which one index holds. */
export function hasOwnIndex([first, ...rest]: Order): boolean {
  const tieBreakers = first?.column === 'completed' || first?.column === 'priority' ? 'created_at,id' : 'id';
  return (
    rest.map(({ column }) => column).join() === tieBreakers &&
    rest.every(({ direction }) => direction === first?.direction)
  );
}

/** For `.$call(sortedBy(order))`, on any query whose rows have the order's columns. */
export const sortedBy =
  (order: Order) =>
  <DB, Table extends keyof DB, Row>(query: SelectQueryBuilder<DB, Table, Row>) =>
    order.reduce((sorted, { column, direction }) => sorted.orderBy(eb.ref(column), direction), query);

export const columnsOf = (order: Order) => order.map(({ column }) => column);

export function parseSort(sort: Schemas['SortKey'][]): SortTerm[] {
  const terms = sort.flatMap((text): SortTerm[] => {
    const key = SORT_KEYS.find((each) => text === each || text === `-${each}`);
    return key ? [{ key, direction: text === key ? 'asc' : 'desc' }] : [];
  });
  if (new Set(terms.map(({ key }) => key)).size < terms.length) {
    throw invalidAt(['query', 'sort'], 'unique_items', 'must not name a key twice');
  }
  return terms;
}
