// Small typed helpers for what PostgreSQL has and Kysely's builder lacks. They take expressions, so that the compiler
// still checks each column that a caller names.
import {
  type Expression,
  type RawBuilder,
  type SelectQueryBuilder,
  type SqlBool,
  type StringReference,
  sql,
} from 'kysely';
import type { DayOffset } from '../../lib/time/day-offsets.ts';

type Scalar =
  | 'uuid'
  | 'text'
  | 'integer'
  | 'float8'
  | 'jsonb'
  | 'boolean'
  | 'date'
  | 'timestamptz'
  | 'tstzmultirange'
  | 'interval'
  | 'task_priority'
  | 'task_facet';

export type SqlType = Scalar | `${Scalar}[]`;

/** A parameter that knows its SQL type, which it needs to travel in a batch with other requests' parameters. */
export class TypedValue {
  constructor(
    readonly type: SqlType,
    readonly value: unknown,
  ) {}

  /** Called by pg, when the value is an ordinary parameter. */
  toPostgres() {
    return this.value;
  }
}

export const typed = <T>(type: SqlType, value: T): RawBuilder<T> =>
  sql`${new TypedValue(type, value)}::${sql.raw(type)}`;

/** For `where(column, '=', anyOf(ids))`: one parameter, however long the list. */
export const anyOf = <T>(values: readonly T[] | Expression<T[]>) => sql<T>`any(${values})`;

/** Like `anyOf`, but a lone id is compared as itself. Only then does an index return its rows in order. */
export function oneOrAnyOf(ids: readonly string[]): RawBuilder<string> {
  const [first, ...others] = new Set(ids);
  return first && others.length === 0 ? typed('uuid', first) : anyOf(typed('uuid[]', [...ids]));
}

/** The values of a query with one column, as an array. PostgreSQL runs that query once, before the one around it. */
export const arrayOf = <T>(query: Expression<Record<string, T>>) => sql<T[]>`array(${query})`;

/** A constant in the statement's text, where the planner can see it. Never for users' input. */
export const literal = <T extends string | number | boolean | null>(value: T): RawBuilder<T> =>
  sql.lit(value);

/** By the database's clock, which all processes share. */
export const NOW = sql<string>`now()`;

export const secondsAfter = (instant: Expression<string>, seconds: number | Expression<number>) =>
  sql<string>`(${instant} + make_interval(secs => ${seconds}))`;

export const inSeconds = (seconds: number | Expression<number>) => secondsAfter(NOW, seconds);

/** Rounded up, as for `Retry-After`. */
export const secondsUntil = (instant: Expression<string | null>) =>
  sql<number>`ceil(extract(epoch from ${instant} - now()))::integer`;

/** For a select list: changes a setting of PostgreSQL until the transaction ends. */
export const setLocally = (
  name: 'lock_timeout' | 'statement_timeout' | 'synchronous_commit',
  value: string,
) => sql<string>`set_config(${sql.lit(name)}, ${sql.lit(value)}, true)`.as(name);

/** In a prepared statement, PostgreSQL would work out even a constant function call again for each row. */
export const computedOnce = <T>(value: Expression<T>) => sql<T>`(select ${value})`;

/**
 * A workspace's id, hidden from the planner. A workspace that ANALYZE has not seen would be taken for empty, so any
 * index that starts with its id would do. A query that looks up many rows could then read all of it for each.
 */
export const hiddenId = (id: string | Expression<string>) => computedOnce(sql<string>`${id}::uuid`);

/** The same condition, in a form for which PostgreSQL uses neither an index nor its statistics. */
export const withoutIndex = (condition: Expression<SqlBool>) => sql<SqlBool>`coalesce(${condition}, false)`;

/** PostgreSQL refuses to compare two columns that each have a collation of their own. */
export const inDefaultCollation = (text: Expression<string>) => sql<string>`${text} collate "default"`;

/** Compares whole rows, as in `(created_at, id) > ($1, $2)`. An index can start its scan from such a condition. */
export const rowIs = (columns: Expression<unknown>[], operator: '<' | '<=' | '>' | '>=', values: unknown[]) =>
  sql<SqlBool>`(${sql.join(columns)}) ${sql.raw(operator)} (${sql.join(values)})`;

/** Kysely's own `unionAll` would not let the first query have an order and a limit of its own. */
export const unionAll = <Row>(queries: Expression<Row>[]) =>
  sql<Row>`(${sql.join(queries, sql` union all `)})`;

/**
 * For `.$call(fence)`. With `offset 0`, PostgreSQL plans a subquery on its own and does not merge it into the query
 * around it. A lateral subquery then stays one index lookup for each outer row.
 */
export const fence = <DB, Table extends keyof DB, Row>(query: SelectQueryBuilder<DB, Table, Row>) =>
  query.offset(sql.lit(0));

/** The day of an instant in the zone whose offsets these are. There must be at least one. Sessions run in UTC. */
export function dayAt(instant: Expression<string | null>, offsets: DayOffset[]) {
  const changes = offsets.slice(1).map(({ from }) => from);
  const intervals = offsets.map(({ seconds }) => `${seconds} seconds`);
  const offset = sql`(${typed('interval[]', intervals)})[width_bucket(${instant}, ${typed('timestamptz[]', changes)}) + 1]`;
  return sql<string | null>`(${instant} + ${offset})::date`;
}

type ArrayColumn = [
  type: 'text' | 'json' | 'uuid' | 'date' | 'timestamptz' | 'task_facet',
  values: (string | null)[] | Expression<(string | null)[]>,
];

/** A table made of arrays, one for each column. Each is one parameter, however many rows there are. */
export function unnest<Alias extends string, Column extends string>(
  alias: Alias,
  columns: Record<Column, ArrayColumn>,
) {
  const arrays = Object.values<ArrayColumn>(columns).map(
    ([type, values]) => sql`${values}::${sql.raw(type)}[]`,
  );
  const names = Object.keys(columns).map((name) => sql.id(name));
  return sql<Record<Column, string>>`unnest(${sql.join(arrays)})`.as<Alias>(
    sql`${sql.id(alias)} (${sql.join(names)})`,
  );
}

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
