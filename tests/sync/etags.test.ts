import t from 'tap';
import { setClock, startApi } from '../support/api.ts';
import { createTeam } from '../support/team.ts';

const api = await startApi(t);
const { admin, member } = await createTeam(api);

/** Fetches a URL, and returns a function that tells the status of revalidating it. */
async function cached(client, url) {
  const { etag } = (await client.get(url)).headers;
  return async (asker = client) => (await asker.get(url, { 'if-none-match': etag })).status;
}

t.test('of twenty writes with one If-Match, one wins', async (t) => {
  const { headers } = await admin.post('/tasks', { title: 'a' });
  t.equal(headers.etag, '"1"');
  const writes = Array.from({ length: 20 }, (_, n) =>
    admin.patch(headers.location, { title: `${n}` }, { 'if-match': '"1"' }),
  );
  t.strictSame((await Promise.all(writes)).map(({ status }) => status).sort(), [200, ...Array(19).fill(412)]);

  for (const stale of ['"1"', '2', '', '"22"']) {
    t.equal((await admin.put(headers.location, { title: 'b' }, { 'if-match': stale })).status, 412);
    t.equal((await admin.delete(headers.location, { 'if-match': stale })).status, 412);
  }
  for (const current of ['W/"2"', '"1", "2"', '*']) {
    t.has(await admin.patch(headers.location, {}, { 'if-match': current }), {
      status: 200,
      headers: { etag: '"2"' },
    });
  }
  t.equal((await admin.get(headers.location, { 'if-none-match': 'W/"2"' })).status, 304);
});

t.test("a list's 304 costs one lookup, and ends with any change that it would show", async (t) => {
  const task = await admin.create('/tasks', { title: 'a', tags: ['old'] });
  for (const url of ['/tasks?tag=old', '/v2/tasks?include_total=true&expand=owner']) {
    const revalidate = await cached(admin, url);
    await admin.patch(`/tasks/${task.id}`, {});
    api.statements.length = 0;
    t.equal(await revalidate(), 304);
    t.equal(
      api.statements.filter(({ sql }) => /workspaces|tasks/.test(sql) && !/secret_hash/.test(sql)).length,
      1,
    );
    t.equal(await revalidate(member), 200, 'another user');
    t.equal(await revalidate(api.as(admin.token)), 200, 'another workspace');
    await admin.must('PATCH', `/tags/${(await admin.read('/tags')).data[0].id}`, { name: url });
    t.equal(await revalidate(), 200, 'a renamed tag');
  }
});

t.test('answers that depend on the clock go stale with it', async (t) => {
  setClock(t, '2026-03-05T10:00:00Z');
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Noon', due_at: '2026-03-05T12:00:00Z' });
  await user.create('/tasks', { title: 'Today', due_date: '2026-03-05' });
  const urls = ['/tasks?overdue=true', '/tasks/stats', '/tasks/stats/daily'];
  async function statusesAt(instant) {
    const checks = await Promise.all(urls.map((url) => cached(user, url)));
    setClock(t, instant);
    return Promise.all(checks.map((revalidate) => revalidate()));
  }
  t.strictSame(await statusesAt('2026-03-05T12:00:00Z'), [304, 304, 304]);
  t.strictSame(await statusesAt('2026-03-05T12:00:00.001Z'), [200, 304, 304]);
  t.strictSame(await statusesAt('2026-03-06T00:00:00Z'), [200, 200, 200]);
});

t.test('shared caches store nothing, and browsers on other origins can use it all', async (t) => {
  const origin = 'http://localhost:5173';
  t.match((await admin.get('/tasks', { origin })).headers, {
    'cache-control': 'private, no-cache',
    vary: /Origin.*Authorization, X-Workspace-Id/,
    'access-control-expose-headers': /ETag/,
  });
  for (const response of [await admin.get('/tags'), await api.get('/tasks')])
    t.equal(response.headers['cache-control'], 'no-store');
  const asked = 'if-match,idempotency-key,last-event-id';
  const preflight = {
    origin,
    'access-control-request-method': 'POST',
    'access-control-request-headers': asked,
  };
  t.has(await api.send('OPTIONS', '/tasks', undefined, preflight), {
    status: 204,
    headers: { 'access-control-allow-origin': origin, 'access-control-allow-headers': asked },
  });
});
