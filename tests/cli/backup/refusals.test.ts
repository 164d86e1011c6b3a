import { createReadStream, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import t from 'tap';
import { restoreBackup } from '../../../src/cli/commands/restore.ts';
import { startEmbedded } from '../../../src/platform/embedded-postgres/index.ts';
import { taskwright } from '../../support/cli.ts';
import { createDatabase, EMPTY, run, using } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { contents, copyWith, resealed, SEED, scratch } from './support.ts';

async function backedUp(t) {
  const [url, file] = [await createDatabase(t), scratch(t)];
  await run(url, SEED.replaceAll('4500', '20'));
  await taskwright(['backup', file], { DATABASE_URL: url });
  return { url, file };
}

const replaceWith = (url, file) =>
  using(url, (db) => restoreBackup(db, createReadStream(file), { replace: true }));

t.test('a bad file is refused, and the old data stays', async (t) => {
  const { url, file } = await backedUp(t);
  await run(url, "update tasks set title = 'Since the backup'");
  const before = await contents(url);
  const bytes = readFileSync(file);
  const text = String(gunzipSync(bytes));
  const edited = (from, to) => resealed(file, (text) => text.replace(from, to));
  for (const [bad, message] of [
    [copyWith(file, ''), /not a Taskwright backup/],
    [copyWith(file, 'title\nMilk\n'), /not a Taskwright backup/],
    [copyWith(file, gzipSync('{}\n')), /not a Taskwright backup/],
    [copyWith(file, bytes.subarray(0, -4)), /damaged/],
    [copyWith(file, gzipSync(text.replace(/[^\n]*\n$/, ''))), /ends before its trailer/],
    [copyWith(file, gzipSync(text.replace('Task 1', 'Task 2'))), /do not match its trailer/],
    [copyWith(file, gzipSync(text + text)), /after its trailer/],
    [`${file}.absent`, /ENOENT/],
    [edited('"version":1', '"version":2'), /newer than this program/],
    [edited('"]}', '","9999-later"]}'), /newer than this program/],
    [edited('"0002-tasks",', ''), /Nothing was restored.*does not exist/],
    [edited('"username"', '"user\\"name"'), /columns of users/],
    [edited('"table":"users"', '"table":"us\\"ers"'), /lacks the table users/],
    [edited(/\[[^\n]*"Seeded"[^\n]*\n/, ''), /Nothing was restored.*foreign key/],
  ]) {
    await t.rejects(replaceWith(url, bad), message);
  }
  t.same(await contents(url), before);
});

t.test('a database with accounts, or in use, is refused in one line', async (t) => {
  const { url, file } = await backedUp(t);
  const refused = async (env, reason, ...flags) => {
    const stderr = new RegExp(`^taskwright: .*${reason}.*\n$`);
    hasFields(t, await taskwright(['restore', file, ...flags], env), { status: 1, stderr });
  };
  await refused({ DATABASE_URL: url }, '--replace');
  await using(url, async (db) => {
    await sql`select 1`.execute(db);
    await refused({ DATABASE_URL: url }, 'in use', '--replace');
  });
  const DATA_DIR = join(dirname(file), 'data');
  const server = await startEmbedded(DATA_DIR, { whenInUse: 'refuse' });
  await refused({ DATA_DIR }, 'in use').finally(server.stop);
});

t.test("someone else's table is never dropped, and does not spoil a backup", async (t) => {
  const { url, file } = await backedUp(t);
  await run(url, 'create table notes as select 1 as n');
  await t.rejects(replaceWith(url, file), /notes is not Taskwright's/);
  t.same(await run(url, 'select n from notes'), [{ n: 1 }]);
  await taskwright(['backup', file], { DATABASE_URL: url });
  hasFields(t, await replaceWith(await createDatabase(t), file), { skipped: ['notes'] });
});

t.test('an empty database gives no backup', async (t) => {
  const file = scratch(t);
  const result = await taskwright(['backup', file], { DATABASE_URL: await createDatabase(t, EMPTY) });
  hasFields(t, result, { status: 1, stderr: /no Taskwright data/ });
  t.notOk(existsSync(file));
});
