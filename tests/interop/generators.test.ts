import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { CONTRACT, INTEROP, runTool } from './support/tools.ts';

const { address } = await startService(t, { DATABASE_URL: await createDatabase(t) });
const generated = join(INTEROP, 'generated');
rmSync(generated, { recursive: true, force: true });
mkdirSync(generated);

const orval = {
  input: CONTRACT,
  output: { target: join(generated, 'orval/client.ts'), client: 'fetch', baseUrl: address },
};
writeFileSync(join(generated, 'orval.config.cjs'), `module.exports = ${JSON.stringify({ orval })};`);

const GENERATORS = {
  'hey-api': ['openapi-ts', ['--input', CONTRACT, '--output', 'generated/hey-api', '--no-log-file']],
  orval: ['orval', ['--config', 'generated/orval.config.cjs']],
};
const STRICT = '--noEmit --strict --skipLibCheck --target es2023 --module preserve --types node'.split(' ');

for (const [name, [command, args]] of Object.entries(GENERATORS)) {
  t.test(`${name} generates a client that compiles strictly and works`, async (t) => {
    const generation = await runTool(command, args);
    t.equal(generation.status, 0, 'it generates', generation);
    t.same(await runTool('tsc', [...STRICT, `clients/${name}.ts`]), { status: 0, output: '' }, 'it compiles');
    const { scenario } = await import(`./clients/${name}.ts`);
    await t.resolves(scenario(address), 'it completes the scenario');
  });
}
