import { type RawBuilder, sql } from 'kysely';
import { invalidAt } from '../../../lib/errors.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';

const SORT_KEYS = ['created_at', 'updated_at', 'title', 'completed', 'priority', 'due'] as const;

type Direction = 'asc' | 'desc';
type SortKey = (typeof SORT_KEYS)[number];
type SortTerm = { key: SortKey; direction: Direction };
export type OrderColumn = Exclude<SortKey, 'due'> | 'due_ascending' | 'due_descending' | 'id';

/** Columns that together give every task its own place. */
export type Order = { column: OrderColumn; direction: Direction }[];

export function totalOrder(keys: SortTerm[]): Order {
  const order: Order = keys.map(({ key, direction }) => ({
    column: key !== 'due' ? key : direction === 'asc' ? 'due_ascending' : 'due_descending',
    direction,
  }));
  const direction = order.at(-1)?.direction ?? 'desc';
  // Whole crowds of tasks tie on these two, so their indexes order each crowd by age.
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

export function orderBy(order: Order, table?: string): RawBuilder<unknown> {
  const prefix = table ? `${table}.` : '';
  return sql.join(
    order.map(({ column, direction }) => sql`${sql.ref(prefix + column)} ${sql.raw(direction)}`),
  );
}

export const columnsOf = (order: Order) => sql.join(order.map(({ column }) => sql.ref(column)));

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
