import { CompiledQuery, sql } from 'kysely';
import { startApi, UNKNOWN_ID } from '../../support/api.ts';
import { seconds } from '../rig.ts';
import { median, printTable } from './measure.ts';

const SAMPLE = 20_000;

async function executionTime(db, { sql: text, parameters }) {
  const explain = CompiledQuery.raw(`explain (analyze, timing off, format json) ${text}`, parameters);
  const times = [];
  for (let run = 0; run < 7; run++)
    times.push((await db.executeQuery(explain)).rows[0]['QUERY PLAN'][0]['Execution Time']);
  return median(times);
}

async function rolledBack(db, work) {
  const tx = await db.startTransaction().execute();
  try {
    return await work(tx);
  } finally {
    await tx.rollback().execute();
  }
}

/** The first-page statement on the real table, and on a copy of the same workspace's rows without indexes. */
export async function measureIndexGain({ db }, statement) {
  const [indexed, bare] = await rolledBack(db, async (tx) => {
    await sql`set local temp_buffers = '256MB'`.execute(tx);
    const indexed = await executionTime(tx, statement);
    // A temporary table hides the real one of the same name.
    await sql`create temporary table tasks as select * from public.tasks where workspace_id = ${statement.workspaceId}`.execute(
      tx,
    );
    await sql`analyze pg_temp.tasks`.execute(tx);
    return [indexed, await executionTime(tx, statement)];
  });
  printTable('The first page on 100,000 rows, ms in PostgreSQL', [
    { 'With indexes': indexed, Without: bare, Ratio: bare / indexed },
  ]);
}

/** A request that each index serves. The others are constraints. */
const requestsFor = (projectId, lastYear) => ({
  task_search_by_keys: '/tasks?search=zeppelin',
  task_tags_by_tag: '/tasks?tag=tag29',
  tasks_by_assignee: `/tasks?assignee_id=${UNKNOWN_ID}`,
  tasks_by_created: '/tasks',
  tasks_by_due_ascending: '/tasks?sort_by=due&order=asc',
  tasks_by_due_descending: '/tasks?sort_by=due&order=desc',
  tasks_by_parent: `/tasks?parent_id=${UNKNOWN_ID}`,
  tasks_by_priority: '/tasks?sort_by=priority',
  tasks_by_project: `/tasks?project_id=${projectId}`,
  tasks_by_revision: '/changes?limit=100',
  tasks_by_title: '/tasks?sort_by=title',
  tasks_by_updated: '/tasks?sort_by=updated_at',
  tasks_created_overdue: `/tasks?due_before=${lastYear}`,
});

/** By index, the statements that its request really sends for the large workspace. */
async function statementsServed(rig, { token }) {
  const api = await startApi(rig, { url: rig.url });
  const user = api.as(token);
  const empty = await user.create('/projects', { name: 'Empty' });
  const lastYear = new Date(Date.now() - 365 * 86_400_000).toISOString().slice(0, 10);
  const served = {};
  for (const [index, url] of Object.entries(requestsFor(empty.id, lastYear))) {
    api.statements.length = 0;
    await user.read(url);
    served[index] = api.statements.filter(({ sql }) => /^\W*select.*\btasks\b/s.test(sql));
  }
  await user.must('DELETE', `/projects/${empty.id}`);
  return served;
}

/** The µs that an index alone adds to inserting a row into an empty copy of its table. */
async function insertCost(db, { table, definition }) {
  const insertTime = (indexed) =>
    rolledBack(db, async (tx) => {
      await sql
        .raw(
          `create table trial (like ${table}); create table given as select * from ${table} limit ${SAMPLE}`,
        )
        .execute(tx);
      if (indexed) await sql.raw(definition.replace(/INDEX \S+ ON \S+/, 'INDEX ON trial')).execute(tx);
      return seconds(() => sql`insert into trial select * from given`.execute(tx));
    });
  const added = [];
  for (let run = 0; run < 3; run++) added.push((await insertTime(true)) - (await insertTime(false)));
  return Math.round(Math.max(0, (median(added) / SAMPLE) * 1e6));
}

/** What each index costs in disk and write time, and what the request that it serves would take without it. */
export async function measureIndexCosts({ rig, db, users: [large] }) {
  const served = await statementsServed(rig, large);
  const { rows: indexes } = await sql`
    select indexname as name, tablename as table, indexdef as definition, pg_relation_size(indexname::regclass) as bytes
    from pg_indexes where schemaname = 'public' and tablename in ('tasks', 'task_search', 'task_tags') order by 2, 1
  `.execute(db);
  const readTime = (name, dropped) =>
    served[name] &&
    rolledBack(db, async (tx) => {
      if (dropped) await sql`drop index ${sql.id(name)}`.execute(tx);
      let total = 0;
      for (const statement of served[name]) total += await executionTime(tx, statement);
      return total;
    });
  const results = [];
  for (const index of indexes) {
    results.push({
      Index: `\`${index.name}\``,
      MB: index.bytes / 2 ** 20,
      'µs a row': await insertCost(db, index),
      'Its request, ms': await readTime(index.name, false),
      'Without it': await readTime(index.name, true),
    });
  }
  const { rows } =
    await sql`select pg_table_size('tasks') + pg_table_size('task_search') + pg_table_size('task_tags') as bytes`.execute(
      db,
    );
  printTable(`Indexes, beside ${Math.round(rows[0].bytes / 2 ** 20)} MB of rows`, results);
}
