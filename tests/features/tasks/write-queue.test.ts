// Creates, edits and comments that wait for the same workspace share a transaction.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sql } from 'kysely';
import pg from 'pg';
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { startApi, UNKNOWN_ID } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { replica, serverState } from '../../support/replica.ts';
import { createTeam } from '../../support/team.ts';
import { until } from '../../support/until.ts';

const api = await startApi(t);
const { id: workspaceId, admin, member } = await createTeam(api);
const rowsOf = async (query) => (await query.execute(api.db)).rows;
const countOf = async (title) => (await rowsOf(sql`select from tasks where title = ${title}`)).length;
const statusesOf = (answers) => answers.map(({ status }) => status);

const blocked = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;

/** Sends the requests, in order, while another transaction holds the workspace. That one ends with `lastly`. */
async function whileHeld(requests, lastly = undefined) {
  const sent = await api.db.transaction().execute(async (tx) => {
    await sql`select from workspaces where id = ${workspaceId} for update`.execute(tx);
    const sent = [admin.post('/tasks', { title: 'First' })];
    await until(async () => (await rowsOf(blocked)).length === 1);
    for (const request of requests) {
      sent.push(request());
      // This one goes to the database and back twice, so the other has reached its queue by then.
      await admin.read('/auth/me');
    }
    await lastly?.execute(tx);
    return sent;
  });
  return (await Promise.all(sent)).slice(1);
}

const whileBusy = (...requests) => whileHeld(requests);

t.test('they share a commit, and each is a write of its own', async (t) => {
  const copy = replica(admin, 2);
  await copy.catchUp();
  const users = [admin, member, admin, member];
  const answers = await whileBusy(
    ...users.map((user, n) => () => user.post('/tasks', { title: 'Shared', tags: [n % 2 ? 'NEW' : 'new'] })),
  );
  t.strictSame(
    answers.map(({ body }) => body.owner_id),
    users.map(({ id }) => id),
  );
  t.strictSame(
    await rowsOf(sql`
      select count(distinct xmin::text) as commits, count(distinct revision) as revisions,
        count(distinct position) as positions, count(distinct tags) as spellings
      from tasks where title = 'Shared'`),
    [{ commits: 1, revisions: 4, positions: 4, spellings: 1 }],
  );
  t.strictSame(await copy.catchUp(), await serverState(admin));
});

t.test('edits share a commit too, and each sees the one before', async (t) => {
  const [a, b] = [await admin.create('/tasks', { title: 'A' }), await admin.create('/tasks', { title: 'B' })];
  const edit =
    ({ id }, changes, headers) =>
    () =>
      admin.patch(`/tasks/${id}`, changes, headers);
  const answers = await whileBusy(
    edit(a, { title: 'Edited' }),
    edit(a, { priority: 'high' }),
    edit(b, { title: 'Edited' }),
  );
  hasFields(t, answers[1].body, { title: 'Edited', priority: 'high', version: 3 });
  t.ok(answers[1].body.updated_at > answers[0].body.updated_at);
  t.equal((await rowsOf(sql`select distinct xmin::text from tasks where title = 'Edited'`)).length, 1);

  const asSeen = { 'if-match': '"3"' };
  const rivals = await whileBusy(edit(a, { title: 'Won' }, asSeen), edit(a, { title: 'Lost' }, asSeen));
  t.strictSame(statusesOf(rivals), [200, 412]);
  const cycle = await whileBusy(edit(a, { parent_id: b.id }), edit(b, { parent_id: a.id }));
  t.strictSame(statusesOf(cycle), [200, 422]);
});

t.test('an edit that changes nothing does not break up its batch, and alone commits nothing', async (t) => {
  const { id } = await admin.create('/tasks', { title: 'Same' });
  const same = () => admin.patch(`/tasks/${id}`, { title: 'Same' });
  const create = () => admin.post('/tasks', { title: 'Around' });
  const answers = await whileBusy(create, same, create);
  t.strictSame([statusesOf(answers), answers[1].body.version], [[201, 200, 201], 1]);
  t.equal((await rowsOf(sql`select distinct xmin::text from tasks where title = 'Around'`)).length, 1);

  const revision = async () =>
    (await rowsOf(sql`select revision from workspaces where id = ${workspaceId}`))[0].revision;
  const before = await revision();
  t.strictSame(statusesOf(await whileBusy(same, same)), [200, 200]);
  t.equal(await revision(), before + 1, 'for the write that kept the workspace busy');
});

t.test('one that is refused leaves nothing, and the others happen once', async (t) => {
  const bodies = [{}, { project_id: UNKNOWN_ID, tags: ['refused'] }, {}];
  const answers = await whileBusy(
    ...bodies.map((body) => () => admin.post('/tasks', { title: 'Beside', ...body })),
  );
  t.strictSame([statusesOf(answers), await countOf('Beside')], [[201, 422, 201], 2]);
  t.strictSame(await rowsOf(sql`select from tags where name = 'refused'`), []);
});

t.test('two with the same id make one task', async (t) => {
  const create = (id) => () => admin.post('/tasks', { id, title: 'Twin' });
  const id = newId();
  t.strictSame(statusesOf(await whileBusy(create(id), create(id), create(newId()))), [201, 409, 201]);
  t.equal(await countOf('Twin'), 2);
});

t.test('retries with the same key make one task', async (t) => {
  const create = (key) => () => admin.post('/tasks', { title: 'Retried' }, { 'idempotency-key': key });
  const answers = await whileBusy(create('a'), create('b'), create('a'), create('c'), create('a'));
  t.strictSame(statusesOf(answers), Array(5).fill(201));
  t.equal(new Set(answers.map(({ body }) => body.id)).size, 3);
  t.equal(await countOf('Retried'), 3);
});

/** Lists each transaction's round trips. One begins when a statement is sent and no answer is outstanding. */
function watchRoundTrips(t) {
  const [transactions, outstanding, current] = [[], new Map(), new Map()];
  const { query } = pg.Client.prototype;
  t.teardown(() => Object.assign(pg.Client.prototype, { query }));
  pg.Client.prototype.query = function (config, callback) {
    if (typeof callback !== 'function') return query.call(this, config, callback);
    if (config.text.startsWith('begin')) transactions.push(current.set(this, []).get(this));
    const trips = current.get(this);
    if (trips && !(outstanding.get(this) > 0 && trips.length > 0)) trips.push([]);
    trips?.at(-1).push(config.text);
    if (/^(commit|rollback)/.test(config.text)) current.delete(this);
    outstanding.set(this, (outstanding.get(this) ?? 0) + 1);
    return query.call(this, config, (...answer) => {
      outstanding.set(this, outstanding.get(this) - 1);
      callback(...answer);
    });
  };
  return transactions;
}

t.test('sixteen waiting edits, one of them a 404, take two round trips', async (t) => {
  const { id: project_id } = await admin.create('/projects', { name: 'Trips' });
  const { data } = await admin.create('/tasks/bulk-create', { tasks: Array(15).fill({ title: 'Before' }) });
  const ids = data.map(({ id }) => id).toSpliced(7, 0, UNKNOWN_ID);
  const transactions = watchRoundTrips(t);
  const answers = await whileBusy(
    ...ids.map(
      (id) => () =>
        admin.patch(
          `/tasks/${id}`,
          { title: 'After', project_id, add_tags: ['trip'] },
          { 'idempotency-key': id },
        ),
    ),
  );
  t.strictSame(
    statusesOf(answers),
    ids.map((id) => (id === UNKNOWN_ID ? 404 : 200)),
  );
  t.equal(await countOf('After'), 15);
  const editing = transactions.filter((trips) => trips.flat().some((text) => text.includes('"nextVersion"')));
  t.strictSame(
    editing.map((trips) => trips.length),
    [2],
  );
});

t.test('requests take effect in their order of arrival, which is that of the history', async (t) => {
  const id = newId();
  const complete = () => admin.patch(`/tasks/${id}`, { completed: true });
  const comment = () => member.post(`/tasks/${id}/comments`, { body: 'Done' });
  const answers = await whileBusy(
    complete,
    comment,
    () => admin.post('/tasks', { id, title: 'Ordered' }),
    complete,
    comment,
  );
  t.strictSame(statusesOf(answers), [404, 404, 201, 200, 201]);
  t.strictSame(
    (await admin.read(`/tasks/${id}/history`)).data.map(({ action }) => action),
    ['comment.created', 'task.completed', 'task.created'],
  );
  t.strictSame((await admin.read(`/tasks/${id}/comments`)).data, [answers[4].body]);
  t.strictSame(await admin.read(`/tasks/${id}`), answers[3].body);
});

t.test(
  'tags that earlier writes of the batch made are spelt and sorted as if they had been stored',
  async (t) => {
    const { id } = await admin.create('/tasks', { title: 'Tagged', tags: ['m'] });
    const edit = (changes) => () => admin.patch(`/tasks/${id}`, changes);
    const answers = await whileBusy(
      edit({ add_tags: ['Zebra', 'Äpfel'] }),
      edit({ add_tags: ['ZEBRA', 'birne'], remove_tags: ['M'] }),
      edit({ tags: ['zebra'], expected: { tags: ['äpfel', 'BIRNE', 'zebra'] } }),
    );
    t.strictSame(
      answers.map(({ body }) => body.tags),
      [['Äpfel', 'm', 'Zebra'], ['Äpfel', 'birne', 'Zebra'], ['Zebra']],
    );
  },
);

t.test('any batch gives the answers that its requests would get one at a time', async (t) => {
  const alone = admin.with({ 'x-workspace-id': (await admin.create('/workspaces', { name: 'Alone' })).id });
  const names = fc.uniqueArray(fc.constantFrom('ß', 'SS', 'ss ', 'st', 'Sr', 'é', 'E'), { maxLength: 3 });
  const fields = { title: fc.constantFrom('a', 'b'), completed: fc.boolean(), tags: names };
  const changes = fc.record(
    { ...fields, add_tags: names, remove_tags: names, expected: fc.record(fields, { requiredKeys: [] }) },
    { requiredKeys: [] },
  );
  const step = fc.record({
    kind: fc.constantFrom('create', 'patch', 'patch', 'put', 'comment'),
    task: fc.nat(2),
    fields: fc.record(fields),
    changes,
    key: fc.option(fc.nat(2), { freq: 2 }),
    version: fc.option(fc.nat(3), { freq: 2 }),
  });
  const shown = ({ status, body }) => [
    status,
    ...['code', 'title', 'completed', 'tags', 'version'].map((field) => body[field]),
  ];

  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
    const ids = [newId(), newId(), newId()];
    function send(user, { kind, task, fields, changes, key, version }) {
      const path = `/tasks/${ids[task]}`;
      const headers = {
        ...(key !== null && { 'idempotency-key': ids[key] }),
        ...(version && { 'if-match': `"${version}"` }),
      };
      if (kind === 'create') return user.post('/tasks', { id: ids[task], ...fields }, headers);
      if (kind === 'comment') return user.post(`${path}/comments`, { body: fields.title }, headers);
      return kind === 'put' ? user.put(path, fields, headers) : user.patch(path, changes, headers);
    }
    const together = await whileBusy(...steps.map((step) => () => send(admin, step)));
    for (const [index, step] of steps.entries())
      assert.deepEqual(shown(together[index]), shown(await send(alone, step)));
    for (const id of ids)
      assert.deepEqual(shown(await admin.get(`/tasks/${id}`)), shown(await alone.get(`/tasks/${id}`)));
  });
  await t.resolves(
    fc.assert(property, { seed: Number(process.env.SEED ?? 20261225), numRuns: 15, endOnFailure: true }),
  );
});

t.test('edits of a task keep their order when one of them needs a plain write', async (t) => {
  const { id } = await admin.create('/tasks', {
    title: 'Daily',
    due_date: '2026-01-01',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  await whileBusy(...[true, false].map((completed) => () => admin.patch(`/tasks/${id}`, { completed })));
  hasFields(t, await admin.read(`/tasks/${id}`), { completed: false, next_id: null, version: 3 });
});

t.test('a batch of refusals is rolled back, and so waits for no standby', async (t) => {
  const transactions = watchRoundTrips(t);
  t.equal((await admin.patch(`/tasks/${UNKNOWN_ID}`, { title: 'None' })).status, 404);
  const loading = transactions
    .map((trips) => trips.flat())
    .filter((texts) => texts.some((text) => text.includes('"nextVersion"')));
  t.strictSame(
    loading.map((texts) => texts.at(-1)),
    ['rollback'],
  );
});

t.test('a tag that an edit only expects is not created', async (t) => {
  const { id } = await admin.create('/tasks', { title: 'Renamed', tags: ['present'] });
  const edit = { add_tags: ['present'], remove_tags: ['former'], expected: { tags: ['former'] } };
  t.equal((await admin.patch(`/tasks/${id}`, edit)).body.code, 'field_conflict');
  t.strictSame(await rowsOf(sql`select from tags where name = 'former'`), []);
});

t.test('a write that waited for the lock sees what its holder committed', async (t) => {
  const { id } = await admin.create('/tasks', { title: 'Old' });
  const { edit } = await api.db.transaction().execute(async (tx) => {
    await sql`select from workspaces where id = ${workspaceId} for update`.execute(tx);
    await sql`update tasks set title = 'Theirs' where id = ${id}`.execute(tx);
    const edit = admin.patch(`/tasks/${id}`, { priority: 'high' });
    await until(async () => (await rowsOf(blocked)).length === 1);
    return { edit };
  });
  hasFields(t, (await edit).body, { title: 'Theirs', priority: 'high' });
});

t.test('a write that the database refuses fails alone', async (t) => {
  await rowsOf(sql`alter table tasks add constraint poison check (title <> 'Poison') not valid`);
  t.teardown(() => rowsOf(sql`alter table tasks drop constraint poison`));
  // Not through the checked client, since the contract declares no 500.
  const headers = { authorization: `Bearer ${admin.token}`, 'x-workspace-id': workspaceId };
  const create = (title) => async () =>
    api.app.inject({ method: 'POST', url: '/tasks', headers, body: { title } });
  const answers = await whileBusy(...['Healthy', 'Poison', 'Healthy'].map(create));
  t.strictSame([answers.map(({ statusCode }) => statusCode), await countOf('Healthy')], [[201, 500, 201], 2]);
});

t.test("each writer's own access is checked under the lock", async (t) => {
  const demotion = sql`update memberships set role = 'viewer' where workspace_id = ${workspaceId} and user_id = ${member.id}`;
  const creates = [member, admin].map((user) => () => user.post('/tasks', { title: 'Checked' }));
  const answers = await whileHeld(creates, demotion);
  t.strictSame([statusesOf(answers), await countOf('Checked')], [[403, 201], 1]);
});
