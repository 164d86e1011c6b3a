// Commands in pipes, and where there is no data.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { COMMAND, environment } from '../support/cli.ts';
import { createDatabase, EMPTY, run } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';
import { scratchFolder } from '../support/scratch.ts';
import { contents, SEED } from './backup/support.ts';

/** Runs a script in a new folder, which is also its TMPDIR. `left` names the files that it leaves there. */
function shell(t, script, env = {}) {
  const cwd = scratchFolder(t);
  const args = ['-c', `set -eo pipefail; taskwright() { "$NODE" "$COMMAND" "$@"; }; ${script}`];
  const options = { cwd, env: environment({ NODE: process.execPath, COMMAND, TMPDIR: cwd, ...env }) };
  return new Promise((resolve) =>
    execFile('bash', args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr, cwd, left: readdirSync(cwd) }),
    ),
  );
}

const DATABASE_URL = await createDatabase(t);
await run(DATABASE_URL, SEED.replaceAll('4500', '500'));

t.test('a backup goes through a pipe into a restore', async (t) => {
  const TO = await createDatabase(t, EMPTY);
  const script = 'taskwright backup - | DATABASE_URL=$TO taskwright restore -';
  const result = await shell(t, script, { DATABASE_URL, TO });
  hasFields(t, result, { status: 0, stdout: /^Restored/, stderr: /^Backed up \d+ rows\.\n$/ });
  t.strictSame(result.left, []);
  t.ok((await contents(TO)).join() === (await contents(DATABASE_URL)).join());
});

t.test('a named pipe is written to, not replaced, and a restore of half of it leaves nothing', async (t) => {
  const script = `mkfifo pipe; cat pipe > copy & taskwright backup pipe; wait
    gzip -t copy; DATABASE_URL= taskwright restore <(head -c 5000 copy)`;
  const result = await shell(t, script, { DATABASE_URL });
  hasFields(t, result, { status: 1, stderr: /taskwright: The backup is damaged/ });
  t.strictSame(result.left, ['copy', 'pipe']);
  t.ok(statSync(join(result.cwd, 'pipe')).isFIFO());
});

t.test(
  'a link to standard output, as /dev/stdout is, is not replaced when that goes to a file',
  async (t) => {
    const script = 'ln -s /dev/fd/1 link; taskwright backup link > file; test -L link; gzip -t file';
    const result = await shell(t, script, { DATABASE_URL });
    hasFields(t, result, { status: 0, stderr: /^Backed up \d+ rows\.\n$/ });
    t.strictSame(result.left, ['file', 'link']);
  },
);

t.test('any other link stays too, and the file behind it is replaced by a private one', async (t) => {
  const script = 'ln -s /dev/fd/3 link; taskwright backup link 3> file; test -L link; gzip -t file';
  const result = await shell(t, script, { DATABASE_URL });
  hasFields(t, result, { status: 0, stdout: /^Backed up \d+ rows to link/ });
  t.strictSame(result.left, ['file', 'link']);
  t.equal(statSync(join(result.cwd, 'file')).mode & 0o777, 0o600);
});

t.test('a backup whose reader has gone fails in one line', async (t) => {
  hasFields(t, await shell(t, 'taskwright backup - | true', { DATABASE_URL }), {
    status: 1,
    stderr: /^taskwright: .*EPIPE\n$/,
  });
});

t.test('export takes - for standard output too', async (t) => {
  const script = `taskwright admin create-user bea bea@example.com
    printf 'title\\nMilk' | taskwright import - --user bea; taskwright export - --user bea > tasks`;
  const { left, cwd } = await shell(t, script, { DATABASE_URL: await createDatabase(t, EMPTY) });
  t.strictSame(left, ['tasks']);
  t.match(readFileSync(join(cwd, 'tasks'), 'utf8'), 'Milk');
});

t.test('import refuses a table of unknown columns, until they are mapped', async (t) => {
  const script = `taskwright admin create-user bea bea@example.com > /dev/null
    printf 'Was,Wann\\nZaun,03.04.2027' > table
    taskwright import table --user bea 2>&1 || true
    taskwright import table --user bea --column Was=title --column Wann=due_date --dry-run
    taskwright import table --user bea --column Was=title --column Wann=due_date; taskwright export --user bea`;
  const { stdout } = await shell(t, script, { DATABASE_URL: await createDatabase(t, EMPTY) });
  t.match(stdout, /The headers are "Was", "Wann"\. Name it with "column"/);
  t.match(stdout, 'Columns: Was=title, Wann=due_date');
  t.match(stdout, ',Zaun,,false,none,2027-04-03,');
});

for (const command of [
  'backup file',
  'export file --user ada',
  'import /dev/null --user ada',
  'admin grant ada',
  'admin reset-password ada',
]) {
  t.test(`"${command}" leaves nothing in a folder with no data`, async (t) => {
    const result = await shell(t, `taskwright ${command}`);
    hasFields(t, result, { status: 1, stderr: /^taskwright: \S+\.taskwright holds no Taskwright data.*\n$/ });
    t.strictSame(result.left, []);
  });
}

t.test('a command that needs data creates no tables in an empty database', async (t) => {
  const url = await createDatabase(t, EMPTY);
  const result = await shell(t, 'taskwright export --user ada', { DATABASE_URL: url });
  hasFields(t, result, { status: 1, stderr: /holds no Taskwright data/ });
  t.strictSame(await run(url, "select tablename from pg_tables where schemaname = 'public'"), []);
});
