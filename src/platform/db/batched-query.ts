import { type Kysely, type SelectQueryBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { inBatches, MAX_BATCH_SIZE } from './batches.ts';
import type { Database } from './database.ts';
import { type Arg, preparedQuery } from './prepared-query.ts';

type SqlType = 'uuid' | 'text' | 'integer' | 'boolean' | 'timestamptz' | 'text[]' | 'boolean[]';

/**
 * A prepared query that returns at most one row. Concurrent calls run as one statement and fail together, so every
 * argument must already be valid for its SQL type.
 */
export function batchedQuery<Args extends object>(types: Record<keyof Args, SqlType>) {
  const fields = sql.join(
    Object.entries<SqlType>(types).map(([key, type]) => sql`${sql.id(key)} ${sql.raw(type)}`),
  );

  return <Tables, From extends keyof Tables, Row>(
    build: (db: Kysely<DB>, arg: Arg<Args>) => SelectQueryBuilder<Tables, From, Row>,
  ) => {
    const statement = preparedQuery<{ calls: string }>()((db, arg) => {
      const query = build(db, (key) => sql.id('calls', String(key)));
      // The limit tells the planner that there are few calls. `offset 0` stops it from flattening the subquery, so
      // that each call stays one index lookup.
      const joined = sql<Row & { call: number }>`
        select call, found.* from (
          select * from json_to_recordset(${arg('calls')}) as (call integer, ${fields}) limit ${sql.lit(MAX_BATCH_SIZE)}
        ) as calls, lateral (select * from ${query} as found offset 0) as found`;
      return { compile: () => joined.compile(db) };
    });

    async function run(db: Database, calls: Args[]) {
      const rows = await statement(db, {
        calls: JSON.stringify(calls.map((args, call) => ({ call, ...args }))),
      });
      const byCall = new Map(rows.map(({ call, ...row }) => [call, row]));
      return calls.map((_, call) => byCall.get(call));
    }
    return inBatches(run);
  };
}
