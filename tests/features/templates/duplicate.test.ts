// tasks/every-field.test.ts checks what becomes of each field.
import { sql } from 'kysely';
import t from 'tap';
import { newId } from '../../../src/lib/ids.ts';
import { startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { seedTasks } from '../../support/seed.ts';
import { createTeam, walk } from '../../support/team.ts';
import { createAgency } from '../projects/support.ts';

const api = await startApi(t);
const tasksIn = (user, project) => walk(user, `/v2/tasks?project_id=${project.id}&sort=position`);

t.test('a project is copied with its sections and its tasks, reopened, in order and linked', async (t) => {
  const { admin, member } = await createTeam(api);
  const details = { description: 'How we launch', color: '#2e7d32', metadata: { kind: 'launch' } };
  const project = await admin.create('/projects', { name: 'Template', archived: true, ...details });
  const project_id = project.id;
  const sections = [];
  for (const name of ['Empty', 'Doing']) sections.push(await admin.create('/sections', { name, project_id }));
  const outside = await admin.create('/tasks', { title: 'Outside' });
  const write = await admin.create('/tasks', {
    title: 'Write',
    section_id: sections[1].id,
    completed: true,
    parent_id: outside.id,
  });
  const send = await admin.create('/tasks', {
    title: 'Send',
    project_id,
    blocked_by: [write.id, outside.id],
    before_id: write.id,
  });
  await admin.create('/tasks', { title: 'Stamp', parent_id: send.id, assignee_id: admin.id });
  await admin.create(`/tasks/${write.id}/comments`, { body: 'Stays behind' });
  const before = (await walk(admin, '/history')).length;

  const { body: copy, headers } = await member.post(`/projects/${project_id}/duplicate`, { name: 'Spring' });
  t.equal(headers.location, `/projects/${copy.id}`);
  hasFields(t, copy, { name: 'Spring', archived: false, private: false, ...details });
  const newSections = (await admin.read(`/sections?project_id=${copy.id}`)).data;
  hasFields(t, newSections, [{ name: 'Empty' }, { name: 'Doing' }]);
  const tasks = await tasksIn(admin, copy);
  hasFields(t, tasks, [
    { title: 'Send', blocked_by: [tasks[1].id], owner_id: member.id },
    { title: 'Write', completed: false, section_id: newSections[1].id, parent_id: null },
  ]);
  hasFields(t, (await admin.read(`/v2/tasks?parent_id=${tasks[0].id}`)).data, [
    { title: 'Stamp', project_id: null, assignee_id: admin.id },
  ]);
  t.strictSame((await admin.read(`/tasks/${tasks[1].id}/comments`)).data, []);
  hasFields(t, (await walk(admin, '/history')).slice(0, -before), [
    { action: 'tasks.duplicated', task_id: null, after: { project_id: copy.id } },
  ]);
});

t.test("times move on the caller's wall clock, and a repeat is copied once", async (t) => {
  const user = await api.signUp();
  await user.must('PATCH', '/auth/me', { tz: 'Europe/Berlin' });
  const project = await user.create('/projects', { name: 'Club' });
  const recurrence = { rule: 'FREQ=WEEKLY;UNTIL=20900401' };
  const first = await user.create('/tasks', {
    title: 'Meet',
    project_id: project.id,
    due_at: '2090-03-13T08:00:00Z',
    recurrence,
  });
  await user.create('/tasks', { title: 'Book', project_id: project.id, parent_id: first.id });
  await user.must('PATCH', `/tasks/${first.id}`, { completed: true });
  hasFields(
    t,
    await tasksIn(user, await user.create(`/projects/${project.id}/duplicate`, { shift_days: 10 })),
    [
      {
        due_at: '2090-03-30T07:00:00.000Z',
        next_id: null,
        recurrence: { rule: 'FREQ=WEEKLY;UNTIL=20900411', scheduled: '2090-03-30T09:00:00' },
      },
      { title: 'Book' },
    ],
  );
});

t.test("a private project's copy is private, without its members", async (t) => {
  const { admin, member, viewer, guest, hr, site, grant } = await createAgency(api);
  t.equal((await member.post(`/projects/${hr.id}/duplicate`, {})).status, 404);
  t.equal((await guest.post(`/projects/${site.id}/duplicate`, {})).status, 403);
  for (const user of [member, viewer]) await grant(hr, user, 'viewer');
  for (const { id } of [member, viewer])
    await admin.create('/tasks', { title: 'Pay', project_id: hr.id, assignee_id: id });
  const copy = await member.create(`/projects/${hr.id}/duplicate`, {});
  hasFields(t, copy, { name: 'HR', private: true });
  hasFields(t, await tasksIn(member, copy), [{ assignee_id: member.id }, { assignee_id: null }]);
  t.equal((await viewer.get(`/projects/${copy.id}`)).status, 404);
  t.notMatch((await viewer.get('/history')).text, 'duplicated');
});

t.test('a task is copied next to itself, with the subtasks that the caller may change', async (t) => {
  const { admin, guest, site } = await createAgency(api);
  const parent = await admin.create('/tasks', { title: 'Hidden parent' });
  const [task] = (
    await admin.create('/tasks/bulk-create', {
      tasks: ['Logo', 'Last'].map((title) => ({ title, project_id: site.id, parent_id: parent.id })),
    })
  ).data;
  await admin.create('/tasks', { title: 'Sketch', parent_id: task.id, project_id: site.id });
  await admin.create('/tasks', { title: 'Hidden invoice', parent_id: task.id });
  const copy = await guest.create(`/tasks/${task.id}/duplicate`, { title: 'Icon' });
  hasFields(t, copy, { title: 'Icon', parent_id: null, owner_id: guest.id });
  t.strictSame(
    (await tasksIn(guest, site)).map(({ title }) => title),
    ['Logo', 'Icon', 'Last', 'Sketch', 'Sketch'],
  );
  t.strictSame(await admin.titles('search=invoice'), ['Hidden invoice']);
  hasFields(t, (await guest.read(`/tasks/${copy.id}/history`)).data, [{ action: 'tasks.duplicated' }]);
  t.equal((await admin.create(`/tasks/${task.id}/duplicate`, {})).parent_id, parent.id);
});

t.test('10,000 tasks are copied whole or not at all, and once under one key', async (t) => {
  const own = await startApi(t, { env: { LOG_LEVEL: 'fatal' } });
  const user = await own.signUp();
  const project = await user.create('/projects', { name: 'Large' });
  const ids = Array.from({ length: 10_000 }, () => newId());
  await seedTasks(own.db, user, ids.length, (n) => ({
    id: ids[n],
    title: n === ids.length - 1 ? 'Last' : 'Step',
    project_id: project.id,
    parent_id: n >= 5000 ? ids[n - 5000] : null,
    blocked_by: n % 100 === 0 ? [ids.at(-1)] : [],
  }));
  const duplicate = () => user.post(`/projects/${project.id}/duplicate`, {}, { 'idempotency-key': 'once' });
  const counts = async () => [
    (await user.read('/projects')).data.length,
    ...(await Promise.all(
      ['', 'blocked'].map(async (filter) => (await user.read(`/tasks/stats?filter=${filter}`)).total),
    )),
  ];

  await sql`alter table tasks add constraint fault check (title <> 'Last') not valid`.execute(own.db);
  await t.rejects(duplicate(), /-> 500/);
  t.strictSame(await counts(), [1, 10_000, 100]);
  await sql`alter table tasks drop constraint fault`.execute(own.db);
  const { body } = await duplicate();
  t.strictSame((await duplicate()).body, body);
  t.strictSame(await counts(), [2, 20_000, 200]);
});

t.test('a project has metadata, as a task has', async (t) => {
  const user = await api.signUp();
  const project = await user.create('/projects', { name: 'Site', metadata: { a: '1', b: '2' } });
  const patch = async (metadata, headers) =>
    (await user.must('PATCH', `/projects/${project.id}`, { metadata }, headers)).metadata;
  t.strictSame(await user.must('PATCH', `/projects/${project.id}`, { metadata: project.metadata }), project);
  t.strictSame(await patch({ a: null, c: '3' }, { 'content-type': 'application/merge-patch+json' }), {
    b: '2',
    c: '3',
  });
  t.strictSame(await patch({ d: '4' }), { d: '4' });

  await user.create('/tasks', { title: 'Logo', project_id: project.id });
  const other = await api.signUp();
  await other.create('/tasks/import', (await user.get('/tasks/export?format=jsonl')).bytes);
  t.strictSame((await other.read('/projects')).data[0].metadata, { d: '4' });
});

t.test('a repeat is copied once however its tasks lie, and its copy can be sent back', async (t) => {
  const user = await api.signUp();
  const project = await user.create('/projects', { name: 'Club' });
  const recurrence = { rule: 'FREQ=DAILY;INTERVAL=7;BYDAY=MO' };
  const complete = async (id) => (await user.must('PATCH', `/tasks/${id}`, { completed: true })).next_id;
  const first = await user.create('/tasks', {
    title: 'Meet',
    project_id: project.id,
    due_date: '2090-03-13',
    recurrence,
  });
  const second = await complete(first.id);
  const third = await complete(second);
  const copies = async () =>
    tasksIn(user, await user.create(`/projects/${project.id}/duplicate`, { shift_days: 1 }));
  await user.must('PATCH', `/tasks/${third}`, { parent_id: second });
  hasFields(t, await copies(), [{ due_date: '2090-03-28', parent_id: null }]);
  await user.must('DELETE', `/tasks/${(await user.create(`/tasks/${second}/duplicate`, {})).id}`);

  await user.must('PATCH', `/tasks/${third}`, { parent_id: null });
  await user.must('DELETE', `/tasks/${second}`);
  const [copy, ...others] = await copies();
  t.strictSame([copy.due_date, others], ['2090-03-28', []]);
  t.strictSame(await user.must('PUT', `/tasks/${copy.id}`, copy), copy);
});
