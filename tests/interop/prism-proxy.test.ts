import t from 'tap';
import { PASSWORD, UNKNOWN_ID } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { freePort } from '../support/free-port.ts';
import { CONTRACT, startTool } from './support/tools.ts';

const service = await startService(t, { DATABASE_URL: await createDatabase(t), RATE_LIMIT_MAX: '0' });
const port = await freePort();
const options = ['--errors', '--host', '127.0.0.1', '--port', String(port)];
const prism = await startTool(t, 'prism', ['proxy', CONTRACT, service.address, ...options], {
  ready: /Prism is listening/,
});

let token = '';

function send(method, path, body, headers) {
  return fetch(`http://127.0.0.1:${port}${path}`, {
    method,
    headers: {
      authorization: `Bearer ${token}`,
      ...(body && { 'content-type': 'application/json' }),
      ...headers,
    },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
}

t.test('a scenario passes with no violation', async (t) => {
  async function call(status, method, path, body = undefined, headers = {}) {
    const response = await send(method, path, body, headers);
    const text = await response.text();
    t.same(
      [response.status, response.headers.get('sl-violations'), response.headers.has('x-request-id')],
      [status, null, true],
      `${method} ${path}`,
      { text },
    );
    return text && /[/+]json/.test(response.headers.get('content-type')) ? JSON.parse(text) : text;
  }
  /** Creates, lists, reads and changes one thing, and returns its path. */
  async function exercise(collection, body, changes, key = 'id') {
    const path = `${collection}/${(await call(201, 'POST', collection, body))[key]}`;
    await call(200, 'GET', collection);
    await call(200, 'GET', path);
    if (changes) await call(200, 'PATCH', path, changes);
    return path;
  }

  for (const username of ['ada', 'grace'])
    await call(201, 'POST', '/auth/register', {
      username,
      email: `${username}@example.com`,
      password: PASSWORD,
    });
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  await call(200, 'POST', '/auth/token', `username=ada&password=${encodeURIComponent(PASSWORD)}`, form);
  token = (await call(200, 'POST', '/auth/login', { username: 'ada', password: PASSWORD })).access_token;

  const workspace = await exercise('/workspaces', { name: 'Garden' }, { name: 'Orchard' });
  const grace = { username: 'grace', role: 'viewer' };
  const member = await exercise(`${workspace}/members`, grace, { role: 'member' }, 'user_id');
  const key = await exercise('/auth/api-keys', { name: 'Script', scope: 'read' });
  const tag = await exercise('/tags', { name: 'outside', color: '#2e7d32' }, { color: null });
  const project = await exercise('/projects', { name: 'Spring' }, { archived: true });
  const fields = { title: 'Café', tags: ['outside'], due_date: '2030-03-05', metadata: { bed: '4' } };
  const task = await exercise('/tasks', fields, { completed: true, due_date: null });
  const comment = await exercise(`${task}/comments`, { body: 'Soon' }, { body: 'Now' });
  await call(200, 'PUT', task, await call(200, 'GET', task));

  const { data } = await call(201, 'POST', '/tasks/bulk-create', { tasks: [{ title: 'A' }, { title: 'B' }] });
  const ids = data.map(({ id }) => id);
  await call(200, 'POST', '/tasks/bulk-update', { ids, changes: { priority: 'high' } });
  await call(200, 'POST', '/tasks/import', 'title\nImported\n', { 'content-type': 'text/csv' });
  const page = await call(200, 'GET', '/v2/tasks?limit=1&include_total=true');
  await call(200, 'GET', `/v2/tasks?limit=1&cursor=${encodeURIComponent(page.next_cursor)}`);
  await call(200, 'POST', '/tasks/bulk-delete', { ids });
  await call(200, 'GET', '/tasks?search=cafe&tag=outside&priority=none&priority=high&expand=owner');
  for (const path of ['/tasks/stats', '/tasks/stats/daily', '/tasks/export', '/tasks/export?format=jsonl'])
    await call(200, 'GET', path);
  for (const path of ['/changes', '/auth/me', '/', '/health', '/ready']) await call(200, 'GET', path);

  await call(304, 'GET', task, undefined, { 'if-none-match': (await send('GET', task)).headers.get('etag') });
  await call(401, 'GET', '/tasks', undefined, { authorization: 'Bearer wrong' });
  await call(404, 'GET', `/tasks/${UNKNOWN_ID}`);
  await call(409, 'POST', '/tags', { name: 'outside' });
  await call(412, 'PATCH', task, { title: 'Late' }, { 'if-match': '"999"' });
  await call(422, 'POST', '/tasks', { title: 'Orphan', parent_id: UNKNOWN_ID });

  for (const path of [comment, task, project, tag, key, member, workspace]) await call(204, 'DELETE', path);
  await call(204, 'POST', '/auth/logout');
  t.notMatch(prism.output, /violation/i);
});

t.test('the proxy does validate', async (t) => {
  const refused = await send('POST', '/tasks', { title: 7 });
  t.equal(refused.status, 422);
  t.notOk(refused.headers.has('x-request-id'), 'the service never saw it');
});
