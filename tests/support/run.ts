// Runs tap against one throwaway PostgreSQL, then checks that the tests called every operation.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { sql } from 'kysely';
import { routes } from '../../generated/routes.ts';
import { connect } from '../../src/platform/db/database.ts';
import { startEmbedded } from '../../src/platform/db/embedded/index.ts';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { TEMPLATE, urlOf } from './database.ts';

const OWN_SUITES = ['interop', 'upgrade'];

const { values, positionals: only } = parseArgs({
  options: { suite: { type: 'string' } },
  allowPositionals: true,
});
const files = readdirSync('tests')
  .filter((folder) => (values.suite ? folder === values.suite : !OWN_SUITES.includes(folder)))
  .flatMap((folder) =>
    readdirSync(join('tests', folder), { recursive: !values.suite }).map((name) =>
      join('tests', folder, name),
    ),
  )
  .filter(
    (path) =>
      path.endsWith('.test.ts') && (only.length === 0 || only.some((start) => path.startsWith(start))),
  );
if (files.length === 0) throw new Error(`No test file starts with ${only}.`);
const folder = mkdtempSync(join(tmpdir(), 'taskwright-test-'));
const callLog = join(folder, 'operations');
writeFileSync(callLog, '');

const external = process.env.TEST_DATABASE_URL;
const server = external
  ? { url: external, stop() {} }
  : await startEmbedded(join(folder, 'data'), { whenInUse: 'refuse' });
process.env.TEST_DATABASE_URL = server.url;
if (server.programs) console.log(`On PostgreSQL ${server.programs.version} from ${server.programs.origin}.`);

try {
  await createTemplate();
  const { passed, failed } = await runTap();
  const called = new Set(readFileSync(callLog, 'utf8').split('\n'));
  const missed = only.length > 0 || values.suite ? [] : Object.keys(routes).filter((id) => !called.has(id));
  for (const id of missed) console.log(`not ok - no test called ${id} with success`);
  console.log(`${passed} passed, ${failed + missed.length} failed`);
  process.exitCode = failed + missed.length > 0 || passed === 0 ? 1 : 0;
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}

async function createTemplate() {
  const admin = connect(server.url);
  await sql`drop database if exists ${sql.id(TEMPLATE)}`.execute(admin);
  await sql`create database ${sql.id(TEMPLATE)}`.execute(admin);
  await admin.destroy();
  const template = connect(urlOf(TEMPLATE));
  await migrate(template);
  await template.destroy();
}

/** Prints a line for each file, and the whole report of a file that failed. */
async function runTap() {
  const tap = spawn(process.execPath, ['node_modules/.bin/tap', '--reporter=tap', ...files], {
    env: { ...process.env, TEST_CALL_LOG: callLog },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(tap, 'exit');
  let report = [];
  let totals = '';
  for await (const line of createInterface({ input: tap.stdout })) {
    if (line.startsWith('# { total')) totals = line;
    else if (/^(not )?ok /.test(line)) {
      console.log([...(line.startsWith('not') ? report : []), line].join('\n'));
      report = [];
    } else if (!/^\s*(ok |1\.\.|# Subtest|$)/.test(line)) report.push(line);
  }
  const [status] = await exited;
  if (status !== 0) console.log(report.join('\n'));
  const count = (word) => Number(new RegExp(`${word}: (\\d+)`).exec(totals)?.[1] ?? 0);
  return { passed: count('pass'), failed: Math.max(count('fail'), status === 0 ? 0 : 1) };
}
