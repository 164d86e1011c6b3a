import { Writable } from 'node:stream';
import { sql } from 'kysely';
import t from 'tap';
import { ByteBudget } from '../../../src/lib/byte-budget.ts';
import { EventStream } from '../../../src/platform/events/streams.ts';
import { startApi } from '../../support/api.ts';
import { startService } from '../../support/cli.ts';
import { openEvents } from '../../support/events.ts';
import { seedTasks } from '../../support/seed.ts';
import { createTeam } from '../../support/team.ts';
import { until } from '../../support/until.ts';

// Writes go to this process, and the streams are another's.
const api = await startApi(t);
const service = await startService(t, { DATABASE_URL: api.url });
const follow = (t, user, headers = {}, query = '') =>
  openEvents(t, service.address, { authorization: `Bearer ${user.token}`, ...headers }, query);
const titlesOf = async (stream, count) =>
  (await until(() => stream.events.length >= count && stream.events)).map(({ task }) => task?.title);
const sessions = (condition) =>
  sql`from pg_stat_activity where datname = current_database() and ${sql.raw(condition)}`;

t.test('a stream starts from now, and resumes without a gap', async (t) => {
  const user = await api.signUp();
  const { next_since } = await user.read('/changes');
  await user.create('/tasks', { title: 'Before' });
  const first = await follow(t, user);
  await user.create('/tasks', { title: 'Line\n\ndata: one' });
  t.strictSame(await titlesOf(first, 1), ['Line\n\ndata: one']);
  first.close();

  await user.create('/tasks/bulk-create', { tasks: Array(250).fill({ title: 'Missed' }) });
  const resumed = await follow(t, user, { 'last-event-id': first.events[0].token }, `?since=${next_since}`);
  t.strictSame(await titlesOf(resumed, 250), Array(250).fill('Missed'));
  t.equal((await titlesOf(await follow(t, user, {}, `?since=${next_since}`), 252))[0], 'Before');
  const openingId = /^id: (.*)/m.exec(first.raw)[1];
  t.equal(
    (await user.read(`/changes?since=${openingId}`)).data.length,
    251,
    'the opening id marks the start',
  );
  t.equal((await follow(t, user, { 'last-event-id': 'damaged' })).status, 422);
});

t.test(
  'caught_up follows the backlog and each later run of changes, but no write that is hidden',
  async (t) => {
    const { id, admin, member } = await createTeam(api);
    const { id: project_id } = await admin.create('/projects', { name: 'Payroll', private: true });
    const { next_since } = await member.read('/changes');
    await admin.create('/tasks/bulk-create', { tasks: Array(150).fill({ title: 'Missed' }) });
    const stream = await follow(t, member, { 'x-workspace-id': id }, `?caught_up=true&since=${next_since}`);
    await until(() => stream.events.length === 151);
    await admin.create('/tasks', { title: 'Hidden', project_id });
    await admin.create('/tasks', { title: 'Shown' });
    await until(() => stream.events.length >= 153);
    t.strictSame(
      stream.events.map(({ event, task }) => event ?? task.title),
      [...Array(150).fill('Missed'), 'caught_up', 'Shown', 'caught_up'],
    );
    t.equal(stream.events.at(-1).token, (await member.read('/changes?since=now')).next_since);
  },
);

t.test('it listens for signals, and loses nothing when every connection is cut', async (t) => {
  const user = await api.signUp();
  const stream = await follow(t, user);
  const listening = async () =>
    (await sql`select ${sessions("query like 'listen%'")}`.execute(api.db)).rows.length === 1;
  await until(listening);
  await sql`select pg_terminate_backend(pid, 5000) ${sessions('pid <> pg_backend_pid()')}`.execute(api.db);
  await until(async () => (await user.post('/tasks', { title: 'During' })).status === 201);
  await seedTasks(api.db, user, 1, () => ({ title: 'Unannounced' }));
  t.strictSame(await titlesOf(stream, 2), ['During', 'Unannounced']);
  await t.resolves(until(listening));
});

t.test('it ends with its token or its membership', async (t) => {
  const { id, admin, member, viewer } = await createTeam(api);
  const [staying, signedOut, removed] = await Promise.all(
    [admin, member, viewer].map((user) => follow(t, user, { 'x-workspace-id': id })),
  );
  await member.create('/auth/logout');
  await admin.must('DELETE', `/workspaces/${id}/members/${viewer.id}`);
  await until(() => signedOut.ended && removed.ended);
  t.equal(staying.ended, false);
});

t.test('a user has 20 streams, which hold no connection', async (t) => {
  const user = await api.signUp();
  const streams = await Promise.all(Array.from({ length: 21 }, () => follow(t, user)));
  t.strictSame(streams.map(({ status }) => status).sort(), [...Array(20).fill(200), 429]);
  await until(
    async () =>
      (await sql`select ${sessions("state <> 'idle' and pid <> pg_backend_pid()")}`.execute(api.db)).rows
        .length === 0,
  );
  streams.find(({ status }) => status === 200).close();
  await t.resolves(until(async () => (await follow(t, user)).status === 200));
});

/** How many tasks an app's streams have read. */
const tasksRead = ({ statements }) =>
  statements
    .filter(({ sql }) => /from "tasks" as "tasks" where "tasks"."workspace_id" = .* and "id" = any/.test(sql))
    .reduce((sum, { parameters }) => sum + parameters[1].length, 0);

/** Two rounds of the once-a-second poll pass in which the streams read nothing more. */
async function untilIdle(local) {
  const polls = () => local.statements.filter(({ sql }) => sql.startsWith('select "id", "revision"')).length;
  await until(() => tasksRead(local) > 0);
  for (let read = 0; read < tasksRead(local); ) {
    read = tasksRead(local);
    const pollsBefore = polls();
    await until(() => polls() >= pollsBefore + 2);
  }
}

t.test('a stalled reader is not read ahead of, and misses nothing', async (t) => {
  const local = await startApi(t, { url: api.url });
  const user = await api.signUp();
  const address = await local.app.listen({ host: '127.0.0.1', port: 0 });
  const open = () => openEvents(t, address, { authorization: `Bearer ${user.token}` });
  const stalled = await open();
  stalled.response.pause();
  await seedTasks(api.db, user, 3000, (n) => ({
    title: `${n}`,
    metadata: Object.fromEntries([...'abcde'].map((key) => [key, 'x'.repeat(2000)])),
  }));
  await untilIdle(local);
  t.ok(tasksRead(local) < 1500, 'only those that the sockets buffer', { read: tasksRead(local) });
  stalled.response.resume();
  t.equal((await titlesOf(stalled, 3000)).length, 3000);
});

t.test('unread events count against the budget, and a stream that finds no room waits', async (t) => {
  const budget = new ByteBudget(1_000_000);
  const batch = (n) => ({ bytes: Buffer.alloc(200_000, `${n}`), count: 1, next: n + 1, hasMore: n < 2 });
  let accessChecks = 0;
  function open() {
    const stream = new EventStream(0, {
      read: async (position) => batch(position),
      checkAccess: async () => void accessChecks++,
      hasRoomFor: (bytes) => budget.fits('user', bytes),
      reserve: (bytes) => budget.reserve('user', bytes),
    });
    const client = { stream, received: [], resume: () => {}, running: stream.run('start') };
    const write = (chunk, _encoding, done) => {
      client.received.push(chunk.toString('latin1', 0, 1));
      if (client.received.length === 2) client.resume = done;
      else done();
    };
    stream.body.pipe(new Writable({ write }));
    return client;
  }
  const clients = [open(), open(), open(), open()];
  t.teardown(() => Promise.all(clients.map(({ stream }) => stream.end())));
  const received = () => clients.map((client) => client.received.join(''));
  await until(() => accessChecks >= 6);
  t.strictSame(received(), ['s0', 's0', 's', 's'], "two batches fill one user's half");

  clients[0].stream.end();
  clients[1].resume();
  await until(() => clients[2].received.length > 1 && clients[3].received.length > 1);
  for (const { resume } of clients.slice(2)) resume();
  await until(() => clients.slice(1).every((client) => client.received.length === 4));
  t.strictSame(received(), ['s0', 's012', 's012', 's012']);
  t.ok(budget.fits('user', Number.MAX_SAFE_INTEGER), 'everything has been given back');
});

t.test("stalled streams share their user's budget with other answers", async (t) => {
  const local = await startApi(t, { url: api.url });
  const user = await api.signUp();
  const address = await local.app.listen({ host: '127.0.0.1', port: 0 });
  const reserved = t.capture(ByteBudget.prototype, 'reserve', ByteBudget.prototype.reserve);
  const stream = await openEvents(t, address, { authorization: `Bearer ${user.token}` });
  await seedTasks(api.db, user, 40, () => ({ title: 'Long', description: 'x'.repeat(20_000) }));
  await titlesOf(stream, 40);
  await local.as(user.token).read('/tasks');
  const calls = reserved();
  t.strictSame(
    new Set(calls.map(({ receiver, args }) => [receiver === calls[0].receiver, args[0]].join())),
    new Set([`true,${user.id}`]),
  );
  t.strictSame(
    calls.map(({ args }) => Math.round(args[1] / 21_000)),
    [13, 13, 13, 20],
    'three batches, and the page',
  );
});

t.test('it does not hold up a shutdown', async (t) => {
  const stream = await follow(t, await api.signUp());
  t.equal(await service.stop(), 0);
  await until(() => stream.ended);
  t.equal(stream.response.complete, true, 'it was ended, and not cut off');
});
