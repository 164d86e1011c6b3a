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

/** What each converter gives a route that names no priority. decK's is from openapi2kong.go in Kong's go-apiops. */
const DEFAULT_PRIORITIES = {
  'openapi-2-kong': () => 0,
  decK: ({ paths }) => (paths[0].includes('(?<') ? 100 : 200),
};

t.test('the conversion has no warnings and no plugins', async (t) => {
  t.strictSame(warnings, []);
  t.strictSame(
    [service, ...service.routes].flatMap(({ plugins = [] }) => plugins),
    [],
  );
});

for (const [converter, defaultPriority] of Object.entries(DEFAULT_PRIORITIES)) {
  /** The routes that Kong may choose: those that match, and have the highest priority. */
  function routesFor(method, path) {
    const matching = service.routes.filter(
      ({ methods, paths }) => methods.includes(method) && new RegExp(`^${paths[0]}`).test(path),
    );
    const priorityOf = (route) => route.regex_priority ?? defaultPriority(route);
    return matching.filter((route) => priorityOf(route) === Math.max(...matching.map(priorityOf)));
  }

  t.test(
    `with ${converter}, every operation has one route, which passes requests on as they are`,
    async (t) => {
      for (const { method, path } of operations) {
        const routes = routesFor(method.toUpperCase(), path.replaceAll(/\{\w+\}/g, UNKNOWN_ID));
        t.strictSame(
          routes.map(({ strip_path }) => strip_path),
          [false],
          `${method} ${path}`,
        );
      }
    },
  );

  t.test(`with ${converter}, streams are not buffered`, async (t) => {
    for (const [method, path, setting] of [
      ['GET', '/events', 'response_buffering'],
      ['GET', '/notifications/events', 'response_buffering'],
      ['GET', '/tasks/export', 'response_buffering'],
      ['POST', '/tasks/import', 'request_buffering'],
      ['POST', `/tasks/${UNKNOWN_ID}/attachments`, 'request_buffering'],
      ['GET', `/tasks/${UNKNOWN_ID}/attachments/${UNKNOWN_ID}/content`, 'response_buffering'],
      ['GET', '/files/twf_example', 'response_buffering'],
    ])
      t.strictSame(
        routesFor(method, path).map((route) => route[setting]),
        [false],
        path,
      );
  });
}

t.test('the routes lead to the service, which checks tokens', async (t) => {
  const api = apiAt(`${service.protocol}://${service.host}:${service.port}${service.path}`);
  const user = await api.signUp();
  await user.create('/tasks', { title: 'Routed' });
  t.strictSame(await user.titles(), ['Routed']);
  t.equal((await api.get('/tasks')).status, 401);
});
