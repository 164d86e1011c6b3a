import { sql } from 'kysely';
import t from 'tap';
import { PASSWORD, runJobs, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam, snapshot, walk } from '../../support/team.ts';

const api = await startApi(t);

/** The entries that some work makes, oldest first. */
async function entriesDuring(client, work) {
  const before = (await walk(client, '/history')).length;
  await work();
  return (await walk(client, '/history?limit=3')).toReversed().slice(before);
}
const actionsDuring = async (client, work) => (await entriesDuring(client, work)).map(({ action }) => action);

t.test("a task's history says who changed what, newest first", async (t) => {
  const { admin, member, viewer } = await createTeam(api);
  await member.must('PATCH', '/auth/me', { name: 'A Member' });
  const { version, updated_at, ...created } = await admin.create('/tasks', { title: 'Old', tags: ['a'] });
  const url = `/tasks/${created.id}`;
  await admin.create('/tasks', { title: 'Another' });
  await member.must('PATCH', url, { title: 'New', tags: ['a'], priority: 'none' });
  const { completed_at } = await member.must('PATCH', url, { completed: true, priority: 'high' });
  const comment = await admin.create(`${url}/comments`, { body: 'Why?' });
  await admin.must('PATCH', url, { completed: false });

  const entry = (action, { id, username }, before, after, more = {}) => ({
    action,
    task_id: created.id,
    comment_id: null,
    attachment_id: null,
    member_id: null,
    actor: { id, username, name: id === member.id ? 'A Member' : null },
    api_key_name: null,
    before,
    after,
    ...more,
  });
  const [pending, done] = [
    { completed: false, completed_at: null },
    { completed: true, completed_at },
  ];
  t.strictSame(
    (await walk(viewer, `${url}/history?limit=2`)).map(({ id, created_at, ...rest }) => rest),
    [
      entry('task.reopened', admin, done, pending),
      entry('comment.created', admin, {}, {}, { comment_id: comment.id }),
      entry('task.completed', member, { ...pending, priority: 'none' }, { ...done, priority: 'high' }),
      entry('task.updated', member, { title: 'Old' }, { title: 'New' }),
      entry('task.created', admin, {}, created),
    ],
  );
  const { next_cursor } = await viewer.read('/history?limit=1');
  t.equal((await viewer.get(`${url}/history?cursor=${next_cursor}`)).status, 422);
});

t.test('what changes nothing, is refused, is repeated or only ripples makes no entry', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const project = await admin.create('/projects', { name: 'Project' });
  const fields = { title: 'Task', tags: ['a'], project_id: project.id, assignee_id: member.id };
  const create = () => admin.must('POST', '/tasks', fields, { 'idempotency-key': 'once' });
  const task = await create();
  const child = await admin.create('/tasks', { title: 'Child', parent_id: task.id });
  const [tag] = await walk(admin, '/tags');
  const entries = await entriesDuring(admin, async () => {
    await create();
    await admin.must('PUT', `/tasks/${task.id}`, task);
    await admin.create('/tasks/bulk-update', { ids: [task.id, child.id], changes: { priority: 'none' } });
    t.equal((await admin.patch(`/tasks/${task.id}`, { title: 'Cycle', parent_id: child.id })).status, 422);
    await admin.create('/tasks/import?dry_run=true', 'title\nOnly tried');
    await admin.must('PATCH', `/tags/${tag.id}`, { name: 'b' });
    await admin.must('DELETE', `/projects/${project.id}`);
    await admin.must('DELETE', `/workspaces/${id}/members/${member.id}`);
  });
  t.strictSame(entries, []);
});

t.test('bulk writes and trees make an entry for each task, and an import makes one', async (t) => {
  const user = await api.signUp();
  const tasks = [...'abcdefg'].map((title) => ({ title }));
  const made = await entriesDuring(user, () => user.create('/tasks/bulk-create', { tasks }));
  t.strictSame(
    made.map(({ after }) => after.title),
    [...'abcdefg'],
  );
  const [a, b, c] = made.map(({ task_id }) => task_id);
  await user.must('PATCH', `/tasks/${b}`, { parent_id: a });

  for (const [work, action, ids] of [
    [
      () => user.create('/tasks/bulk-update', { ids: [a, b, c], changes: { title: 'b' } }),
      'task.updated',
      [a, c],
    ],
    [() => user.create(`/tasks/${c}/move`, { before_id: a }), 'task.updated', [c]],
    [() => user.must('PATCH', `/tasks/${a}?cascade=true`, { completed: true }), 'task.completed', [a, b]],
    [() => user.must('DELETE', `/tasks/${a}`), 'task.deleted', [a, b]],
    [() => user.create(`/trash/${a}/restore`), 'task.restored', [a, b]],
    [() => user.create('/tasks/bulk-delete', { ids: [b, a] }), 'task.deleted', [a, b]],
    [() => user.create('/tasks/import', 'title\nOne\nTwo'), 'tasks.imported', [null]],
  ]) {
    const entries = await entriesDuring(user, work);
    t.strictSame(
      entries.map((entry) => [entry.action, entry.task_id]).sort(),
      ids.map((id) => [action, id]),
      action,
    );
  }
  t.equal((await user.get(`/tasks/${a}/history`)).status, 404);
});

t.test("a recurring task's successor comes and goes in the history too", async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', {
    title: 'Daily',
    due_date: '2090-01-01',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  const toggle = (completed) => entriesDuring(user, () => user.must('PATCH', `/tasks/${id}`, { completed }));
  const [completion, creation] = await toggle(true);
  const next_id = creation.task_id;
  hasFields(t, completion, { action: 'task.completed', before: { next_id: null }, after: { next_id } });
  hasFields(t, creation, { action: 'task.created', after: { due_date: '2090-01-02' } });
  hasFields(t, await toggle(false), [
    { action: 'task.reopened', before: { next_id }, after: { next_id: null } },
    { action: 'task.deleted', task_id: next_id },
  ]);
});

t.test(
  'writes that share a commit each have their entry, in the order in which they were applied',
  async (t) => {
    const user = await api.signUp();
    const { id } = await user.create('/tasks', { title: 'First' });
    const titles = Array.from({ length: 40 }, (_, n) => ({
      title: n % 10 === 9 ? 'Refused' : `Title ${n}`,
      parent_id: n % 10 === 9 ? id : null,
    }));
    const entries = await entriesDuring(user, () =>
      Promise.all(titles.map((fields) => user.patch(`/tasks/${id}`, fields))),
    );
    t.equal(entries.length, 36);
    t.strictSame(
      [...entries.map(({ before }) => before.title), (await user.read(`/tasks/${id}`)).title],
      ['First', ...entries.map(({ after }) => after.title)],
    );
  },
);

const ERASURES = {
  'a permanent deletion': (user, id) => user.must('DELETE', `/tasks/${id}?permanent=true`),
  async 'erasing it from the trash'(user, id) {
    await user.must('DELETE', `/tasks/${id}`);
    await user.must('DELETE', `/trash/${id}`);
  },
  async 'its expiry in the trash'(user, id) {
    await user.must('DELETE', `/tasks/${id}`);
    await api.db.updateTable('trash').set({ deleted_at: '2020-01-01Z' }).where('id', '=', id).execute();
    await api.app.jobs.runOnce();
  },
};
for (const [erasure, erase] of Object.entries(ERASURES)) {
  t.test(`${erasure} erases what a task's entries said, and its subtask's`, async (t) => {
    const [user, other] = [await api.signUp(), await api.signUp()];
    const { id } = await user.create('/tasks', { title: 'Confidential' });
    await other.create('/tasks', { id, title: 'The same id elsewhere' });
    await user.create('/tasks', { title: 'Confidential too', parent_id: id });
    await user.must('PATCH', `/tasks/${id}`, { title: 'Renamed' });
    await user.must('DELETE', `/tasks/${id}`);
    await user.create(`/trash/${id}/restore`);
    t.match(
      JSON.stringify(await walk(user, '/history')),
      'Confidential too',
      'the trash alone erases nothing',
    );

    t.strictSame(await actionsDuring(user, () => erase(user, id)), ['task.deleted', 'task.deleted']);
    t.notMatch((await snapshot(api.db)).join(), /Confidential|Renamed/);
    hasFields(t, await walk(other, '/history'), [{ after: { title: 'The same id elsewhere' } }]);
  });
}

t.test(
  'someone who left keeps their name, an erased account is null, and a workspace takes its history along',
  async (t) => {
    const { id, admin, member } = await createTeam(api);
    const task = await member.create('/tasks', { title: 'Task', assignee_id: member.id });
    await member.must('PATCH', `/tasks/${task.id}`, { assignee_id: admin.id });
    const actor = async () => (await admin.read('/history')).data[0].actor;
    await member.must('DELETE', `/workspaces/${id}/members/${member.id}`);
    hasFields(t, await actor(), { username: member.username });
    await member.create('/auth/delete-account', { password: PASSWORD });
    hasFields(t, await walk(admin, '/history'), [
      { actor: null, before: { assignee_id: null }, after: { assignee_id: admin.id } },
      { actor: null, after: { title: 'Task', owner_id: null, assignee_id: null } },
    ]);
    await admin.must('DELETE', `/workspaces/${id}`);
    t.strictSame(await api.db.selectFrom('history').selectAll().where('workspace_id', '=', id).execute(), []);
  },
);

t.test('entries are kept for HISTORY_DAYS', async (t) => {
  const short = await startApi(t, { env: { HISTORY_DAYS: '10' } });
  const user = await short.signUp();
  for (const days of [11, 9]) {
    const { id } = await user.create('/tasks', { title: `${days} days` });
    await sql`update history set created_at = now() - make_interval(days => ${days}) where task_id = ${id}`.execute(
      short.db,
    );
  }
  t.strictSame(
    (await walk(user, '/history')).map(({ after }) => after.title),
    ['9 days'],
  );
  await runJobs(short);
  t.equal((await short.db.selectFrom('history').select('id').execute()).length, 1);
});

t.test('the history is narrowed by actor, action and project', async (t) => {
  const { admin, member } = await createTeam(api);
  const { id: project_id } = await admin.create('/projects', { name: 'Garden' });
  const sow = await admin.create('/tasks', { title: 'Sow', project_id });
  const pay = await member.create('/tasks', { title: 'Pay' });
  for (const { id } of [sow, pay]) await member.must('PATCH', `/tasks/${id}`, { priority: 'high' });
  const all = await walk(admin, '/history');
  const [paid, sown, payCreated, sowCreated] = all;
  const CASES = [
    [`actor_id=${member.id}`, [paid, sown, payCreated]],
    [`action=${payCreated.action}`, [payCreated, sowCreated]],
    [`project_id=${project_id}`, [sown, sowCreated]],
    [`project_id=${project_id}&actor_id=${member.id}&action=${sown.action}`, [sown]],
    ['project_id=00000000-0000-0000-0000-000000000000', []],
  ];
  for (const [query, entries] of CASES)
    t.strictSame(await walk(admin, `/history?limit=1&${query}`), entries, query);
  const { next_cursor } = await admin.read('/history?limit=1');
  t.equal((await admin.get(`/history?actor_id=${member.id}&cursor=${next_cursor}`)).status, 422);
});
