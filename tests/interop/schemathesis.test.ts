// Someone else's fuzzer, with the settings of schemathesis.toml. `make fuzz` runs it for longer.
import { join } from 'node:path';
import t from 'tap';
import { startApi } from '../support/api.ts';
import { CONTRACT, INTEROP, runTool, temporaryFolder } from './support/tools.ts';

const { SEED = '1', EXAMPLES = '3', PHASES = 'examples,fuzzing,stateful' } = process.env;

// Its background jobs are not started, so it sends nothing to the addresses that the fuzzer makes up.
const api = await startApi(t);
const address = await api.app.listen({ host: '127.0.0.1', port: 0 });

t.test(`schemathesis finds nothing, with seed ${SEED}`, async (t) => {
  const user = await api.signUp();
  await api.db.updateTable('users').set({ is_admin: true }).where('id', '=', user.id).execute();
  const [workspace] = (await user.read('/workspaces')).data;
  const headers = [`Authorization: Bearer ${user.token}`, `X-Workspace-Id: ${workspace.id}`].flatMap(
    (each) => ['--header', each],
  );
  const options = [
    '--url',
    address,
    '--seed',
    SEED,
    '--max-examples',
    EXAMPLES,
    '--phases',
    PHASES,
    ...headers,
  ];
  const { status, output } = await runTool(
    'schemathesis',
    ['--config-file', join(INTEROP, 'schemathesis.toml'), 'run', CONTRACT, ...options],
    temporaryFolder(t),
    { SCHEMATHESIS_HOOKS: join(INTEROP, 'support/schemathesis_hooks.py') },
  );
  // Its report shows how to repeat each failure.
  if (status !== 0) console.error(output.replace(/^(.{600}).+$/gm, '$1…'));
  t.equal(status, 0, 'every check passes');
  t.match(output, /✅ +Stateful/);
  await user.read('/auth/me').then(() => t.pass('it stayed signed in'));
});
