import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { readContract } from '../platform/contract/document.ts';
import { renderBindings } from './bindings.ts';
import { renderSdk } from './sdk.ts';
import { renderTables } from './tables.ts';

const HEADER = '// Written by `make generate`. Do not edit.\n\n';

const renderers: Record<string, () => string | Promise<string>> = {
  api: async () => astToString(await openapiTypescript(JSON.stringify(readContract()))),
  routes: () => renderBindings(readContract()),
  sdk: () => renderSdk(readContract()),
  tables: renderTables,
};

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});

for (const [name, render] of Object.entries(renderers)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const path = `generated/${name}.ts`;
  const source = HEADER + (await render());
  if (existsSync(path) && readFileSync(path, 'utf8') === source) continue;
  if (values.check) {
    console.error(`${path} is out of date: run make generate.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, source);
    console.log(`Wrote ${path}`);
  }
}
