// Kong itself is not run. This converts the rendition with Kong's own tool, and follows the routes as Kong would.
import { generateFromString } from 'openapi-2-kong';
import t from 'tap';
import { apiAt, UNKNOWN_ID } from '../support/api.ts';
import { startService, taskwright } from '../support/cli.ts';
import { operations } from '../support/contract.ts';
import { createDatabase } from '../support/database.ts';

const { address } = await startService(t, { DATABASE_URL: await createDatabase(t), BASE_PATH: '/api' });
const { stdout } = await taskwright(['spec', '--server', `${address}/api`, '--target', 'kong'], {});
const { documents, warnings } = await generateFromString(stdout, 'kong-declarative-config');
const [service] = documents[0].services;

const routeFor = (method, path) =>
  service.routes.find(
    ({ methods, paths }) => methods.includes(method) && new RegExp(`^${paths[0]}`).test(path),
  );

t.test('every operation has a route that passes requests on as they are', async (t) => {
  t.strictSame(warnings, []);
  t.strictSame(
    [service, ...service.routes].flatMap(({ plugins = [] }) => plugins),
    [],
  );
  for (const { method, path } of operations) {
    const route = routeFor(method.toUpperCase(), path.replaceAll(/\{\w+\}/g, UNKNOWN_ID));
    t.has(route, { strip_path: false }, `${method} ${path}`);
  }
});

t.test('streams are not buffered', async (t) => {
  t.has(routeFor('GET', '/events'), { response_buffering: false });
  t.has(routeFor('GET', '/tasks/export'), { response_buffering: false });
  t.has(routeFor('POST', '/tasks/import'), { request_buffering: false });
});

t.test('the routes lead to the service, which checks tokens', async (t) => {
  const api = apiAt(`${service.protocol}://${service.host}:${service.port}${service.path}`);
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Routed' });
  t.strictSame(await user.titles(), ['Routed']);
  t.equal((await api.get('/tasks')).status, 401);
});
