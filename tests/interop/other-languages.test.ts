// Clients that the commands in docs/start/generated-clients.md generate, with default settings. All play one scenario.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { apiAt } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';
import { awkwardAccount } from './support/awkward.ts';
import { follow } from './support/guide.ts';
import { INTEROP, runTool, temporaryFolder } from './support/tools.ts';

const { address } = await startService(t, { DATABASE_URL: await createDatabase(t) });

const FILE = join(temporaryFolder(t), 'scan.bin');
writeFileSync(FILE, Buffer.from('00ff80', 'hex'));

const clientFile = (name) => join(INTEROP, 'clients', name);
const JAVA = ['java', '-cp', 'taskwright/target/classes:taskwright/target/dependency/*'];
// These programs end before optimising them would pay.
const QUICK_JAVA = { JDK_JAVA_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };

const LANGUAGES = {
  Python: {
    folder: 'python',
    variables: { PYTHONPATH: '.' },
    command: ['python'],
    scenario: 'scenario.py',
    example: 'example.py',
  },
  Go: {
    folder: 'go',
    preparation: 'go mod init example.com/app',
    // Without cgo, no C compiler is needed.
    variables: { CGO_ENABLED: '0' },
    command: ['go', 'run'],
    scenario: 'scenario.go',
    example: 'example.go',
  },
  Java: {
    folder: 'java',
    variables: QUICK_JAVA,
    command: JAVA,
    scenario: 'Scenario.java',
    example: 'Example.java',
  },
  'TypeScript with OpenAPI Generator': {
    folder: 'typescript',
    variables: QUICK_JAVA,
    command: [process.execPath, '--import=tsx'],
    scenario: 'scenario.ts',
  },
};

/** The fields that are hard to read, whichever way a language writes an instant or leaves out a null. */
const essence = ({ title, description, tags, metadata, due_date, due_at, recurrence, reminders }) => ({
  text: [title, description ?? null, tags, metadata, due_date ?? null, recurrence ?? null],
  times: [due_at, ...reminders.map(({ at }) => at)].map((instant) => (instant ? Date.parse(instant) : null)),
});

for (const [heading, { folder, preparation, command, variables, scenario, example }] of Object.entries(
  LANGUAGES,
)) {
  t.test(heading, async (t) => {
    const account = await awkwardAccount(apiAt(address), `user-${folder}`);
    const env = { ...variables, FILE, API: address, USERNAME: account.username, TOKEN: account.token };
    const cwd = await follow(heading, folder, env, preparation);
    const run = (file) => runTool(command[0], [...command.slice(1), file], cwd, env);
    const [changes, history] = await Promise.all(['/changes', '/history'].map(account.read));

    const { status, stdout, output } = await run(clientFile(scenario));
    if (!t.equal(status, 0, 'the scenario runs', { output: output.slice(-2000) })) return;
    const seen = JSON.parse(stdout);
    t.equal(seen.email, account.email, 'it signs in');
    t.equal(seen.pages, Math.ceil(account.tasks.length / 2), 'it pages');
    t.strictSame(seen.listed.map(essence), account.tasks.map(essence), 'it reads awkward tasks');
    hasFields(
      t,
      seen,
      { changes: changes.data.length, history: history.data.length },
      'and the other kinds of object',
    );
    t.strictSame(seen.filtered, ['Both'], 'it repeats a parameter, and sends a filter');
    hasFields(
      t,
      seen.patched,
      { priority: 'high', description: 'Kept', due_date: '2026-03-05', tags: ['home', 'salt, pepper'] },
      'it patches one field',
    );
    hasFields(
      t,
      await account.read(`/tasks/${seen.patched.id}`),
      { priority: 'high', description: 'Kept', due_date: null, fields: { budget: 12.5 } },
      'it clears one, and sets a custom field',
    );
    t.strictSame(seen.file, ['scan.bin', '00ff80'], 'it uploads and downloads a file');
    hasFields(t, seen.problem, { status: 422, code: 'invalid_request', errors: [{ loc: ['query', 'tz'] }] });
    if (example)
      hasFields(
        t,
        await run(example),
        { status: 0, stdout: 'Repot\ninvalid_request\n' },
        "the page's example runs",
      );
  });
}
