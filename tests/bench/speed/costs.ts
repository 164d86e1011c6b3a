import { CompiledQuery, sql } from 'kysely';
import { apiAt } from '../../support/api.ts';
import { seconds } from '../rig.ts';
import { seededRandom, taskText } from '../text.ts';
import { startTaskwright } from './contenders.ts';
import { call, median, medianTimes, printTable } from './measure.ts';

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

/** Bulk creates with bodies of 1 MiB, on a service with the audit log and on one without. */
export async function measureAuditCost({ rig }) {
  const servers = [
    await startTaskwright(rig),
    await startTaskwright(rig, { DATABASE_URL: rig.url, AUDIT: 'off' }),
  ];
  const user = await apiAt(servers[0].address).signUp(`audit${Date.now()}`);
  const random = seededRandom(10);
  // Metadata is the cheapest megabyte to store, which makes the audit's share of the time the largest.
  const note = () =>
    Array.from({ length: 45 }, () => taskText(random).title)
      .join(' ')
      .padEnd(2000)
      .slice(0, 2000);
  const metadata = () => Object.fromEntries(Array.from({ length: 50 }, (_, n) => [n, note()]));
  const body = JSON.stringify({
    tasks: Array.from({ length: 10 }, () => ({ title: 'a', metadata: metadata() })),
  });
  const request = { user, path: '/tasks/bulk-create', method: 'POST', body };
  const times = [[], []];
  // In blocks, each ended by a pause, so that the background writing falls on the service that causes it.
  for (let block = 0; block < 10; block++) {
    times[block % 2].push(
      ...(await medianTimes([() => call(servers[block % 2], request)], { least: 20, most: 20 })),
    );
    await new Promise((resolve) => setTimeout(resolve, 400));
  }
  const [on, off] = times.map(median);
  printTable(`A bulk create of ${Math.round(Buffer.byteLength(body) / 1024)} KiB, median ms`, [
    { 'With audit': on, Without: off, '% added': 100 * (on / off - 1) },
  ]);
  await apiAt(servers[0].address)
    .as(user.token)
    .create('/auth/delete-account', { password: 'correct horse battery' });
  for (const server of servers) await server.stop();
}

/** From starting the command until it is ready, the embedded PostgreSQL included. */
export async function measureStart(rig, DATA_DIR) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    const server = await startTaskwright(rig, { DATA_DIR });
    times.push((performance.now() - start) / 1000);
    await server.stop();
  }
  console.log(`\nStart on the benchmark's data: ${median(times).toFixed(2)} s`);
}
