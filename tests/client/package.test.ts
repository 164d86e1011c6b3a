import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import t from 'tap';
import { operationsOf, parametersOf, readContract } from '../../src/platform/contract/document.ts';

const contract = readContract();
const PAGED = operationsOf(contract)
  .filter(({ operation }) =>
    parametersOf(contract, operation).some(({ name }) => /^(cursor|skip)$/.test(name)),
  )
  .map(({ operation }) => operation.operationId);

const CONSUMER = `import { type Client, createClient, isChangeOf, pages, type Schemas } from 'taskwright-client';
import { createStore, memoryStorage } from 'taskwright-client/store';
const fetch = async () => Response.json({ data: [{ title: 'Weed' }], next_cursor: null });
const client = createClient({ baseUrl: 'http://api.invalid', fetch });
for await (const page of pages(client.listTasksByCursor, { completed: false })) {
  const tasks: Schemas['Task'][] = page.data;
  console.log(tasks[0]?.title);
}
const offline = createClient({ baseUrl: 'http://api.invalid', fetch: () => Promise.reject(new Error()) });
const store = await createStore({ client: offline, storage: memoryStorage() });
const { id } = await store.createTask({ title: 'Pack' });
await store.updateTask(id, { priority: 'high', expected: store.task(id) });
console.log(store.tasks({ filter: 'priority > "low"', sort: ['due_local'] })[0]?.title);
await store.close();
export async function everyList(input: { [Id in keyof Client]: NonNullable<Parameters<Client[Id]>[0]> }) {
  ${PAGED.map((id) => `pages(client.${id}, input.${id});`).join('\n')}
  for await (const page of pages(client.listComments, { id: '' })) page.data[0]?.body.trim();
  for await (const page of pages(client.listChanges, {})) page.next_since.trim();
}
export function titleOf(change: Schemas['Change']): string | undefined {
  if (isChangeOf(change, 'task')) return change.task.title;
  return change.type === 'tag' ? change.tag?.name : undefined;
}
export function mistakes(change: Schemas['Change']) {
  // @ts-expect-error: comments belong to a task
  pages(client.listComments, {});
  // @ts-expect-error: one task has no pages
  pages(client.getTask, { id: '' });
  // @ts-expect-error: the feed has no such type
  isChangeOf(change, 'id');
  // @ts-expect-error: only the named type is present
  if (isChangeOf(change, 'task')) change.tag.name;
  // @ts-expect-error: a title is required
  client.createTask({ body: {} });
  // @ts-expect-error: no such priority
  pages(client.listTasksByCursor, { priority: ['soon'] });
  // @ts-expect-error: a task has no such field
  client.getTask({ id: '' }).then((task) => task.name);
}
`;

t.test('taskwright/client bundles for browsers, with no server code and no store', async (t) => {
  const { metafile } = await build({
    stdin: { contents: "export * from 'taskwright/client'", resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  });
  const allowed =
    /^(<stdin>|dist\/client\/(src\/client\/(?!store)|generated\/sdk)|node_modules\/(openapi-fetch|eventsource-parser|uuid)\/)/;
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
    'isChangeOf',
    'isTransient',
    'newId',
    'notifications',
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
  t.equal(run('main.mjs').stdout, 'Weed\nPack\n');
  t.ok(PAGED.includes('listComments'));

  const readme = readFileSync(join(installed, 'README.md'), 'utf8');
  t.strictSame(
    [...new Set(readme.match(/(?<= from ').*(?=';)/g))],
    ['taskwright-client', 'taskwright-client/store'],
    'its README imports it',
  );
  t.notMatch(readme, /\]\((?!https:|#)/, 'and links to no page that it lacks');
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
