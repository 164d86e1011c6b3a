// A page that has a cursor ends at about 8 MiB, and the walk still gives every item once.
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { seedTasks } from '../../support/seed.ts';

const api = await startApi(t);
const user = await api.signUp();
const COUNT = 80;
/** JSON writes each of these characters as six bytes, so COUNT such texts have 9.2 MiB. */
const LONGEST = `a${'\u0001'.repeat(19_999)}`;

const repeat = (count, send) => Promise.all(Array.from({ length: count }, send));
const idsOf = (items) => items.map(({ id }) => id).sort();

async function walksInTwoPages(t, url, expectedIds, pageIn = (body) => body) {
  const first = await user.get(url);
  t.ok(first.bytes.length > 7.5 * 2 ** 20 && first.bytes.length < 8.1 * 2 ** 20, `${url} fills one page`);
  const pages = [pageIn(first.body)];
  pages.push(pageIn(await user.read(`${url.replace(/&cursor=.*/, '')}&cursor=${pages[0].next_cursor}`)));
  t.strictSame([idsOf(pages.flatMap(({ data }) => data)), pages[1].next_cursor], [expectedIds, null]);
}

t.test('tasks, a group and the trash', async (t) => {
  const tasks = await seedTasks(api.db, user, COUNT, () => ({ title: 'Long', description: LONGEST }));
  await walksInTwoPages(t, '/v2/tasks?limit=100', idsOf(tasks));
  t.equal((await user.read('/tasks?limit=100')).length, COUNT, 'the list without a cursor is whole');

  const groups = '/tasks/groups?group_by=priority';
  const [start] = (await user.read(`${groups}&limit=1`)).data;
  const rest = idsOf(tasks).filter((id) => id !== start.tasks[0].id);
  await walksInTwoPages(t, `${groups}&limit=100&cursor=${start.next_cursor}`, rest, ({ data: [group] }) => ({
    ...group,
    data: group.tasks,
  }));

  await user.create('/tasks/bulk-delete', { ids: idsOf(tasks) });
  await walksInTwoPages(t, '/trash?limit=100', idsOf(tasks));
});

t.test('comments and projects', async (t) => {
  const url = `/tasks/${(await user.create('/tasks', { title: 'Discussed' })).id}/comments`;
  const comments = [];
  const projects = [];
  while (comments.length < COUNT) {
    comments.push(...(await repeat(8, () => user.create(url, { body: LONGEST }))));
    projects.push(
      ...(await repeat(8, () => user.create('/projects', { name: 'Long', description: LONGEST }))),
    );
  }
  await walksInTwoPages(t, `${url}?limit=100`, idsOf(comments));
  await walksInTwoPages(t, '/projects?limit=100', idsOf(projects));
});

t.test('the history, which reads no more than it sends', async (t) => {
  const { id } = await user.create('/tasks', { title: 'Edited' });
  for (let edit = 0; edit < COUNT / 2; edit++)
    await user.must('PATCH', `/tasks/${id}`, { description: `${edit % 2}${LONGEST.slice(1)}` });
  const entries = await api.db.selectFrom('history').select('id').where('task_id', '=', id).execute();
  await walksInTwoPages(t, `/tasks/${id}/history?limit=100`, idsOf(entries));

  api.statements.length = 0;
  const { data } = await user.read('/history?limit=100');
  const read = api.statements.find(({ sql }) => sql.includes('"created_at", "after"'));
  t.strictSame([data.length, read.parameters.at(-1)], [34, 35]);
});
