import t from 'tap';
import { PASSWORD, setClock, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { refusals } from '../../support/refusals.ts';
import { createTeam, walk } from '../../support/team.ts';
import { createAgency, keyFor } from '../projects/support.ts';

const api = await startApi(t);
const refuses = refusals(api.db);
const names = async (client) => (await walk(client, '/views?limit=1')).map(({ name }) => name);
const titlesIn = async (client, view, query = '') =>
  (await client.read(`/v2/tasks?view_id=${view.id}&${query}`)).data.map(({ title }) => title);

t.test('a view is created, read, changed and deleted', async (t) => {
  const user = await api.signUp();
  const { body: view, headers } = await user.post('/views', { name: 'All', metadata: { a: '1' } });
  const url = `/views/${view.id}`;
  t.equal(headers.location, url);
  hasFields(t, view, { owner_id: user.id, filter: '', sort: [], group_by: null, shared: false, version: 1 });
  t.strictSame(await user.read(url), view);
  t.strictSame(await user.must('PATCH', url, { name: 'All' }), view, 'no change is no new version');

  const changes = { name: 'Late', filter: ' overdue ', sort: ['-due'], group_by: 'project' };
  const merge = { 'content-type': 'application/merge-patch+json', 'if-match': headers.etag };
  hasFields(t, await user.must('PATCH', url, { ...changes, metadata: { b: '2' } }, merge), {
    ...changes,
    metadata: { a: '1', b: '2' },
    version: 2,
  });
  t.equal((await user.delete(url, { 'if-match': headers.etag })).status, 412);
  await user.must('DELETE', url);
  for (const gone of [url, `/v2/tasks?view_id=${view.id}`]) t.equal((await user.get(gone)).status, 404);
});

t.test('what could not run is not saved', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/views', { name: 'Fine' });
  for (const [field, value] of [
    ['filter', 'due <'],
    ['filter', ' '.repeat(4001)],
    ['sort', ['due', '-due']],
    ['group_by', 'colour'],
  ]) {
    const loc = new RegExp(`^body\\.${field}`);
    await refuses(t, () => user.post('/views', { name: 'Bad', [field]: value }), loc);
    await refuses(t, () => user.patch(`/views/${id}`, { [field]: value }), loc);
  }
});

t.test('each person has room for 200', async (t) => {
  const { admin, member } = await createTeam(api);
  for (let n = 0; n < 199; n++) await member.create('/views', { name: `View ${n}` });
  const racing = await Promise.all([1, 2].map(() => member.post('/views', { name: 'Last' })));
  t.strictSame(racing.map(({ body }) => body.code ?? body.name).sort(), ['Last', 'too_many_views']);
  t.equal((await admin.post('/views', { name: 'Own' })).status, 201);
});

t.test('who sees and changes a view', async (t) => {
  const { id, admin, member, viewer, guest, site } = await createAgency(api);
  const people = { admin, member, viewer, guest };
  const own = {};
  for (const [name, user] of Object.entries(people)) own[name] = await user.create('/views', { name });
  const shared = await member.create('/views', { name: 'Shared', shared: true });
  const limited = await keyFor(api, member, id, [site.id]);
  t.strictSame(await Promise.all([admin, member, viewer, guest, limited].map(names)), [
    ['admin', 'Shared'],
    ['member', 'Shared'],
    ['viewer', 'Shared'],
    ['guest'],
    ['member', 'Shared'],
  ]);

  const statusesOf = async (user, view, changes = { name: 'Renamed' }) => [
    (await user.get(`/views/${view.id}`)).status,
    (await user.get(`/tasks/stats?view_id=${view.id}`)).status,
    (await user.patch(`/views/${view.id}`, changes)).status,
  ];
  const admins = await admin.create('/views', { name: "The admin's", shared: true });
  t.strictSame(await statusesOf(admin, own.member), [404, 404, 404]);
  t.strictSame(await statusesOf(guest, shared), [404, 404, 404]);
  t.strictSame(await statusesOf(viewer, shared), [200, 200, 403]);
  t.strictSame(await statusesOf(member, admins), [200, 200, 403]);
  t.strictSame(await statusesOf(limited, own.member), [200, 200, 403]);
  t.strictSame(await statusesOf(limited, admins), [404, 404, 404]);
  t.strictSame(await statusesOf(admin, shared), [200, 200, 200]);
  t.equal((await member.delete(`/views/${admins.id}`)).status, 403);
  for (const name of ['viewer', 'guest']) {
    t.strictSame(await statusesOf(people[name], own[name]), [200, 200, 200]);
    t.strictSame(await statusesOf(people[name], own[name], { shared: true }), [200, 200, 403]);
    t.equal((await people[name].post('/views', { name: 'Ours', shared: true })).status, 403);
  }
});

t.test('me and today are those of the reader, who counts only what they see', async (t) => {
  setClock(t, '2027-03-01T13:00:00Z');
  const { admin, member, hr } = await createAgency(api);
  await member.must('PATCH', '/auth/me', { tz: 'Pacific/Auckland' });
  const tasks = Object.entries({ admin, member }).flatMap(([name, { id }]) =>
    ['2027-03-01', '2027-03-02'].map((due_date) => ({
      title: `${name} ${due_date}`,
      assignee_id: id,
      due_date,
    })),
  );
  await admin.create('/tasks/bulk-create', { tasks: [...tasks, { title: 'Salary', project_id: hr.id }] });
  const view = await admin.create('/views', {
    name: 'Mine',
    filter: 'assignee_id = me and due = today',
    shared: true,
  });
  await admin.create('/views', { name: 'All', shared: true });
  t.strictSame(await titlesIn(admin, view), ['admin 2027-03-01']);
  t.strictSame(await titlesIn(member, view), ['member 2027-03-02']);
  t.strictSame(await titlesIn(member, view, 'tz=UTC'), ['member 2027-03-01']);

  const url = `/v2/tasks?view_id=${view.id}&tz=UTC`;
  t.equal((await member.get(url, { 'if-none-match': (await admin.get(url)).headers.etag })).status, 200);
  const counts = async (user) => (await user.read('/views?expand=count')).data.map(({ count }) => count);
  t.strictSame(await counts(admin), [1, 5]);
  t.strictSame(await counts(member), [1, 4]);
});

t.test('it works wherever a filter does, and the request has the last word on the order', async (t) => {
  const user = await api.signUp();
  const tasks = ['B', 'C', 'A', 'Not'].map((title) => ({ title, tags: [title === 'Not' ? 'no' : 'yes'] }));
  await user.create('/tasks/bulk-create', { tasks });
  const view = await user.create('/views', { name: 'Yes', filter: 'tag = "yes"', sort: ['title'] });
  const read = (path) => user.read(`${path}view_id=${view.id}`);
  t.strictSame(await titlesIn(user, view), ['A', 'B', 'C']);
  t.strictSame(await titlesIn(user, view, 'sort=-title&filter=title != "B"'), ['C', 'A']);
  hasFields(t, await read('/tasks/groups?group_by=tag&limit=1&'), {
    data: [{ count: 3, tasks: [{ title: 'A' }] }],
  });
  hasFields(t, await read('/tasks/stats?'), { total: 3 });
  t.equal(
    (await read('/tasks/stats/daily?')).data.reduce((sum, { created }) => sum + created, 0),
    3,
  );
  const { text } = await user.get(`/tasks/export?format=jsonl&view_id=${view.id}`);
  t.strictSame(text.match(/(?<="title":")\w+/g), ['A', 'B', 'C']);

  const first = await user.get(`/v2/tasks?view_id=${view.id}&limit=1`);
  await user.must('PATCH', `/views/${view.id}`, { filter: 'tag = "no"' });
  const url = `/v2/tasks?view_id=${view.id}&limit=1`;
  t.equal((await user.get(url, { 'if-none-match': first.headers.etag })).status, 200);
  t.equal((await user.get(`${url}&cursor=${first.body.next_cursor}`)).status, 422);
});

t.test("it follows a tag's new name, whoever renames it", async (t) => {
  const { admin, viewer } = await createTeam(api);
  await admin.create('/tasks', { title: 'home', tags: ['Home'] });
  const view = await viewer.create('/views', {
    name: 'Home',
    filter: 'tag in ("HOME","x") and title = "home"',
  });
  const other = await viewer.create('/views', { name: 'Other', filter: 'tag = "homework"' });
  const [tag] = (await admin.read('/tags')).data;
  for (const [version, name] of ['The "house"', 'Flat'].entries()) {
    await admin.must('PATCH', `/tags/${tag.id}`, { name });
    hasFields(t, await viewer.read(`/views/${view.id}`), {
      filter: `tag in (${JSON.stringify(name)},"x") and title = "home"`,
      version: version + 2,
    });
    t.strictSame(await titlesIn(viewer, view), ['home']);
  }
  t.strictSame(await viewer.read(`/views/${other.id}`), other);
});

t.test('what was deleted is absent from every task', async (t) => {
  const user = await api.signUp();
  const project = await user.create('/projects', { name: 'Old' });
  await user.create('/tasks', { title: 'Left', project_id: project.id, tags: ['old'] });
  const filter = `project_id = "${project.id}" or tag = "old"`;
  const views = [];
  for (const each of [filter, `not (${filter})`])
    views.push(await user.create('/views', { name: 'V', filter: each }));
  await user.must('DELETE', `/tags/${(await user.read('/tags')).data[0].id}`);
  await user.must('DELETE', `/projects/${project.id}`);
  t.strictSame(await Promise.all(views.map((view) => titlesIn(user, view))), [[], ['Left']]);
});

t.test('an erased account leaves only the views that it shared', async (t) => {
  const { id, admin, member } = await createTeam(api);
  await member.create('/views', { name: 'Own' });
  const shared = await member.create('/views', { name: 'Shared', shared: true });
  await member.create('/auth/delete-account', { password: PASSWORD });
  const left = await api.db.selectFrom('views').select('name').where('workspace_id', '=', id).execute();
  t.strictSame(left, [{ name: 'Shared' }]);
  hasFields(t, await admin.read(`/views/${shared.id}`), { owner_id: null, version: 2 });
  await refuses(t, () => admin.patch(`/views/${shared.id}`, { shared: false }), 'body.shared');
  t.equal((await admin.delete(`/views/${shared.id}`)).status, 204);
});

t.test('a view whose owner has left stays shared', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const view = await member.create('/views', { name: 'Shared', shared: true });
  await admin.must('DELETE', `/workspaces/${id}/members/${member.id}`);
  await refuses(t, () => admin.patch(`/views/${view.id}`, { shared: false }), 'body.shared');
});

t.test("a guest's view does not learn the new name of a tag that they do not see", async (t) => {
  const { admin, guest, hr, site } = await createAgency(api);
  await admin.create('/tasks', { title: 'Bid', project_id: hr.id, tags: ['takeover'] });
  await admin.create('/tasks', { title: 'Logo', project_id: site.id, tags: ['design'] });
  const view = await guest.create('/views', { name: 'Guess', filter: 'tag in ("takeover", "design")' });
  for (const { id, name } of (await admin.read('/tags')).data)
    await admin.must('PATCH', `/tags/${id}`, { name: `new ${name}` });
  hasFields(t, await guest.read(`/views/${view.id}`), {
    filter: 'tag in ("takeover", "new design")',
    version: 2,
  });
});
