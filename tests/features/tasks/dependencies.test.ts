import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sql } from 'kysely';
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { startApi, UNKNOWN_ID } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { seed } from '../../support/random-queries.ts';
import { refusals } from '../../support/refusals.ts';
import { seedTasks } from '../../support/seed.ts';
import { changesDuring, walk } from '../../support/team.ts';
import { createAgency } from '../projects/support.ts';

const api = await startApi(t);
const refuses = refusals(api.db);
const block = (user, task, ...blockers) =>
  user.patch(`/tasks/${task.id}`, { blocked_by: blockers.map(({ id }) => id) });
const createTasks = async (user, ...titles) =>
  (await user.create('/tasks/bulk-create', { tasks: titles.map((title) => ({ title })) })).data;

t.test('completing or deleting a blocker changes no other task, but erasing it does', async (t) => {
  const user = await api.signUp();
  const [dig, sow] = await createTasks(user, 'Dig', 'Sow');
  hasFields(t, (await block(user, sow, dig, dig)).body, { blocked_by: [dig.id], version: 2 });
  const changed = async (method, url, body) =>
    (await changesDuring(user, () => user.must(method, url, body))).flatMap(({ task }) => task?.title ?? []);
  t.strictSame(await changed('PATCH', `/tasks/${dig.id}`, { completed: true }), ['Dig']);
  t.strictSame(await changed('DELETE', `/tasks/${dig.id}`), []);
  t.strictSame(await changed('DELETE', `/trash/${dig.id}`), ['Sow']);
  hasFields(t, await user.read(`/tasks/${sow.id}`), { blocked_by: [], version: 3 });
});

t.test("so does the trash's own clean-up", async (t) => {
  const user = await api.signUp();
  const [dig, sow] = await createTasks(user, 'Dig', 'Sow');
  await block(user, sow, dig);
  await user.must('DELETE', `/tasks/${dig.id}`);
  await sql`update trash set deleted_at = '2000-01-01' where id = ${dig.id}`.execute(api.db);
  hasFields(t, await changesDuring(user, () => api.app.jobs.runOnce()), [
    { task: { id: sow.id, blocked_by: [] } },
  ]);
});

t.test('a cycle is refused on every way in', async (t) => {
  const user = await api.signUp();
  const [a, b, c] = await createTasks(user, 'A', 'B', 'C');
  await block(user, a, b);
  await block(user, b, c);
  const { msg } = await refuses(t, () => block(user, c, a), 'body.blocked_by');
  for (const { id } of [a, b, c]) t.match(msg, id);
  await refuses(t, () => block(user, a, b, a), 'body.blocked_by.1');
  await refuses(t, () => user.put(`/tasks/${c.id}`, { title: 'C', blocked_by: [a.id] }), 'body.blocked_by');
  await refuses(
    t,
    () => user.post('/tasks/bulk-update', { ids: [c.id], changes: { blocked_by: [a.id] } }),
    'body.ids.0',
  );

  const [x, y] = [newId(), newId()];
  await refuses(t, () => user.post('/tasks', { id: x, title: 'X', blocked_by: [x] }), 'body.blocked_by.0');
  const tasks = [
    { id: x, title: 'X', blocked_by: [y] },
    { id: y, title: 'Y', blocked_by: [x] },
  ];
  await refuses(t, () => user.post('/tasks/bulk-create', { tasks }), 'body.tasks.0.blocked_by');
  const lines = tasks.map((task) => JSON.stringify({ ...a, ...task })).join('\n');
  await refuses(t, () => user.post('/tasks/import', lines), 'body.1.blocked_by');
});

t.test('of two requests that would close a cycle together, one wins', async (t) => {
  const user = await api.signUp();
  const elsewhere = (await startApi(t, { url: api.url })).as(user.token);
  for (const other of [user, elsewhere, user, elsewhere]) {
    const [a, b] = await createTasks(user, 'A', 'B');
    const answers = await Promise.all([block(user, a, b), block(other, b, a)]);
    t.strictSame(answers.map(({ status }) => status).sort(), [200, 422]);
  }
});

t.test('a chain of 10,000 is checked to its end', async (t) => {
  const user = await api.signUp();
  const ids = Array.from({ length: 10_000 }, () => newId());
  const chain = await seedTasks(api.db, user, ids.length, (n) => ({
    id: ids[n],
    title: 'Link',
    blocked_by: ids.slice(n + 1, n + 2),
  }));
  hasFields(t, (await block(user, chain.at(-1), chain[0])).body, {
    status: 422,
    errors: [{ msg: /and more$/ }],
  });
});

t.test('a hidden blocker may be kept and counted, but not added or named', async (t) => {
  const { admin, member, hr } = await createAgency(api);
  const secret = await admin.create('/tasks', { title: 'Secret', project_id: hr.id });
  const [a, b] = await createTasks(member, 'A', 'B');
  const errorFor = async (id) =>
    (await refuses(t, () => block(member, a, { id }), 'body.blocked_by.0')).msg.replace(id, '');
  t.equal(await errorFor(secret.id), await errorFor(UNKNOWN_ID));

  await block(admin, a, secret);
  await block(admin, secret, b);
  t.equal((await block(member, a, b, secret)).status, 200);
  hasFields(t, await member.read(`/tasks/${a.id}?expand=counts`), { counts: { open_blockers: 2 } });
  await block(member, a, secret);
  const { msg } = await refuses(t, () => block(member, b, a), 'body.blocked_by');
  t.strictSame(
    [a, b, secret].map(({ id }) => msg.includes(id)),
    [true, true, false],
  );
});

t.test('a repeat keeps the dependencies within its own tree, and no others', async (t) => {
  const user = await api.signUp();
  const weekly = { due_date: '2090-03-05', recurrence: { rule: 'FREQ=WEEKLY' } };
  const other = await user.create('/tasks', { title: 'Other', ...weekly });
  const root = await user.create('/tasks', { title: 'Root', ...weekly });
  const step = await user.create('/tasks', { title: 'Step', parent_id: root.id, blocked_by: [other.id] });
  await block(user, root, step, other);
  await user.create('/tasks/bulk-update', { ids: [root.id, other.id], changes: { completed: true } });
  const next = await user.read(`/tasks/${(await user.read(`/tasks/${root.id}`)).next_id}`);
  const [nextStep] = (await user.read(`/v2/tasks?parent_id=${next.id}`)).data;
  t.strictSame([next.blocked_by, nextStep.blocked_by], [[nextStep.id], []]);
});

t.test('reopening a task spares a next task that another waits for', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', {
    title: 'Water',
    due_date: '2090-03-05',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  const { next_id } = await user.must('PATCH', `/tasks/${id}`, { completed: true });
  await user.create('/tasks', { title: 'Leave', blocked_by: [next_id] });
  hasFields(t, await user.must('PATCH', `/tasks/${id}`, { completed: false }), { next_id });
});

t.test('random edits, deletions and restores agree with a plain model', async (t) => {
  const user = await api.signUp();
  const steps = fc.sample(
    fc.noBias(
      fc.tuple(
        fc.constantFrom(...'block block block toggle trash trash erase'.split(' ')),
        fc.nat(5),
        fc.uniqueArray(fc.nat(5), { maxLength: 2 }),
      ),
    ),
    { seed, numRuns: 250 },
  );
  const fresh = async () => ({
    id: (await user.create('/tasks', { title: 'T' })).id,
    blockers: [],
    completed: false,
    isTrashed: false,
  });
  const model = [];
  while (model.length < 6) model.push(await fresh());
  const leadsTo = (from, to) =>
    from === to || (!from.isTrashed && from.blockers.some((next) => leadsTo(next, to)));
  const seen = new Set();

  const ACTIONS = {
    async block(task, others) {
      const isCycle = others.some((other) => leadsTo(other, task));
      const isUnknown = others.some((other) => other.isTrashed && !task.blockers.includes(other));
      assert.equal((await block(user, task, ...others)).status, isCycle || isUnknown ? 422 : 200);
      if (isCycle) seen.add('refused');
      else if (!isUnknown) task.blockers = others;
    },
    async toggle(task) {
      task.completed = !task.completed;
      await user.must('PATCH', `/tasks/${task.id}`, { completed: task.completed });
    },
    async trash(task) {
      await user.must('DELETE', `/tasks/${task.id}`);
      task.isTrashed = true;
    },
    async restore(task) {
      await user.create(`/trash/${task.id}/restore`);
      if (task.blockers.some((other) => leadsTo(other, task))) seen.add('broken');
      task.blockers = task.blockers.filter((other) => !leadsTo(other, task));
      task.isTrashed = false;
    },
    async erase(task) {
      await user.must('DELETE', task.isTrashed ? `/trash/${task.id}` : `/tasks/${task.id}?permanent=true`);
      for (const other of model) other.blockers = other.blockers.filter((each) => each !== task);
      model[model.indexOf(task)] = await fresh();
    },
  };
  const OUTSET = [
    ['block', 0, [1]],
    ['block', 1, [2]],
    ['trash', 1, []],
    ['block', 2, [0]],
    ['trash', 1, []],
  ];
  for (const [action, at, others] of [...OUTSET, ...steps]) {
    const task = model[at];
    await ACTIONS[task.isTrashed && action !== 'erase' ? 'restore' : action](
      task,
      others.map((n) => model[n]),
    );
    const live = model.filter(({ isTrashed }) => !isTrashed).sort((a, b) => a.id.localeCompare(b.id));
    const openOf = ({ blockers }) => blockers.filter((each) => !each.completed && !each.isTrashed).length;
    assert.deepEqual(
      (await walk(user, '/v2/tasks?sort=created_at&expand=counts')).map((each) => [
        each.blocked_by,
        each.counts.open_blockers,
      ]),
      live.map((each) => [each.blockers.map(({ id }) => id), openOf(each)]),
    );
    assert.equal((await user.read('/tasks/stats?filter=blocked')).total, live.filter(openOf).length);
  }
  t.strictSame([...seen].sort(), ['broken', 'refused']);
});
