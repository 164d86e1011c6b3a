// Files in a real S3-compatible store.
import { existsSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import t from 'tap';
import { writeBackup } from '../../src/cli/commands/backup.ts';
import { openBucket } from '../../src/features/attachments/storage/bucket.ts';
import { backUp, restoreAndServe, scratch } from '../cli/backup/support.ts';
import { testStore } from '../features/attachments/any-store.ts';
import {
  attach,
  files,
  MIB,
  noise,
  pathOf,
  sha256,
  startWithTask,
  upload,
} from '../features/attachments/support.ts';
import { startApi } from '../support/api.ts';
import { startS3 } from '../support/bucket.ts';
import { taskwright } from '../support/cli.ts';
import { createDatabase, EMPTY, run } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';

const { newBucket } = await startS3(t);

testStore(t, newBucket);

/** A team with one file from before FILES_URL was set, and two from after. */
async function startMixed(t) {
  const bucket = newBucket();
  const { api: before, id, member, task } = await startWithTask(t);
  const memberOf = (api) => api.as(member.token).with({ 'x-workspace-id': id });
  const api = await startApi(t, { url: before.url, env: { FILES_URL: bucket.FILES_URL } });
  const attachments = [
    await attach(member, task, noise(1000)),
    await attach(memberOf(api), task, noise(MIB + 1, 'a'), { name: '../../escape' }),
    await attach(memberOf(api), task, noise(50, 'b')),
  ];
  /** For each file, true if it is intact, or else the refusal's status. */
  const check = (api) =>
    Promise.all(
      attachments.map(async (attachment) => {
        const { status, bytes } = await memberOf(api).get(`${pathOf(attachment)}/content`);
        return status === 200 ? sha256(bytes) === attachment.sha256 : status;
      }),
    );
  const env = { DATABASE_URL: api.url, FILES_URL: bucket.FILES_URL };
  return { bucket, before, api, id, env, task, attachments, memberOf, check };
}

const INTACT = [true, true, true];

t.test('older files stay readable when FILES_URL is added, and objects are named by ids alone', async (t) => {
  const { bucket, before, api, id, attachments, memberOf, check } = await startMixed(t);
  t.strictSame(await check(api), INTACT);
  for (const key of await bucket.keys()) t.match(key, new RegExp(`^\\w+/${id}/[\\da-f-]{36}$`));
  t.strictSame(await check(before), [true, 503, 503], 'a process without the setting says so');
  for (const attachment of attachments) await memberOf(api).must('DELETE', pathOf(attachment));
  await before.app.jobs.runOnce();
  t.equal((await bucket.keys()).length, 2, 'and forgets no object');
  await api.app.jobs.runOnce();
  t.strictSame([await bucket.keys(), await run(api.url, 'select from files')], [[], []]);
});

t.test('a store that refuses the secret leaves no attachment', async (t) => {
  const FILES_URL = newBucket().FILES_URL.replace('secret', 'guess');
  const { member, task } = await startWithTask(t, undefined, { FILES_URL });
  for (const size of [10, 20 * MIB]) t.equal((await upload(member, task, noise(size))).status, 503);
  t.strictSame((await member.read(`/tasks/${task.id}/attachments`)).data, []);
});

t.test('a write that the store completes after its upload has failed is erased too', async (t) => {
  const bucket = newBucket();
  const { api, member, task } = await startWithTask(t, undefined, {
    FILES_URL: bucket.FILES_URL.replace('secret', 'guess'),
  });
  await upload(member, task, 'Late');
  const mended = await startApi(t, { url: api.url, env: { FILES_URL: bucket.FILES_URL } });
  await mended.app.jobs.runOnce();
  const [file] = await run(api.url, 'update files set erase_at = now() returning *');
  await openBucket(mended.config).write(file, [Buffer.from('Late')]);
  await mended.app.jobs.runOnce();
  t.strictSame([await bucket.keys(), await run(api.url, 'select from files')], [[], []]);
});

t.test("a backup holds the bucket's files, and a restore puts them where it is told", async (t) => {
  const { env, check } = await startMixed(t);
  const backup = await backUp(t, env);
  const elsewhere = newBucket();
  t.strictSame(await check(await restoreAndServe(t, backup)), INTACT, 'in PostgreSQL');
  t.strictSame(await check(await restoreAndServe(t, backup, { FILES_URL: elsewhere.FILES_URL })), INTACT);
  t.equal((await elsewhere.keys()).length, 2);

  const light = await backUp(t, { DATABASE_URL: env.DATABASE_URL }, '--without-files');
  t.strictSame(await check(await restoreAndServe(t, light, { FILES_URL: env.FILES_URL })), [410, true, true]);

  const url = await createDatabase(t, EMPTY);
  const refused = await taskwright(['restore', backup], {
    DATABASE_URL: url,
    FILES_URL: env.FILES_URL.replace('secret', 'guess'),
  });
  t.match(refused.stderr, /The file store failed/);
  t.strictSame(
    await run(url, `select from pg_tables where tablename = 'users'`),
    [],
    'nothing is half restored',
  );
});

t.test('a restore without a bucket leaves nothing that waits for one', async (t) => {
  const bucket = newBucket();
  const { api, member, task } = await startWithTask(t, bucket);
  await attach(member, task, '');
  await member.must('DELETE', pathOf(await attach(member, task, 'Deleted')));
  const restored = await restoreAndServe(
    t,
    await backUp(t, { DATABASE_URL: api.url, FILES_URL: bucket.FILES_URL }),
  );
  t.strictSame(await run(restored.url, 'select in_bucket from files'), [{ in_bucket: false }]);
});

t.test('a restore over later data brings back erased objects, and erases the newer ones', async (t) => {
  const { bucket, before, api, env, task, attachments, memberOf, check } = await startMixed(t);
  const [backup, keys] = [await backUp(t, env), await bucket.keys()];
  await memberOf(api).must('DELETE', pathOf(attachments[1]));
  await attach(memberOf(api), task, 'Newer');
  await api.app.jobs.runOnce();
  for (const { app, db } of [before, api]) await app.close().then(() => db.destroy());
  const restored = await restoreAndServe(t, backup, { FILES_URL: env.FILES_URL }, api.url);
  await restored.app.jobs.runOnce();
  t.strictSame([await check(restored), await bucket.keys()], [INTACT, keys]);
});

t.test('a backup says which files it cannot reach', async (t) => {
  const { bucket, api, env, attachments, check } = await startMixed(t);
  const file = scratch(t);
  t.match((await taskwright(['backup', file], { DATABASE_URL: api.url })).stderr, /set FILES_URL/);
  t.notOk(existsSync(file));
  await bucket.remove((await bucket.keys())[0]);
  t.strictSame(await check(api), [true, 410, true]);
  hasFields(t, await taskwright(['backup', file], env), {
    status: 1,
    stderr: `The bucket lacks the file of attachment ${attachments[1].id}, so the backup does too.\n`,
  });
  t.ok(existsSync(file), 'and keeps the rest');
});

t.test('no file is erased while a backup may still need it', async (t) => {
  const { api, member, task, stored } = await startWithTask(t, newBucket());
  const attachment = await attach(member, task, 'Deleted meanwhile');
  const bucket = openBucket(api.config);
  async function read(...args) {
    await member.must('DELETE', pathOf(attachment));
    t.strictSame(await stored(), files(1));
    return bucket.read(...args);
  }
  const onMissing = () => t.fail('the file is there');
  await writeBackup(api.db, () => new PassThrough().resume(), { bucket: { read }, onMissing });
  t.strictSame(await stored(), files(0));
});
