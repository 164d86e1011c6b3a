import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { json, text as textOf } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { sql } from 'kysely';
import t from 'tap';
import { signUpAdmin } from '../../support/admin.ts';
import { apiAt, startApi } from '../../support/api.ts';
import { startService, taskwright } from '../../support/cli.ts';
import { createDatabase, run, using } from '../../support/database.ts';
import { hasFields } from '../../support/has-fields.ts';
import { until } from '../../support/until.ts';

const api = await startApi(t);
const operator = await signUpAdmin(api);

t.test('metrics add up over workers, and a dead worker is replaced', async (t) => {
  const service = await startService(t, { DATABASE_URL: api.url, WORKERS: '2' });
  const onNewConnection = async (path) =>
    (await once(get(service.address + path, { agent: false }), 'response'))[0].resume();
  for (let n = 0; n < 10; n++)
    await Promise.all([onNewConnection('/health'), onNewConnection(`/nowhere/${n}`)]);
  const { secret } = await operator.create('/auth/api-keys', { name: 'Scraper', scope: 'metrics' });
  const { text } = await apiAt(service.address).as(secret).get('/metrics');
  t.match(text, 'taskwright_request_duration_seconds_count{operation="getHealth",status="200"} 10\n');
  t.match(text, 'taskwright_request_duration_seconds_count{operation="none",status="404"} 10\n');

  const workersThatLogged = (word) => [
    ...new Set(
      [...service.output.stdout.matchAll(new RegExp(`"pid":(\\d+).*${word}`, 'g'))].map((match) => match[1]),
    ),
  ];
  await until(() => workersThatLogged('"request"').length === 2);
  process.kill(Number(workersThatLogged('listening')[0]), 'SIGKILL');
  await until(() => workersThatLogged('listening').length === 3);
  const [later] = await once(
    get(`${service.address}/metrics`, { agent: false, headers: { authorization: `Bearer ${secret}` } }),
    'response',
  );
  t.match(await textOf(later), 'count{operation="getHealth",status="200"} 10\n', 'counters do not fall');
  const taken = await taskwright(['serve'], {
    DATABASE_URL: api.url,
    WORKERS: '2',
    PORT: new URL(service.address).port,
  });
  hasFields(t, taken, { status: 1, stderr: /^taskwright: Port \d+ is in use[^\n]*\n$/ });
  t.equal(await service.stop(), 0);
});

t.test('metrics can be read while the database is away, by those who could before', async (t) => {
  const url = await createDatabase(t);
  const service = apiAt((await startService(t, { DATABASE_URL: url })).address);
  const [admin, user] = [await using(url, (db) => signUpAdmin(service, db)), await service.signUp()];
  const scraper = service.as((await admin.create('/auth/api-keys', { name: 'a', scope: 'metrics' })).secret);
  t.equal((await scraper.get('/metrics')).status, 200);

  const [{ name }] = await run(url, 'select current_database() as name');
  await run(api.url, `alter database ${name} allow_connections false`);
  await run(
    api.url,
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`,
  );
  t.equal((await user.get('/tasks')).status, 503);
  hasFields(t, await scraper.get('/metrics'), {
    status: 200,
    text: /count\{operation="listTasks",status="503"\} 1\n/,
  });
  for (const other of [user, service.as('twk_unknown')]) t.not((await other.get('/metrics')).status, 200);
});

async function startCollector(t, answer) {
  const collector = createServer(answer).listen(0, '127.0.0.1');
  t.teardown(() => collector.close());
  await once(collector, 'listening');
  return `http://127.0.0.1:${collector.address().port}`;
}

t.test('traces go to the collector that the standard variables name', async (t) => {
  const spans = [];
  const OTEL_EXPORTER_OTLP_ENDPOINT = await startCollector(t, async (request, response) => {
    spans.push(
      ...(await json(request)).resourceSpans.flatMap(({ scopeSpans }) =>
        scopeSpans.flatMap((scope) => scope.spans),
      ),
    );
    response.end('{}');
  });
  const service = await startService(t, {
    DATABASE_URL: api.url,
    OTEL_EXPORTER_OTLP_ENDPOINT,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
  });
  const traceId = 'ab'.repeat(16);
  await apiAt(service.address)
    .as(operator.token)
    .post('/tasks', { title: 'Private' }, { traceparent: `00-${traceId}-${'cd'.repeat(8)}-01` });
  const authorization = `Bearer ${operator.token}`;
  await fetch(`${service.address}/tasks?search=Private`, { headers: { authorization } });
  const view = await operator.create('/views', { name: 'All' });
  const { path: calendar } = await operator.create(`/views/${view.id}/calendar`);
  t.equal((await apiAt(service.address).get(calendar)).status, 200);
  await api.db.transaction().execute(async (tx) => {
    await sql`lock table projects`.execute(tx);
    const leaver = get(`${service.address}/projects`, { headers: { authorization } }).on('error', () => {});
    const blocked =
      "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
    await until(async () => (await run(api.url, blocked)).length > 0);
    leaver.destroy();
    // By the time of this answer, the service has seen the other connection close.
    await fetch(`${service.address}/health`);
  });
  await service.stop();

  const spanNamed = (name) => spans.find((span) => span.name === name);
  const attributesOf = ({ attributes }) =>
    Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
  hasFields(t, attributesOf(spanNamed('GET /tasks')), {
    'http.request.method': 'GET',
    'http.route': '/tasks',
    'http.response.status_code': 200,
    'url.scheme': 'http',
    'url.path': '/tasks',
    'url.query': 'search=REDACTED',
    'error.type': undefined,
  });
  hasFields(t, attributesOf(spanNamed('GET /projects')), {
    'http.response.status_code': undefined,
    'error.type': 'connection_closed',
  });
  const root = spanNamed('POST /tasks');
  t.equal(root.traceId, traceId);
  t.match(JSON.stringify(spans.filter(({ parentSpanId }) => parentSpanId === root.spanId)), 'insert into');
  t.notMatch(JSON.stringify(spans), 'Private');
  t.notMatch(JSON.stringify([spans, service.output]), calendar.split('/').at(-1));
});

t.test('a collector that refuses traces is logged once, without the key', async (t) => {
  let refusals = 0;
  const OTEL_EXPORTER_OTLP_ENDPOINT = await startCollector(t, (request, response) => {
    refusals++;
    request.resume();
    response.writeHead(401, `Not ${request.headers['x-key']}`).end(request.headers['x-key']);
  });
  const service = await startService(t, {
    DATABASE_URL: api.url,
    OTEL_EXPORTER_OTLP_ENDPOINT,
    OTEL_EXPORTER_OTLP_HEADERS: 'x-key=collector-secret',
    OTEL_BSP_SCHEDULE_DELAY: '10',
  });
  await until(async () => (await fetch(`${service.address}/health`)).ok && refusals >= 3);
  await service.stop();
  const { stdout, stderr } = service.output;
  const lines = stdout.split('\n').filter((line) => line.includes('sending traces failed'));
  t.strictSame(
    lines.map((line) => JSON.parse(line).reason),
    ['The collector answered 401'],
  );
  t.notMatch(stdout + stderr, 'collector-secret');
});

t.test('errors have the standing headers too, and large responses are compressed', async (t) => {
  for (const { headers } of [await api.get('/health'), await api.get('/tasks'), await api.get('/nowhere')]) {
    hasFields(t, headers, {
      'server-timing': /^total;dur=[\d.]+$/,
      'x-content-type-options': 'nosniff',
      'content-security-policy': /'none'/,
    });
  }
  t.notOk(
    'access-control-allow-origin' in
      (await api.get('/health', { origin: 'https://localhost.example.com' })).headers,
  );
  const gzip = { 'accept-encoding': 'gzip' };
  t.notOk('content-encoding' in (await api.get('/health', gzip)).headers);
  const { headers, rawPayload } = await api.app.inject({ url: '/openapi.json', headers: gzip });
  t.equal(headers['content-encoding'], 'gzip');
  t.strictSame(JSON.parse(gunzipSync(rawPayload)), await api.read('/openapi.json'));
});
