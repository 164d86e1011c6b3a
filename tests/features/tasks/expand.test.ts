import t from 'tap';
import { startApi } from '../../support/api.ts';
import { createTeam } from '../../support/team.ts';

const api = await startApi(t);
const ALL = 'expand=owner&expand=assignee&expand=counts';
const personOf = ({ id, username }) => ({ id, username, name: null });

async function family() {
  const team = await createTeam(api);
  const { admin, member } = team;
  const parent = await admin.create('/tasks', { title: 'Parent', assignee_id: member.id });
  const child = await admin.create('/tasks', { title: 'Child', parent_id: parent.id });
  await admin.create('/tasks', { title: 'Done', parent_id: parent.id, completed: true });
  const leaf = await admin.create('/tasks', { title: 'Leaf', parent_id: child.id, completed: true });
  for (const { id } of [parent, parent, parent, leaf])
    await admin.create(`/tasks/${id}/comments`, { body: 'Hi' });
  return { ...team, parent, child };
}

t.test('every way to read a task embeds the same', async (t) => {
  const { admin, member, viewer, parent } = await family();
  const expected = {
    ...parent,
    owner: personOf(admin),
    assignee: personOf(member),
    counts: { subtasks: 2, completed_subtasks: 1, comments: 3, attachments: 0, open_blockers: 0 },
  };
  t.strictSame(await viewer.read(`/tasks/${parent.id}?${ALL}`), expected);
  t.strictSame(await viewer.read(`/tasks?top_level=true&${ALL}`), [expected]);
  t.strictSame((await viewer.read(`/v2/tasks?top_level=true&${ALL}`)).data, [expected]);
  t.strictSame((await viewer.read(`/v2/tasks?search=nothing&${ALL}`)).data, []);
  t.strictSame(await admin.must('PUT', `/tasks/${parent.id}`, expected), parent, 'a PUT takes it back');
});

t.test('a task without an assignee has none, and its counts may be zero', async (t) => {
  const { viewer } = await family();
  const [task] = await viewer.read('/tasks?search=done&expand=assignee,counts');
  t.notOk('assignee' in task || 'owner' in task);
  t.strictSame(task.counts, {
    subtasks: 0,
    completed_subtasks: 0,
    comments: 0,
    attachments: 0,
    open_blockers: 0,
  });
});

t.test('each expansion is one statement, however many tasks there are', async (t) => {
  const { admin } = await family();
  const tasks = Array.from({ length: 90 }, () => ({ title: 'More', assignee_id: admin.id }));
  await admin.create('/tasks/bulk-create', { tasks });
  async function statementsFor(query) {
    api.statements.length = 0;
    await admin.read(`/v2/tasks?limit=100&${query}`);
    return api.statements.filter(({ sql }) => /"(tasks|users)"/.test(sql) && !/secret_hash/.test(sql)).length;
  }
  t.equal((await statementsFor(`${ALL}&expand=counts`)) - (await statementsFor('')), 3);
});

t.test('a change of the counts is never answered with a 304', async (t) => {
  const { admin, parent, child } = await family();
  for (const change of [
    () => admin.create(`/tasks/${parent.id}/comments`, { body: 'Again' }),
    () => admin.must('PATCH', `/tasks/${child.id}`, { completed: true }),
    () => admin.must('DELETE', `/tasks/${child.id}`),
  ]) {
    const urls = [`/tasks/${parent.id}?expand=counts`, `/v2/tasks?ids=${parent.id}&expand=counts`];
    const before = await Promise.all(urls.map((url) => admin.get(url)));
    await change();
    for (const [n, url] of urls.entries()) {
      const after = await admin.get(url, { 'if-none-match': before[n].headers.etag });
      t.equal(after.status, 200);
      t.not(after.text, before[n].text);
    }
  }
});

t.test('an import reads a saved list, and stores nothing of what was embedded', async (t) => {
  const { admin } = await family();
  const saved = await admin.read(`/tasks?top_level=true&${ALL}`);
  const other = await api.signUp();
  await other.must('POST', '/tasks/import', JSON.stringify(saved), { 'content-type': 'application/json' });
  const [task] = await other.read('/tasks');
  t.strictSame([task.title, task.assignee_id, task.metadata], ['Parent', null, {}]);
});
