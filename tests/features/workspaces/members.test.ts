import t from 'tap';
import { PASSWORD, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam, isMemberDeletion, snapshot, walk } from '../../support/team.ts';

const api = await startApi(t);
const conflict = (code) => ({ status: 409, body: { code } });

t.test('a personal workspace takes no members and stays', async (t) => {
  const [user, other] = [await api.signUp(), await api.signUp()];
  const [personal] = await walk(user, '/workspaces');
  hasFields(t, personal, { personal: true, role: 'admin' });
  const url = `/workspaces/${personal.id}`;
  hasFields(
    t,
    await user.post(`${url}/members`, { username: other.username, role: 'viewer' }),
    conflict('personal_workspace'),
  );
  hasFields(t, await user.delete(url), conflict('personal_workspace'));
  hasFields(t, await user.delete(`${url}/members/${user.id}`), conflict('last_admin'));
  hasFields(t, await user.must('PATCH', url, { name: 'Mine' }), { name: 'Mine' });
  hasFields(t, await user.get('/tasks', { 'x-workspace-id': 'x' }), {
    status: 422,
    body: { errors: [{ loc: ['header', 'x-workspace-id'] }] },
  });
});

t.test('changes of role take effect at once, also on another process', async (t) => {
  const { id, admin, viewer, inside } = await createTeam(api);
  const elsewhere = inside((await startApi(t, { url: api.url })).as(viewer.token));
  const url = `/workspaces/${id}/members`;
  hasFields(
    t,
    await admin.post(url, { username: viewer.username, role: 'admin' }),
    conflict('already_member'),
  );
  t.equal((await admin.post(url, { username: 'nobody', role: 'admin' })).status, 422);
  for (const [role, status] of [
    ['viewer', 403],
    ['member', 201],
    ['viewer', 403],
  ]) {
    await admin.must('PATCH', `${url}/${viewer.id}`, { role });
    t.equal((await elsewhere.post('/tasks', { title: 'a' })).status, status, role);
  }
  hasFields(t, await admin.patch(`${url}/${admin.id}`, { role: 'member' }), conflict('last_admin'));
  t.equal((await walk(viewer, `${url}?limit=2`)).length, 3);
});

async function teamWithWork() {
  const team = await createTeam(api);
  const task = await team.member.create('/tasks', {
    title: 'Work',
    tags: ['a'],
    assignee_id: team.member.id,
  });
  const comment = await team.member.create(`/tasks/${task.id}/comments`, { body: 'Note' });
  return {
    ...team,
    taskUrl: `/tasks/${task.id}?expand=owner`,
    commentUrl: `/tasks/${task.id}/comments/${comment.id}`,
  };
}

t.test("a leaver's work stays under their name", async (t) => {
  const { id, admin, member, taskUrl, commentUrl } = await teamWithWork();
  const key = await member.create('/auth/api-keys', { name: 'Bound', scope: 'read', workspace_id: id });
  await member.must('DELETE', `/workspaces/${id}/members/${member.id}`);
  t.equal((await member.get('/tasks')).status, 404);
  hasFields(t, await admin.read(taskUrl), {
    owner: { username: member.username },
    assignee_id: null,
    version: 2,
  });
  hasFields(t, await admin.read(commentUrl), { author: { username: member.username } });
  t.equal((await admin.post('/tasks', { title: 'a', assignee_id: member.id })).status, 422);

  await admin.create(`/workspaces/${id}/members`, { username: member.username, role: 'viewer' });
  t.equal((await member.get('/tasks')).status, 200);
  t.equal((await api.as(key.secret).get('/tasks')).status, 401);
});

for (const leavesFirst of [false, true]) {
  t.test(`an erased ${leavesFirst ? 'former ' : ''}member's work stays, without their name`, async (t) => {
    const { id, admin, member, taskUrl, commentUrl } = await teamWithWork();
    await api.as(member.token).create('/tasks', { title: 'Diary', tags: ['Diary'] });
    await member.create('/workspaces', { name: 'Diary' });
    if (leavesFirst) await member.must('DELETE', `/workspaces/${id}/members/${member.id}`);

    hasFields(t, await member.post('/auth/delete-account', { password: 'wrong' }), {
      status: 403,
      body: { code: 'wrong_password' },
    });
    await member.create('/auth/delete-account', { password: PASSWORD });
    t.equal((await member.get('/auth/me')).status, 401);
    hasFields(t, await admin.read(taskUrl), { title: 'Work', owner_id: null, assignee_id: null, version: 3 });
    hasFields(t, await admin.read(commentUrl), { body: 'Note', author_id: null });
    t.strictSame(
      (await snapshot(api.db))
        .filter((row) => row.includes(member.id) || /diary/i.test(row))
        .map(isMemberDeletion),
      [true],
    );
  });
}

t.test('the last admin of a team must hand over or delete it first', async (t) => {
  const { id, admin } = await teamWithWork();
  hasFields(t, await admin.post('/auth/delete-account', { password: PASSWORD }), conflict('last_admin'));
  await admin.must('DELETE', `/workspaces/${id}`);
  t.strictSame(
    (await snapshot(api.db)).filter((row) => row.includes(id)),
    [],
  );
  t.equal((await admin.post('/auth/delete-account', { password: PASSWORD })).status, 204);
});
