// What a filter does as part of a request. language.property.test.ts checks what it matches.
import t from 'tap';
import { apiAt, queryString, setClock, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { seedTasks } from '../../support/seed.ts';

const api = await startApi(t);
const listOf = (filter, others = {}) => `/v2/tasks?${queryString({ filter, sort: 'title', ...others })}`;
const titlesOf = ({ data }) => data.map(({ title }) => title);
const titles = async (user, ...request) => titlesOf(await user.read(listOf(...request)));

t.test('every list refuses a mistake, with its place', async (t) => {
  const user = await api.signUp();
  const PATHS = [
    ...['/v2/tasks?', '/my/tasks?', '/tasks/groups?group_by=tag&', '/tasks/export?format=csv&'],
    ...['/tasks/stats?', '/tasks/stats/daily?'],
  ];
  const msg = 'at character 12: expected a field, but found tags. The nearest is tag';
  for (const path of PATHS) {
    hasFields(t, await user.get(`${path}filter=overdue or tags = "a"`), {
      status: 422,
      body: { errors: [{ loc: ['query', 'filter'], msg }] },
    });
    t.equal((await user.get(`${path}filter=${' '.repeat(4001)}&tz=UTC`)).status, 422);
  }
});

t.test('it holds together with the other parameters, and its text reaches no statement', async (t) => {
  const user = await api.signUp();
  const title = `needle'); drop table tasks; --`;
  await user.create('/tasks/bulk-create', {
    tasks: [{ title }, { title, completed: true }, { title: 'Hay' }],
  });
  const text = JSON.stringify(title);
  const filter = `title = ${text} or metadata[${text}] ~ ${text} or comment ~ ${text} or tag = ${text}`;
  api.statements.length = 0;
  t.strictSame(await titles(user, filter, { completed: false }), [title]);
  t.ok(api.statements.some(({ parameters }) => JSON.stringify(parameters).includes('needle')));
  t.notOk(api.statements.some(({ sql }) => sql.includes('needle')));
});

t.test('the longest filter fits a URL in any script', async (t) => {
  const remote = apiAt(await api.app.listen({ host: '127.0.0.1', port: 0 }));
  t.equal((await (await remote.signUp()).get(listOf(`title = "${'😀'.repeat(3990)}"`))).status, 200);
});

t.test("today is the profile's, but only with a filter", async (t) => {
  setClock(t, '2027-03-01T13:00:00Z');
  const user = await api.signUp();
  for (const due_date of ['2027-03-01', '2027-03-02'])
    await user.create('/tasks', { title: due_date, due_date });
  t.strictSame(await titles(user, 'due = today'), ['2027-03-01']);
  await user.must('PATCH', '/auth/me', { tz: 'Pacific/Auckland' });
  t.strictSame(await titles(user, 'due = today'), ['2027-03-02']);
  t.strictSame(await titles(user, 'due = today', { tz: 'UTC' }), ['2027-03-01']);
  t.strictSame(await titles(user, 'not completed', { overdue: true }), ['2027-03-01']);
  for (const empty of [undefined, '', ' ']) t.strictSame(await titles(user, empty, { overdue: true }), []);
});

t.test('a cursor keeps the moment of its first page, and an ETag does not', async (t) => {
  setClock(t, '2027-03-01T23:59:00Z');
  const user = await api.signUp();
  const days = { A: '2027-03-01', B: '2027-03-01', C: '2027-03-02' };
  for (const [title, due_date] of Object.entries(days)) await user.create('/tasks', { title, due_date });
  const url = listOf('due = today', { limit: 1 });
  const groupsUrl = '/tasks/groups?group_by=priority&filter=due = today&sort=title&limit=1';
  const [first, groups] = [await user.get(url), await user.read(groupsUrl)];
  const again = () => user.get(url, { 'if-none-match': first.headers.etag });
  setClock(t, '2027-03-01T23:59:30Z');
  t.equal((await again()).status, 304);

  setClock(t, '2027-03-02T00:01:00Z');
  t.strictSame(titlesOf((await again()).body), ['C']);
  const cursor = first.body.next_cursor;
  hasFields(t, await user.read(`${url}&cursor=${cursor}`), { data: [{ title: 'B' }], next_cursor: null });
  hasFields(t, await user.read(`${groupsUrl}&cursor=${groups.data[0].next_cursor}`), {
    data: [{ count: 2, tasks: [{ title: 'B' }] }],
  });
  t.equal((await user.get(listOf('due >= today', { cursor }))).status, 422, 'it belongs to its filter');
});

t.test('the index of comments follows every change', async (t) => {
  const user = await api.signUp();
  const tasks = await seedTasks(api.db, user, 2100, (n) => ({ title: `Task ${n}` }));
  const comment = (n, body) => user.create(`/tasks/${tasks[n].id}/comments`, { body });
  async function finds(expected, message) {
    for (const isIndexed of [false, true]) {
      if (isIndexed) await api.app.jobs.runOnce();
      api.statements.length = 0;
      t.strictSame(await titles(user, 'comment ~ "zebra cafe"'), expected, message);
    }
    t.ok(api.statements.some(({ sql }) => sql.includes('"comment_search"')));
  }
  const [edited, deleted] = [await comment(1, 'Nothing yet'), await comment(2, 'Zebra’s café')];
  await Promise.all([comment(3, 'A zebra'), comment(3, 'A café')]);
  await finds(['Task 2'], 'one comment must have all the words');
  await user.must('PATCH', `/tasks/${tasks[1].id}/comments/${edited.id}`, { body: 'CAFE ZEBRAS' });
  await user.must('DELETE', `/tasks/${tasks[2].id}/comments/${deleted.id}`);
  await finds(['Task 1'], 'edited and deleted');
  await user.must('DELETE', `/tasks/${tasks[1].id}`);
  await finds([], 'in the trash');
  await user.create(`/trash/${tasks[1].id}/restore`);
  await finds(['Task 1'], 'restored');
});

t.test('a total is exact where it subtracts, and beside alternatives', async (t) => {
  const user = await api.signUp();
  await seedTasks(api.db, user, 3000, (n) => ({
    title: n % 100 === 0 ? 'Rare' : 'Common',
    priority: n % 250 === 0 ? 'urgent' : 'none',
    due_date: n % 300 === 1 ? '2027-03-01' : null,
  }));
  await api.app.jobs.runOnce();
  const TOTALS = {
    'not text ~ "rare"': 2970,
    'not text ~ "rare" and due != "2027-03-01"': 2960,
    'priority = "urgent" or not text ~ "rare"': 2976,
    '(priority = "urgent" or due != null) and not text ~ "common"': 6,
  };
  for (const [filter, total] of Object.entries(TOTALS))
    t.equal((await user.read(listOf(filter, { include_total: true }))).total, total, filter);
});

t.test('the largest filters run, also on top of a view as large', async (t) => {
  const user = await api.signUp();
  const numbered = (count, textOf) => Array.from({ length: count }, (_, n) => textOf(n));
  const letters = (count, start = 0) =>
    numbered(count, (n) => String.fromCodePoint(0x4e00 + start + n)).join(' ');
  await seedTasks(api.db, user, 2100, () => ({ title: 'Other' }));
  const description = `${letters(1900)} 100% a_b \\`;
  await user.create('/tasks', { title: 'Match', description, due_at: '2027-03-01T09:00:00Z' });
  await api.app.jobs.runOnce();
  setClock(t, '2027-03-01T09:00:00Z');
  const phrases = (n) => numbered(4, (at) => `“${letters(2, n + at)}”`).join(' ');
  const FILTERS = {
    [numbered(9, () => `due in (${Array(100).fill('now')})`).join(' or ')]: ['Match'],
    [numbered(50, (n) => `due in (now, now - ${n}h)`).join(' and ')]: ['Match'],
    [numbered(50, (n) => `due ${n % 10 ? '= now' : 'in (now, today)'}`).join(' or ')]: ['Match'],
    [numbered(50, (n) => `text ~ "${phrases(n)}"`).join(' and ')]: ['Match'],
    [`text ~ "${letters(1900)} 0% a_b \\\\"`]: ['Match'],
    [`text ~ "${letters(9)} 1%0"`]: [],
    [`text ~ "${letters(9)} 1_0"`]: [],
  };
  for (const [filter, expected] of Object.entries(FILTERS)) {
    const view = await user.create('/views', { name: 'Large', filter });
    const page = await user.read(listOf(filter, { view_id: view.id, tz: 'Asia/Tokyo', include_total: true }));
    t.strictSame([titlesOf(page), page.total], [expected, expected.length], filter.slice(0, 40));
  }
});
