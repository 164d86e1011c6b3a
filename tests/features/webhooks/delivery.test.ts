import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import t from 'tap';
import { writeBackup } from '../../../src/cli/commands/backup.ts';
import { restoreBackup } from '../../../src/cli/commands/restore.ts';
import { signUpAdmin } from '../../support/admin.ts';
import { runJobs, startApi } from '../../support/api.ts';
import { createDatabase, using } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { ALLOW_LOOPBACK, startWebhook } from '../../support/receiver.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { walk } from '../../support/team.ts';
import { until } from '../../support/until.ts';

/** `deliver` runs the jobs as if every pause had ended. */
async function setUp(t, env = {}) {
  const api = await startApi(t, { env: { ...ALLOW_LOOPBACK, ...env } });
  const user = await api.signUp();
  const add = (titles) =>
    user.create('/tasks/bulk-create', { tasks: [...titles].map((title) => ({ title })) });
  await add(['Before the webhook']);
  async function deliver() {
    await api.db.updateTable('webhooks').set({ next_attempt_at: '2020-01-01Z' }).execute();
    await runJobs(api);
  }
  return { api, user, add, deliver, hook: await startWebhook(t, user) };
}
const failWith =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end('Secret words');
const succeed = failWith(200);

t.test('each entry from then on arrives signed and in order, with the task as it now is', async (t) => {
  const { api, user, deliver, hook } = await setUp(t);
  const picky = await startWebhook(t, user, { actions: ['task.completed', 'tasks.imported'] });
  const [kept, gone] = [
    await user.create('/tasks', { title: 'Café 🌱' }),
    await user.create('/tasks', { title: 'Gone' }),
  ];
  const task = await user.must('PATCH', `/tasks/${kept.id}`, { completed: true });
  await user.must('DELETE', `/tasks/${gone.id}?permanent=true`);
  await user.create('/tasks/import', 'title\nImported');
  await (await api.signUp()).create('/tasks', { title: 'Elsewhere' });
  await deliver();

  const expected = (await walk(user, '/history'))
    .toReversed()
    .slice(1)
    .map((entry) => ({
      type: entry.action,
      timestamp: entry.created_at,
      data: { workspace_id: task.workspace_id, entry, ...(entry.task_id === task.id && { task }) },
    }));
  t.strictSame([expected.length, hook.messages()], [5, expected]);
  t.strictSame(picky.messages(), [expected[2], expected[4]]);
  t.strictSame(
    hook.receiver.requests.map(({ path, headers }) => [path, headers['webhook-id']]),
    expected.map(({ data }) => ['/hook?a=1', data.entry.id]),
  );
  t.equal(hook.receiver.connections, 1);
});

const FAILURES = {
  'an error': [failWith(500), { status: 500, error: 'status' }],
  'a redirect': [failWith(307, { location: '/elsewhere' }), { status: 307, error: 'status' }],
  'a dropped connection': [(response) => response.destroy(), { status: null, error: 'connection' }],
  'another protocol': [
    failWith(101, { connection: 'upgrade', upgrade: 'other' }),
    { status: null, error: 'connection' },
  ],
};
t.test('a failure holds back what follows, and the entry comes again under its id', async (t) => {
  const { api, user, add, hook } = await setUp(t);
  await add('ab');
  async function attempt() {
    await api.db.updateTable('webhooks').set({ next_attempt_at: '2020-01-01Z' }).execute();
    await user.create('/tags', { name: `${Math.random()}` });
    await api.app.jobs.runOnce();
    return (await user.read(`${hook.path}/deliveries`)).data;
  }
  // Long pauses, so that no retry comes by itself.
  await api.db.updateTable('webhooks').set({ failures: 5 }).execute();
  const pauses = [];
  for (const [name, [answer, outcome]] of Object.entries(FAILURES)) {
    hook.receiver.answer = answer;
    hasFields(t, (await attempt())[0], { type: 'task.created', ...outcome }, name);
    pauses.push(
      (
        await sql`select extract(epoch from next_attempt_at - leased_until)::int as s from webhooks`.execute(
          api.db,
        )
      ).rows[0].s,
    );
  }
  t.strictSame(
    pauses.map((seconds) => Math.round(Math.log2(seconds))),
    [5, 6, 7, 8],
  );
  t.type((await user.read(hook.path)).failing_since, 'string');

  hook.receiver.answer = succeed;
  const deliveries = await attempt();
  t.equal(hook.titles().join(''), 'aaaaab');
  t.strictSame(
    deliveries.map(({ message_id }) => message_id).toReversed(),
    hook.receiver.requests.map(({ headers }) => headers['webhook-id']),
  );
  t.equal(new Set(deliveries.map(({ message_id }) => message_id)).size, 2);
  t.notMatch(JSON.stringify(deliveries), 'Secret');
  t.equal((await user.read(hook.path)).failing_since, null);
});

t.test('after three days of failures it turns off, and turning it on resumes where it stopped', async (t) => {
  const { api, user, add, deliver, hook } = await setUp(t);
  await add('a');
  await deliver();
  hook.receiver.answer = failWith(503);
  await add('b');
  for (const [hours, failures, active] of [
    [71, 2000, true],
    [73, 8, true],
    [73, 2000, false],
  ]) {
    await sql`update webhooks set failures = ${failures}, failing_since = now() - make_interval(hours => ${hours})`.execute(
      api.db,
    );
    await deliver();
    hasFields(t, await user.read(hook.path), { active });
  }
  hook.receiver.answer = succeed;
  await add('c');
  await deliver();
  t.equal(hook.titles().join(''), 'abbb');
  hasFields(t, await user.must('PATCH', hook.path, { active: true }), { active: true, failing_since: null });
  await deliver();
  t.equal(hook.titles().join(''), 'abbbbc');
});

t.test(
  'a receiver that hangs delays no other and no request, and is given up after ten seconds',
  async (t) => {
    const { api, user, add, hook } = await setUp(t);
    const [endless, healthy] = [await startWebhook(t, user), await startWebhook(t, user)];
    hook.receiver.answer = () => {};
    endless.receiver.answer = (response) => response.writeHead(200).write('and so on');
    api.app.jobs.start();
    for (const [index, title] of [...'abc'].entries()) {
      await add(title);
      await until(() => [endless, healthy].every(({ receiver }) => receiver.requests.length > index));
    }
    t.strictSame(
      [hook, endless, healthy].map((each) => each.titles().join('')),
      ['a', 'abc', 'abc'],
    );

    hook.receiver.answer = succeed;
    await until(() => hook.titles().join('') === 'aabc');
    hasFields(t, (await walk(user, `${hook.path}/deliveries`)).at(-1), { status: null, error: 'timeout' });
  },
);

t.test('several processes and writers keep the order, repeat nothing, and keep 100 attempts', async (t) => {
  const { api, user, hook } = await setUp(t);
  const services = [api, await startApi(t, { url: api.url, env: ALLOW_LOOPBACK })];
  for (const { app } of services) app.jobs.start();
  const writers = [0, 1, 2, 3].map(async (writer) => {
    for (let n = 0; n < 30; n++)
      await services[writer % 2].as(user.token).create('/tasks', { title: `${writer} ${n}` });
  });
  await Promise.all(writers);
  await until(() => hook.receiver.requests.length >= 120);
  await Promise.all(services.map(({ app }) => app.jobs.stop()));
  const ids = (await walk(user, '/history?limit=100')).map(({ id }) => id).slice(0, 120);
  t.strictSame(
    hook.messages().map(({ data }) => data.entry.id),
    ids.toReversed(),
  );
  t.equal((await walk(user, `${hook.path}/deliveries`)).length, 100);
});

t.test('another process takes over when a lease runs out, and the first then sends no more', async (t) => {
  const { api, user, add, hook } = await setUp(t);
  const held = [];
  hook.receiver.answer = (response) => held.push(response);
  await add('abc');
  const stalled = api.app.jobs.runOnce();
  await until(() => held.length === 1);
  hook.receiver.answer = succeed;
  const other = await startApi(t, { url: api.url, env: ALLOW_LOOPBACK });
  await other.app.jobs.runOnce();
  t.equal(hook.titles().join(''), 'a');

  await api.db.updateTable('webhooks').set({ leased_until: '2020-01-01Z' }).execute();
  await other.app.jobs.runOnce();
  succeed(held[0]);
  await stalled;
  t.equal(hook.titles().join(''), 'aabc');
  t.equal((await user.read(hook.path)).failing_since, null);
});

t.test('a change or a deletion holds from the next message on', async (t) => {
  for (const change of [
    (user, { path }) => user.patch(path, { active: false }),
    (user, { path }) => user.delete(path),
  ]) {
    const { user, add, deliver, hook } = await setUp(t);
    hook.receiver.answer = (response) => change(user, hook).then(() => succeed(response));
    await add('abc');
    await deliver();
    t.equal(hook.titles().join(''), 'a');
  }
});

t.test('stopping cuts an attempt short, without blame, and frees the webhook', async (t) => {
  const { api, user, add, hook } = await setUp(t);
  hook.receiver.answer = () => {};
  api.app.jobs.start();
  await add('a');
  await until(() => hook.receiver.requests.length === 1);
  await api.app.jobs.stop();
  t.strictSame(await walk(user, `${hook.path}/deliveries`), []);
  hook.receiver.answer = succeed;
  await (await startApi(t, { url: api.url, env: ALLOW_LOOPBACK })).app.jobs.runOnce();
  t.equal(hook.titles().join(''), 'aa');
});

t.test('a ping is sent once, even by a webhook that is off', async (t) => {
  const { user, add, deliver, hook } = await setUp(t);
  await user.must('PATCH', hook.path, { active: false });
  await add('a');
  hook.receiver.answer = failWith(400);
  const { message_id } = await user.create(`${hook.path}/test`);
  await deliver();
  await deliver();
  hasFields(t, hook.messages(), [
    { type: 'ping', data: { workspace_id: hook.workspace_id, entry: undefined } },
  ]);
  t.equal(hook.receiver.requests.length, 1);
  hasFields(t, await walk(user, `${hook.path}/deliveries`), [{ message_id, type: 'ping', status: 400 }]);
  hasFields(t, await user.read(hook.path), { active: false, failing_since: null });
});

t.test('the clean-up of the history spares what an active webhook has not had', async (t) => {
  const { api, add, deliver, hook } = await setUp(t, { HISTORY_DAYS: '0' });
  const kept = async () =>
    (await api.db.selectFrom('history').select('after').execute()).map(({ after }) => after.title);
  hook.receiver.answer = failWith(503);
  await add('a');
  await deliver();
  t.strictSame(await kept(), ['a']);
  hook.receiver.answer = succeed;
  await deliver();
  t.strictSame(await kept(), []);
});

t.test('a restore sends no old entry and no stale reminder, and a new entry has a new id', async (t) => {
  const { api, user, add, deliver, hook } = await setUp(t);
  await add('ab');
  const reminders = ['2090-01-01T00:00:00Z', '2091-01-01T00:00:00Z'].map((at) => ({ at }));
  await user.create('/tasks', { title: 'r', reminders });
  await sql`update scheduled_reminders set fire_at = '2020-01-01Z' where fire_at < '2090-06-01Z'`.execute(
    api.db,
  );
  const [file, url] = [join(scratchFolder(t), 'backup'), await createDatabase(t)];
  await writeBackup(api.db, () => createWriteStream(file));
  await add('c');
  await deliver();
  const seen = hook.receiver.requests.splice(0).map(({ headers }) => headers['webhook-id']);

  await using(url, (db) => restoreBackup(db, createReadStream(file), {}));
  const restored = await startApi(t, { url, env: ALLOW_LOOPBACK });
  await restored.app.jobs.runOnce();
  await restored.as(user.token).create('/tasks', { title: 'd' });
  await restored.app.jobs.runOnce();
  t.strictSame(hook.titles(), ['d']);
  t.strictSame([seen.length, seen.includes(hook.receiver.requests[0].headers['webhook-id'])], [5, false]);
  t.equal((await walk(restored.as(user.token), '/history')).length, 5, 'the history is back');
  t.equal((await restored.db.selectFrom('scheduled_reminders').selectAll().execute()).length, 1);
});

t.test('the metrics show how much waits, and for how long', async (t) => {
  const { api, user, add, deliver } = await setUp(t);
  const operator = await signUpAdmin(api);
  async function gauges(name) {
    const lines = (await operator.get('/metrics')).text.matchAll(
      new RegExp(`^taskwright_queue_${name}\\{queue="(\\w+)"\\} (.*)`, 'gm'),
    );
    return Object.fromEntries(
      [...lines].map(([, queue, value]) => [queue, Math.floor(value / (name === 'depth' ? 1 : 3600))]),
    );
  }
  await startWebhook(t, user, { actions: ['task.deleted'] });
  await add('ab');
  await user.create('/tasks', { title: 'c', reminders: [{ at: '2090-01-01T00:00:00Z' }] });
  await sql`
    update history set created_at = now() - interval '150 minutes';
    update scheduled_reminders set fire_at = now() - interval '90 minutes'`.execute(api.db);
  const idle = { mail: 0, files: 0, notification_mail: 0, notification_push: 0 };
  t.strictSame(await gauges('depth'), { ...idle, webhooks: 3, notifications: 4, reminders: 1 });
  t.strictSame(await gauges('oldest_seconds'), { ...idle, webhooks: 2, notifications: 2, reminders: 1 });
  await deliver();
  for (const name of ['depth', 'oldest_seconds'])
    t.strictSame(await gauges(name), { ...idle, webhooks: 0, notifications: 0, reminders: 0 });
});
