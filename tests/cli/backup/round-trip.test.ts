import { createWriteStream, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t from 'tap';
import { migrations } from '../../../migrations/index.ts';
import { writeBackup } from '../../../src/cli/commands/backup.ts';
import { migrate } from '../../../src/platform/db/migrate/index.ts';
import { startApi } from '../../support/api.ts';
import { taskwright } from '../../support/cli.ts';
import { createDatabase, EMPTY, run, using } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { contents, SEED, scratch } from './support.ts';

async function transfer(t, from, to, ...flags) {
  const file = scratch(t);
  hasFields(t, await taskwright(['backup', file], { DATABASE_URL: from }), { status: 0 });
  t.equal(statSync(file).mode & 0o777, 0o600);
  hasFields(t, await taskwright(['restore', file, ...flags], { DATABASE_URL: to }), {
    status: 0,
    stderr: /^$/,
  });
}

t.test('a restore gives back every row exactly, in place of what was there', async (t) => {
  const [from, to] = [await createDatabase(t), await createDatabase(t)];
  await run(from, SEED);
  await run(to, SEED);
  await transfer(t, from, to, '--replace');
  t.ok((await contents(to)).join() === (await contents(from)).join());
  t.same(await run(from, "select from pg_class where relkind = 'S'"), [], 'a backup carries no sequences');
});

t.test('sync clients notice, and search, tags, views and counters go on working', async (t) => {
  const before = await startApi(t);
  const user = await before.signUp();
  await user.create('/tasks', { title: 'Old walnut', tags: ['tree'] });
  const view = await user.create('/views', { name: 'Trees', filter: 'tag = "tree"', shared: true });
  const calendar = await user.create(`/views/${view.id}/calendar`);
  const page = await user.read('/changes');
  const { etag } = (await user.get('/tasks')).headers;
  const url = await createDatabase(t, EMPTY);
  await transfer(t, before.url, url);

  const after = (await startApi(t, { url })).as(user.token);
  t.equal((await after.get(`/changes?since=${page.next_since}`)).status, 410);
  t.equal((await after.get('/tasks', { 'if-none-match': etag })).status, 200);
  await after.create('/tasks', { title: 'New walnut', tags: ['tree'] });
  t.same((await after.titles('search=walnut')).sort(), ['New walnut', 'Old walnut']);
  t.strictSame((await after.read('/views?expand=count')).data, [{ ...view, count: 2 }]);
  t.equal((await after.get(calendar.path)).status, 200);
  t.same(await run(url, 'select task_count from workspaces union select task_count from tags'), [
    { task_count: 2 },
  ]);
});

t.test('writes during a backup go through, and are not in it', async (t) => {
  const [from, to, file] = [await createDatabase(t), await createDatabase(t, EMPTY), scratch(t)];
  await run(from, SEED);
  const expected = await contents(from);
  let writes = 0;
  // Holds each compressed chunk until a write has committed.
  const open = () => {
    const output = createWriteStream(file);
    const write = output._write.bind(output);
    output._writev = undefined;
    output._write = (chunk, encoding, done) => {
      const change = `delete from tasks where title = 'Task ${++writes}'`;
      run(from, change).then(() => write(chunk, encoding, done), done);
    };
    return output;
  };
  await using(from, (db) => writeBackup(db, open));
  hasFields(t, await taskwright(['restore', file], { DATABASE_URL: to }), { status: 0 });
  t.ok(writes > 1);
  t.ok((await contents(to)).join() === expected.join());
});

t.test('a backup of an older schema is loaded, then migrated', async (t) => {
  const [from, to] = [await createDatabase(t, EMPTY), await createDatabase(t)];
  const level = Object.keys(migrations).indexOf('0007-sync');
  await using(from, (db) => migrate(db, { level }));
  await run(from, SEED);
  await transfer(t, from, to);
  t.same(await using(from, migrate), Object.keys(migrations).slice(level), 'the backup did not migrate');
  t.same(await using(to, migrate), []);
  t.ok((await contents(to)).join() === (await contents(from)).join());
});

t.test('from the embedded server to an external one, and back', async (t) => {
  const file = scratch(t);
  const embedded = { DATA_DIR: join(dirname(file), 'data') };
  const external = { DATABASE_URL: await createDatabase(t, EMPTY) };
  for (const [args, env] of [
    [['demo', '--tasks', '30'], embedded],
    [['backup', file], embedded],
    [['restore', file], external],
    [['backup', file], external],
    [['restore', file, '--replace'], embedded],
  ]) {
    hasFields(t, await taskwright(args, env), { status: 0 });
  }
  t.same(await run(external.DATABASE_URL, 'select count(*) from tasks'), [{ count: 30 }]);
});
