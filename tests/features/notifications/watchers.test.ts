import t from 'tap';
import { queryString, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { changesDuring, createTeam, walk } from '../../support/team.ts';
import { createAgency } from '../projects/support.ts';
import { edit, newsFor, say } from './support.ts';

const api = await startApi(t);

const watchersOf = async (client, task) =>
  (await walk(client, `/tasks/${task.id}/watchers?limit=2`)).map(({ user_id }) => user_id);
const idsOf = (...users) => users.map(({ id }) => id).sort();
const set = (client, method, task, user) => client.send(method, `/tasks/${task.id}/watchers/${user.id}`);
const filtered = (filter) => `/v2/tasks?${queryString({ filter, sort: 'title' })}`;
const titlesWhere = async (client, filter) =>
  (await client.read(filtered(filter))).data.map(({ title }) => title);

t.test('the owner, the assignee, commenters and those mentioned watch, until they stop', async (t) => {
  const { admin, member, viewer } = await createTeam(api);
  const task = await admin.create('/tasks', { title: 'Dig', assignee_id: member.id });
  t.strictSame(await watchersOf(viewer, task), idsOf(admin, member));
  await say(member, task, `@${viewer.username}`);
  await edit(admin, task, { assignee_id: null });
  t.strictSame(await watchersOf(viewer, task), idsOf(admin, member, viewer));

  const changes = await changesDuring(admin, async () => {
    for (const user of [admin, viewer]) t.equal((await set(user, 'DELETE', task, user)).status, 204);
  });
  t.strictSame([changes, await watchersOf(viewer, task)], [[], [member.id]], 'which changes no task');
  await newsFor(api, admin, viewer);
  await say(member, task, 'Unheard');
  t.strictSame(await newsFor(api, admin, viewer), [[], []]);

  await edit(member, task, { assignee_id: viewer.id });
  await say(admin, task, 'Back');
  t.strictSame(
    await watchersOf(viewer, task),
    idsOf(admin, member, viewer),
    'an assignment or a comment starts it again',
  );
});

t.test('stopping wins over an earlier comment that the job has not reached', async (t) => {
  const { admin, member } = await createTeam(api);
  const task = await admin.create('/tasks', { title: 'Dig' });
  await say(member, task, 'One word');
  await set(member, 'DELETE', task, member);
  t.strictSame(await watchersOf(admin, task), [admin.id]);
});

t.test('anyone watches for themselves, an editor for another, and nobody what they cannot see', async (t) => {
  const { admin, member, viewer, guest, hr, site } = await createAgency(api);
  const [task, hidden] = await Promise.all(
    [site, hr].map(({ id }) => admin.create('/tasks', { title: 'Dig', project_id: id })),
  );
  t.strictSame((await set(viewer, 'PUT', task, viewer)).body, {
    user_id: viewer.id,
    username: viewer.username,
    name: null,
  });
  for (const [client, on, user, status] of [
    [viewer, task, member, 403],
    [member, task, guest, 200],
    [member, hidden, member, 404],
    [admin, hidden, member, 422],
    [admin, task, { id: UNKNOWN_ID }, 422],
    [guest, task, member, 422],
  ])
    t.equal((await set(client, 'PUT', on, user)).status, status);
  t.strictSame(await watchersOf(member, task), idsOf(admin, viewer, guest));
  t.strictSame(await watchersOf(guest, task), idsOf(admin, guest), 'a guest is not shown strangers');
  t.strictSame(await titlesWhere(member, `watcher_id = "${viewer.id}"`), ['Dig']);
  t.strictSame(await titlesWhere(guest, `watcher_id = "${viewer.id}"`), [], 'nor finds them by a filter');
  for (const user of [admin, guest]) await set(user, 'DELETE', task, user);
  t.strictSame(await titlesWhere(guest, 'watcher_id != null'), []);
});

t.test('losing sight of a task ends a watch for good, and the trash does not', async (t) => {
  const { id, admin, member, hr, site, grant, revoke } = await createAgency(api);
  const closed = await admin.create('/projects', { name: 'Closed', private: true });
  const inTrash = async (task, work) => {
    await admin.must('DELETE', `/tasks/${task.id}`);
    await work();
    await admin.create(`/trash/${task.id}/restore`);
  };
  const rejoin = () => revoke(hr, member).then(() => grant(hr, member, 'viewer'));
  const ROUND_TRIPS = {
    nothing: (task) => inTrash(task, () => api.app.jobs.runOnce()),
    'the project': rejoin,
    'the project, while the task is in the trash': (task) => inTrash(task, rejoin),
    async 'the task'(task) {
      for (const project of [closed, site]) await edit(admin, task, { project_id: project.id });
    },
    async 'the workspace'() {
      await admin.must('DELETE', `/workspaces/${id}/members/${member.id}`);
      await admin.create(`/workspaces/${id}/members`, { username: member.username, role: 'admin' });
    },
  };
  await grant(hr, member, 'viewer');
  for (const [lost, goAndReturn] of Object.entries(ROUND_TRIPS)) {
    const task = await admin.create('/tasks', { title: 'Pay', project_id: hr.id });
    await set(member, 'PUT', task, member);
    await goAndReturn(task);
    t.equal((await watchersOf(member, task)).includes(member.id), lost === 'nothing', lost);
    await admin.must('DELETE', `/tasks/${task.id}?permanent=true`);
    t.strictSame(await run(api.url, `select from task_watchers where task_id = '${task.id}'`), []);
  }
});

t.test('a filter finds tasks by their watchers, and its ETag follows the job', async (t) => {
  const { admin, member, hr, grant, revoke } = await createAgency(api);
  await grant(hr, member, 'editor');
  await member.create('/tasks', { title: 'Lost', project_id: hr.id });
  await revoke(hr, member);
  await member.create('/tasks', { title: 'Own' });
  await admin.create('/tasks', { title: 'Assigned', assignee_id: member.id });
  await set(member, 'DELETE', await member.create('/tasks', { title: 'Muted' }), member);
  await say(member, await admin.create('/tasks', { title: 'Commented' }), 'Yes');
  const { headers } = await member.get(filtered('watcher_id = me'));
  await api.app.jobs.runOnce();
  t.equal((await member.get(filtered('watcher_id = me'), { 'if-none-match': headers.etag })).status, 200);

  t.strictSame(await titlesWhere(member, 'watcher_id = me'), ['Assigned', 'Commented', 'Own']);
  t.strictSame(await titlesWhere(admin, `watcher_id != "${member.id}"`), ['Lost', 'Muted']);
  t.strictSame(await titlesWhere(admin, 'watcher_id = null'), ['Lost', 'Muted']);
  t.strictSame(await titlesWhere(member, `watcher_id = me and watcher_id = "${admin.id}"`), [
    'Assigned',
    'Commented',
  ]);
});
