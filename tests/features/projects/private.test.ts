// Nothing becomes visible as a side effect, and a write never reaches what its caller cannot see.

import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { refusals } from '../../support/refusals.ts';
import { walk } from '../../support/team.ts';
import { createAgency, keyFor } from './support.ts';

const api = await startApi(t);
const refuses = refusals(api.db);
const { id: workspaceId, admin, member, viewer, guest, hr, site, grant, revoke } = await createAgency(api);
await grant(hr, member, 'editor');
const other = await admin.create('/projects', { name: 'Other' });

const add = (fields, user = admin) => user.create('/tasks', { title: 'Task', ...fields });
const reread = ({ id }) => admin.read(`/tasks/${id}`);
const projectsOf = async (...tasks) =>
  (await Promise.all(tasks.map(reread))).map(({ project_id }) => project_id);
const DAILY = { due_date: '2090-01-01', recurrence: { rule: 'FREQ=DAILY' } };

t.test('only a manager or admin takes a task out of a private project', async (t) => {
  const task = await add({ project_id: hr.id });
  const url = `/tasks/${task.id}`;
  for (const send of [
    () => member.patch(url, { project_id: null }),
    () => member.put(url, { title: 'Task', project_id: site.id }),
    () => member.post(`${url}/move`, { project_id: site.id }),
    () => member.post('/tasks/bulk-update', { ids: [task.id], changes: { project_id: null } }),
  ])
    await refuses(t, send, undefined, 403);
  hasFields(t, await member.must('PUT', url, { title: 'New' }), { title: 'New', project_id: hr.id });

  await grant(hr, member, 'manager');
  await member.must('PATCH', url, { project_id: null, title: 'Harmless' });
  await grant(hr, member, 'editor');
  const entries = await walk(viewer, `${url}/history`);
  t.strictSame(
    entries.map(({ before }) => before),
    [{ project_id: hr.id }],
    'others get the move alone, without the old title',
  );
  t.equal((await walk(member, `${url}/history`)).length, 3);
});

t.test(
  "a subtask without a project gets its parent's, if that is private or the caller is a guest",
  async (t) => {
    const [secret, open] = [await add({ project_id: hr.id }), await add({ project_id: site.id })];
    const loose = await add({});
    const below = await add({ parent_id: loose.id });
    await member.must('PATCH', `/tasks/${loose.id}`, { parent_id: secret.id });
    t.strictSame(
      await projectsOf(
        await add({ parent_id: secret.id }),
        loose,
        below,
        await add({ parent_id: open.id }, guest),
        await add({ parent_id: open.id }),
      ),
      [hr.id, hr.id, hr.id, site.id, null],
    );
    const id = newId();
    const { data } = await member.create('/tasks/bulk-create', {
      tasks: [
        { title: 'Lower', parent_id: id },
        { id, title: 'Upper', parent_id: secret.id },
      ],
    });
    t.strictSame(await projectsOf(...data), [hr.id, hr.id]);
  },
);

t.test(
  'a task that enters a private project brings the subtasks that had no project or the same one',
  async (t) => {
    const parent = await add({ project_id: site.id });
    const subtasks = [];
    for (const project_id of [null, site.id, other.id])
      subtasks.push(await add({ parent_id: parent.id, project_id }));
    subtasks.push(await add({ parent_id: subtasks[0].id }));
    await member.must('PATCH', `/tasks/${parent.id}`, { project_id: hr.id });
    t.strictSame(await projectsOf(...subtasks), [hr.id, hr.id, other.id, hr.id]);

    const stray = await viewer.read(`/tasks/${subtasks[2].id}`);
    t.equal(stray.parent_id, parent.id, "a hidden parent's id may cross");
    await grant(other, viewer, 'editor');
    hasFields(t, await viewer.must('PUT', `/tasks/${stray.id}`, { ...stray, title: 'Sent back' }), {
      parent_id: parent.id,
    });
    await revoke(other, viewer);
  },
);

t.test('a subtask in a private project has its parent there', async (t) => {
  const [open, secret] = [await add({ project_id: site.id }), await add({ project_id: hr.id })];
  const [child, secretChild] = [await add({ parent_id: open.id }), await add({ parent_id: secret.id })];
  const grandchild = await add({ parent_id: secretChild.id });
  await refuses(
    t,
    () => admin.post('/tasks', { title: 'x', parent_id: open.id, project_id: hr.id }),
    'body.parent_id',
  );
  await refuses(t, () => admin.patch(`/tasks/${child.id}`, { project_id: hr.id }), 'body.parent_id');
  await refuses(t, () => admin.patch(`/tasks/${secretChild.id}`, { parent_id: open.id }), 'body.parent_id');
  await refuses(t, () => admin.patch(`/tasks/${secret.id}`, { project_id: site.id }), 'body.project_id');
  await admin.must('POST', `/tasks/${secret.id}/move`, { project_id: null });
  t.strictSame(
    await projectsOf(secret, secretChild, grandchild),
    [null, null, null],
    'a move takes the whole tree out',
  );
});

t.test('making a project private closes its trees, and unassigns those who lose sight of it', async (t) => {
  const project = await member.create('/projects', { name: 'Merger' });
  const top = await add({ project_id: project.id, assignee_id: viewer.id });
  const loose = await add({ parent_id: top.id, assignee_id: viewer.id });
  const inner = await add({ parent_id: loose.id, project_id: project.id, assignee_id: member.id });
  const stray = await add({ parent_id: (await add({ project_id: site.id })).id, project_id: project.id });
  await member.must('PATCH', `/projects/${project.id}`, { private: true });
  hasFields(t, await Promise.all([top, loose, inner, stray].map(reread)), [
    { assignee_id: null },
    { project_id: project.id, parent_id: top.id, assignee_id: null },
    { parent_id: loose.id, assignee_id: member.id },
    { project_id: project.id, parent_id: null },
  ]);
  await refuses(t, () => member.patch(`/projects/${site.id}`, { private: true }), undefined, 403);
});

t.test('only someone who sees a task can be assigned to it', async (t) => {
  await refuses(
    t,
    () => admin.post('/tasks', { title: 'x', project_id: hr.id, assignee_id: viewer.id }),
    'body.assignee_id',
  );
  const task = await add({ project_id: other.id });
  await refuses(t, () => admin.patch(`/tasks/${task.id}`, { assignee_id: guest.id }), 'body.assignee_id');
  await admin.must('PATCH', `/tasks/${task.id}`, { assignee_id: guest.id, project_id: site.id });
  hasFields(t, await admin.must('PATCH', `/tasks/${task.id}`, { project_id: other.id }), {
    assignee_id: null,
  });
});

t.test('cascades and repeats pass over hidden subtasks, and a tree with one cannot be deleted', async (t) => {
  const parent = await add({ project_id: site.id, ...DAILY }, guest);
  const [own, hidden] = [
    await add({ parent_id: parent.id }, guest),
    await add({ parent_id: parent.id, project_id: other.id }),
  ];
  await refuses(t, () => guest.delete(`/tasks/${parent.id}`), 'path.id', 403);
  const key = await keyFor(api, admin, workspaceId, [site.id]);
  await refuses(t, () => key.delete(`/tasks/${parent.id}`), 'path.id', 403);

  const { next_id } = await guest.must('PATCH', `/tasks/${parent.id}?cascade=true`, { completed: true });
  t.strictSame([(await reread(own)).completed, await reread(hidden)], [true, hidden]);
  t.equal((await admin.read(`/v2/tasks?parent_id=${next_id}`)).data.length, 1);

  await admin.must('DELETE', `/tasks/${parent.id}`);
  await refuses(t, () => key.post(`/trash/${parent.id}/restore`), undefined, 403);
  await refuses(t, () => key.delete(`/trash/${parent.id}`), undefined, 403);
});

t.test('reopening leaves a next task alone that holds a hidden subtask', async (t) => {
  const parent = await add({ project_id: site.id, ...DAILY });
  await add({ parent_id: parent.id, project_id: other.id });
  const { next_id } = await admin.must('PATCH', `/tasks/${parent.id}`, { completed: true });
  hasFields(t, await guest.must('PATCH', `/tasks/${parent.id}`, { completed: false }), { next_id });
  t.equal((await admin.read(`/v2/tasks?parent_id=${next_id}`)).data.length, 1);
});

t.test('a private project with tasks is deleted only with them', async (t) => {
  const project = await admin.create('/projects', { name: 'Old', private: true });
  const [task, trashed] = [await add({ project_id: project.id }), await add({ project_id: project.id })];
  const elsewhere = await add({ parent_id: task.id, project_id: site.id });
  await admin.must('DELETE', `/tasks/${trashed.id}`);
  hasFields(t, await admin.delete(`/projects/${project.id}`), {
    status: 409,
    body: { code: 'project_not_empty' },
  });
  await admin.must('DELETE', `/projects/${project.id}?tasks=erase`);
  t.strictSame(
    [
      (await admin.get(`/tasks/${task.id}`)).status,
      (await admin.post(`/trash/${trashed.id}/restore`)).status,
    ],
    [404, 404],
  );
  hasFields(t, await reread(elsewhere), { parent_id: null });
  await api.db.deleteFrom('deletions').where('id', '=', project.id).execute();
  t.equal(
    (await member.post('/projects', { id: project.id, name: 'Heir' })).status,
    409,
    'nobody inherits its history',
  );

  const second = await admin.create('/projects', { name: 'Trash only', private: true });
  await admin.must('DELETE', `/tasks/${(await add({ project_id: second.id })).id}`);
  t.equal((await admin.delete(`/projects/${second.id}`)).status, 409);
});

t.test('a restore keeps the rules that came to hold meanwhile', async (t) => {
  const project = await admin.create('/projects', { name: 'Later private' });
  const top = await add({ project_id: project.id, assignee_id: viewer.id, parent_id: (await add({})).id });
  const loose = await add({ parent_id: top.id });
  await admin.must('DELETE', `/tasks/${top.id}`);
  await admin.must('PATCH', `/projects/${project.id}`, { private: true });
  hasFields(t, await admin.create(`/trash/${top.id}/restore`), { parent_id: null, assignee_id: null });
  t.strictSame(await projectsOf(loose), [project.id]);
});

t.test('an answer is not replayed once it is hidden', async (t) => {
  const once = member.with({ 'idempotency-key': 'salary' });
  const body = { title: 'Salary', project_id: hr.id };
  const task = await once.create('/tasks', body);
  t.strictSame(await once.create('/tasks', body), task);
  const key = (await keyFor(api, member, workspaceId, [site.id])).with({ 'idempotency-key': 'salary' });
  t.equal((await key.post('/tasks', body)).status, 404, "nor to the same user's key");

  const commenting = member.with({ 'idempotency-key': 'comment' });
  const open = await add({ project_id: site.id });
  await commenting.create(`/tasks/${open.id}/comments`, { body: 'Hello' });
  await admin.must('PATCH', `/tasks/${open.id}`, { project_id: hr.id });
  await revoke(hr, member);
  t.equal((await once.post('/tasks', body)).status, 404);
  t.equal((await commenting.post(`/tasks/${open.id}/comments`, { body: 'Hello' })).status, 404);
  await grant(hr, member, 'editor');
});

t.test('a write that names something hidden gets the answer for what does not exist', async (t) => {
  const task = await add({ project_id: hr.id });
  const section = await admin.create('/sections', { name: 'Pay', project_id: hr.id });
  const own = await add({ project_id: site.id }, guest);
  const WRITES = [
    [hr.id, (id) => guest.post('/tasks', { title: 'x', project_id: id })],
    [hr.id, (id) => guest.post('/sections', { name: 'x', project_id: id })],
    [hr.id, (id) => guest.post(`/projects/${site.id}/move`, { after_id: id })],
    [section.id, (id) => guest.patch(`/tasks/${own.id}`, { section_id: id })],
    [task.id, (id) => guest.patch(`/tasks/${own.id}`, { parent_id: id })],
    [task.id, (id) => guest.post(`/tasks/${own.id}/move`, { after_id: id })],
    [
      task.id,
      (id) => guest.patch(`/tasks/${id}`, { title: 'x', expected: { title: 'y' } }, { 'if-match': '"9"' }),
    ],
    [task.id, (id) => guest.post('/tasks/bulk-delete', { ids: [id] })],
  ];
  for (const [hiddenId, send] of WRITES) {
    const answerFor = async (id) =>
      JSON.stringify({ ...(await send(id)).body, request_id: '' }).replaceAll(id, 'ID');
    t.equal(await answerFor(hiddenId), await answerFor(crypto.randomUUID()));
  }
  hasFields(t, await guest.post('/tasks', { id: task.id, title: 'x', project_id: site.id }), {
    body: { code: 'id_taken' },
  });
});

t.test('history from before the workspace hid anything is placed in its projects', async (t) => {
  const user = await api.signUp();
  const workspace = await user.create('/workspaces', { name: 'Older' });
  await user.create(`/workspaces/${workspace.id}/members`, { username: viewer.username, role: 'viewer' });
  const [boss, reader] = [user, viewer].map((each) => each.with({ 'x-workspace-id': workspace.id }));
  const project = await boss.create('/projects', { name: 'Pay' });
  const [moved, trashed] = [
    await add({ project_id: project.id }, boss),
    await add({ project_id: project.id }, boss),
  ];
  await boss.must('PATCH', `/tasks/${moved.id}`, { title: 'Still secret' });
  await boss.must('PATCH', `/tasks/${moved.id}`, { project_id: null });
  await boss.must('PATCH', `/tasks/${moved.id}`, { completed: true });
  await boss.must('DELETE', `/tasks/${trashed.id}`);
  // As an earlier release leaves them.
  await api.db
    .updateTable('history')
    .set({ project_id: null })
    .where('workspace_id', '=', workspace.id)
    .execute();
  await boss.must('PATCH', `/projects/${project.id}`, { private: true });
  t.strictSame(
    (await walk(reader, '/history')).map(({ action }) => action),
    ['task.completed', 'task.updated'],
  );
});

t.test('no order of edits lets a subtask slip out of a private tree', async (t) => {
  const root = await add({ project_id: hr.id });
  const upper = await add({ parent_id: root.id, completed: true });
  const lower = await add({ parent_id: upper.id });
  await admin.create('/tasks/bulk-update', { ids: [lower.id, upper.id], changes: { project_id: null } });
  t.strictSame(await projectsOf(upper, lower), [hr.id, hr.id]);
  await admin.must('PATCH', `/tasks/${root.id}?cascade=true`, { completed: true, project_id: null });
  t.strictSame(await projectsOf(root, upper, lower), [null, null, null]);

  await admin.create('/tasks/bulk-update', { ids: [root.id, lower.id], changes: { project_id: site.id } });
  await admin.must('PATCH', `/tasks/${root.id}`, { project_id: hr.id });
  t.strictSame(
    await projectsOf(upper, lower),
    [hr.id, hr.id],
    'and all come back in, also past one without a project',
  );
});

t.test(
  'deleting a project unassigns its guests, and erases nothing that the caller cannot see',
  async (t) => {
    const project = await admin.create('/projects', { name: 'Campaign' });
    await grant(project, guest, 'viewer');
    const [assigned, trashed] = [
      await add({ project_id: project.id, assignee_id: guest.id }),
      await add({ project_id: project.id }),
    ];
    await add({ parent_id: trashed.id, project_id: other.id });
    await admin.must('DELETE', `/tasks/${trashed.id}`);
    const key = await keyFor(api, admin, workspaceId, [project.id]);
    await refuses(t, () => key.delete(`/projects/${project.id}?tasks=erase`), undefined, 403);
    await admin.must('DELETE', `/projects/${project.id}`);
    hasFields(t, await reread(assigned), { project_id: null, assignee_id: null });
  },
);
