// What each index costs in disk and write time, and what the request that it serves takes without it.
import { sql } from 'kysely';
import { using } from '../../support/database.ts';
import { seconds } from '../rig.ts';
import { addCommentsAndMetadata, addPlanning } from '../team/extras.ts';
import { EXTRA_INDEX_REQUESTS, INDEX_REQUESTS } from './index-requests.ts';
import { call, median, medianTimes, printTable } from './measure.ts';
import { queryFor } from './shapes.ts';

const TABLES = ['tasks', 'task_tags', 'task_search', 'task_counts'];
const EXTRA_TABLES = ['comment_search', 'task_blockers', 'task_values'];
const REQUESTS = { ...INDEX_REQUESTS, ...EXTRA_INDEX_REQUESTS };
const SAMPLE = 10_000;

const CATALOG = sql`
  select indexname as name, tablename as table, indexdef as definition,
    pg_relation_size(indexname::regclass) as bytes, pg_table_size(tablename::regclass) as "tableBytes"
  from pg_indexes where schemaname = 'public' and tablename = any (${[...TABLES, ...EXTRA_TABLES]}) order by 2, 1`;

async function rolledBack(db, work) {
  const tx = await db.startTransaction().execute();
  try {
    return await work((text) => sql.raw(text).execute(tx));
  } finally {
    await tx.rollback().execute();
  }
}

/** The µs that an index alone adds to inserting a row into an empty copy of its table. The rows are of all ages. */
const insertCost = (db, { table, definition }) =>
  rolledBack(db, async (run) => {
    await run(`create table bare (like ${table}); create table indexed (like ${table})`);
    await run(definition.replace(/INDEX \S+ ON \S+/, 'INDEX ON indexed'));
    await run(`create table given as select * from ${table}
      where random() * (select count(*) from ${table}) < ${SAMPLE}`);
    const [{ count }] = (await run('select count(*) from given')).rows;
    const fill = (name) => seconds(() => run(`insert into ${name} select * from given`));
    const added = [];
    for (let n = 0; n < 3; n++) {
      added.push((await fill('indexed')) - (await fill('bare')));
      await run('truncate bare, indexed');
    }
    return count > 0 ? Math.max(0, (1e6 * median(added)) / count) : undefined;
  });

async function requestTime({ ours, large }, name) {
  const request = { user: large.people[0], path: queryFor(REQUESTS[name], large) };
  return (await medianTimes([() => call(ours, request)], { least: 1, seconds: 0.4, warmUps: 0 }))[0];
}

async function timeWithout(scene, db, { name, definition }) {
  await sql`drop index ${sql.id(name)}`.execute(db);
  // Without its index, a request may run into the service's time limit.
  const time = await requestTime(scene, name).catch((error) => error.message.slice(0, 100));
  await sql.raw(definition).execute(db);
  return time;
}

const measureThose = (scene, isChosen, requests) =>
  using(scene.ours.url, async (db) => {
    const indexes = (await CATALOG.execute(db)).rows.filter(isChosen);
    const served = indexes.filter(({ name }) => name in requests);
    const [present, absent] = [{}, {}];
    // The first pass warms the server up. Both precede any drop, since a rebuilt index is more compact.
    for (const { name } of [...served, ...served]) present[name] = await requestTime(scene, name);
    for (const index of served) absent[index.name] = await timeWithout(scene, db, index);

    const results = [];
    for (const index of indexes) {
      results.push({
        Index: `\`${index.name}\``,
        MB: index.bytes / 2 ** 20,
        'µs a row': await insertCost(db, index),
        'Its request, ms': present[index.name],
        'Without it': absent[index.name],
      });
    }
    const tables = new Map(indexes.map(({ table, tableBytes }) => [table, tableBytes / 2 ** 20]));
    const sizes = Array.from(tables, ([table, megabytes]) => `${table} ${megabytes.toFixed(1)} MB`);
    printTable(`Indexes, beside rows of these sizes: ${sizes.join(', ')}`, results);
    const unknown = Object.keys(requests).filter((name) => !(name in present));
    if (unknown.length > 0) console.log(`\nThese have a request, but are no index: ${unknown.join(', ')}`);
  });

const isExtra = ({ name, table }) => name in EXTRA_INDEX_REQUESTS || EXTRA_TABLES.includes(table);

/** Adding the extras rewrites every task, which would double the size of the other indexes. So those come first. */
export async function measureIndexes(scene) {
  await measureThose(scene, (index) => !isExtra(index), INDEX_REQUESTS);
  await addCommentsAndMetadata(scene.ours, [scene.large]);
  await addPlanning(scene.ours, [scene.large]);
  await measureThose(scene, isExtra, EXTRA_INDEX_REQUESTS);
}
