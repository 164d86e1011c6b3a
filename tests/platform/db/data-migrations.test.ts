// Migrations that change how stored data behaves. The data is written under the schema of release 1.1, which is upgraded
// while its connections stay open.

import { sql } from 'kysely';
import t from 'tap';
import { migrations } from '../../../migrations/index.ts';
import { searchIndexJob } from '../../../src/features/tasks/search-index.ts';
import { migrate } from '../../../src/platform/db/migrate/index.ts';
import { queryString, startApi } from '../../support/api.ts';
import { createDatabase, EMPTY, using } from '../../support/database.ts';
import { seedTasks } from '../../support/seed.ts';
import { changesDuring, walk } from '../../support/team.ts';

const url = await createDatabase(t, EMPTY);
const apply = (names) =>
  using(url, (db) =>
    db.transaction().execute(async (tx) => {
      for (const name of names) await migrations[name].up(tx, () => {});
    }),
  );
const UNDER_TEST = Object.keys(migrations).slice(25, 30);
await using(url, (db) => migrate(db, { level: 25 }));
// Today's code writes the data, and needs what the migrations after these add. One of them also brings this function.
await apply(Object.keys(migrations).slice(30));
await using(url, (db) => sql`drop function replace_invitation`.execute(db));
const api = await startApi(t, { url });
// It names this column too, which goes again before the upgrade.
await sql`alter table tasks add copy_id uuid`.execute(api.db);

// Only this job runs before the upgrade, because others need tables that it adds.
const indexing = searchIndexJob(api.db);
const searcher = await api.signUp();
const titles = ['I ❤\ufe0f tea', 'Plum\u00adber’s van'];
await seedTasks(api.db, searcher, 2100, (n) => ({ title: titles[n] ?? '.' }));
while (await indexing.run(new AbortController().signal));
const search = (q, headers) => searcher.get(`/v2/tasks?${queryString({ q })}`, headers);
const oldSearch = await search('plumber');

const host = await api.signUp();
const teams = [
  await host.create('/workspaces', { name: 'A' }),
  await host.create('/workspaces', { name: 'B' }),
];
const invite = ({ id }, email) => host.create(`/workspaces/${id}/invitations`, { email, role: 'member' });
const twins = [await invite(teams[0], 'Émile@example.com'), await invite(teams[0], 'émile@EXAMPLE.com')];
const unrelated = await invite(teams[0], 'emile@example.com');
const elsewhere = await invite(teams[1], 'émile@example.com');

// A weekly task was completed before the weekly subtask two levels down, which was copied and stayed pending.
const gardener = await api.signUp();
const seed = async (fields) => (await seedTasks(api.db, gardener, 1, () => fields))[0];
const weekly = (due_date) => ({ due_date, recurrence: { rule: 'FREQ=WEEKLY' } });
async function seedTree(due, fields) {
  const parent = await seed({ title: 'Parent', ...weekly(due), ...fields });
  const plain = await seed({ title: 'Plain', parent_id: parent.id, position: 'a1' });
  return [parent, await seed({ title: 'Copied', parent_id: plain.id, position: 'a2', ...weekly(due) })];
}
const [next] = await seedTree('2099-01-12');
const [, copied] = await seedTree('2099-01-05', { completed: true, next_id: next.id });
const added = await seed({ title: 'Added later', parent_id: copied.parent_id, ...weekly('2099-01-05') });

const stamps = () => sql`select id, version, revision, updated_at from tasks order by id`.execute(api.db);
const before = await stamps();
await sql`alter table tasks drop copy_id`.execute(api.db);
const changes = await changesDuring(searcher, () => apply(UNDER_TEST));

t.test('no task gets a new version, and the feed has nothing', async (t) => {
  t.strictSame([(await stamps()).rows, changes], [before.rows, []]);
});

t.test('text with invisible characters is found through the index', async (t) => {
  t.strictSame(oldSearch.body.data, [], 'before the upgrade it was not');
  t.equal((await search('plumber', { 'if-none-match': oldSearch.headers.etag })).status, 200);
  await searcher.create('/tasks', { title: 'Elec\u00adtrician' });
  await api.app.jobs.runOnce();
  for (const q of ["plumber's", '"❤ tea"', '❤\ufe0e', 'electrician']) {
    t.equal((await search(q)).body.data.length, 1, q);
    t.match(api.statements.findLast(({ sql }) => sql.includes('loose_text')).sql, 'search_keys');
  }
});

t.test('two invitations to one address both stay, until the next replaces them', async (t) => {
  const idsOf = (invitations) => invitations.map(({ id }) => id);
  const idsIn = async ({ id }) => idsOf(await walk(host, `/workspaces/${id}/invitations`));
  t.strictSame(await idsIn(teams[0]), idsOf([...twins, unrelated]));
  const newest = await invite(teams[0], 'ÉMILE@example.com');
  t.strictSame([await idsIn(teams[0]), await idsIn(teams[1])], [idsOf([unrelated, newest]), [elsewhere.id]]);
});

t.test('a recurring subtask that was copied starts no second series', async (t) => {
  const complete = ({ id }) => gardener.must('PATCH', `/tasks/${id}`, { completed: true });
  t.equal((await complete(copied)).next_id, null);
  t.type((await complete(added)).next_id, 'string');
});
