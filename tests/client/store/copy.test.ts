import t from 'tap';
import { memoryStorage, signOutOf } from '../../../src/client/store/index.ts';
import { hasFields } from '../../support/has-fields.ts';
import { seedTasks } from '../../support/seed.ts';
import { createTeam, walk } from '../../support/team.ts';
import { disconnect, reconnect, startService, titlesOf, until } from './support.ts';

const { api, deviceOf, syncedStore } = await startService(t);

/** A storage that can say all it holds. */
function openStorage() {
  const [memory, values] = [memoryStorage(), {}];
  const update = (key, change) =>
    memory.update(key, (value) => {
      const entries = change(value);
      Object.assign(values, entries);
      return entries;
    });
  return { ...memory, update, contents: () => JSON.stringify(values) };
}

t.test(
  'a first sync brings pending tasks first, misses no change meanwhile, and resumes after a restart',
  async (t) => {
    const user = await api.signUp();
    const done = { completed: true, completed_at: '2026-01-01T00:00:00.000Z' };
    const seeded = await seedTasks(api.db, user, 2500, (n) => ({
      title: `Task ${n}`,
      ...(n < 2200 && done),
    }));
    const device = deviceOf(t, user);
    const pagesAsked = [];
    let isHeld = true;
    device.intercept = async ({ url }) => {
      const { pathname, searchParams } = new URL(url);
      if (pathname !== '/changes' || searchParams.get('since') === 'now') return undefined;
      pagesAsked.push(searchParams.get('since'));
      const isInArchive = pagesAsked.slice(0, -1).includes(null);
      return isHeld && isInArchive ? new Response('', { status: 502 }) : undefined;
    };
    const first = await device.open();
    t.equal(first.status.loaded, 'nothing');
    await until(first, () => first.status.loaded === 'pending');
    t.equal(first.count({ filter: 'not completed' }), 300);
    await until(first, () => !first.status.online);
    t.ok(first.count() > 300 && first.count() < 2500);
    await first.close();

    await user.must('DELETE', `/tasks/${seeded.at(-1).id}`);
    await user.must('PATCH', `/tasks/${seeded[0].id}`, { completed: false });
    await user.must('PATCH', `/tasks/${seeded.at(-2).id}`, { completed: true });
    isHeld = false;
    const second = await device.open();
    t.strictSame([second.status.loaded, second.count({ filter: 'not completed' })], ['pending', 300]);
    await second.synced();
    t.strictSame(second.tasks(), await walk(user, '/v2/tasks?limit=100'));
    t.equal(pagesAsked.filter((since) => since === null).length, 1, 'the archive was begun once');

    await second.close();
    device.isDown = true;
    const third = await device.open();
    t.equal(third.status.loaded, 'pending', 'a large copy opens before its archive is read');
    await until(third, () => third.status.loaded === 'all');
    t.strictSame(third.tasks(), second.tasks());
  },
);

t.test('a 410 starts the copy afresh, and keeps the unsent edits', async (t) => {
  const { id: workspace, admin, member } = await createTeam(api);
  const project = await admin.create('/projects', { name: 'Payroll' });
  await admin.create('/tasks', { title: 'Salaries', project_id: project.id });
  const { id } = await admin.create('/tasks', { title: 'Weed' });
  const { device, store } = await syncedStore(t, member, { workspace, storage: openStorage() });
  await disconnect(device, store);
  await store.updateTask(id, { title: 'Weed beds' });
  await admin.must('PATCH', `/projects/${project.id}`, { private: true });
  await reconnect(device, store);
  t.strictSame([titlesOf(store.tasks()), store.projects()], [['Weed beds'], []]);
  t.notMatch(device.storage.contents(), /Payroll|Salaries/);
});

t.test(
  "an expired token keeps the copy and the edits, which go out at their author's next sign-in",
  async (t) => {
    const [author, other] = [await api.signUp(), await api.signUp()];
    await author.create('/tasks', { title: 'Diary' });
    const { device, store } = await syncedStore(t, author);
    await author.must('POST', '/auth/logout');
    await store.createTask({ title: 'Private' });
    await t.rejects(store.synced(), { status: 401 });
    hasFields(t, store.status, { access: 'expired', unsent: 1, refused: [] });
    t.strictSame(titlesOf(store.tasks()), ['Private', 'Diary']);

    device.token = other.token;
    await store.synced();
    t.strictSame(
      [store.tasks(), store.status.unsent, await other.titles()],
      [[], 0, []],
      'and not at anyone else’s',
    );
    await store.close();

    const again = await api.signIn(author.username);
    device.token = again.token;
    await (await device.open()).synced();
    t.strictSame(await again.titles(), ['Private', 'Diary']);
  },
);

t.test('nor do they go out if the app changes accounts without a word', async (t) => {
  const [author, other] = [await api.signUp(), await api.signUp()];
  const { device, store } = await syncedStore(t, author);
  device.token = other.token;
  await store.createTask({ title: 'Private' });
  await store.synced();
  t.strictSame([store.tasks(), await other.titles()], [[], []]);
});

t.test('losing access clears the copy and refuses the edits, which can go out after a return', async (t) => {
  const { id: workspace, admin, member } = await createTeam(api);
  await admin.create('/tasks', { title: 'Strategy' });
  const { device, store } = await syncedStore(t, member, { workspace, storage: openStorage() });
  await disconnect(device, store);
  const { id } = await store.createTask({ title: 'Mine' });
  await store.createComment(id, { body: 'More' });
  await admin.must('DELETE', `/workspaces/${workspace}/members/${member.id}`);
  await reconnect(device, store);
  hasFields(t, store.status, {
    access: 'lost',
    unsent: 0,
    refused: [{ edit: { label: 'Mine' }, dependents: [{ type: 'comment' }] }],
  });
  t.strictSame([store.tasks(), store.members()], [[], []]);
  t.notMatch(device.storage.contents(), 'Strategy');

  await admin.create(`/workspaces/${workspace}/members`, { username: member.username, role: 'member' });
  await store.resolve(store.status.refused[0].id, 'mine');
  await store.synced();
  t.strictSame([store.status.access, titlesOf(store.tasks())], ['granted', ['Mine', 'Strategy']]);
});

t.test(
  'signing out clears the copy in every tab, and keeps unsent edits unless it is told not to',
  async (t) => {
    const user = await api.signUp();
    await user.create('/tasks', { title: 'Diary' });
    const { device, store } = await syncedStore(t, user, { storage: openStorage() });
    const tab = await device.open();
    await disconnect(device, store);
    await store.createTask({ title: 'Unsent' });
    await store.signOut();
    await until(tab, () => tab.count() === 0);
    await t.rejects(tab.createTask({ title: 'Late' }), /closed/);
    t.strictSame(store.tasks(), []);
    t.notMatch(device.storage.contents(), 'Diary');

    const next = await device.open();
    t.strictSame([next.tasks(), next.status.unsent], [[], 0]);
    await reconnect(device, next);
    t.strictSame(await user.titles(), ['Unsent', 'Diary']);
    await disconnect(device, next);
    await next.createTask({ title: 'Secret' });
    await signOutOf(device.storage, { discardEdits: true });
    t.notMatch(device.storage.contents(), new RegExp(`Diary|Unsent|Secret|${user.id}`));
  },
);

t.test('a damaged copy is fetched again, and a newer format is left alone', async (t) => {
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Weed' });
  const { device, store } = await syncedStore(t, user);
  await store.close();
  await device.storage.update('state', (text) => ({ [JSON.parse(text).copy.chunkKeys[0]]: undefined }));
  const again = await device.open();
  await again.synced();
  t.strictSame(titlesOf(again.tasks()), ['Weed']);
  await again.close();
  await device.storage.update('state', () => ({ state: '{"format": 2}' }));
  await t.rejects(device.open(), /newer version/);
});

t.test('a guest has the people whom the service shows them', async (t) => {
  const { id: workspace, admin, member, viewer } = await createTeam(api);
  await admin.must('PATCH', `/workspaces/${workspace}/members/${viewer.id}`, { guest: true });
  const { id } = await admin.create('/projects', { name: 'Site' });
  await admin.must('PUT', `/projects/${id}/members/${viewer.id}`, { role: 'editor' });
  const { store } = await syncedStore(t, viewer, { workspace });
  const people = () =>
    store
      .members()
      .map(({ user_id }) => user_id)
      .sort();
  t.strictSame(people(), [admin.id, viewer.id].sort());
  await admin.create('/tasks', { title: 'Logo', project_id: id, assignee_id: member.id });
  await until(store, () => people().length === 3);
  t.strictSame(people(), [admin.id, member.id, viewer.id].sort());
});

t.test('a key that only reads one project gets that project, and its edits are refused', async (t) => {
  const { id: workspace_id, admin } = await createTeam(api);
  const { id: project_id } = await admin.create('/projects', { name: 'Site' });
  await admin.create('/tasks/bulk-create', { tasks: [{ title: 'Logo', project_id }, { title: 'Other' }] });
  const key = await admin.create('/auth/api-keys', {
    name: 'Wall',
    scope: 'read',
    workspace_id,
    project_ids: [project_id],
  });
  const { store } = await syncedStore(t, { token: key.secret });
  await store.createTask({ title: 'More', project_id });
  await store.synced();
  t.strictSame(
    [titlesOf(store.tasks()), store.status.access, store.status.refused.length],
    [['Logo'], 'granted', 1],
  );
});

t.test('an answer stays the same object until it changes', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Weed' });
  const { store } = await syncedStore(t, user);
  const read = () => [store.tasks({ filter: 'title = "Weed"' }), store.projects(), store.task(id)];
  const before = read();
  t.equal(store.status, store.status);
  const screen = () => Array.from({ length: 2000 }, (_, n) => store.subtasks(String(n)));
  t.equal(screen()[0], screen()[0], 'however many a screen asks for');
  await store.createTask({ title: 'Other' });
  await store.synced();
  t.strictSame(
    read().map((each, n) => each === before[n]),
    [true, true, true],
  );
  await store.updateTask(id, { priority: 'high' });
  t.strictSame(
    read().map((each, n) => each === before[n]),
    [false, true, false],
  );
});
