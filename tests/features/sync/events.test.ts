import { sql } from 'kysely';
import t from 'tap';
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
  const batchesRead = () =>
    local.statements.filter(({ sql }) =>
      sql.includes('from "tasks" where "workspace_id" = $1 and "id" = any'),
    ).length;
  await until(() => batchesRead() > 0);
  // Two rounds of the once-a-second poll have shown that nothing else is under way.
  const polls = () => local.statements.filter(({ sql }) => sql.startsWith('select "id", "revision"')).length;
  const pollsBefore = polls();
  await until(() => polls() >= pollsBefore + 2);
  t.ok(batchesRead() < 15, 'of 30 batches, only those that the sockets buffer', { read: batchesRead() });
  stalled.response.resume();
  t.equal((await titlesOf(stalled, 3000)).length, 3000);
});

t.test('it does not hold up a shutdown', async (t) => {
  const stream = await follow(t, await api.signUp());
  t.equal(await service.stop(), 0);
  await until(() => stream.ended);
  t.equal(stream.response.complete, true, 'it was ended, and not cut off');
});
