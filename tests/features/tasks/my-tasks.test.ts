// language.property.test.ts holds this list's pages and totals against the model.
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam, walk } from '../../support/team.ts';
import { createAgency, keyFor } from '../projects/support.ts';

const api = await startApi(t);
const titles = async (client, query = '') =>
  (await walk(client, `/my/tasks?sort=title&limit=1&${query}`)).map(({ title }) => title);

t.test('it has what the caller sees anywhere, and a key keeps to its own', async (t) => {
  const { id, admin, member, guest, hr, site } = await createAgency(api);
  const personal = api.as(member.token);
  await personal.create('/tasks', { title: 'Own' });
  await admin.create('/tasks', { title: 'Salary', project_id: hr.id });
  await admin.create('/tasks', { title: 'Logo', project_id: site.id, assignee_id: member.id });
  await admin.create('/tasks', { title: 'Rent' });
  t.strictSame(await titles(member), ['Logo', 'Own', 'Rent']);
  t.strictSame(await titles(member, 'filter=assignee_id = me'), ['Logo']);
  t.strictSame(await titles(guest), ['Logo']);
  t.strictSame(await titles(await keyFor(api, member, undefined)), ['Logo', 'Own', 'Rent']);
  t.strictSame(await titles(await keyFor(api, member, id)), ['Logo', 'Rent']);
  t.strictSame(await titles(await keyFor(api, member, id, [site.id])), ['Logo']);
  await admin.must('DELETE', `/workspaces/${id}/members/${member.id}`);
  t.strictSame(await titles(member), ['Own']);
});

t.test('tasks with the same id stay apart, and so do spellings of a tag', async (t) => {
  const { member } = await createTeam(api);
  const task = { id: newId(), title: 'Same' };
  const own = await api.as(member.token).create('/tasks', { ...task, tags: ['Home'] });
  const shared = await member.create('/tasks', { ...task, tags: ['HOME'] });
  await member.create(`/tasks/${task.id}/comments`, { body: 'Only here' });
  const all = await walk(member, '/my/tasks?filter=tag = "home"&sort=title&limit=1&expand=counts');
  t.strictSame(
    new Map(all.map(({ workspace_id, counts }) => [workspace_id, counts.comments])),
    new Map([
      [own.workspace_id, 0],
      [shared.workspace_id, 1],
    ]),
  );
  t.equal(all.length, 2);
});

t.test('its ETag changes with any of the workspaces, and with which they are', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const CHANGES = [
    () => admin.create('/tasks', { title: 'Theirs' }),
    () => api.as(member.token).create('/tasks', { title: 'Mine' }),
    () => admin.must('DELETE', `/workspaces/${id}/members/${member.id}`),
  ];
  for (const change of CHANGES) {
    const headers = { 'if-none-match': (await member.get('/my/tasks')).headers.etag };
    t.equal((await member.get('/my/tasks', headers)).status, 304);
    await change();
    t.equal((await member.get('/my/tasks', headers)).status, 200);
  }
});

t.test('a view of any workspace applies to all, but position is no sort', async (t) => {
  const { admin, member } = await createTeam(api);
  await api.as(member.token).create('/tasks', { title: 'Own', priority: 'high' });
  await admin.create('/tasks/bulk-create', {
    tasks: [{ title: 'Team', priority: 'high' }, { title: 'Low' }],
  });
  const fields = { name: 'High', filter: 'priority = "high"', sort: ['position'] };
  const [shared, theirs] = [
    await admin.create('/views', { ...fields, shared: true }),
    await admin.create('/views', fields),
  ];
  await api.as(member.token).create('/views', { id: shared.id, name: 'A later copy' });
  t.strictSame(await titles(api.as(member.token), `view_id=${shared.id}`), ['Own', 'Team']);
  t.equal((await member.get(`/my/tasks?view_id=${theirs.id}`)).status, 404);
  for (const query of ['sort=position', `view_id=${shared.id}`])
    hasFields(t, (await member.get(`/my/tasks?${query}`)).body, { status: 422, detail: /sort/ });
});

t.test('it serves 100 workspaces, and refuses more rather than leave some out', async (t) => {
  const user = await api.signUp();
  for (let n = 1; n < 100; n++) await user.create('/workspaces', { name: `Client ${n}` });
  t.equal((await user.get('/my/tasks')).status, 200);
  const host = await createTeam(api);
  await host.admin.create(`/workspaces/${host.id}/members`, { username: user.username, role: 'viewer' });
  hasFields(t, (await user.get('/my/tasks')).body, { status: 422, code: 'too_many_workspaces' });
});
