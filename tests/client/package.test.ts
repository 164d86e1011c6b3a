import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import t from 'tap';

const CONSUMER = `import { createClient, pages, type Schemas } from 'taskwright-client';
const fetch = async () => Response.json({ data: [{ title: 'Weed' }], next_cursor: null });
const client = createClient({ baseUrl: 'http://api.invalid', fetch });
for await (const page of pages(client.listTasksByCursor, { completed: false })) {
  const tasks: Schemas['Task'][] = page.data;
  console.log(tasks[0]?.title);
}
export function mistakes() {
  // @ts-expect-error: a title is required
  client.createTask({ body: {} });
  // @ts-expect-error: no such priority
  pages(client.listTasksByCursor, { priority: ['soon'] });
  // @ts-expect-error: a task has no such field
  client.getTask({ id: '' }).then((task) => task.name);
}
`;

t.test('taskwright/client bundles for browsers, with no server code', async (t) => {
  const { metafile } = await build({
    stdin: { contents: "export * from 'taskwright/client'", resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  });
  const allowed =
    /^(<stdin>|dist\/client\/(src\/client\/|generated\/sdk)|node_modules\/(openapi-fetch|eventsource-parser|uuid)\/)/;
  t.strictSame(
    Object.keys(metafile.inputs).filter((path) => !allowed.test(path)),
    [],
  );
  const names = Object.keys(await import('taskwright/client'));
  t.strictSame(names, [
    'ApiError',
    'ConnectionError',
    'WebhookError',
    'createClient',
    'createSession',
    'events',
    'newId',
    'pages',
    'verifyWebhook',
  ]);
});

t.test('the tarball compiles and runs with only the dependencies that it declares', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'taskwright-consumer-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  execFileSync('make', ['pack-client', `TO=${folder}`]);
  const [tarball] = readdirSync(folder);
  const installed = join(folder, 'node_modules/taskwright-client');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(folder, tarball), '-C', installed, '--strip-components=1']);
  copyDependencies(installed, folder);

  writeFileSync(join(folder, 'main.mts'), CONSUMER);
  const run = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
  t.equal(run(resolve('node_modules/typescript/bin/tsc'), ...flags, 'main.mts').stdout, '');
  t.equal(run('main.mjs').stdout, 'Weed\n');
});

/** Stands in for `npm install`, which would need the network. */
function copyDependencies(dependent, project) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(dependent, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const source = join('node_modules', name);
    cpSync(source, join(project, source), { recursive: true });
    copyDependencies(source, project);
  }
}
