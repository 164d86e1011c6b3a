import { CompiledQuery, sql } from 'kysely';
import { seconds } from '../rig.ts';
import { median, printTable } from './measure.ts';

const SAMPLE = 20_000;

/** The first-page statement on the real table, and on a copy of the same workspace's rows without indexes. */
export function measureIndexGain({ db }, { sql: text, parameters, workspaceId }) {
  return db.transaction().execute(async (tx) => {
    async function executionTime() {
      const times = [];
      for (let run = 0; run < 9; run++) {
        const { rows } = await tx.executeQuery(
          CompiledQuery.raw(`explain (analyze, timing off, format json) ${text}`, parameters),
        );
        times.push(rows[0]['QUERY PLAN'][0]['Execution Time']);
      }
      return median(times);
    }
    await sql`set local temp_buffers = '256MB'`.execute(tx);
    const indexed = await executionTime();
    // A temporary table hides the real one of the same name.
    await sql`create temporary table tasks on commit drop as select * from public.tasks where workspace_id = ${workspaceId}`.execute(
      tx,
    );
    await sql`analyze pg_temp.tasks`.execute(tx);
    const bare = await executionTime();
    printTable('The first page on 100,000 rows, ms in PostgreSQL', [
      { 'With indexes': indexed, Without: bare, Ratio: bare / indexed },
    ]);
  });
}

/** Each index's size, and the time that it alone adds to inserting rows into an empty copy of its table. */
export async function measureIndexCosts({ db }) {
  const { rows: indexes } = await sql`
    select indexname as name, tablename as table, indexdef as definition, pg_relation_size(indexname::regclass) as bytes
    from pg_indexes where schemaname = 'public' and tablename in ('tasks', 'task_search', 'task_tags') order by 2, 1
  `.execute(db);
  const insertTime = (table, definition) =>
    db.transaction().execute(async (tx) => {
      await sql
        .raw(
          `create table trial (like ${table}); create table given as select * from ${table} limit ${SAMPLE}`,
        )
        .execute(tx);
      if (definition) await sql.raw(definition.replace(/INDEX \S+ ON \S+/, 'INDEX ON trial')).execute(tx);
      const time = await seconds(() => sql`insert into trial select * from given`.execute(tx));
      await sql`drop table trial, given`.execute(tx);
      return time;
    });
  const results = [];
  for (const { name, table, definition, bytes } of indexes) {
    const added = [];
    for (let run = 0; run < 3; run++)
      added.push((await insertTime(table, definition)) - (await insertTime(table)));
    results.push({
      Index: `\`${name}\``,
      MB: bytes / 2 ** 20,
      'µs a row': Math.round(Math.max(0, (median(added) / SAMPLE) * 1e6)),
    });
  }
  const { rows } =
    await sql`select pg_table_size('tasks') + pg_table_size('task_search') + pg_table_size('task_tags') as bytes`.execute(
      db,
    );
  printTable(`Indexes, beside ${Math.round(rows[0].bytes / 2 ** 20)} MB of rows`, results);
}
