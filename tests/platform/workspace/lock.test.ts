// A workspace that is held for long, as by an import, delays only the requests that need its lock.
import { sql } from 'kysely';
import t from 'tap';
import { PASSWORD, startApi } from '../../support/api.ts';
import { using } from '../../support/database.ts';
import { createTeam } from '../../support/team.ts';
import { until } from '../../support/until.ts';

const api = await startApi(t);
const stranger = await api.signUp();
const statusesOf = async (requests) => (await Promise.all(requests)).map(({ status }) => status);

const WAITING = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;

/**
 * Starts the requests while the workspaces are held, from outside the app's pool. Runs `meanwhile` once `waiting`
 * connections wait for a lock, and then returns the requests' statuses.
 */
async function whileHeld(workspaceIds, start, waiting, meanwhile) {
  const { requests } = await using(api.url, (db) =>
    db.transaction().execute(async (tx) => {
      await sql`select from workspaces where id = any(${workspaceIds}) for no key update`.execute(tx);
      const requests = start();
      const countWaiting = async () => (await WAITING.execute(db)).rows.length;
      await until(async () => (await countWaiting()) >= waiting);
      await meanwhile(countWaiting);
      return { requests };
    }),
  );
  return statusesOf(requests);
}

/** Keeps a workspace as steady writes do: its lock is never free, but whoever waits for it is next. */
const writeSteadily = (id, state) =>
  using(api.url, async (db) => {
    const blocked = sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
    while (!state.isDone) {
      await db.transaction().execute(async (tx) => {
        await sql`select from workspaces where id = ${id} for no key update`.execute(tx);
        state.held.add(id);
        await until(async () => state.isDone || (await blocked.execute(tx)).rows.length > 0);
      });
    }
  });

const ACCOUNT_WRITES = {
  'a new name': [(user) => user.patch('/auth/me', { name: 'New' }), 200],
  'erasing an account': [(user) => user.post('/auth/delete-account', { password: PASSWORD }), 204],
};

for (const [name, [send, status]] of Object.entries(ACCOUNT_WRITES)) {
  t.test(`${name} holds no workspace while it waits for another`, async (t) => {
    const [older, held, newer] = [await createTeam(api), await createTeam(api), await createTeam(api)];
    const { viewer } = held;
    for (const { id, admin } of [older, newer])
      await admin.create(`/workspaces/${id}/members`, { username: viewer.username, role: 'viewer' });

    const statuses = await whileHeld(
      [held.id],
      () => [send(viewer)],
      1,
      async () => {
        const writes = [older.admin, newer.admin, api.as(viewer.token)].map((user) =>
          user.post('/tasks', { title: 'a' }),
        );
        t.strictSame(await statusesOf(writes), [201, 201, 201]);
      },
    );
    t.strictSame(statuses, [status]);
  });

  t.test(`${name} gets through workspaces that are never free`, async (t) => {
    const teams = [await createTeam(api), await createTeam(api), await createTeam(api)];
    const { viewer } = teams[0];
    for (const { id, admin } of teams.slice(1))
      await admin.create(`/workspaces/${id}/members`, { username: viewer.username, role: 'viewer' });

    const state = { held: new Set(), isDone: false };
    const writers = teams.map(({ id }) => writeSteadily(id, state));
    await until(() => state.held.size === teams.length);
    t.equal((await send(viewer)).status, status);
    state.isDone = true;
    await Promise.all(writers);
  });
}

t.test('an erasure that finds its workspaces held in turn happens whole', async (t) => {
  const [first, second] = [await createTeam(api), await createTeam(api)];
  const { member } = first;
  await second.admin.create(`/workspaces/${second.id}/members`, {
    username: member.username,
    role: 'member',
  });
  const tasks = [];
  for (const team of [first, second]) tasks.push(await team.inside(member).create('/tasks', { title: 'a' }));

  const erasure = [];
  await whileHeld(
    [second.id],
    () => [],
    0,
    async (countWaiting) => {
      await whileHeld(
        [first.id],
        () => {
          erasure.push(member.post('/auth/delete-account', { password: PASSWORD }));
          return [];
        },
        1,
        async () => {},
      );
      t.equal((await first.admin.patch(`/tasks/${tasks[0].id}`, { title: 'b' })).body.owner_id, member.id);
      await until(async () => (await countWaiting()) === 1);
    },
  );
  t.strictSame(await statusesOf(erasure), [204]);
  const owners = [first, second].map(
    async ({ admin }, n) => (await admin.read(`/tasks/${tasks[n].id}`)).owner_id,
  );
  t.strictSame(await Promise.all(owners), [null, null]);
});

t.test('however many writers wait, they take four connections, and all are served in the end', async (t) => {
  const { id, admin, viewer } = await createTeam(api);
  const held = [id];
  while (held.length < 10) held.push((await admin.create('/workspaces', { name: 'Held' })).id);
  const invite = async (n) =>
    (await admin.create(`/workspaces/${id}/invitations`, { email: `guest${n}@example.com`, role: 'viewer' }))
      .token;
  const [accepted, registered] = [await invite(1), await invite(2)];
  const newcomer = await api.signUp();

  const start = () => [
    ...held.flatMap((each) => [
      admin.post('/projects', { name: 'Waited' }, { 'x-workspace-id': each }),
      admin.post('/tasks', { title: 'Waited' }, { 'x-workspace-id': each }),
    ]),
    api.post('/auth/register', {
      username: 'guest2',
      email: 'guest2@example.com',
      password: PASSWORD,
      invitation: registered,
    }),
    newcomer.post('/auth/accept-invitation', { token: accepted }),
    ...Array.from({ length: 20 }, (_, n) => viewer.patch('/auth/me', { name: `Name ${n}` })),
  ];
  const statuses = await whileHeld(held, start, 4, async (countWaiting) => {
    const writes = Array.from({ length: 10 }, () => stranger.post('/tasks', { title: 'Served' }));
    t.strictSame(await statusesOf([...writes, stranger.get('/tasks')]), [...Array(10).fill(201), 200]);
    t.ok((await countWaiting()) <= 4, 'four have waited at once, and no more do');
  });
  t.strictSame(statuses, [...Array(21).fill(201), ...Array(21).fill(200)]);
  t.equal((await sql`select from tasks where title = 'Waited'`.execute(api.db)).rows.length, 10);
});

t.test('a key for a workspace waits for the removal of its user, and not for other writes', async (t) => {
  const { id, viewer } = await createTeam(api);
  const createKey = () => viewer.post('/auth/api-keys', { name: 'Key', scope: 'read', workspace_id: id });
  await whileHeld(
    [id],
    () => [],
    0,
    async () => t.equal((await createKey()).status, 201),
  );

  const { requests } = await using(api.url, (db) =>
    db.transaction().execute(async (tx) => {
      await sql`update memberships set role = null where workspace_id = ${id} and user_id = ${viewer.id}`.execute(
        tx,
      );
      api.statements.length = 0;
      const requests = [createKey()];
      await until(() => api.statements.filter(({ sql }) => sql.includes('for share skip locked')).length > 1);
      return { requests };
    }),
  );
  t.strictSame(await statusesOf(requests), [422]);
});
