// The data outlives what operators do with PostgreSQL.

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { migrate } from '../../../src/platform/db/migrate/index.ts';
import { findPrograms } from '../../../src/platform/embedded-postgres/find-programs.ts';
import { contents, SEED } from '../../cli/backup/support.ts';
import { PASSWORD, startApi } from '../../support/api.ts';
import { taskwright } from '../../support/cli.ts';
import { createDatabase, EMPTY, run, using } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { seedTasks } from '../../support/seed.ts';
import { until } from '../../support/until.ts';

const FIRST_RELEASE = { level: 8 };
const { folder } = await findPrograms(undefined, { report() {} });
const needsTools = { skip: !existsSync(join(folder, 'pg_dump')) && 'needs a PostgreSQL from a distribution' };

async function seededByFirstRelease(t) {
  const url = await createDatabase(t, EMPTY);
  await using(url, (db) => migrate(db, FIRST_RELEASE));
  await run(url, SEED.replaceAll('4500', '20'));
  return url;
}

for (const [kind, create] of Object.entries({ new: createDatabase, upgraded: seededByFirstRelease })) {
  t.test(`pg_dump of a database that is ${kind} loads and serves`, needsTools, async (t) => {
    const [from, to] = [await create(t), await createDatabase(t, EMPTY)];
    await using(from, migrate);
    const user = await (await startApi(t, { url: from, env: { AUDIT: 'off' } })).signUp();
    await user.create('/tasks', { title: 'Éclair', tags: ['Café'] });

    const input = execFileSync(join(folder, 'pg_dump'), [from]);
    execFileSync(join(folder, 'psql'), ['--no-psqlrc', '-v', 'ON_ERROR_STOP=1', to], { input });
    const tasksOf = async (url) => (await contents(url)).filter((row) => row.startsWith('tasks{'));
    t.strictSame(await tasksOf(to), await tasksOf(from));
    t.strictSame(await using(to, migrate), []);

    const moved = await (await startApi(t, { url: to })).signIn(`${user.username}@example.com`);
    hasFields(t, await moved.create('/tasks', { title: 'Another éclair', tags: ['CAFÉ'] }), {
      tags: ['Café'],
    });
    t.strictSame(await moved.titles('search=ECLAIR&tag=café'), ['Another éclair', 'Éclair']);
  });
}

// Both run with an empty search_path, in which a function of ours cannot find another by its name.
t.test('every index can be built again, and loaded from a dump, with rows in it', needsTools, async (t) => {
  const api = await startApi(t, { env: { AUDIT: 'off' } });
  await seedTasks(api.db, await api.signUp(), 2100, () => ({ title: 'Plum\u00adber’s van', tags: ['Café'] }));
  await until(async () => {
    await api.app.jobs.runOnce();
    return (await run(api.url, 'select from task_search')).length === 2100;
  });
  await t.resolves(run(api.url, 'reindex schema public'));

  const to = await createDatabase(t, EMPTY);
  const input = execFileSync(join(folder, 'pg_dump'), [api.url], { maxBuffer: 2 ** 26 });
  execFileSync(join(folder, 'psql'), ['--no-psqlrc', '-v', 'ON_ERROR_STOP=1', to], { input });
  t.equal((await run(to, 'select from task_search')).length, 2100);
});

t.test('a schema that is named after the role does not hide the tables', async (t) => {
  const [DATABASE_URL, file] = [await seededByFirstRelease(t), join(scratchFolder(t), 'backup')];
  await run(DATABASE_URL, 'create schema authorization current_user');
  for (const args of [['backup', file], ['migrate'], ['backup', file], ['restore', file, '--replace']]) {
    hasFields(t, await taskwright(args, { DATABASE_URL }), { status: 0 }, args[0]);
    t.same(await run(DATABASE_URL, 'select count(*) from public.tasks'), [{ count: 20 }]);
  }
  t.same(await run(DATABASE_URL, 'select tablename from pg_tables where schemaname = current_user'), []);
});

t.test('every table can be published', async (t) => {
  const api = await startApi(t);
  const withoutIdentity = `
    select relname from pg_class where relnamespace = 'public'::regnamespace and relkind = 'r' and relreplident <> 'f'
      and not exists (select from pg_index where indrelid = pg_class.oid and (indisprimary or indisreplident))`;
  t.same(await run(api.url, withoutIdentity), []);

  await run(api.url, 'create publication everything for all tables');
  const user = await api.signUp();
  await user.create('/tasks', { title: 'a', tags: ['b'] });
  await until(
    async () => (await run(api.url, `select from operation_usage where user_id = '${user.id}'`)).length,
  );
  t.equal((await user.post('/auth/delete-account', { password: PASSWORD })).status, 204);
});
