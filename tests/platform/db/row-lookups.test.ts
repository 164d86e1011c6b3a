// Work on many rows reads each of them a few times, however the statistics mislead the planner.
import { sql } from 'kysely';
import t from 'tap';
import { PASSWORD, startApi } from '../../support/api.ts';
import { seedTasks } from '../../support/seed.ts';

const SIZE = 400;
/** A scan for each subtask, comment or member would read more. */
const MOST_ROWS = (SIZE * SIZE) / 4;

const rowsOf = async ({ db }, query) => (await query.execute(db)).rows;
const analyze = (api) => rowsOf(api, sql`analyze`);

/** It would change the statistics at a moment of its own. */
async function stopAutovacuum(api) {
  for (const { name } of (await api.db.introspection.getTables()).filter(({ isView }) => !isView))
    await rowsOf(api, sql`alter table ${sql.table(name)} set (autovacuum_enabled = off)`);
}

/** One task has all the subtasks, one subtask all the comments, each subtask a file, and one of many members has done it all. */
async function lopsidedTeam(api) {
  const user = await api.signUp();
  const { id } = await user.create('/workspaces', { name: 'Team' });
  const admin = user.with({ 'x-workspace-id': id });
  const recurrence = { rule: 'FREQ=WEEKLY' };
  const root = await admin.create('/tasks', { title: 'Root', due_date: '2090-01-01', recurrence });
  const other = await admin.create('/tasks', { title: 'Other' });
  const subtask = () => ({ title: 'Subtask', parent_id: root.id, tags: ['a'], assignee_id: user.id });
  const subtasks = await seedTasks(api.db, user, SIZE, subtask, id);
  await seedTasks(api.db, user, 20, () => ({ title: 'Bystander' }), id);
  await rowsOf(
    api,
    sql`
      with comments as (
        insert into comments (workspace_id, id, task_id, author_id, body, revision, created_at, updated_at)
        select ${id}, gen_random_uuid(), ${subtasks[0].id}, ${user.id}, 'Comment', 1, now(), now()
        from generate_series(1, ${SIZE})
      ), files as (
        insert into files (workspace_id, id, in_bucket) select ${id}, id, false from tasks where parent_id = ${root.id} returning id
      ), attachments as (
        insert into attachments (workspace_id, id, task_id, file_id, uploader_id, name, content_type, size, sha256, revision, created_at)
        select ${id}, gen_random_uuid(), id, id, ${user.id}, 'File', 'text/plain', 0, '', 1, now() from files
      ), people as (
        insert into users (id, username, email, password_hash)
        select id, id, id || '@example.com', '' from (select gen_random_uuid() as id from generate_series(1, ${SIZE})) as ids
        returning id
      )
      insert into memberships (workspace_id, user_id, role) select ${id}, id, 'member' from people`,
  );
  return { id, user, admin, root, other, subtaskIds: subtasks.map((task) => task.id) };
}

/** How many rows have been read from each table and index. */
async function readCounts(api) {
  // Each connection reports its counts only now and then.
  const { pool } = api.db.driver;
  for (const client of await Promise.all(Array.from({ length: pool.totalCount }, () => pool.connect()))) {
    await client.query('select pg_stat_force_next_flush()');
    client.release();
  }
  const rows = await rowsOf(
    api,
    sql`
      select relname, seq_tup_read::integer as read from pg_stat_user_tables
      union all select indexrelname, idx_tup_read::integer from pg_stat_user_indexes`,
  );
  return new Map(rows.map(({ relname, read }) => [relname, read]));
}

const STATISTICS = {
  'that know the lopsided workspace': { beforeEachRequest: analyze },
  'from before the workspace existed': {
    async beforeFilling(api) {
      await lopsidedTeam(api);
      await analyze(api);
    },
  },
  'of a small database, with plans cached for it': {
    async beforeFilling(api) {
      const user = await api.signUp();
      async function createTask() {
        const task = await user.create('/tasks', { title: 'Task', tags: ['a'] });
        await user.create(`/tasks/${task.id}/comments`, { body: 'Comment' });
        return task.id;
      }
      const ids = [];
      while (ids.length < 30) ids.push(await createTask());
      await user.create('/tasks/bulk-delete', { ids: ids.slice(15) });
      await analyze(api);
      // PostgreSQL caches a foreign key's plan at its sixth use.
      for (let round = 0; round < 7; round++)
        await user.must('DELETE', `/tasks/${await createTask()}?permanent=true`);
    },
  },
};

for (const [name, { beforeFilling, beforeEachRequest }] of Object.entries(STATISTICS)) {
  t.test(`with statistics ${name}`, async (t) => {
    const api = await startApi(t);
    await stopAutovacuum(api);
    await beforeFilling?.(api);
    const { id, user, admin, root, other, subtaskIds } = await lopsidedTeam(api);
    const reparent = (parent_id) => [
      'POST',
      '/tasks/bulk-update',
      { ids: subtaskIds, changes: { parent_id } },
    ];
    const requests = [
      ['GET', '/tasks/export?format=jsonl'],
      ['GET', '/v2/tasks?expand=counts&limit=100'],
      ['PATCH', `/tasks/${root.id}`, { parent_id: other.id }],
      reparent(other.id),
      reparent(root.id),
      ['PATCH', `/tasks/${root.id}?cascade=true`, { completed: true }],
      ['PATCH', `/tasks/${root.id}?cascade=true`, { completed: false }],
      ['DELETE', `/tasks/${root.id}`],
      ['POST', `/trash/${root.id}/restore`],
      ['DELETE', `/tasks/${root.id}`],
      ['DELETE', `/workspaces/${id}`],
      ['POST', '/auth/delete-account', { password: PASSWORD }],
    ];
    for (const [method, url, body] of requests) {
      await beforeEachRequest?.(api);
      const before = await readCounts(api);
      await (url.startsWith('/auth/') ? user : admin).must(method, url, body);
      const read = [...(await readCounts(api))].map(([source, count]) => [
        source,
        count - before.get(source),
      ]);
      t.strictSame(
        read.filter(([, count]) => count >= MOST_ROWS),
        [],
        `${method} ${url}`,
      );
    }
  });
}

t.test("a task's values and blockers are found by its id, also by plans made for empty tables", async (t) => {
  const api = await startApi(t);
  const user = await api.signUp();
  const [blocker] = await seedTasks(api.db, user, 20, () => ({ title: 'Task' }));
  await rowsOf(api, sql`vacuum analyze`);
  const scanned = await api.db.transaction().execute(async (db) => {
    await sql`update tasks set fields = '{"a": 1}', blocked_by = ${[blocker.id]} where id <> ${blocker.id}`.execute(
      db,
    );
    return rowsOf(
      { db },
      sql`
        select indexrelname from pg_stat_user_indexes
        where relname in ('task_blockers', 'task_values') and pg_stat_get_xact_numscans(indexrelid) > 0 order by 1`,
    );
  });
  t.strictSame(
    scanned.map(({ indexrelname }) => indexrelname),
    ['task_blockers_pkey', 'task_values_pkey'],
  );
});

t.test('every foreign key has an index', async (t) => {
  // The index must start with two of the key's columns, or with its only one, or with all but the workspace's.
  const unindexed = await rowsOf(
    await startApi(t),
    sql`
      select conname from pg_constraint as key
      where contype = 'f' and not exists (
        select from pg_index, pg_attribute as first
        where indrelid = conrelid and (first.attrelid, first.attnum) = (indrelid, indkey[0])
          and (indkey::smallint[])[0:case when first.attname = 'workspace_id' then least(cardinality(conkey), 2) - 1 else 0 end] <@ conkey
      )`,
  );
  t.strictSame(unindexed, []);
});
