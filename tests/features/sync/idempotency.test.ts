import t from 'tap';
import { apiAt, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { startService } from '../../support/cli.ts';
import { createTeam, snapshot } from '../../support/team.ts';

const api = await startApi(t);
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
  t.has(await post(admin, { title: 'b' }), { status: 422, body: { code: 'idempotency_key_reused' } });
  t.equal((await post(admin, { name: 'c' }, '/projects')).status, 422);
  for (const other of [member, api.as(admin.token)]) t.equal((await post(other, { title: 'b' })).status, 201);
  await api.db.updateTable('idempotency_keys').set({ expires_at: '2020-01-01Z' }).execute();
  t.has(await post(admin, { title: 'b' }), { status: 201, body: { title: 'b' } });
});
