import t from 'tap';
import { apiAt, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { startService } from '../../support/cli.ts';
import { operations } from '../../support/contract.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam, snapshot } from '../../support/team.ts';
import { attach } from '../attachments/support.ts';

const api = await startApi(t, { env: { WEBHOOK_ALLOW: '127.0.0.1' } });
const { id, admin, member, inside } = await createTeam(api);
const keyed = (key) => ({ 'idempotency-key': key });
const essence = ({ status, text, headers }) => [status, text, headers.location, headers.etag];

t.test('twenty racing repeats on two processes create one task', async (t) => {
  const { address } = await startService(t, { DATABASE_URL: api.url });
  const clients = [admin, inside(apiAt(address).as(admin.token))];
  const body = { title: 'Once', metadata: { zz: '1', a: '2' } };
  const responses = await Promise.all(
    Array.from({ length: 20 }, (_, n) => clients[n % 2].post('/tasks', body, keyed('race'))),
  );
  t.equal(responses[0].status, 201);
  t.strictSame(responses.map(essence), Array(20).fill(essence(responses[0])));
  t.strictSame(await admin.titles(), ['Once']);
});

t.test('every kind of POST is repeated without effect', async (t) => {
  const task = await admin.create('/tasks', { title: 'a' });
  const posts = [
    ['/tasks/bulk-create', { tasks: [{ title: 'a' }] }],
    ['/tasks/bulk-update', { ids: [task.id], add_tags: ['a'] }],
    [`/tasks/${task.id}/comments`, { body: 'a' }],
    [`/tasks/${task.id}/attachments?name=a`, 'a'],
    ['/tasks/bulk-delete', { ids: [task.id] }],
    ['/tasks/import', 'title\na'],
    ['/tags', { name: 'b' }],
    ['/projects', { name: 'a' }],
    ['/workspaces', { name: 'a' }],
    [`/workspaces/${id}/members`, { username: (await api.signUp()).username, role: 'viewer' }],
  ];
  for (const [url, body] of posts) {
    const first = await admin.post(url, body, keyed(url));
    const before = await snapshot(api.db);
    t.ok(first.status < 300, url);
    t.strictSame(essence(await admin.post(url, body, keyed(url))), essence(first));
    // The bytes of a repeated upload wait to be erased.
    if (url.includes('attachments'))
      await api.db.deleteFrom('files').where('erase_at', 'is not', null).execute();
    t.strictSame(await snapshot(api.db), before);
  }
  t.equal(
    (await admin.post('/tasks/import', 'title\nb', keyed('/tasks/import'))).status,
    422,
    'another file',
  );
});

t.test('a key belongs to one request, user and workspace, for 24 hours', async (t) => {
  const post = (client, body, url = '/tasks') => client.post(url, body, keyed('key'));
  t.equal((await post(admin, { title: 'a', project_id: UNKNOWN_ID })).status, 422);
  const first = await post(admin, { title: 'a', completed: true });
  t.equal(first.status, 201, 'a failure did not use it up');
  t.equal((await post(admin, { completed: true, title: 'a' })).body.id, first.body.id);
  hasFields(t, await post(admin, { title: 'b' }), { status: 422, body: { code: 'idempotency_key_reused' } });
  t.equal((await post(admin, { name: 'c' }, '/projects')).status, 422);
  for (const other of [member, api.as(admin.token)]) t.equal((await post(other, { title: 'b' })).status, 201);
  await api.db.updateTable('idempotency_keys').set({ expires_at: '2020-01-01Z' }).execute();
  hasFields(t, await post(admin, { title: 'b' }), { status: 201, body: { title: 'b' } });
});

t.test('every PATCH, PUT and DELETE that takes a key is repeated without effect', async (t) => {
  const [task, trashed] = (
    await admin.create('/tasks/bulk-create', { tasks: [{ title: 'a' }, { title: 'b' }] })
  ).data;
  await admin.must('DELETE', `/tasks/${trashed.id}`);
  const pathOf = async (url, body) => `${url}/${(await admin.create(url, body)).id}`;
  const project = await admin.create('/projects', { name: 'a' });
  const other = await api.signUp();
  await admin.create(`/workspaces/${id}/members`, { username: other.username, role: 'viewer' });
  const objects = [
    [await pathOf(`/tasks/${task.id}/comments`, { body: 'a' }), { body: 'b' }],
    [await pathOf('/tags', { name: 'c' }), { name: 'd' }],
    [await pathOf('/sections', { name: 'a', project_id: project.id }), { name: 'b' }],
    [`/projects/${project.id}`, { name: 'b' }],
    [await pathOf('/fields', { key: 'a', name: 'a', type: 'text' }), { name: 'b' }],
    [await pathOf('/views', { name: 'a' }), { name: 'b' }],
    [await pathOf('/webhooks', { url: 'https://hooks.example.com/a' }), { active: false }],
    [`/workspaces/${id}/members/${other.id}`, { role: 'member' }],
    [`/tasks/${task.id}`, { title: 'b' }],
  ];
  const requests = [
    ['PUT', `/tasks/${task.id}`, { title: 'c' }],
    ['PATCH', `/workspaces/${id}`, { name: 'b' }],
    ['PUT', `/projects/${project.id}/members/${other.id}`, { role: 'editor' }],
    ['DELETE', `/projects/${project.id}/members/${other.id}`],
    ['DELETE', `/trash/${trashed.id}`],
    ...['PUT', 'DELETE'].map((method) => [method, `/tasks/${task.id}/watchers/${other.id}`]),
    ['DELETE', `/tasks/${task.id}/attachments/${(await attach(admin, task, 'a')).id}`],
    ['DELETE', await pathOf(`/workspaces/${id}/invitations`, { email: 'a@example.com', role: 'viewer' })],
    ...objects.flatMap(([url, body]) => [
      ['PATCH', url, body],
      ['DELETE', url],
    ]),
  ];
  for (const [method, url, body] of requests) {
    const send = () => admin.send(method, url, body, keyed(method + url));
    const first = await send();
    const before = await snapshot(api.db);
    t.ok(first.status < 300, `${method} ${url}`);
    const again = await send();
    t.strictSame(
      [essence(again), again.headers['content-type']],
      [essence(first), first.headers['content-type']],
    );
    t.strictSame(await snapshot(api.db), before);
  }
  const takesKey = ({ operation }) =>
    operation.parameters?.some(({ $ref }) => $ref?.endsWith('/EditIdempotencyKey'));
  t.equal(requests.length, operations.filter(takesKey).length, 'these are all of them');
});

t.test("a repeated edit leaves a colleague's later one alone", async (t) => {
  const cases = {
    PATCH: ['PATCH', '', 'Mine'],
    PUT: ['PUT', '', 'Mine'],
    'a cascade': ['PATCH', '?cascade=true', 'Mine'],
    'an edit that changed nothing': ['PATCH', '', 'Old'],
  };
  for (const [name, [method, query, title]] of Object.entries(cases)) {
    const url = `/tasks/${(await admin.create('/tasks', { title: 'Old' })).id}`;
    const send = () => admin.send(method, url + query, { title }, { ...keyed(name), 'if-match': '"1"' });
    const first = await send();
    await member.must('PATCH', url, { title: 'Theirs' });
    t.strictSame([essence(await send()), first.status], [essence(first), 200], name);
    t.equal((await admin.read(url)).title, 'Theirs', name);
  }
});

t.test('a repeated DELETE leaves a task that was restored', async (t) => {
  const task = await admin.create('/tasks', { title: 'Back' });
  const remove = () => admin.delete(`/tasks/${task.id}`, keyed('remove'));
  await remove();
  await admin.create(`/trash/${task.id}/restore`);
  t.strictSame([(await remove()).status, (await admin.get(`/tasks/${task.id}`)).status], [204, 200]);
});

t.test('racing repeats of an edit have one effect, also between other edits', async (t) => {
  const url = `/tasks/${(await admin.create('/tasks', { title: 'Old' })).id}`;
  const pairs = await Promise.all(
    Array.from({ length: 8 }, (_, n) =>
      Promise.all([
        admin.patch(url, { title: 'Mine' }, keyed('racing edit')),
        member.patch(url, { title: `${n}` }),
      ]),
    ),
  );
  t.strictSame(
    pairs.map(([mine]) => essence(mine)),
    Array(8).fill(essence(pairs[0][0])),
  );
  const { data } = await admin.read(`${url}/history`);
  t.strictSame(data.map(({ after }) => after.title).sort(), [...'01234567', 'Mine', 'Old']);
});

t.test('the key of an edit never causes a refusal', async (t) => {
  const task = await admin.must('POST', '/tasks', { title: 'a', metadata: { a: '1' } }, keyed('of a POST'));
  const edit = (body, key, headers) =>
    admin.must('PATCH', `/tasks/${task.id}`, body, { ...keyed(key), ...headers });
  for (const key of ['of a POST', '', 'k'.repeat(4000)]) {
    for (const title of ['b', 'c', 'b']) await edit({ title }, key);
    t.equal((await admin.read(`/tasks/${task.id}`)).title, 'b');
  }
  const repeat = await admin.must('POST', '/tasks', { title: 'a', metadata: { a: '1' } }, keyed('of a POST'));
  t.strictSame(repeat, task, 'the POST keeps its key');

  const body = { metadata: { b: '2' } };
  const merged = await edit(body, 'shared', { 'content-type': 'application/merge-patch+json' });
  t.strictSame(merged.metadata, { a: '1', b: '2' });
  t.strictSame((await edit(body, 'shared')).metadata, { b: '2' }, 'another media type is another request');
  const create = () => admin.must('POST', '/tasks', { title: 'd' }, keyed('shared'));
  t.strictSame(await create(), await create(), 'a POST takes the key over');
});

t.test('a workspace is deleted together with its keys', async (t) => {
  const workspace = await admin.create('/workspaces', { name: 'Brief' });
  t.equal((await api.as(admin.token).delete(`/workspaces/${workspace.id}`, keyed('end'))).status, 204);
});
