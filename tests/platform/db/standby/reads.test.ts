import t from 'tap';
import { PASSWORD, startApi, UNKNOWN_ID } from '../../../support/api.ts';
import { run } from '../../../support/database.ts';
import { hasFields } from '../../../support/has-fields.ts';
import { startReplication } from '../../../support/standby.ts';
import { createTeam } from '../../../support/team.ts';
import { until } from '../../../support/until.ts';
import { startApiOn, titlesIn } from './support.ts';

const servers = await startReplication(t);
const { standby } = servers;
const [reader, writer] = [await startApiOn(t, servers), await startApiOn(t, servers)];
const plain = await startApi(t, { url: servers.primaryUrl });
t.afterEach(() => standby.resume());

const inTeam = (api, team, { token }) => api.as(token).with({ 'x-workspace-id': team.id });
const essence = ({ status, text, headers }) => ({ status, text, etag: headers.etag });

t.test('a standby hides what the primary does, from the moment of the change', async (t) => {
  const team = await createTeam(writer);
  const project = await team.admin.create('/projects', { name: 'HR' });
  await team.admin.create('/tasks', { title: 'Salary', project_id: project.id });
  const ask = () => inTeam(reader, team, team.member).get('/tasks');
  const fromStandby = () =>
    until(async () => {
      const response = await reader.observe(ask);
      return response.outcome === 'standby' && response;
    });
  t.strictSame(titlesIn(await fromStandby()), ['Salary']);
  await standby.pause();
  await team.admin.must('PATCH', `/projects/${project.id}`, { private: true });
  t.strictSame(titlesIn(await ask()), []);
  await standby.resume();
  t.strictSame(titlesIn(await fromStandby()), []);
});

t.test('every kind of read goes to the standby, unless that lacks a write', async (t) => {
  const team = await createTeam(writer);
  const { admin } = team;
  const project = await admin.create('/projects', { name: 'Garden' });
  const task = await admin.create('/tasks', { title: 'Water the roses' });
  const urls = [
    '/tasks',
    '/tasks?search=roses&expand=owner&expand=counts',
    '/v2/tasks?include_total=true',
    '/v2/tasks?q=roses',
    '/tasks/groups?group_by=priority&limit=5',
    '/tasks/stats',
    '/tasks/stats/daily',
    '/tasks/export?format=csv',
    '/tasks/export?format=jsonl',
    `/tasks/${task.id}/comments`,
    '/tags',
    '/projects',
    '/sections',
    '/trash',
    `/workspaces/${team.id}/members`,
  ];
  async function readAll(outcome) {
    const texts = [];
    for (const url of urls) {
      const expected = await inTeam(plain, team, admin).get(url);
      const response = await reader.whenAvailable(() => inTeam(reader, team, admin).get(url));
      hasFields(t, response, { outcome, status: 200 }, `${url}: ${outcome}`);
      t.strictSame(essence(response), essence(expected));
      texts.push(response.text);
    }
    return texts;
  }

  await standby.pause();
  const before = await readAll('standby');

  await admin.create('/tasks', { title: 'Prune the roses', tags: ['outside'] });
  await admin.create(`/tasks/${task.id}/comments`, { body: 'Twice a week' });
  await admin.create('/projects', { name: 'House' });
  await admin.create('/sections', { name: 'Beds', project_id: project.id });
  await admin.must('DELETE', `/tasks/${(await admin.create('/tasks', { title: 'Mow' })).id}`);
  await admin.must('DELETE', `/workspaces/${team.id}/members/${team.viewer.id}`);
  const after = await readAll('behind');
  for (const [index, url] of urls.entries()) t.not(after[index], before[index], `${url} shows the writes`);

  await standby.resume();
  await readAll('standby');
});

t.test('the rows really come from the standby', async (t) => {
  const user = await reader.signUp();
  const { id } = await user.create('/tasks', { title: 'On both' });
  await standby.pause();
  // No write of the API could do this: the revision stays as it is.
  await run(servers.primaryUrl, `update tasks set title = 'On the primary' where id = '${id}'`);
  for (const url of ['/tasks', '/v2/tasks', '/tasks/groups?group_by=priority&limit=5', '/tasks/export'])
    t.match((await reader.whenAvailable(() => user.get(url))).text, 'On both', url);
  t.match((await user.get(`/tasks/${id}`)).text, 'On the primary', 'one task is read on the primary');
});

t.test('only the workspaces that the standby lacks a write of go to the primary', async (t) => {
  const [quiet, busy] = [await reader.signUp(), await reader.signUp()];
  await standby.pause();
  await writer.as(busy.token).create('/tasks', { title: 'New' });
  const newcomer = await reader.signUp();
  hasFields(t, await reader.whenAvailable(() => quiet.get('/tasks')), { outcome: 'standby' });
  hasFields(t, await reader.whenAvailable(() => busy.get('/tasks')), {
    outcome: 'behind',
    body: [{ title: 'New' }],
  });
  hasFields(t, await reader.whenAvailable(() => newcomer.get('/tasks')), { outcome: 'behind', status: 200 });

  await run(servers.primaryUrl, 'select start_new_epoch()');
  hasFields(
    t,
    await reader.whenAvailable(() => quiet.get('/tasks')),
    { outcome: 'behind' },
    'a new epoch counts',
  );
});

t.test('while replay runs, a write through one process shows at once through another', async (t) => {
  const user = await writer.signUp();
  const { id } = await user.create('/tasks', { title: 'First' });
  for (let round = 0; round < 50; round++) {
    await user.must('PATCH', `/tasks/${id}`, { title: `${round}` });
    t.strictSame(titlesIn(await reader.as(user.token).get('/tasks')), [`${round}`]);
  }
});

t.test('an ETag gives a 304 only while it is current', async (t) => {
  const user = await reader.signUp();
  await standby.pause();
  const { etag } = (await user.get('/tasks')).headers;
  const revalidate = () => reader.whenAvailable(() => user.get('/tasks', { 'if-none-match': etag }));
  hasFields(t, await revalidate(), { outcome: 'standby', status: 304 });
  await writer.as(user.token).create('/tasks', { title: 'New' });
  hasFields(t, await revalidate(), { outcome: 'behind', status: 200 });
});

t.test('lost access counts at once in another process, while replay is paused', async (t) => {
  const team = await createTeam(writer);
  const key = await team.admin.create('/auth/api-keys', { name: 'Script', scope: 'read' });
  await standby.pause();
  const removal = `/workspaces/${team.id}/members/${team.member.id}`;
  for (const [name, caller, revoke, status] of [
    ['a sign-out', team.viewer, () => team.viewer.create('/auth/logout'), 401],
    [
      'a revoked key',
      { token: key.secret },
      () => team.admin.must('DELETE', `/auth/api-keys/${key.id}`),
      401,
    ],
    ['a removed member', team.member, () => team.admin.must('DELETE', removal), 404],
  ]) {
    const client = inTeam(reader, team, caller);
    hasFields(t, await reader.whenAvailable(() => client.get('/tasks')), { outcome: 'standby', status: 200 });
    await revoke();
    for (const url of ['/tasks', '/tasks/stats', '/tasks/export'])
      t.equal((await client.get(url)).status, status, `${name}: ${url}`);
  }
});

t.test('an erased account is gone at once from a team that it had left', async (t) => {
  const team = await createTeam(writer);
  const { admin, member } = team;
  await member.create('/tasks', { title: 'Kept' });
  await member.must('DELETE', `/tasks/${(await member.create('/tasks', { title: 'Deleted' })).id}`);
  await admin.must('DELETE', `/workspaces/${team.id}/members/${member.id}`);
  await standby.pause();
  const urls = ['/tasks?expand=owner', '/trash'];
  const read = (url) => reader.whenAvailable(() => inTeam(reader, team, admin).get(url));
  for (const url of urls) t.match((await read(url)).text, member.id);
  await member.must('POST', '/auth/delete-account', { password: PASSWORD });
  for (const url of urls) t.notMatch((await read(url)).text, member.id);
});

t.test("a client's mistake is not the standby's failure", async (t) => {
  const user = await reader.signUp();
  await standby.catchUp();
  const read = await reader.whenAvailable(() => user.get(`/tasks/${UNKNOWN_ID}/comments`));
  hasFields(t, read, { outcome: 'standby', status: 404 });
});
