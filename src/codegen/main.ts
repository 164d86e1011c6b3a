import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { readContract } from '../platform/contract/document.ts';
import { renderBindings } from './bindings.ts';
import { renderFilterParser } from './filter-parser.ts';
import { renderSchema } from './schema.ts';
import { renderSdk } from './sdk.ts';
import { renderTables, withMigratedDatabase } from './tables.ts';
import { renderTools } from './tools.ts';

const { values: flags } = parseArgs({
  options: { check: { type: 'boolean' }, 'contract-only': { type: 'boolean' } },
});

function update(name: string, body: string): void {
  const path = `generated/${name}`;
  const source = `${name.endsWith('.sql') ? '--' : '//'} Written by \`make generate\`. Do not edit.\n\n${body}`;
  if (existsSync(path) && readFileSync(path, 'utf8') === source) return;
  if (flags.check) {
    console.error(`${path} is out of date: run make generate.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, source);
    console.log(`Wrote ${path}`);
  }
}

update('api.ts', astToString(await openapiTypescript(JSON.stringify(readContract()))));
update('routes.ts', renderBindings(readContract()));
update('sdk.ts', renderSdk(readContract()));
update('tools.ts', renderTools(readContract()));
update('filter-parser.ts', renderFilterParser());

if (!flags['contract-only']) {
  await withMigratedDatabase(async (db, url) => {
    update('tables.ts', await renderTables(url));
    update('schema.sql', await renderSchema(db));
  });
}
