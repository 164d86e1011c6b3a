// What follows a workspace from outside a request: other processes, streams, reminders and files.
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import t from 'tap';
import { writeBackup } from '../../../src/cli/commands/backup.ts';
import { restoreBackup } from '../../../src/cli/commands/restore.ts';
import { startApi } from '../../support/api.ts';
import { createDatabase, EMPTY, using } from '../../support/database.ts';
import { openEvents } from '../../support/events.ts';
import { hasFields } from '../../support/has-fields.ts';
import { startApiWithMail } from '../../support/mail.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { createTeam, walk } from '../../support/team.ts';
import { until } from '../../support/until.ts';
import { createAgency } from './support.ts';

const api = await startApiWithMail(t);
const second = await startApi(t, { url: api.url });
const address = await second.app.listen({ host: '127.0.0.1', port: 0 });

t.test('what is taken away is gone at once in another process, also the first time', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const project = await admin.create('/projects', { name: 'HR' });
  await admin.create('/tasks', { title: 'Salary', project_id: project.id });
  const elsewhere = second.as(member.token).with({ 'x-workspace-id': id });
  const CHANGES = [
    [['PATCH', `/projects/${project.id}`, { private: true }], []],
    [['PUT', `/projects/${project.id}/members/${member.id}`, { role: 'viewer' }], ['Salary']],
    [['DELETE', `/projects/${project.id}/members/${member.id}`], []],
    [['PATCH', `/projects/${project.id}`, { private: false }], ['Salary']],
    [['PATCH', `/workspaces/${id}/members/${member.id}`, { role: 'viewer', guest: true }], []],
  ];
  for (const [request, titles] of CHANGES) {
    let isDone = false;
    // Keeps the other process's cache of access warm.
    const polling = until(async () => (await elsewhere.titles()) && isDone);
    await admin.must(...request);
    t.strictSame(await elsewhere.titles(), titles);
    isDone = true;
    await polling;
  }
});

t.test('streams show each reader their own, and end just for those whose sight changes', async (t) => {
  const { id, admin, member, viewer, guest, hr, site, grant } = await createAgency(api);
  const open = ({ token }) =>
    openEvents(t, address, { authorization: `Bearer ${token}`, 'x-workspace-id': id });
  const streams = await Promise.all([admin, member, viewer, guest].map(open));
  const titlesIn = ({ events }) =>
    events.flatMap(({ task, project, deleted }) => (deleted ? 'gone' : (task?.title ?? project.name)));
  async function untilAllHave(title, streams) {
    const task = await admin.create('/tasks', { title, project_id: site.id });
    await until(() => streams.every((stream) => titlesIn(stream).includes(title)));
    return task;
  }

  await admin.create('/tasks', { title: 'Salary', project_id: hr.id });
  await member.create('/projects', { name: 'Own', private: true });
  const task = await untilAllHave('First', streams);
  await admin.must('PATCH', `/tasks/${task.id}`, { project_id: hr.id });
  await untilAllHave('Second', streams);
  t.strictSame(streams.map(titlesIn), [
    ['Salary', 'Own', 'First', 'First', 'Second'],
    ['Own', 'First', 'gone', 'Second'],
    ['First', 'gone', 'Second'],
    ['First', 'gone', 'Second'],
  ]);

  await grant(site, member, 'manager');
  await grant(hr, viewer, 'viewer');
  await until(() => streams[2].ended);
  await untilAllHave('Third', streams.toSpliced(2, 1));
  const resumed = await viewer.get('/events', { 'last-event-id': streams[2].events.at(-1).token });
  hasFields(t, resumed, { status: 410, body: { code: 'sync_expired' } });
});

t.test('a reminder is not mailed to an owner who no longer sees the task', async (t) => {
  const { admin, member, hr, site } = await createAgency(api);
  await api.db.updateTable('users').set({ email_confirmed: true }).where('id', '=', member.id).execute();
  const remind = (title) =>
    member.create('/tasks', { title, project_id: site.id, reminders: [{ at: '2090-01-01T09:00:00Z' }] });
  await remind('Open');
  await admin.must('PATCH', `/tasks/${(await remind('Secret')).id}`, { project_id: hr.id });
  await sql`update scheduled_reminders set fire_at = fire_at - interval '70 years'`.execute(api.db);
  const mails = [...(await api.deliver()), ...(await api.deliver())];
  t.strictSame(
    mails.map(({ subject }) => subject),
    ['Reminder: "Open"'],
  );
});

for (const format of ['csv', 'jsonl', 'ics']) {
  t.test(`a private project stays private through an export as ${format}`, async (t) => {
    const from = await createAgency(api);
    await from.admin.create('/tasks', { title: 'Salary', project_id: from.hr.id });
    await from.admin.create('/tasks', { title: 'Logo', project_id: from.site.id });
    const file = (await from.admin.get(`/tasks/export?format=${format}`)).bytes;

    const { admin, member, viewer } = await createTeam(api);
    for (const name of ['HR', 'Site']) await admin.create('/projects', { name });
    await member.create('/tasks/import', file);
    t.strictSame(
      (await walk(member, '/projects?expand=role')).map(({ name, private: isPrivate, role }) => [
        name,
        isPrivate,
        role,
      ]),
      [
        ['HR', false, null],
        ['Site', false, null],
        ['HR', true, 'manager'],
      ],
    );
    t.strictSame(await viewer.titles(), ['Logo']);
  });
}

t.test(
  'an import reaches only what its caller may write to, and keeps the rules of private projects',
  async (t) => {
    const { admin, member, viewer, hr, grant } = await createAgency(api);
    const secret = await admin.create('/tasks', { title: 'Salary', project_id: hr.id });
    await grant(hr, member, 'viewer');
    await member.create('/tasks/import', [
      { title: 'By name', project: 'HR' },
      { title: 'By parent', parent_id: secret.id },
    ]);
    t.strictSame(await admin.titles(`project_id=${hr.id}`), ['Salary']);
    t.strictSame(await admin.titles(`parent_id=${secret.id}`), []);

    const { warnings } = await admin.create('/tasks/import', [
      { id: 'a', title: 'Inherits', parent_id: secret.id, assignee: viewer.username },
      { id: 'b', title: 'Inherits too', parent_id: 'a', assignee: member.username },
      { id: 'c', title: 'Open' },
      { id: 'd', title: 'Detached', parent_id: 'c', project: 'HR', project_id: hr.id },
    ]);
    hasFields(t, warnings, [
      { column: 'assignee', message: /cannot see/ },
      { column: 'parent_id', message: /same private project/ },
    ]);
    hasFields(t, (await admin.read(`/v2/tasks?project_id=${hr.id}&sort=title`)).data, [
      { title: 'Detached', parent_id: null },
      { title: 'Inherits', parent_id: secret.id, assignee_id: null },
      { title: 'Inherits too', assignee_id: member.id },
      { title: 'Salary' },
    ]);
  },
);

t.test('a restored backup hides the same', async (t) => {
  const { id, admin, member, guest, hr, site } = await createAgency(api);
  for (const [title, project] of [
    ['Salary', hr],
    ['Logo', site],
    ['Loose', {}],
  ])
    await admin.create('/tasks', { title, project_id: project.id, tags: ['all'] });
  const file = join(scratchFolder(t), 'backup');
  await writeBackup(api.db, () => createWriteStream(file));
  const url = await createDatabase(t, EMPTY);
  await using(url, (db) => restoreBackup(db, createReadStream(file)));

  const restored = await startApi(t, { url });
  const seenBy = async ({ token }) => {
    const reader = restored.as(token).with({ 'x-workspace-id': id });
    return [await reader.titles(), (await reader.read('/tags')).data[0].task_count];
  };
  t.strictSame(
    [await seenBy(member), await seenBy(guest)],
    [
      [['Loose', 'Logo'], 2],
      [['Logo'], 1],
    ],
  );
});

t.test('any table can say that a project is private, and its namesake still matches', async (t) => {
  const { admin, viewer } = await createTeam(api);
  await admin.create('/projects', { name: 'Ops' });
  const file = 'title,project,project_id,project_private\nSecret,Ops,a,true\nOpen,Ops,b,false\n';
  for (const _ of ['first', 'again']) await admin.create('/tasks/import', file);
  t.strictSame(
    (await walk(admin, '/projects')).map((project) => project.private),
    [false, true],
  );
  t.strictSame(await viewer.titles(), ['Open', 'Open']);
});
