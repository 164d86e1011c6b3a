// The counts that triggers keep, against counting the tasks themselves.
import { sql } from 'kysely';
import t from 'tap';
import { PASSWORD, startApi } from '../../support/api.ts';
import { createTeam } from '../../support/team.ts';

const api = await startApi(t);
const { id: workspaceId, admin, member, viewer } = await createTeam(api);

const project = await admin.create('/projects', { name: 'Garden' });
const section = await admin.create('/sections', { name: 'Beds', project_id: project.id });
const parent = await admin.create('/tasks', { title: 'Dig', section_id: section.id, tags: ['out', 'soon'] });
const child = await member.create('/tasks', { title: 'Rake', parent_id: parent.id, assignee_id: viewer.id });
const tagNamed = async (name) => (await admin.read('/tags')).data.find((tag) => tag.name === name).id;
const repeating = { due_date: '2026-03-05', recurrence: { rule: 'FREQ=DAILY' } };

const WRITES = {
  'a bulk create': () =>
    member.must('POST', '/tasks/bulk-create', {
      tasks: ['low', 'low', 'high'].map((priority) => ({ title: 'Weed', priority, project_id: project.id })),
    }),
  'an import': () =>
    admin.create('/tasks/import', [{ title: 'Sow', tags: ['out'], project: 'Seeds', completed: true }]),
  'a new title': () => admin.must('PATCH', `/tasks/${child.id}`, { title: 'Hoe' }),
  'a change of many fields': () =>
    admin.must('PATCH', `/tasks/${parent.id}`, {
      tags: ['out', 'later'],
      assignee_id: member.id,
      ...repeating,
    }),
  'a completion with a successor': () =>
    admin.must('PATCH', `/tasks/${parent.id}?cascade=true`, { completed: true }),
  'renaming a tag': async () => admin.must('PATCH', `/tags/${await tagNamed('out')}`, { name: 'Outside' }),
  'deleting a tag': async () => admin.must('DELETE', `/tags/${await tagNamed('later')}`),
  'deleting a tree': () => admin.must('DELETE', `/tasks/${parent.id}`),
  'restoring it': () => admin.must('POST', `/trash/${parent.id}/restore`),
  'deleting a section': () => admin.must('DELETE', `/sections/${section.id}`),
  'removing a member': () => admin.must('DELETE', `/workspaces/${workspaceId}/members/${viewer.id}`),
  'erasing an account': () => member.must('POST', '/auth/delete-account', { password: PASSWORD }),
  'deleting a project': () => admin.must('DELETE', `/projects/${project.id}`),
};

const FILTERS = [
  '',
  'completed=false',
  'top_level=false',
  'has=due',
  'lacks=tags',
  'priority=low',
  'not_tag=soon',
];
/** It leaves out no task, and no count is kept for it. */
const BY_READING = 'created_from=2000-01-01';

for (const [name, write] of Object.entries(WRITES)) {
  t.test(`after ${name}`, async (t) => {
    await write();
    const urls = ['project', 'section', 'assignee', 'priority', 'tag'].flatMap((by) =>
      [...FILTERS, `project_id=${project.id}`, `owner_id=${member.id}`].map(
        (filter) => `/tasks/groups?group_by=${by}&${filter}`,
      ),
    );
    const [kept, read] = [{}, {}];
    for (const url of urls)
      [kept[url], read[url]] = [await admin.read(url), await admin.read(`${url}&${BY_READING}`)];
    t.strictSame(kept, read);
  });
}

t.test('no count outlasts what it is about', async (t) => {
  const keys = async () =>
    (await sql`select key from task_counts`.execute(api.db)).rows.map(({ key }) => key);
  const gone = [project.id, section.id, member.id, viewer.id, 'out', 'later'];
  t.strictSame(
    (await keys()).filter((key) => gone.includes(key)),
    [],
  );
  await admin.must('DELETE', `/workspaces/${workspaceId}`);
  t.strictSame(await keys(), []);
});
