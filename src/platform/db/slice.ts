import { type SelectQueryBuilder, type StringReference, sql } from 'kysely';
import { rowIs } from './expressions.ts';

/** Orders a query by the columns, and keeps the first rows that come after the given values. */
export function sliceOf<DB, Table extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Table, Row>,
  columns: StringReference<DB, Table>[],
  { after, limit }: { after: string[] | undefined; limit: number },
  direction: 'asc' | 'desc' = 'asc',
): Promise<Row[]> {
  const keys = columns.map((column) => sql.ref(column));
  const rest = after ? query.where(rowIs(keys, direction === 'asc' ? '>' : '<', after)) : query;
  return keys.reduce((ordered, key) => ordered.orderBy(key, direction), rest.limit(limit)).execute();
}
