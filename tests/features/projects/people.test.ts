// Project members, guests, invitations and keys.
import t from 'tap';
import { PASSWORD, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { refusals } from '../../support/refusals.ts';
import { createTeam, isMemberDeletion, snapshot, walk } from '../../support/team.ts';
import { createAgency, keyFor } from './support.ts';

const api = await startApi(t);
const refuses = refusals(api.db);
const { id, admin, member, viewer, guest, hr, site, grant, inside } = await createAgency(api);
const MEMBERS = `/workspaces/${id}/members`;
const INVITATIONS = `/workspaces/${id}/invitations`;
const rolesOf = async (user) =>
  Object.fromEntries((await walk(user, '/projects?expand=role')).map(({ name, role }) => [name, role]));

t.test("a project's creator is its first manager, and a role shows only where it is asked for", async (t) => {
  const project = await member.create('/projects', { name: 'Own', private: true });
  hasFields(t, await walk(member, `/projects/${project.id}/members`), [
    { user_id: member.id, role: 'manager' },
  ]);
  t.strictSame(await rolesOf(member), { Site: null, Own: 'manager' });
  const plain = await member.get(`/projects/${project.id}`);
  t.notOk('role' in plain.body);
  hasFields(
    t,
    await member.get(`/projects/${project.id}?expand=role`, { 'if-none-match': plain.headers.etag }),
    { body: { role: 'manager' } },
  );
  await member.must('DELETE', `/projects/${project.id}/members/${member.id}`);
  t.equal((await member.get(`/projects/${project.id}`)).status, 404, 'anyone may leave');
});

t.test('a project role counts inside its project alone', async (t) => {
  await grant(site, viewer, 'editor');
  await grant(site, member, 'viewer');
  const task = await viewer.create('/tasks', { title: 'Mine', project_id: site.id });
  await member.must('PATCH', `/tasks/${task.id}`, { title: 'The higher role counts' });
  await refuses(t, () => viewer.post('/tasks', { title: 'Loose' }), undefined, 403);
  await refuses(t, () => viewer.patch(`/tasks/${task.id}`, { project_id: null }), undefined, 403);
  await refuses(t, () => guest.post('/tasks', { title: 'Loose' }), 'body.project_id');
  await refuses(t, () => guest.patch(`/tasks/${task.id}`, { project_id: null }), 'body.project_id');
});

t.test('a guest is a viewer', async (t) => {
  const { username } = await api.signUp();
  await refuses(t, () => admin.post(MEMBERS, { username, role: 'member', guest: true }), 'body.role');
  await refuses(
    t,
    () => admin.post(INVITATIONS, { email: 'a@example.com', role: 'admin', guest: true }),
    'body.role',
  );
  await refuses(t, () => admin.patch(`${MEMBERS}/${guest.id}`, { role: 'member' }), 'body.role');
  hasFields(t, await admin.must('PATCH', `${MEMBERS}/${guest.id}`, { role: 'viewer' }), { guest: true });
  hasFields(t, await guest.read(`/workspaces/${id}`), { role: 'viewer', guest: true });
});

t.test('a guest is shown the people of their projects, and those whom their tasks name', async (t) => {
  const [named, unknown] = [await api.signUp(), await api.signUp()];
  for (const { username } of [named, unknown]) await admin.create(MEMBERS, { username, role: 'member' });
  await admin.create('/tasks', { title: 'Task', project_id: site.id, assignee_id: named.id });
  const shown = (await walk(guest, MEMBERS)).map(({ user_id }) => user_id);
  t.strictSame(shown, [admin, member, viewer, guest, named].map((user) => user.id).sort());
  t.equal((await guest.get(`${MEMBERS}/${unknown.id}`)).status, 404);
  t.equal((await guest.delete(`${MEMBERS}/${unknown.id}`)).status, 404);
});

t.test('leaving the workspace ends all project roles', async (t) => {
  const user = inside(await api.signUp());
  const join = () => admin.create(MEMBERS, { username: user.username, role: 'member' });
  await join();
  await grant(hr, user, 'manager');
  const { next_since } = await user.read('/changes');
  await user.must('DELETE', `${MEMBERS}/${user.id}`);
  t.equal((await admin.put(`/projects/${hr.id}/members/${user.id}`, { role: 'viewer' })).status, 404);
  await join();
  t.strictSame(await rolesOf(user), { Site: null });
  t.equal((await user.get(`/changes?since=${next_since}`)).status, 410);
});

t.test('an invitation can bring a guest into a project, and a member into another', async (t) => {
  const invite = (fields) =>
    admin.create(INVITATIONS, { email: 'client@example.com', role: 'viewer', guest: true, ...fields });
  const replaced = await invite({ project_id: site.id });
  const first = await invite({ project_id: site.id, project_role: 'commenter' });
  const second = await invite({ project_id: hr.id });
  t.strictSame(
    (await walk(admin, INVITATIONS)).map((each) => each.id),
    [first.id, second.id],
  );

  const client = inside(await api.signUp());
  const accept = (user, { token }) => user.post('/auth/accept-invitation', { token });
  t.equal((await accept(client, replaced)).status, 422);
  hasFields(t, await accept(client, first), { body: { role: 'viewer', guest: true } });
  t.strictSame(await rolesOf(client), { Site: 'commenter' });
  hasFields(t, await accept(member, second), { body: { role: 'member', guest: false } });
  t.equal((await rolesOf(member)).HR, 'viewer');
  await accept(client, await invite({ project_id: site.id }));
  t.strictSame(await rolesOf(client), { Site: 'commenter' }, 'it lowers no role');

  await refuses(
    t,
    () => admin.post(INVITATIONS, { email: 'a@example.com', role: 'viewer', project_role: 'editor' }),
    'body.project_role',
  );
  await refuses(
    t,
    () => admin.post(INVITATIONS, { email: 'a@example.com', role: 'viewer', project_id: id }),
    'body.project_id',
  );
});

t.test('a key with project_ids sees those that its user sees', async (t) => {
  const create = (fields) => viewer.post('/auth/api-keys', { name: 'Key', scope: 'read', ...fields });
  await refuses(t, () => create({ project_ids: [site.id] }), 'body.project_ids');
  await refuses(t, () => create({ workspace_id: id, project_ids: [site.id, hr.id] }), 'body.project_ids.1');
  t.equal((await create({})).body.project_ids, null);
  t.strictSame(await (await keyFor(api, admin, id, [])).read('/tasks'), []);

  const key = await keyFor(api, member, id, [site.id, hr.id]);
  t.strictSame(Object.keys(await rolesOf(key)), ['HR', 'Site']);
  await admin.must('DELETE', `/projects/${hr.id}/members/${member.id}`);
  t.strictSame(Object.keys(await rolesOf(key)), ['Site']);
  const { etag } = (await member.get('/v2/tasks')).headers;
  t.equal(
    (await key.get('/v2/tasks', { 'if-none-match': etag })).status,
    200,
    "its user's ETag is not its own",
  );

  const task = await key.create('/tasks', { title: 'By a program', project_id: site.id });
  await member.must('PATCH', `/tasks/${task.id}`, { completed: true });
  t.strictSame(
    (await walk(admin, `/tasks/${task.id}/history`)).map(({ api_key_name }) => api_key_name),
    [null, 'Robot'],
  );
});

t.test("WORKSPACE_CREATION=admins leaves new workspaces to the service's administrators", async (t) => {
  const strict = await startApi(t, { url: api.url, env: { WORKSPACE_CREATION: 'admins' } });
  const user = await strict.signUp();
  t.equal((await user.read('/workspaces')).data.length, 1);
  t.equal((await user.post('/workspaces', { name: 'Own' })).status, 403);
  await api.db.updateTable('users').set({ is_admin: true }).where('id', '=', user.id).execute();
  t.equal((await user.post('/workspaces', { name: 'Own' })).status, 201);
});

t.test(
  'in a workspace that hides nothing, a refusal changes nothing and a new viewer writes no more',
  async (t) => {
    const { id, admin, member } = await createTeam(api);
    const [own, granted] = [
      await member.create('/projects', { name: 'Own' }),
      await admin.create('/projects', { name: 'Granted' }),
    ];
    await refuses(t, () => member.patch(`/projects/${granted.id}`, { private: true }), undefined, 403);
    await admin.must('PUT', `/projects/${granted.id}/members/${member.id}`, { role: 'commenter' });
    await admin.must('PATCH', `/workspaces/${id}/members/${member.id}`, { role: 'viewer' });
    await refuses(t, () => member.post('/tasks', { title: 'Task', project_id: own.id }), undefined, 403);
    t.strictSame(await rolesOf(member), { Own: null, Granted: 'commenter' });
  },
);

t.test('erasing a guest, and then the workspace, leaves no row that names them', async (t) => {
  const { id, admin, guest, hr, site } = await createAgency(api);
  for (const project of [hr, site])
    await admin.create('/tasks', { title: 'Task', project_id: project.id, tags: ['a'] });
  await (await keyFor(api, guest, id, [site.id])).create('/tasks', { title: 'Own', project_id: site.id });
  const rowsWith = async (text) => (await snapshot(api.db)).filter((row) => row.includes(text));
  await guest.must('POST', '/auth/delete-account', { password: PASSWORD });
  t.strictSame((await rowsWith(guest.id)).map(isMemberDeletion), [true]);
  hasFields(t, (await walk(admin, '/history'))[0], { actor: null, api_key_name: null });
  await admin.must('DELETE', `/workspaces/${id}`);
  t.strictSame(await rowsWith(id), []);
});
