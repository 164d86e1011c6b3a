import { type Kysely, type SelectQueryBuilder, sql } from 'kysely';
import type { DB } from '../../generated/tables.ts';
import { inBatches } from './batches.ts';
import { type Arg, prepared } from './prepared.ts';

type SqlType = 'uuid' | 'text' | 'integer' | 'boolean' | 'timestamptz';

/**
 * A prepared query for at most one row. Calls that arrive together share a statement, and fail together, so every
 * argument must be known to fit its type.
 */
export function lookup<Args extends object>(types: Record<keyof Args, SqlType>) {
  const fields = sql.join(
    Object.entries<SqlType>(types).map(([key, type]) => sql`${sql.id(key)} ${sql.raw(type)}`),
  );

  return <Tables, From extends keyof Tables, Row>(
    build: (db: Kysely<DB>, arg: Arg<Args>) => SelectQueryBuilder<Tables, From, Row>,
  ) => {
    const statement = prepared<{ calls: string }>()((db, arg) => {
      const query = build(db, (key) => sql.id('calls', String(key)));
      // `offset 0` keeps the planner to one index lookup for each call.
      const answers = sql<Row & { call: number }>`
        select call, found.* from json_to_recordset(${arg('calls')}) as calls (call integer, ${fields}),
          lateral (select * from ${query} as found offset 0) as found`;
      return { compile: () => answers.compile(db) };
    });

    return inBatches(async (db, calls: Args[]) => {
      const rows = await statement(db, {
        calls: JSON.stringify(calls.map((args, call) => ({ call, ...args }))),
      });
      const byCall = new Map(rows.map(({ call, ...row }) => [call, row]));
      return calls.map((_, call) => byCall.get(call));
    });
  };
}
