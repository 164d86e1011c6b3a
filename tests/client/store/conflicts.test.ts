import t from 'tap';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam } from '../../support/team.ts';
import { disconnect, reconnect, startService, titlesOf } from './support.ts';

const { api, syncedStore } = await startService(t);

/** A device that has a task and is then cut off. */
async function cutOff(t) {
  const user = await api.signUp();
  for (const key of ['budget', 'hours']) await user.create('/fields', { key, name: key, type: 'number' });
  const project = await user.create('/projects', { name: 'Garden' });
  const { id } = await user.create('/tasks', {
    title: 'Weed',
    description: 'Old',
    due_date: '2099-01-01',
    tags: ['a'],
  });
  const { device, store } = await syncedStore(t, user);
  await disconnect(device, store);
  return {
    user,
    project,
    id,
    device,
    store,
    elsewhere: (changes) => user.must('PATCH', `/tasks/${id}`, changes),
    sync: () => reconnect(device, store),
    conflicts: () => store.status.conflicts.map(({ field, mine, theirs }) => [field, mine, theirs]),
  };
}

t.test('a conflict is about one field, keeps both values, and stays until it is resolved', async (t) => {
  const { id, device, store, elsewhere, sync, conflicts } = await cutOff(t);
  const mine = {
    title: 'Mine',
    description: 'My notes',
    priority: 'high',
    fields: { budget: 1, hours: 2 },
    add_tags: ['b'],
  };
  await store.updateTask(id, mine);
  await elsewhere({ title: 'Theirs', priority: 'high', fields: { budget: 9 }, tags: ['c'] });
  await sync();
  t.strictSame(conflicts(), [
    ['title', 'Mine', 'Theirs'],
    ['fields.budget', 1, 9],
  ]);
  hasFields(t, store.task(id), {
    title: 'Theirs',
    description: 'My notes',
    fields: { budget: 9, hours: 2 },
    tags: ['b', 'c'],
  });

  await store.updateTask(id, { title: 'Theirs!' });
  await sync();
  await store.close();
  const restarted = await device.open();
  const [title, budget] = restarted.status.conflicts;
  hasFields(t, title, { mine: 'Mine', theirs: 'Theirs!' }, 'another edit of the field leaves it');
  await restarted.resolve(title.id, 'mine');
  await restarted.resolve(budget.id, 'theirs');
  await restarted.synced();
  hasFields(t, restarted.task(id), { title: 'Mine', fields: { budget: 9 } });
  t.strictSame(restarted.status.conflicts, []);
});

t.test('keeping mine overwrites only the value that was shown', async (t) => {
  const { id, store, elsewhere, sync, device, conflicts } = await cutOff(t);
  await store.updateTask(id, { title: 'Mine' });
  await elsewhere({ title: 'Theirs' });
  await sync();
  await disconnect(device, store);
  await elsewhere({ title: 'Theirs again' });
  await store.resolve(store.status.conflicts[0].id, 'mine');
  await sync();
  t.strictSame(conflicts(), [['title', 'Mine', 'Theirs again']]);
});

t.test('a value that is overwritten unasked conflicts too', async (t) => {
  const { id, store, elsewhere, sync, conflicts } = await cutOff(t);
  await store.updateTask(id, { due_date: '2099-02-02' });
  await store.updateTask(id, { due_date: '2099-03-03' });
  await elsewhere({ due_at: '2099-01-01T09:00:00Z' });
  await sync();
  t.strictSame(conflicts(), [['due_date', '2099-03-03', '2099-01-01T09:00:00.000Z']], 'two edits make one');

  const other = await cutOff(t);
  await other.store.updateTask(other.id, { due_date: null });
  await other.elsewhere({ recurrence: { rule: 'FREQ=DAILY' } });
  await other.sync();
  hasFields(t, other.store.task(other.id), { due_date: '2099-01-01', recurrence: { rule: 'FREQ=DAILY' } });
  t.equal(other.conflicts().length, 1);
});

t.test("one's own edits never conflict, whatever the service makes of them", async (t) => {
  const { id, store, sync, conflicts } = await cutOff(t);
  await store.updateTask(id, { tags: ['z', 'A'], recurrence: { rule: 'INTERVAL=1;FREQ=WEEKLY' } });
  await store.updateTask(id, {
    tags: ['y'],
    due_at: '2099-01-01T09:00:00+02:00',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  await store.updateTask(id, { tags: ['A', 'y'], due_at: null });
  await store.deleteTask(id);
  await sync();
  t.strictSame([conflicts(), store.status.refused, store.tasks()], [[], [], []]);
});

t.test('text that was begun before a change arrived conflicts with it', async (t) => {
  const { id, store, elsewhere, sync, conflicts, user } = await cutOff(t);
  const expected = store.task(id);
  await elsewhere({ description: 'Theirs' });
  await sync();
  await store.updateTask(id, { description: 'Mine', expected });
  await sync();
  t.strictSame(conflicts(), [['description', 'Mine', 'Theirs']]);

  await user.must('DELETE', `/tasks/${id}`);
  await sync();
  await store.updateTask(id, { title: 'Typed into the void', expected });
  await sync();
  hasFields(t, store.status.refused, [{ edit: { label: 'Weed', values: { title: 'Typed into the void' } } }]);
});

t.test('so it is for projects, sections, comments, moves and deletions', async (t) => {
  const { user, project, id, device, store, elsewhere, sync, conflicts } = await cutOff(t);
  const section = await user.create('/sections', { project_id: project.id, name: 'Beds' });
  const other = await user.create('/projects', { name: 'Other' });
  const comment = await user.create(`/tasks/${id}/comments`, { body: 'Note' });
  await sync();
  await disconnect(device, store);
  await store.updateProject(project.id, { name: 'My garden', archived: true });
  await store.updateSection(section.id, { name: 'My beds' });
  await store.updateComment(comment.id, { body: 'My note' });
  await store.moveTask(id, { section_id: section.id });
  await store.deleteTask(id);
  await user.must('PATCH', `/projects/${project.id}`, { name: 'Their garden' });
  await user.must('PATCH', `/sections/${section.id}`, { name: 'Their beds' });
  await user.must('PATCH', `/tasks/${id}/comments/${comment.id}`, { body: 'Their note' });
  await elsewhere({ project_id: other.id, description: 'Theirs' });
  await sync();
  t.strictSame(conflicts(), [
    ['name', 'My garden', 'Their garden'],
    ['name', 'My beds', 'Their beds'],
    ['body', 'My note', 'Their note'],
    ['project_id', project.id, other.id],
    ['description', undefined, 'Theirs'],
  ]);
  t.ok(store.projects()[0].archived);

  const choices = store.status.conflicts;
  for (const each of choices.slice(0, -1)) await store.resolve(each.id, 'mine');
  await sync();
  t.strictSame(
    [
      store.projects()[0].name,
      store.sections()[0].name,
      store.comments(id)[0].body,
      store.task(id).section_id,
    ],
    ['My garden', 'My beds', 'My note', section.id],
  );
  await store.resolve(choices.at(-1).id, 'mine');
  await sync();
  t.strictSame([conflicts(), await user.titles()], [[], []]);
});

t.test('a deletion that was undone leaves no conflict', async (t) => {
  const { id, store, elsewhere, sync } = await cutOff(t);
  await store.deleteTask(id);
  await store.restoreTask(id);
  await elsewhere({ title: 'Theirs' });
  await sync();
  hasFields(t, store.status, { conflicts: [], refused: [] });
  t.equal(store.task(id).title, 'Theirs');
});

t.test('a refused edit is kept with what depended on it, and can be mended', async (t) => {
  const { id: workspace, admin, member, viewer } = await createTeam(api);
  const { device, store } = await syncedStore(t, member, { workspace });
  await disconnect(device, store);
  const pack = await store.createTask({ title: 'Pack', assignee_id: viewer.id });
  const passport = await store.createTask({ title: 'Passport', parent_id: pack.id });
  await store.createComment(passport.id, { body: 'In the drawer' });
  const leave = await store.createTask({ title: 'Leave' });
  await store.updateTask(leave.id, { blocked_by: [pack.id] });
  await admin.must('DELETE', `/workspaces/${workspace}/members/${viewer.id}`);
  await reconnect(device, store);

  t.strictSame(titlesOf(store.tasks()), ['Leave']);
  hasFields(t, store.status.refused, [
    {
      edit: { label: 'Pack' },
      problem: { errors: [{ loc: ['body', 'assignee_id'] }] },
      dependents: [{ label: 'Passport' }, { values: { body: 'In the drawer' } }, { label: 'Leave' }],
    },
  ]);
  await store.resolve(store.status.refused[0].id, 'mine');
  await store.synced();
  t.equal(store.status.refused[0].dependents.length, 3, 'unchanged, it is refused again');
  await store.resolve(store.status.refused[0].id, 'mine', { assignee_id: null });
  await store.synced();
  t.strictSame(
    [store.status.refused, titlesOf(store.tasks({ filter: 'blocked' })), store.comments(passport.id).length],
    [[], ['Leave'], 1],
  );
});

t.test('correcting a refused value is no conflict, and a refusal never passes for a success', async (t) => {
  const { user, id, store, sync, conflicts } = await cutOff(t);
  await store.updateTask(id, { tags: ['x'.repeat(61)] });
  await store.updateTask(id, { tags: ['short'] });
  await store.updateTask(id, { metadata: { after_id: 'x'.repeat(3000) } });
  const other = await user.create('/tasks', { title: 'Unseen' });
  await store.createTask({ id: other.id, title: 'Twin' });
  await sync();
  for (const refusal of store.status.refused.slice(1)) await store.resolve(refusal.id, 'mine');
  await sync();
  t.strictSame(
    [conflicts(), store.task(id).tags, store.status.refused.map(({ problem }) => problem.status)],
    [[], ['short'], [422, 422, 409]],
  );
});

t.test('a deletion stops at a custom field that was empty', async (t) => {
  const { id, store, elsewhere, sync, conflicts } = await cutOff(t);
  await store.deleteTask(id);
  await elsewhere({ fields: { budget: 9, hours: 1 } });
  await sync();
  t.equal(conflicts().length, 1);
  await store.resolve(store.status.conflicts[0].id, 'mine');
  await sync();
  t.strictSame([conflicts(), store.tasks()], [[], []]);
});

t.test('a choice in a tab that lags behind another gives up only what it showed', async (t) => {
  for (const choice of ['mine', 'theirs']) {
    const { id, device, store, elsewhere, sync, conflicts } = await cutOff(t);
    const expected = { title: 'Mine' };
    await store.updateTask(id, expected);
    await elsewhere({ title: 'Theirs' });
    await sync();
    // It hears of no change, and never gets a turn to sync.
    device.storage = { ...device.storage, watch: () => () => {}, lock: () => new Promise(() => {}) };
    const lagging = await device.open();
    if (choice === 'mine') await elsewhere({ title: 'Newer' });
    else await store.updateTask(id, { title: 'Newer', expected });
    await sync();
    await lagging.resolve(lagging.status.conflicts[0].id, choice);
    await sync();
    t.strictSame(conflicts(), [
      choice === 'mine' ? ['title', 'Mine', 'Newer'] : ['title', 'Newer', 'Theirs'],
    ]);
  }
});
