// Each error's example in the contract is an answer that the service really gives.
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { sql } from 'kysely';
import t from 'tap';
import { attach, pathOf } from '../../features/attachments/support.ts';
import { startApi, UNKNOWN_ID } from '../../support/api.ts';
import { contract } from '../../support/contract.ts';
import { freePort } from '../../support/free-port.ts';

const examples = Object.fromEntries(
  Object.entries(contract.components.responses)
    .filter(([, { content }]) => content?.['application/problem+json'])
    .map(([name, { content }]) => [name, content['application/problem+json'].example]),
);

const api = await startApi(t, { env: { REQUEST_TIMEOUT_SECONDS: '1', LOG_LEVEL: 'silent' } });
await api.app.listen({ host: '127.0.0.1', port: 0 });
const user = await api.signUp();
const json = { 'content-type': 'application/json' };

async function uploadPlan() {
  const task = await user.create('/tasks', { title: 'Plant' });
  return `${pathOf(await attach(user, task, Buffer.alloc(48_213)))}/content`;
}

const PROVOKE = {
  BadRequest: () => user.post('/tasks', '{"title":', json),
  McpRefusal: () => user.post('/mcp', '{"jsonrpc":', json),
  Unauthorized: () => api.as('tws_unknown').get('/tasks'),
  async Forbidden() {
    const viewer = await api.signUp();
    const { id } = await user.create('/workspaces', { name: 'Garden' });
    await user.create(`/workspaces/${id}/members`, { username: viewer.username, role: 'viewer' });
    return viewer.delete(`/workspaces/${id}`);
  },
  NotFound: () => user.get(`/tasks/${UNKNOWN_ID}`),
  async RequestTimeout() {
    const socket = connect(api.app.server.address().port, '127.0.0.1');
    socket.write('POST /auth/login HTTP/1.1\r\nHost: a\r\n');
    return { body: JSON.parse((await text(socket)).split('\r\n\r\n')[1]) };
  },
  async Conflict() {
    await user.create('/tags', { name: 'outside' });
    return user.post('/tags', { name: 'outside' });
  },
  async Gone() {
    const { next_since } = await user.read('/changes');
    await api.db.updateTable('workspaces').set({ epoch: UNKNOWN_ID }).execute();
    return user.get(`/changes?since=${next_since}`);
  },
  async FileMissing() {
    const path = await uploadPlan();
    await api.db.deleteFrom('file_chunks').execute();
    return user.get(path);
  },
  RangeNotSatisfiable: async () => user.get(await uploadPlan(), { range: 'bytes=50000-' }),
  async PreconditionFailed() {
    const { id } = await user.create('/projects', { name: 'Garden' });
    await user.must('PATCH', `/projects/${id}`, { name: 'Yard' });
    return user.patch(`/projects/${id}`, { name: 'Lawn' }, { 'if-match': '"1"' });
  },
  TooLarge: () => user.post('/tasks', { title: 'x'.repeat(2 ** 20) }),
  UnsupportedMediaType: () => user.post('/tasks', 'Repot', { 'content-type': 'text/csv' }),
  Invalid: () => user.get('/tasks?limit=101'),
  async TooManyRequests(t) {
    const limited = await startApi(t, { url: api.url, env: { RATE_LIMIT_MAX: '60' } });
    for (let count = 0; count < 60; count++) await limited.read('/');
    return limited.get('/');
  },
  async Unavailable(t) {
    const away = await startApi(t, {
      url: `postgres://127.0.0.1:${await freePort()}/none`,
      env: { LOG_LEVEL: 'silent' },
    });
    return away.as(user.token).get('/tasks');
  },
  async Failure() {
    await sql`alter table projects rename to lost`.execute(api.db);
    // Past the test client, which takes any 500 for a failed test.
    const headers = { authorization: `Bearer ${user.token}` };
    return { body: (await api.app.inject({ url: '/projects', headers })).json() };
  },
};

for (const [name, example] of Object.entries(examples)) {
  t.test(name, async (t) => {
    const { body } = await PROVOKE[name](t);
    t.strictSame({ ...body, request_id: example.request_id }, example);
  });
}

t.test('the docs page reads the examples', async (t) => {
  const { components } = await api.read('/openapi.json');
  t.strictSame(components.responses, contract.components.responses);
});
