// What must hold wherever files are kept. storage.test.ts runs it on PostgreSQL, and interop/bucket.test.ts on S3.
import { once } from 'node:events';
import { get } from 'node:http';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { CHUNK_BYTES, READ_BYTES } from '../../../src/features/attachments/storage/database-store.ts';
import { newId } from '../../../src/lib/ids.ts';
import { PASSWORD, startApi } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { until } from '../../support/until.ts';
import {
  attach,
  files,
  formOf,
  MIB,
  noise,
  openUpload,
  pathOf,
  sha256,
  startWithTask,
  upload,
} from './support.ts';

export function testStore(t, newBucket = () => undefined) {
  const start = (t, env) => startWithTask(t, newBucket(), env);

  t.test('a file of any size comes back as it was sent, also from another process', async (t) => {
    const { api, id, member, task } = await start(t);
    const other = await startApi(t, { url: api.url, env: { FILES_URL: api.config.FILES_URL } });
    const reader = other.as(member.token).with({ 'x-workspace-id': id, 'accept-encoding': 'gzip, br' });
    for (const size of [0, 1, CHUNK_BYTES, READ_BYTES - 1, READ_BYTES, READ_BYTES + 1, 3 * MIB + 7]) {
      const bytes = noise(size);
      const attachment = await attach(member, task, size % 2 ? Readable.from([bytes]) : bytes);
      hasFields(t, attachment, { size, sha256: sha256(bytes) });
      const { headers, bytes: received } = await reader.get(`${pathOf(attachment)}/content`);
      t.strictSame(
        [sha256(received), Number(headers['content-length'])],
        [sha256(bytes), size],
        `${size} bytes`,
      );
    }
  });

  t.test('a range is that part of the file', async (t) => {
    const { member, task } = await start(t);
    const bytes = noise(2 * READ_BYTES + 1000);
    const path = `${pathOf(await attach(member, task, bytes))}/content`;
    const nearEdge = fc
      .tuple(fc.nat((2 * READ_BYTES) / CHUNK_BYTES), fc.integer({ min: -1, max: 1 }))
      .map(([chunk, offset]) => Math.max(chunk * CHUNK_BYTES + offset, 0));
    const position = fc.oneof(nearEdge, fc.nat(bytes.length - 1));
    for (const pair of fc.sample(fc.tuple(position, position), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: 60,
    })) {
      const [first, last] = pair.toSorted((a, b) => a - b);
      const response = await member.get(path, { range: `bytes=${first}-${last}` });
      t.strictSame(
        [response.status, response.headers['content-range'], sha256(response.bytes)],
        [206, `bytes ${first}-${last}/${bytes.length}`, sha256(bytes.subarray(first, last + 1))],
      );
    }
  });

  t.test('a file past the limit is refused as soon as that is known, and leaves nothing', async (t) => {
    const world = await start(t, { ATTACHMENT_MAX_MB: '1' });
    const { member, task, stored } = world;
    const declared = await openUpload(t, world, { 'content-length': MIB + 1 });
    hasFields(t, await declared.answer, { status: 413, body: { code: 'too_large' } }, 'before any byte');
    const chunked = await openUpload(t, world);
    chunked.sent.write(noise(MIB + 1));
    t.equal((await chunked.answer).status, 413, 'before the end');
    const form = async (size) => {
      const [body, headers] = await formOf(['file', new File([noise(size)], 'a')]);
      return (await upload(member, task, body, {}, headers)).status;
    };
    t.equal(await form(MIB + 1), 413);
    t.strictSame(await stored(), files(0));
    t.strictSame(
      [await form(MIB), (await upload(member, task, noise(MIB))).status],
      [201, 201],
      'the limit itself fits',
    );
  });

  t.test('a full workspace refuses more, also from uploads that race, until a file is erased', async (t) => {
    const world = await start(t, { WORKSPACE_FILES_MAX_MB: '1' });
    const { api, admin, member, task, stored } = world;
    const racing = await Promise.all([1, 2, 3, 4].map(() => upload(member, task, noise(400_000))));
    t.strictSame(racing.map(({ status }) => status).sort(), [201, 201, 409, 409]);
    const declared = await openUpload(t, world, { 'content-length': 400_000 });
    hasFields(t, await declared.answer, { status: 409, body: { code: 'storage_full' } }, 'before any byte');
    const chunked = await openUpload(t, world);
    chunked.sent.write(noise(400_000));
    t.equal((await chunked.answer).status, 409, 'before the end');
    t.strictSame(await stored(), files(2));

    const outsider = await api.signUp();
    await attach(outsider, await outsider.create('/tasks', { title: 'Elsewhere' }), noise(MIB));
    const other = await admin.create('/tasks', { title: 'Other' });
    await admin.must('DELETE', `/tasks/${task.id}`);
    t.equal((await upload(admin, other, noise(400_000))).status, 409, 'the trash counts');
    await admin.must('DELETE', `/trash/${task.id}`);
    t.equal((await upload(admin, other, noise(MIB))).status, 201);
  });

  t.test('a retry stores one file, even if that file has filled the workspace', async (t) => {
    const { member, task, stored } = await start(t, { WORKSPACE_FILES_MAX_MB: '1' });
    const [query, key] = [{ attachment_id: newId() }, { 'idempotency-key': 'once' }];
    const first = await attach(member, task, noise(MIB), query, key);
    t.strictSame(await attach(member, task, noise(MIB), query, key), first);
    t.equal(
      (await upload(member, task, noise(MIB, 'other'), query, key)).body.code,
      'idempotency_key_reused',
    );
    t.strictSame(await stored(), files(1));
  });

  t.test('a client that leaves or stalls leaves nothing', async (t) => {
    const world = await start(t, { REQUEST_TIMEOUT_SECONDS: '2' });
    const { api, member, task, stored } = world;
    const countFiles = async (where) => (await run(api.url, `select from files where ${where}`)).length;
    const [leaving, stalling] = [await openUpload(t, world), await openUpload(t, world)];
    for (const { sent } of [leaving, stalling]) await new Promise((done) => sent.write(noise(MIB), done));
    await until(async () => (await countFiles('true')) === 2);
    leaving.sent.destroy();
    t.equal((await stalling.answer).status, 'ECONNRESET');
    await until(async () => (await countFiles('erase_at <= now()')) === 2);
    t.strictSame(await stored(), files(0));
    t.strictSame((await member.read(`/tasks/${task.id}/attachments`)).data, []);
  });

  t.test('transfers that wait for their clients hold no lock and no connection', async (t) => {
    const world = await start(t);
    const { api, id, member, task, stored } = world;
    const large = await attach(member, task, noise(20 * MIB));
    const slow = await openUpload(t, world);
    await new Promise((done) => slow.sent.write(noise(MIB), done));
    const headers = { authorization: `Bearer ${member.token}`, 'x-workspace-id': id };
    const [paused] = await once(
      get(`${api.app.listeningOrigin}${pathOf(large)}/content`, { headers, agent: false }),
      'response',
    );

    await until(async () => (await stored()).listed === 2);
    const { pool } = api.db.driver;
    await until(() => pool.idleCount === pool.totalCount);
    await member.must('PATCH', `/tasks/${task.id}`, { title: 'Edited meanwhile' });
    slow.sent.end('!');
    hasFields(t, await slow.answer, { status: 201, body: { size: MIB + 1 } }, 'the job left it alone');
    t.equal(sha256(Buffer.concat(await paused.toArray())), large.sha256);
  });

  t.test('an upload is checked again when it ends', async (t) => {
    const world = await start(t);
    const { api, id, admin, member, task, stored } = world;
    async function statusAfter(change) {
      const { sent, answer } = await openUpload(t, world);
      sent.write('Start');
      await until(async () => (await stored()).listed === 1);
      await change();
      sent.end('End');
      const { status } = await answer;
      t.strictSame(await stored(), files(0));
      return status;
    }
    async function outliveLease() {
      await run(api.url, 'update files set erase_at = now()');
      await api.app.jobs.runOnce();
    }
    t.equal(await statusAfter(outliveLease), 503);
    t.equal(await statusAfter(() => admin.must('DELETE', `/tasks/${task.id}`)), 404);
    await admin.must('POST', `/trash/${task.id}/restore`);
    t.equal(
      await statusAfter(() =>
        admin.must('PATCH', `/workspaces/${id}/members/${member.id}`, { role: 'viewer' }),
      ),
      403,
    );
  });

  const ERASURES = {
    attachment: ({ admin }, attachment) => admin.must('DELETE', pathOf(attachment)),
    "task's parent": ({ admin, task }) => admin.must('DELETE', `/tasks/${task.id}?permanent=true`),
    async 'entry in the trash'({ admin, task }) {
      await admin.must('DELETE', `/tasks/${task.id}`);
      await admin.must('DELETE', `/trash/${task.id}`);
    },
    async 'expired trash'({ api, admin, task }) {
      await admin.must('DELETE', `/tasks/${task.id}`);
      await run(api.url, `update trash set deleted_at = now() - interval '31 days'`);
      await api.app.jobs.runOnce();
    },
    project: ({ admin }, _, project) => admin.must('DELETE', `/projects/${project.id}?tasks=erase`),
    workspace: ({ id, admin }) => admin.must('DELETE', `/workspaces/${id}`),
    async 'last account'({ admin, member, viewer }) {
      for (const user of [member, viewer, admin])
        await user.must('POST', '/auth/delete-account', { password: PASSWORD });
    },
  };
  for (const [what, erase] of Object.entries(ERASURES)) {
    t.test(`erasing the ${what} erases the bytes, and no others`, async (t) => {
      const world = await start(t);
      const { api, member, task, stored } = world;
      const project = await member.create('/projects', { name: 'Garden' });
      const subtask = await member.create('/tasks', {
        title: 'Dig',
        parent_id: task.id,
        project_id: project.id,
      });
      const outsider = await api.signUp();
      const kept = await attach(outsider, await outsider.create('/tasks', { title: 'Theirs' }), noise(100));
      const attachment = await attach(member, subtask, noise(100));
      t.strictSame(await stored(), files(2));
      await erase(world, attachment, project);
      t.strictSame(await stored(), files(1));
      t.strictSame((await outsider.get(`${pathOf(kept)}/content`)).bytes, noise(100));
      t.strictSame(await run(api.url, 'select sum(bytes)::integer as used from file_usage'), [{ used: 100 }]);
    });
  }
}
