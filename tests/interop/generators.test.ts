// The TypeScript generators, run by the commands in docs/start/generated-clients.md.
import t from 'tap';
import { tsImport } from 'tsx/esm/api';
import { apiAt } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { awkwardAccount } from './support/awkward.ts';
import { follow } from './support/guide.ts';
import { runTool } from './support/tools.ts';

const { address } = await startService(t, { DATABASE_URL: await createDatabase(t) });
const account = await awkwardAccount(apiAt(address), 'awkward');

const SCENARIOS = { 'Hey API': ['hey-api'], Orval: ['orval', 'zod'], 'RTK Query': ['rtk-query'] };
const STRICT = '--noEmit --strict --skipLibCheck --target es2023 --module preserve --types node'.split(' ');

for (const [heading, names] of Object.entries(SCENARIOS)) {
  t.test(`${heading} generates code that compiles strictly and works`, async (t) => {
    await follow(heading, names[0], { API: address });
    const files = names.map((name) => `./clients/${name}.ts`);
    t.same(await runTool('tsc', [...STRICT, ...files]), { status: 0, stdout: '', output: '' }, 'it compiles');
    for (const file of files) {
      const { scenario } = await tsImport(file, import.meta.url);
      await t.resolves(scenario(address, account), file);
    }
  });
}
