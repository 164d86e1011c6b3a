// Small typed helpers for what PostgreSQL has and Kysely's builder lacks. They take expressions, so that the compiler
// still checks each column that a caller names.
import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';

/** For `where(column, '=', anyOf(ids))`: one parameter, however long the list. */
export const anyOf = <T>(values: readonly T[] | Expression<T[]>) => sql<T>`any(${values})`;

/** A constant in the statement's text, where the planner can see it. Never for users' input. */
export const literal = <T extends string | number | boolean | null>(value: T): RawBuilder<T> =>
  sql.lit(value);

/** Compares whole rows, as in `(created_at, id) > ($1, $2)`. An index can start its scan from such a condition. */
export const rowIs = (columns: Expression<unknown>[], operator: '<' | '<=' | '>' | '>=', values: unknown[]) =>
  sql<SqlBool>`(${sql.join(columns)}) ${sql.raw(operator)} (${sql.join(values)})`;

/** Kysely's own `unionAll` would not let the first query have an order and a limit of its own. */
export const unionAll = <Row>(queries: Expression<Row>[]) =>
  sql<Row>`(${sql.join(queries, sql` union all `)})`;
