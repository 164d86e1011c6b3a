// Runs test files against one throwaway PostgreSQL, then checks that they called every operation.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { routes } from '../../generated/routes.ts';
import { startEmbedded } from '../../src/platform/embedded-postgres/index.ts';
import { compileSources, typeScriptIn } from './compile.ts';
import { runTestFiles } from './test-files.ts';

const OWN_SUITES = ['interop', 'upgrade'];

const { values, positionals: only } = parseArgs({
  options: { suite: { type: 'string' } },
  allowPositionals: true,
});
const suiteOf = (path) => OWN_SUITES.find((suite) => path.startsWith(`tests/${suite}/`));
const suite = typeScriptIn('tests')
  .filter((path) => path.endsWith('.test.ts') && suiteOf(path) === values.suite)
  .sort();
// In the order of the arguments, so that a caller can have a slow file start first.
const files =
  only.length === 0
    ? suite
    : [...new Set(only.flatMap((start) => suite.filter((path) => path.startsWith(start))))];
const unmatched = only.filter((start) => !files.some((path) => path.startsWith(start)));
if (unmatched.length > 0) throw new Error(`No test file starts with ${unmatched.join(' or ')}.`);
const folder = mkdtempSync(join(tmpdir(), 'taskwright-test-'));
const callLog = join(folder, 'operations');
writeFileSync(callLog, '');

const compiled = await compileSources();
const external = process.env.TEST_DATABASE_URL;
// The database code loads while the server starts.
const [server, { createTemplate, run }] = await Promise.all([
  external ? { url: external, stop() {} } : startEmbedded(join(folder, 'data'), { whenInUse: 'refuse' }),
  import('./database.ts'),
]);
process.env.TEST_DATABASE_URL = server.url;
process.env.TEST_CALL_LOG = callLog;
if (server.programs) console.log(`On PostgreSQL ${server.programs.version} from ${server.programs.origin}.`);

try {
  // Its data is thrown away, so it need not wait for the disk. Tests of durability start servers of their own.
  if (!external)
    for (const text of ['alter system set fsync = off', 'select pg_reload_conf()'])
      await run(server.url, text);
  await createTemplate();
  const { passed, failed } = await runTestFiles(files, {
    ...compiled,
    filesPerProcess: values.suite ? 1 : 6,
  });
  const called = new Set(readFileSync(callLog, 'utf8').split('\n'));
  const missed = only.length > 0 || values.suite ? [] : Object.keys(routes).filter((id) => !called.has(id));
  for (const id of missed) console.log(`not ok - no test called ${id} with success`);
  console.log(`${passed} passed, ${failed + missed.length} failed`);
  process.exitCode = failed + missed.length > 0 || passed === 0 ? 1 : 0;
} finally {
  await server.stop();
  for (const path of [folder, compiled.folder]) rmSync(path, { recursive: true });
}
