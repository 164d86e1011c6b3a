// Runs the mock server's commands in docs/start/generated-clients.md as they are written, but on a free port.
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t from 'tap';
import { UNKNOWN_ID } from '../support/api.ts';
import { assertSchema, contract, operations } from '../support/contract.ts';
import { exampleOf } from '../support/examples.ts';
import { freePort } from '../support/free-port.ts';
import { hasFields } from '../support/has-fields.ts';
import { CONTRACT, INTEROP, runTool, startTool, temporaryFolder } from './support/tools.ts';

const port = await freePort();
const page = readFileSync(join(INTEROP, '../../docs/start/generated-clients.md'), 'utf8');
const section = page.split('\n## A mock server\n')[1].replaceAll('4010', port);
const [serve, list, refuse] = [...section.matchAll(/```sh\n(.*?)\n```/gs)].map(([, command]) => command);
const { schemas, responses } = contract.components;

// npx finds the locked Prism here. It is offline, so a page that names another version fails.
const cwd = temporaryFolder(t);
copyFileSync(CONTRACT, join(cwd, 'openapi.yaml'));
for (const path of ['node_modules/.bin/prism', 'node_modules/@stoplight/prism-cli']) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  symlinkSync(join(INTEROP, path), join(cwd, path));
}
await startTool(t, 'sh', ['-c', serve], { cwd, ready: /Prism is listening/ });

const answerTo = async (command) => JSON.parse((await runTool('sh', ['-c', command])).output);

t.test('the commands on the page answer as the contract says', async (t) => {
  const tasks = await answerTo(list);
  t.ok(tasks.length > 0);
  t.doesNotThrow(() => assertSchema(schemas.TaskList, tasks, 'list'));
  hasFields(t, await answerTo(refuse), { status: 429, code: 'rate_limited' });
});

t.test('each error status has its own body', async (t) => {
  for (const [name, { content }] of Object.entries(responses)) {
    if (!content?.['application/problem+json']) continue;
    const { example } = content['application/problem+json'];
    const { path, method } = operations.find(({ operation }) =>
      Object.values(operation.responses).some(({ $ref }) => $ref?.endsWith(`/${name}`)),
    );
    const { requestBody } = contract.paths[path][method];
    const response = await fetch(`http://127.0.0.1:${port}${path.replaceAll(/\{\w+\}/g, UNKNOWN_ID)}`, {
      method: method.toUpperCase(),
      headers: {
        authorization: 'Bearer anything',
        accept: 'application/problem+json',
        prefer: `code=${example.status}`,
        ...(requestBody && { 'content-type': 'application/json' }),
      },
      body: requestBody && JSON.stringify(exampleOf(requestBody.content['application/json'].schema)),
    });
    t.strictSame([response.status, await response.json()], [example.status, example], name);
  }
});

t.test('the mock checks requests, and allows any origin', async (t) => {
  const post = (body, headers) =>
    fetch(`http://127.0.0.1:${port}/tasks`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const headers = { authorization: 'Bearer anything', origin: 'http://localhost:5173' };
  const created = await post({ title: 'Mock' }, headers);
  t.equal(created.status, 201);
  t.equal(created.headers.get('access-control-allow-origin'), headers.origin);
  hasFields(t, await (await post({ title: 'Mock' }, {})).json(), { status: 401, code: 'unauthenticated' });
  hasFields(t, await (await post({ title: 7 }, headers)).json(), { status: 422, code: 'invalid_request' });
});
