import t from 'tap';
import { memoryStorage } from '../../../src/client/store/index.ts';
import { setClock } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { walk } from '../../support/team.ts';
import { disconnect, reconnect, startService, titlesOf, until } from './support.ts';

const { api, deviceOf, syncedStore } = await startService(t);
const actionsOf = async (user) => (await walk(user, '/history')).map(({ action }) => action).reverse();
const isWrite = ({ method }) => method !== 'GET';

/** What an edit cannot know before the service has answered. */
const settled = (objects) =>
  objects.map(({ position, created_at, updated_at, version, ...others }) => others);

t.test(
  'edits of every kind show at once just as the service then makes them, and outlast a restart',
  async (t) => {
    const user = await api.signUp();
    await user.must('PATCH', '/auth/me', { tz: 'Asia/Kathmandu' });
    await user.create('/fields', { key: 'budget', name: 'Budget', type: 'number' });
    const old = await user.create('/tasks', {
      title: 'Old',
      tags: ['Home'],
      due_date: '2099-01-01',
      fields: { budget: 1 },
    });
    const { device, store } = await syncedStore(t, user);
    await disconnect(device, store);

    const [garden, shed, gone] = await Promise.all(
      ['Garden', 'Shed', 'Gone'].map((name) => store.createProject({ name })),
    );
    const secret = await store.createProject({ name: 'Secret', private: true });
    const [beds, pots] = await Promise.all(
      ['Beds', 'Pots'].map((name) => store.createSection({ project_id: garden.id, name })),
    );
    const dig = await store.createTask({
      title: 'Dig',
      section_id: beds.id,
      due_at: '2099-03-05T09:00:00+01:00',
    });
    const spade = await store.createTask({ title: 'Spade', parent_id: dig.id, before_id: dig.id });
    const gift = await store.createTask({ title: 'Gift', project_id: secret.id, after_id: old.id });
    await store.createTask({ title: 'Wrap', parent_id: gift.id, after_id: old.id });
    await store.createTask({
      title: 'Stray',
      project_id: gone.id,
      reminders: [{ at: '2099-01-01T00:00:00Z' }],
    });
    await store.updateTask(dig.id, { recurrence: { rule: 'FREQ=WEEKLY' } });
    await store.updateTask(old.id, {
      due_at: '2099-01-02T10:00:00Z',
      add_tags: ['HOME', 'errand'],
      fields: { budget: null },
    });
    await store.moveTask(dig.id, { section_id: pots.id, before_id: old.id });
    await store.updateTask(gift.id, { completed: true }, { cascade: true });
    const [first, second] = [
      await store.createComment(spade.id, { body: 'One' }),
      await store.createComment(spade.id, { body: 'Two' }),
    ];
    await store.updateComment(first.id, { body: 'First' });
    await store.deleteComment(second.id);
    await store.deleteTask(dig.id);
    t.strictSame([store.task(spade.id), store.comments(spade.id)], [undefined, []]);
    await store.restoreTask(dig.id);
    await store.updateProject(shed.id, { name: 'Barn' });
    await store.moveProject(shed.id, { before_id: garden.id });
    await store.updateSection(pots.id, { name: 'Tubs' });
    await store.moveSection(pots.id, { before_id: beds.id });
    await store.deleteSection(beds.id);
    await store.deleteProject(gone.id);

    const everything = (each) =>
      [each.tasks({ sort: ['position'] }), each.projects(), each.sections(), each.comments(spade.id)].map(
        settled,
      );
    const shown = everything(store);
    t.strictSame(titlesOf(shown[0]), ['Dig', 'Old', 'Wrap', 'Gift', 'Spade', 'Stray']);
    await store.close();
    const restarted = await device.open();
    t.strictSame(everything(restarted), shown);
    hasFields(t, restarted.status, { online: false, unsent: 27 });

    await reconnect(device, restarted);
    hasFields(t, restarted.status, { online: true, unsent: 0, conflicts: [], refused: [] });
    t.strictSame(everything(restarted), shown);
    t.strictSame(restarted.tasks({ sort: ['position'] }), await walk(user, '/v2/tasks?sort=position'));
  },
);

t.test('an edit that cannot be stored is rejected, and neither shows nor goes out', async (t) => {
  const user = await api.signUp();
  const memory = memoryStorage();
  const storage = { ...memory };
  const { store } = await syncedStore(t, user, { storage });
  storage.update = () => Promise.reject(new Error('The disk is full.'));
  const creating = store.createTask({ title: 'Lost' });
  t.strictSame(titlesOf(store.tasks()), ['Lost']);
  await t.rejects(creating, /disk is full/);
  t.strictSame(store.tasks(), []);
  storage.update = memory.update;
  await store.synced();
  t.strictSame(await user.titles(), []);
});

for (const keysExpire of [false, true]) {
  t.test(
    `an edit whose answer is lost takes effect once${keysExpire ? ', also after a day' : ''}`,
    async (t) => {
      const user = await api.signUp();
      const water = await user.create('/tasks', {
        title: 'Water',
        due_date: '2099-01-01',
        recurrence: { rule: 'FREQ=DAILY' },
      });
      const { device, store } = await syncedStore(t, user);
      const seen = new Set();
      device.losesAnswer = ({ headers }) => {
        const key = headers.get('idempotency-key');
        return key && !seen.has(key) && seen.add(key);
      };
      if (keysExpire)
        device.intercept = async () => void (await api.db.deleteFrom('idempotency_keys').execute());
      await store.updateTask(water.id, { completed: true });
      const { id } = await store.createTask({ title: 'Sow' });
      await store.createComment(id, { body: 'In two rows' });
      await store.deleteTask(id);
      await store.restoreTask(id);
      await store.synced();
      hasFields(t, store.status, { conflicts: [], refused: [] });
      t.ok(seen.size === 5 && device.writes.length >= 10, 'each of the five went out again');
      t.strictSame((await actionsOf(user)).sort(), [
        'comment.created',
        'task.completed',
        ...Array(3).fill('task.created'),
        'task.deleted',
        'task.restored',
      ]);
    },
  );
}

t.test("tabs show each other's edits, and one sends what another has left", async (t) => {
  const user = await api.signUp();
  const { device, store: first } = await syncedStore(t, user);
  const second = await device.open();
  await disconnect(device, first);
  await Promise.all([first.createTask({ title: 'A' }), second.createTask({ title: 'B' })]);
  await until(second, () => second.status.unsent === 2);
  await first.close();
  await reconnect(device, second);
  t.strictSame(device.writes, ['POST /tasks 201', 'POST /tasks 201']);
  await user.create('/tasks', { title: 'C' });
  await until(second, () => second.count() === 3);
  t.strictSame(
    titlesOf(second.tasks({ sort: ['title'] })),
    ['A', 'B', 'C'],
    'it has taken over the stream too',
  );
});

t.test(
  "an offline completion keeps its time, unless that is ahead or someone else's came first",
  async (t) => {
    const user = await api.signUp();
    const { data: tasks } = await user.create('/tasks/bulk-create', {
      tasks: [{ title: 'A' }, { title: 'B' }, { title: 'C' }],
    });
    const { device, store } = await syncedStore(t, user);
    await disconnect(device, store);
    const at = (minutes) => new Date(start + minutes * 60_000).toISOString();
    const start = Date.now();
    for (const [n, minutes] of [-90, -90, 90].entries()) {
      setClock(t, at(minutes));
      await store.updateTask(tasks[n].id, { completed: true });
    }
    setClock(t, at(1));
    await user.must('PATCH', `/tasks/${tasks[1].id}`, { completed: true });
    setClock(t, at(2));
    await reconnect(device, store);
    t.strictSame(
      store.tasks({ sort: ['title'] }).map(({ completed_at }) => completed_at),
      [at(-90), at(1), at(2)],
    );
    hasFields(t, store.status, { conflicts: [], refused: [] });
  },
);

t.test('unsent edits of one field arrive as one, and a tick with its undo as none', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Weed' });
  const { device, store } = await syncedStore(t, user);
  await disconnect(device, store);
  for (const text of ['One', 'Two', 'Three'])
    for (const field of ['title', 'description']) await store.updateTask(id, { [field]: text });
  for (const completed of [true, false]) await store.updateTask(id, { completed });
  await user.must('PATCH', `/tasks/${id}`, { completed: true });
  await reconnect(device, store);
  t.equal(device.writes.length, 2);
  hasFields(t, store.task(id), { title: 'Three', description: 'Three', completed: true });
});

t.test('a tick that arrived without its answer is still undone, also after a day', async (t) => {
  for (const keysExpire of [false, true]) {
    const user = await api.signUp();
    const { id } = await user.create('/tasks', { title: 'Weed' });
    const { device, store } = await syncedStore(t, user);
    device.losesAnswer = isWrite;
    await store.updateTask(id, { completed: true });
    await until(store, () => !store.status.online);
    await disconnect(device, store);
    await store.updateTask(id, { completed: false });
    if (keysExpire) await api.db.deleteFrom('idempotency_keys').execute();
    device.losesAnswer = () => false;
    await reconnect(device, store);
    t.strictSame(await actionsOf(user), ['task.created', 'task.completed', 'task.reopened']);
  }
});

t.test('the copy stays current while only writes fail', async (t) => {
  const user = await api.signUp();
  const { device, store } = await syncedStore(t, user);
  device.intercept = (request) => isWrite(request) && new Response('', { status: 503 });
  await store.createTask({ title: 'Mine' });
  await user.create('/tasks', { title: 'Theirs' });
  await until(store, () => store.count() === 2 && !store.status.online);
  t.equal(store.status.unsent, 1);
});

t.test('a task whose neighbour has gone goes last', async (t) => {
  const user = await api.signUp();
  const { data } = await user.create('/tasks/bulk-create', { tasks: [{ title: 'Dig' }, { title: 'Sow' }] });
  const { device, store } = await syncedStore(t, user);
  await disconnect(device, store);
  await store.createTask({ title: 'Plan', before_id: data[0].id });
  await user.must('DELETE', `/tasks/${data[0].id}`);
  await reconnect(device, store);
  t.strictSame(titlesOf(store.tasks({ sort: ['position'] })), ['Sow', 'Plan']);
});

t.test("a proxy's answer is an outage, and a lasting fault holds up no other edit", async (t) => {
  const user = await api.signUp();
  const { device, store } = await syncedStore(t, user);
  await store.createTask({ title: 'Kept' });
  await store.synced();
  for (const status of [200, 403, 404, 502]) {
    device.intercept = () => new Response('<h1>Sign in to the hotel network</h1>', { status });
    const before = store.status.error;
    await store.createTask({ title: `After ${status}` });
    await until(store, () => store.status.error !== before);
    hasFields(t, store.status, { online: false, access: 'granted', refused: [] });
  }
  t.equal(store.count(), 5);

  const fault = { status: 500, code: 'internal_error', detail: 'Something went wrong.', errors: [] };
  device.intercept = async (request) => {
    if (!(await request.clone().text()).includes('After 403')) return undefined;
    // Spares the test the pauses between attempts.
    store.synced().catch(() => {});
    return Response.json(fault, { status: 500 });
  };
  await store.synced();
  t.strictSame((await user.titles()).length, 4);
  hasFields(t, store.status.refused, [{ message: fault.detail, edit: { label: 'After 403' } }]);
});

t.test('a mistaken call throws, and leaves nothing behind', async (t) => {
  const user = await api.signUp();
  const store = await deviceOf(t, user).open();
  const { id } = await store.createTask({ title: 'Before any sync' });
  await t.rejects(store.createTask({ id, title: 'Twin' }), /is taken/);
  await t.rejects(store.updateTask(user.id, { title: 'Nowhere' }), /This device has no task/);
  await t.rejects(store.createComment('', { body: 'Nowhere' }), /is no UUID/);
  await t.rejects(store.updateTask(id, { due_at: 'tomorrow' }), /is no instant/);
  await store.updateTask(id, { title: 'Before any sync', description: undefined });
  await store.synced();
  t.strictSame(await actionsOf(user), ['task.created']);
  await store.close();
  await t.rejects(store.createTask({ title: 'Late' }), /closed/);
  await t.rejects(store.synced(), /closed/);
});
