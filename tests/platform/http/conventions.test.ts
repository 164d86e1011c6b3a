import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import t from 'tap';
import { startApi, UNKNOWN_ID } from '../../support/api.ts';
import { assertSchema, contract } from '../../support/contract.ts';
import { hasFields } from '../../support/has-fields.ts';

const api = await startApi(t);
const user = await api.signUp();
const json = { 'content-type': 'application/json' };

const invalidQueries = [
  ['limit=101', 'limit'],
  ['limit=0', 'limit'],
  ['limit=1.5', 'limit'],
  ['limit=0x10', 'limit'],
  ['limit=1&limit=2', 'limit'],
  ['skip=-1', 'skip'],
  ['skip=1000001', 'skip'],
  [`skip=${'9'.repeat(400)}`, 'skip'],
  ['completed=maybe', 'completed'],
  ['order=sideways', 'order'],
  ['search=%00', 'search'],
  [`search=${'x'.repeat(201)}`, 'search'],
];
t.test('invalid queries', async (t) => {
  for (const [query, name] of invalidQueries) {
    hasFields(
      t,
      await user.get(`/tasks?${query}`),
      { status: 422, body: { errors: [{ loc: ['query', name] }] } },
      query.slice(0, 30),
    );
  }
});

const badBodies = [
  { name: 'a number for text', body: { title: 5 }, loc: ['body', 'title'] },
  { name: 'null for text', body: { title: null }, loc: ['body', 'title'] },
  { name: 'null for a boolean', body: { title: 'a', completed: null }, loc: ['body', 'completed'] },
  { name: 'text for a boolean', body: { title: 'a', completed: 'true' }, loc: ['body', 'completed'] },
  { name: 'a blank title', body: { title: ' \t\u00a0' }, loc: ['body', 'title'] },
  { name: 'a long title', body: { title: 'x'.repeat(501) }, loc: ['body', 'title'] },
  { name: 'no title', body: {}, loc: ['body', 'title'] },
  { name: 'an unknown field', body: { title: 'a', colour: 1 }, loc: ['body', 'colour'] },
  {
    name: 'a field named __proto__',
    body: '{"title":"a","__proto__":{}}',
    headers: json,
    loc: ['body', '__proto__'],
  },
  { name: 'a huge field name', body: { title: 'a', ['😀'.repeat(5000)]: 1 }, loc: ['body', /^😀{99}.…$/u] },
  { name: 'U+0000', body: { title: 'a\0' }, loc: ['body', 'title'] },
  { name: 'a lone surrogate', body: { title: 'a\ud800' }, loc: ['body', 'title'] },
  { name: 'an array', body: [], loc: ['body'] },
  { name: 'null', body: null, loc: ['body'] },
  { name: 'no body', loc: ['body'] },
  { name: 'deep nesting', body: '['.repeat(100_000) + ']'.repeat(100_000), headers: json, loc: ['body'] },
  { name: 'broken JSON', body: '{"title":', headers: json, status: 400 },
  { name: 'empty JSON', body: '', headers: json, status: 400 },
  { name: 'Latin-1 bytes', body: Buffer.from('{"title":"é"}', 'latin1'), headers: json, status: 400 },
  { name: 'too many bytes', body: { title: 'x'.repeat(2 ** 20) }, status: 413 },
  { name: 'plain text', body: '{"title":"a"}', headers: { 'content-type': 'text/plain' }, status: 415 },
  {
    name: 'a form',
    body: 'title=a',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    status: 415,
  },
  { name: 'no media type', body: '{"title":"a"}', status: 415 },
  { name: 'a broken media type', body: '{"title":"a"}', headers: { 'content-type': ';' }, status: 415 },
  { name: 'compression', body: { title: 'a' }, headers: { 'content-encoding': 'gzip' }, status: 415 },
];
t.test('bad bodies', async (t) => {
  for (const { name, body, headers, status = 422, loc } of badBodies) {
    const expected = { status, body: { errors: loc ? [{ loc }] : [] } };
    hasFields(t, await user.post('/tasks', body, headers), expected, `a body with ${name}`);
  }
  t.strictSame(await user.read('/tasks'), [], 'no refused body stored anything');
});

t.test('errors list the invalid values of every part, up to 100', async (t) => {
  const fields = Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`field${n}`, n]));
  const { body } = await user.patch('/tasks/nope', fields);
  t.equal(body.errors.length, 100);
  t.strictSame(body.errors[0], { loc: ['path', 'id'], msg: 'must be a UUID', type: 'format' });
  t.strictSame(body.errors[1], {
    loc: ['body', 'field0'],
    msg: 'is not a known field',
    type: 'unknown_field',
  });
});

t.test('authentication comes before the body', async (t) => {
  for (const caller of [api, api.as('tws_unknown'), api.with({ authorization: 'Basic YTpi' })]) {
    t.equal((await caller.post('/tasks', '{', { 'content-type': 'text/plain' })).status, 401);
  }
});

t.test('paths', async (t) => {
  t.equal((await user.get('/tasks/')).status, 200);
  t.equal((await user.get('/tasks/stats/?tz=UTC')).status, 200);
  t.equal((await user.get(`/tasks/${UNKNOWN_ID}`)).status, 404);
  for (const id of ['5', '%ff', '%00', 'x'.repeat(500), `urn:uuid:${UNKNOWN_ID}`]) {
    const { status, body } = await user.get(`/tasks/${id}`);
    t.strictSame([status, ...new Set(body.errors.map(({ loc }) => loc.join('.')))], [422, 'path.id']);
  }
  hasFields(t, await api.post('/nowhere', '{', json), { status: 404, body: { code: 'not_found' } });
});

t.test('methods', async (t) => {
  hasFields(t, await api.put('/tasks', '{', json), {
    status: 405,
    headers: { allow: 'GET, HEAD, POST, OPTIONS' },
  });
  hasFields(t, await user.delete('/tasks/stats'), { status: 405, headers: { allow: 'GET, HEAD, OPTIONS' } });
  hasFields(t, await user.send('PROPFIND', '/tasks'), { status: 405 });
  hasFields(t, await api.send('OPTIONS', `/tasks/${UNKNOWN_ID}`), {
    status: 204,
    headers: { allow: 'GET, HEAD, PUT, PATCH, DELETE, OPTIONS' },
  });
  t.equal((await user.send('HEAD', '/tasks')).status, 200);
  t.equal((await api.send('HEAD', '/tasks')).status, 401);
});

t.test('what real clients send is accepted', async (t) => {
  const task = await user.must('POST', '/tasks', '\ufeff{"title":"😀"}', {
    'content-type': 'Application/JSON; charset=UTF-8',
  });
  t.equal((await user.get(`/tasks/${task.id.toUpperCase()}`)).status, 200);
  for (const query of [
    'completed=False',
    'completed=0',
    'search=&limit=&completed=',
    'order=ASC&api_key=1',
    'sort_by=x',
  ]) {
    t.strictSame(await user.titles(query), ['😀'], query);
  }
  t.strictSame(await user.titles('completed=TRUE'), []);
  t.equal((await user.delete(`/tasks/${task.id}`, json)).status, 204);
});

t.test('a request id is repeated only if it is plain', async (t) => {
  hasFields(t, await api.get('/tasks', { 'x-request-id': 'abc-1' }), { body: { request_id: 'abc-1' } });
  t.match((await api.get('/tasks', { 'x-request-id': 'a "b"' })).body.request_id, /^[\da-f-]{36}$/);
});

t.test('what is not HTTP gets a problem too', async (t) => {
  const { app } = await startApi(t, { url: api.url });
  await app.listen({ host: '127.0.0.1', port: 0 });
  for (const [request, status] of [
    ['NONSENSE\r\n\r\n', 400],
    [`GET /${'x'.repeat(70_000)} HTTP/1.1\r\n\r\n`, 431],
  ]) {
    const socket = connect(app.server.address().port, '127.0.0.1');
    socket.write(request);
    const problem = JSON.parse((await text(socket)).split('\r\n\r\n')[1]);
    assertSchema(contract.components.schemas.Problem, problem, 'problem');
    t.equal(problem.status, status);
  }
});
