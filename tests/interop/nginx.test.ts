import { once } from 'node:events';
import { get } from 'node:http';
import t from 'tap';
import { attach, MIB, noise, pathOf, sha256 } from '../features/attachments/support.ts';
import { apiAt, PASSWORD } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { openEvents } from '../support/events.ts';
import { hasFields } from '../support/has-fields.ts';
import { until } from '../support/until.ts';
import { startNginx } from './support/nginx.ts';

const service = await startService(t, {
  DATABASE_URL: await createDatabase(t),
  BASE_PATH: '/api',
  TRUST_PROXY: 'true',
});
const { origin, readLog } = await startNginx(t, service.address);
const base = `${origin}/api`;
const api = apiAt(base);
const user = await api.signUp();
const authorization = `Bearer ${user.token}`;

t.test('a Location header leads to the new thing through the proxy', async (t) => {
  const { headers, body } = await user.post('/tasks', { title: 'Water the ferns' });
  t.equal(headers.location, `/api/tasks/${body.id}`);
  const followed = await fetch(new URL(headers.location, origin), { headers: { authorization } });
  t.same(await followed.json(), body);
});

t.test("the longest filter passes, and a calendar's path leads through the proxy", async (t) => {
  const filter = `title = "${'😀'.repeat(3990)}"`;
  t.equal((await user.get(`/v2/tasks?${new URLSearchParams({ filter })}`)).status, 200);
  const view = await user.create('/views', { name: 'All' });
  const { path } = await user.create(`/views/${view.id}/calendar`);
  t.match(await (await fetch(origin + path)).text(), /^BEGIN:VCALENDAR/);
  await user.get('/tags');
  await until(() => readLog().includes('/api/tags'));
  t.notMatch(readLog(), path);
});

t.test('a file passes both ways, and its link stays out of the log', async (t) => {
  const bytes = noise(3 * MIB);
  const attachment = await attach(user, await user.create('/tasks', { title: 'Scan' }), bytes);
  const { path } = await user.read(`${pathOf(attachment)}/link`);
  t.equal(sha256(Buffer.from(await (await fetch(origin + path)).arrayBuffer())), sha256(bytes));
  await user.get('/projects');
  await until(() => readLog().includes('/api/projects'));
  t.notMatch(readLog() + service.output.stdout, path.slice(-43));
});

t.test('the docs page, its assets and the links stay under the prefix', async (t) => {
  const page = (await api.get('/docs')).text;
  const assets = [...page.matchAll(/(?:href|src|data-contract)="(?!data:)([^"]+)"/g)].map(([, url]) => url);
  t.ok(assets.length >= 4);
  for (const url of [...assets, ...Object.values((await api.read('/')).links)]) {
    const response = await fetch(new URL(url, `${base}/docs`));
    await response.arrayBuffer();
    t.equal(response.status, 200, url);
  }
  t.equal((await fetch(`${origin}/docs`)).status, 404, 'nothing is served outside the prefix');
});

t.test('the served contract sends its readers through the prefix', async (t) => {
  const { servers, components } = await api.read('/openapi.json');
  t.equal(servers[0].url, '/api');
  const signedIn = await fetch(
    new URL(components.securitySchemes.passwordFlow.flows.password.tokenUrl, base),
    {
      method: 'POST',
      body: new URLSearchParams({ username: user.username, password: PASSWORD }),
    },
  );
  hasFields(t, await signedIn.json(), { token_type: 'bearer' });
});

// Only Linux answers on all of 127.0.0.0/8 without being set up to.
t.test("the log has the client's own address", { skip: process.platform !== 'linux' }, async (t) => {
  async function loggedAddress(id, localAddress, headers = {}) {
    const options = {
      localAddress,
      agent: false,
      headers: { authorization, 'x-request-id': id, ...headers },
    };
    const [response] = await once(get(`${base}/auth/me`, options), 'response');
    response.resume();
    const wholeLines = () => service.output.stdout.split('\n').slice(0, -1);
    return JSON.parse(await until(() => wholeLines().find((line) => line.includes(id)))).address;
  }
  t.equal(await loggedAddress('plain-client', '127.0.0.2'), '127.0.0.2');
  const claim = { 'x-forwarded-for': '127.0.0.9', 'x-real-ip': '127.0.0.9', forwarded: 'for=127.0.0.9' };
  t.equal(await loggedAddress('claiming-client', '127.0.0.3', claim), '127.0.0.3', 'whatever it claims');
});

t.test("uploads far over nginx's default of 1 MiB arrive whole", async (t) => {
  const csv = `title,description\n${`Read,${'word '.repeat(2000)}\n`.repeat(600)}`;
  const importer = await api.signUp();
  t.equal((await importer.post('/tasks/import', csv, { 'content-type': 'text/csv' })).status, 200);

  const form = new FormData();
  form.set('file', new Blob([csv]), 'tasks.csv');
  const { body, headers } = new Response(form);
  const chunked = await fetch(`${base}/tasks/import`, {
    method: 'POST',
    headers: { authorization: `Bearer ${importer.token}`, 'content-type': headers.get('content-type') },
    body,
    duplex: 'half',
  });
  t.equal(chunked.status, 200, 'also as a form of unknown length');
  t.equal((await importer.read('/tasks/stats')).total, 1200);
  t.ok((await importer.get('/tasks/export')).bytes.length > csv.length * 1.9, 'and are exported again');
});

t.test('events arrive while the stream is open', async (t) => {
  const stream = await openEvents(t, base, { authorization });
  await until(() => stream.raw.includes('id:'));
  const task = await user.create('/tasks', { title: 'Live' });
  await until(() => stream.events.some((event) => JSON.stringify(event).includes(task.id)));
  t.notOk(stream.ended);
});
