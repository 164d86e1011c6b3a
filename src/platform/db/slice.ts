import { type SelectQueryBuilder, sql } from 'kysely';

/** Orders a query by the columns, and keeps the first rows that come after the given values. */
export function sliceOf<DB, Table extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Table, Row>,
  columns: string[],
  { after, limit }: { after: string[] | undefined; limit: number },
  direction: 'asc' | 'desc' = 'asc',
): Promise<Row[]> {
  const keys = columns.map((column) => sql.ref(column));
  const beyond = sql.raw(direction === 'asc' ? '>' : '<');
  const rest = after ? query.where(sql<boolean>`(${sql.join(keys)}) ${beyond} (${sql.join(after)})`) : query;
  return keys.reduce((ordered, key) => ordered.orderBy(key, direction), rest.limit(limit)).execute();
}
