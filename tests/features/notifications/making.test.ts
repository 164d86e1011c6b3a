// Who is told of what.
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam } from '../../support/team.ts';
import { createAgency, keyFor } from '../projects/support.ts';
import { AT, edit, fireReminders, inboxOf, newsFor, say } from './support.ts';

const api = await startApi(t);
const news = (...readers) => newsFor(api, ...readers);

t.test('each type reaches its people, and never the one who acted', async (t) => {
  const { id, admin, member, viewer } = await createTeam(api);
  const all = () => news(admin, member, viewer);
  const project = await admin.create('/projects', { name: 'Garden' });
  const task = await admin.create('/tasks', { title: 'Dig', assignee_id: member.id, project_id: project.id });
  t.strictSame(await all(), [[], ['assigned Dig'], []]);
  const comment = await say(member, task, `Ask @${viewer.username}, or @${member.username}`);
  t.strictSame(await all(), [['commented Dig'], [], ['mentioned Dig']], 'a mention replaces "commented"');
  hasFields(t, await inboxOf(viewer), [
    {
      workspace_id: id,
      project_id: project.id,
      task_id: task.id,
      comment_id: comment.id,
      actor: { id: member.id },
      count: 1,
    },
  ]);
  await edit(admin, task, { due_date: '2090-01-01', reminders: [{ at: AT }] });
  t.strictSame(await all(), [[], ['due_changed Dig'], ['due_changed Dig']]);
  await edit(admin, task, { title: 'Dig deep', priority: 'high' });
  await fireReminders(api);
  await api.app.jobs.runOnce();
  t.strictSame(await all(), [[], ['reminder Dig deep'], []]);
  await edit(member, task, { completed: true });
  t.strictSame(await all(), [['completed Dig deep'], [], ['completed Dig deep']]);
  for (const role of ['viewer', 'editor'])
    await admin.must('PUT', `/projects/${project.id}/members/${viewer.id}`, { role });
  t.strictSame(await all(), [[], [], ['added_to_project 1']], 'a new role is no new membership');
  hasFields(t, (await viewer.read('/history?action=project.member_added')).data, [
    { member_id: viewer.id, after: { project_id: project.id } },
  ]);
});

t.test('an edit tells only those who are newly mentioned, however late the job comes', async (t) => {
  for (const pause of [async () => {}, () => api.app.jobs.runOnce()]) {
    const { admin, member, viewer } = await createTeam(api);
    const [first, both] = [
      `@${member.username}`,
      `@${member.username.toUpperCase()} and @${viewer.username}.`,
    ];
    const described = await admin.create('/tasks', { title: 'Described', description: first });
    const commented = await admin.create('/tasks', { title: 'Commented' });
    const { id } = await say(admin, commented, first);
    for (const text of [both, `${both} Thanks`]) {
      await pause();
      await edit(admin, described, { description: text });
      await admin.must('PATCH', `/tasks/${commented.id}/comments/${id}`, { body: text });
    }
    const once = ['mentioned Described', 'mentioned Commented'];
    t.strictSame(await news(member, viewer), [once, once]);
    t.equal((await admin.read('/history?action=comment.updated')).data.length, 2);
  }
});

t.test('a final dot belongs to the name only if a member has it', async (t) => {
  const { id, admin } = await createTeam(api);
  const [plain, dotted] = [await api.signUp('j.r'), await api.signUp('j.r.')];
  const task = await admin.create('/tasks', { title: 'Dig' });
  for (const [{ username }, expected] of [
    [plain, [['mentioned Dig'], []]],
    [dotted, [[], ['mentioned Dig']]],
  ]) {
    await admin.create(`/workspaces/${id}/members`, { username, role: 'viewer' });
    await say(admin, task, 'Ask @j.r.');
    t.strictSame(
      (await news(plain, dotted)).map((each) => each.filter((line) => line.startsWith('mentioned'))),
      expected,
    );
  }
});

t.test('a mention of someone who cannot see the task is plain text', async (t) => {
  const { admin, member, guest, hr, grant } = await createAgency(api);
  await news(guest);
  const task = await admin.create('/tasks', { title: 'Pay', project_id: hr.id });
  await say(admin, task, `@${member.username} @${guest.username}`);
  await api.app.jobs.runOnce();
  await grant(hr, member, 'viewer');
  await say(admin, task, 'Again');
  t.strictSame(await news(member, guest), [['added_to_project 1'], []]);
});

t.test('one write is one notification of a type, also when it is larger than a batch', async (t) => {
  const { admin, member } = await createTeam(api);
  const project = await admin.create('/projects', { name: 'Garden' });
  const fields = { title: 'Dig', assignee_id: member.id, project_id: project.id, reminders: [{ at: AT }] };
  const { data } = await admin.create('/tasks/bulk-create', { tasks: Array(700).fill(fields) });
  const ids = data.map(({ id }) => id);
  await admin.create('/tasks/bulk-update', { ids: ids.slice(0, 680), changes: { completed: true } });
  await Promise.all(ids.slice(-3).map((id) => edit(admin, { id }, { completed: true })));
  await fireReminders(api);
  await api.app.jobs.runOnce();
  t.strictSame(await news(member), [
    ['assigned 700', 'completed 680', ...Array(3).fill('completed Dig'), 'reminder 17'],
  ]);
  hasFields(t, (await inboxOf(member))[0], { project_id: project.id, task_id: null, task_title: null });

  await admin.create('/tasks/bulk-create', { tasks: Array(2).fill(fields) });
  await fireReminders(api);
  await api.app.jobs.runOnce();
  t.strictSame(
    await news(member),
    [['assigned 2', 'reminder Dig', 'reminder Dig']],
    'a few reminders stay apart',
  );
});

t.test('a refused write, an import, a duplicate and the next of a repeat tell nobody', async (t) => {
  const { admin, member } = await createTeam(api);
  const fields = { title: 'Water', assignee_id: member.id, description: `@${member.username}` };
  const task = await admin.create('/tasks', {
    ...fields,
    due_date: '2090-01-01',
    recurrence: { rule: 'FREQ=DAILY' },
  });
  await news(member);
  t.equal(
    (await admin.post('/tasks/bulk-create', { tasks: [fields, { ...fields, id: task.id }] })).status,
    409,
  );
  await admin.create(
    '/tasks/import',
    (await admin.get('/tasks/export?format=jsonl')).text.replaceAll(task.id, crypto.randomUUID()),
  );
  await admin.create(`/tasks/${task.id}/duplicate`, {});
  await edit(admin, task, { completed: true });
  t.equal((await admin.read('/tasks/stats')).total, 4);
  t.strictSame(await news(member), [['completed Water']]);
});

t.test('a late job tells those whom it concerned at the time', async (t) => {
  const { admin, member, viewer } = await createTeam(api);
  const task = await admin.create('/tasks', { title: 'Dig', assignee_id: member.id });
  await say(admin, task, 'First');
  await edit(admin, task, { assignee_id: viewer.id });
  await say(admin, task, 'Second');
  // The rest falls in another batch.
  await admin.create('/tasks/bulk-create', { tasks: Array(600).fill({ title: 'Filler' }) });
  await edit(admin, task, { assignee_id: null });
  await edit(admin, task, { completed: true });
  const expected = ['assigned Dig', 'commented Dig'];
  t.strictSame(await news(member, viewer), [expected, expected]);
});

t.test('a blocker that is both completed and removed unblocks once', async (t) => {
  const { admin, member } = await createTeam(api);
  const complete = (blocker) => edit(admin, blocker, { completed: true });
  const remove = (_, task) => edit(admin, task, { blocked_by: [] });
  const pause = () => api.app.jobs.runOnce();
  for (const steps of [
    [complete, remove],
    [remove, complete],
    [complete, pause, remove],
    [remove, pause, complete],
  ]) {
    const blocker = await admin.create('/tasks', { title: 'First' });
    const task = await member.create('/tasks', { title: 'Dig', blocked_by: [blocker.id] });
    for (const step of steps) await step(blocker, task);
    t.strictSame(await news(member), [['unblocked Dig']], steps.map(({ name }) => name).join());
  }
});

t.test('a key is not told who closed a blocker, which may lie outside its projects', async (t) => {
  const { id, admin, member, site } = await createAgency(api);
  const blocker = await member.create('/tasks', { title: 'Approve' });
  await admin.create('/tasks', { title: 'Buy', project_id: site.id, blocked_by: [blocker.id] });
  await edit(member, blocker, { completed: true });
  await api.app.jobs.runOnce();
  hasFields(t, await inboxOf(admin), [{ type: 'unblocked', actor: { id: member.id } }]);
  hasFields(t, await inboxOf(await keyFor(api, admin, id, [site.id])), [{ type: 'unblocked', actor: null }]);
});

t.test('a task is unblocked once, by its last open blocker', async (t) => {
  const { admin, member, hr } = await createAgency(api);
  const WAYS = {
    completing: (blocker) => edit(admin, blocker, { completed: true }),
    deleting: (blocker) => admin.must('DELETE', `/tasks/${blocker.id}`),
    async removing({ id }, task) {
      const { blocked_by } = await admin.read(`/tasks/${task.id}`);
      await edit(admin, task, { blocked_by: blocked_by.filter((other) => other !== id) });
    },
  };
  for (const [title, close] of Object.entries(WAYS)) {
    for (const isLate of [false, true]) {
      const blockers = [];
      for (const completed of [false, false, true])
        blockers.push(await admin.create('/tasks', { title: 'First', completed }));
      const task = await member.create('/tasks', { title, blocked_by: blockers.map(({ id }) => id) });
      await close(blockers[0], task);
      if (!isLate) t.strictSame(await news(member), [[]]);
      await close(blockers[1], task);
      t.strictSame(await news(member), [[`unblocked ${title}`]]);
      await close(blockers[2], task);
      t.strictSame(await news(member), [[]], 'one that was already done');
    }
  }
  const hidden = await admin.create('/tasks', { title: 'Approve', project_id: hr.id });
  const task = await member.create('/tasks', { title: 'Buy' });
  await edit(admin, task, { blocked_by: [hidden.id] });
  await edit(admin, hidden, { completed: true });
  await edit(admin, await member.create('/tasks', { title: 'Never blocked' }), { blocked_by: [hidden.id] });
  t.strictSame(await news(member), [['unblocked Buy']]);
  t.equal((await inboxOf(member)).at(-1).actor, null, 'who completed a hidden task stays hidden');
});

t.test('several processes make each notification once, also if the history keeps nothing', async (t) => {
  const first = await startApi(t, { env: { HISTORY_DAYS: '0' } });
  const apis = [first, await startApi(t, { url: first.url, env: { HISTORY_DAYS: '0' } })];
  const { admin, member } = await createTeam(first);
  const writes = Array.from({ length: 40 }, (_, n) =>
    admin.create('/tasks', { title: `${n}`, assignee_id: member.id }),
  );
  await Promise.all([...writes, ...apis.map(({ app }) => app.jobs.runOnce())]);
  for (const _ of 'ab') await Promise.all(apis.map(({ app }) => app.jobs.runOnce()));
  const titles = (await inboxOf(member)).map(({ task_title }) => task_title);
  t.strictSame(
    [titles.length, new Set(titles).size, await run(first.url, 'select from history')],
    [40, 40, []],
  );
});

t.test('a workspace that is locked against the job delays no other', async (t) => {
  const teams = [await createTeam(api), await createTeam(api)];
  for (const { admin, member } of teams)
    await admin.create('/tasks', { title: 'Dig', assignee_id: member.id });
  const members = teams.map(({ member }) => member);
  await api.db.transaction().execute(async (tx) => {
    await tx
      .selectFrom('memberships')
      .selectAll()
      .where('workspace_id', '=', teams[0].id)
      .forUpdate()
      .execute();
    t.strictSame(await news(...members), [[], ['assigned Dig']]);
  });
  t.strictSame(await news(...members), [['assigned Dig'], []]);
});

t.test('nor does one whose statements are cancelled', async (t) => {
  const own = await startApi(t);
  const teams = [await createTeam(own), await createTeam(own)];
  for (const { admin, member } of teams)
    await admin.create('/tasks', { title: 'Dig', assignee_id: member.id });
  await run(
    own.url,
    `create function cancel() returns trigger language plpgsql as $$ begin raise query_canceled; end $$;
    create trigger cancel before insert on notifications for each row
      when (new.workspace_id = '${teams[0].id}') execute function cancel()`,
  );
  await t.rejects(own.app.jobs.runOnce(), /query_canceled/);
  const counts = await Promise.all(teams.map(async ({ member }) => (await inboxOf(member)).length));
  t.strictSame(counts, [0, 1]);
});
