import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import t from 'tap';
import { signUpAdmin } from '../../support/admin.ts';
import { PASSWORD, startApi } from '../../support/api.ts';
import { openEvents } from '../../support/events.ts';
import { hasFields } from '../../support/has-fields.ts';
import { until } from '../../support/until.ts';

const api = await startApi(t, { env: { REQUEST_TIMEOUT_SECONDS: '3600' } });
const address = await api.app.listen({ host: '127.0.0.1', port: 0 });
const head = (user, line, more = '') =>
  `${line} HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ${user.token}\r\n${more}\r\n`;
const largeBody = 'Content-Type: application/json\r\nContent-Length: 16777216\r\n';
const middling = { title: 'a', description: 'x'.repeat(19_000) };

function send(t, text) {
  const socket = connect(api.app.server.address().port, '127.0.0.1').on('error', () => {});
  socket.write(text);
  t.teardown(() => socket.destroy());
  return socket;
}

t.test('pipelined requests whose client left hold nothing', async (t) => {
  const user = await api.signUp();
  for (let n = 0; n < 6; n++) {
    const socket = send(
      t,
      head(user, 'GET /events').repeat(n % 2 ? 1 : 10) + head(user, 'POST /tasks/bulk-create', largeBody),
    );
    await once(socket, 'data');
    socket.destroy();
  }
  t.equal((await user.post('/tasks', middling)).status, 201);
  await t.resolves(
    until(
      async () => (await openEvents(t, address, { authorization: `Bearer ${user.token}` })).status === 200,
    ),
  );
});

t.test('one user cannot take all the room for large bodies', async (t) => {
  const [greedy, other] = [await api.signUp(), await api.signUp()];
  const answers = [];
  for (let n = 0; n < 6; n++) {
    send(t, head(greedy, 'POST /tasks/bulk-create', largeBody)).once('data', (answer) =>
      answers.push(`${answer}`.split(' ')[1]),
    );
  }
  await until(() => answers.length === 4);
  t.strictSame(answers, Array(4).fill('503'));
  t.equal((await other.post('/tasks', middling)).status, 201);
});

t.test('a token that is revoked while its body arrives does nothing', async (t) => {
  const operator = await signUpAdmin(api);
  const headers = { authorization: `Bearer ${operator.token}`, 'content-type': 'application/json' };
  api.statements.length = 0;
  const slow = request(`${address}/admin/users`, { method: 'POST', headers });
  slow.flushHeaders();
  await until(() => api.statements.some(({ sql }) => sql.includes('secret_hash')));
  await operator.create('/auth/logout');
  slow.end(JSON.stringify({ username: 'sneak', email: 's@example.com', password: PASSWORD, is_admin: true }));
  t.equal((await once(slow, 'response'))[0].resume().statusCode, 401);
});

t.test('the largest tasks go through a bulk update and the feed in bounded pieces', async (t) => {
  const user = await api.signUp();
  const { data } = await user.create('/tasks/bulk-create', { tasks: Array(40).fill({ title: 'a' }) });
  const metadata = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [n, '\u0001'.repeat(2000)]));
  api.statements.length = 0;
  t.strictSame(
    await user.create('/tasks/bulk-update', { ids: data.map(({ id }) => id), changes: { metadata } }),
    { updated: 40 },
  );
  t.equal(api.statements.filter(({ sql }) => sql.startsWith('update "tasks"')).length, 2);
  const { has_more, data: changes } = await user.read('/changes');
  t.strictSame([has_more, changes.filter(({ task }) => task).length], [true, 13]);
});

t.test('a body with too many values is refused before it is parsed', async (t) => {
  const user = await api.signUp();
  const unclosed = `{"tasks": [${'{},'.repeat(200_000)}`;
  hasFields(t, await user.post('/tasks/bulk-create', unclosed, { 'content-type': 'application/json' }), {
    status: 422,
    body: { errors: [{ type: 'too_many_values' }] },
  });
  const commas = Array(20).fill({ title: 'a', description: '\\",[{'.repeat(4000) });
  t.equal((await user.post('/tasks/bulk-create', { tasks: commas })).status, 201, 'text does not count');
});

t.test('the throttle does not tell which email belongs to a username', async (t) => {
  const { username } = await api.signUp();
  const guess = (name) => api.from('192.0.2.9').post('/auth/login', { username: name, password: 'guess' });
  for (let n = 0; n < 10; n++) await guess(username);
  t.equal((await guess(username.toUpperCase())).status, 429);
  t.equal((await guess(`${username}@example.com`)).status, 401);
});

t.test('what the RFCs ask of a narrow key, and of If-None-Match on a write', async (t) => {
  const user = await api.signUp();
  const { secret } = await user.create('/auth/api-keys', { name: 'a', scope: 'read' });
  t.match(
    (await api.as(secret).post('/tasks', { title: 'a' })).headers['www-authenticate'],
    'error="insufficient_scope"',
  );
  const { id } = await user.create('/tasks', { title: 'a' });
  t.equal((await user.put(`/tasks/${id}`, { title: 'b' }, { 'if-none-match': '*' })).status, 412);
});
