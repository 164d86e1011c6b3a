import { type Kysely, type SelectQueryBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { inBatches, MAX_BATCH_SIZE } from './batches.ts';
import type { Database } from './database.ts';
import { type Arg, preparedQuery } from './prepared-query.ts';

type SqlType = 'uuid' | 'text' | 'integer' | 'boolean' | 'timestamptz';

/**
 * A prepared query for at most one row. Calls that arrive together share a statement, and fail together, so every
 * argument must be known to fit its type.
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
      // The limit tells the planner how few calls there are, and `offset 0` keeps it to one index lookup for each.
      const answers = sql<Row & { call: number }>`
        select call, found.* from (
          select * from json_to_recordset(${arg('calls')}) as (call integer, ${fields}) limit ${sql.lit(MAX_BATCH_SIZE)}
        ) as calls, lateral (select * from ${query} as found offset 0) as found`;
      return { compile: () => answers.compile(db) };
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
