import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import t from 'tap';
import ts from 'typescript';
import { renderBindings } from '../../src/codegen/bindings.ts';
import { contract } from '../support/contract.ts';

const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', { noEmit: true }, ts.sys);
const parsed = new Map();

/** The compiler's complaints about one real source file, after an edit to it or to another that is made in memory. */
function complaints(file, from, to, checked = file) {
  const path = resolve(file);
  const source = readFileSync(path, 'utf8');
  if (!source.includes(from)) throw new Error(`${file} no longer holds "${from}"`);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name === path) return ts.createSourceFile(name, source.replace(from, to), version);
    if (!parsed.has(name)) parsed.set(name, read(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([path, resolve('src/app.ts')], options, host);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(resolve(checked)));
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')).join('\n');
}

t.test('a handler that departs from the contract does not compile', async (t) => {
  const handlers = 'src/features/service/index.ts';
  t.equal(complaints(handlers, 'getHealth', 'getHealth'), '', 'as it stands, it does');
  t.match(
    complaints('src/features/index.ts', 'statisticsFeature(),', ''),
    /missing.*getTaskStats|getTaskStats.*missing/s,
  );
  t.match(
    complaints(handlers, 'version: VERSION', 'version: 1'),
    /'number' is not assignable to type 'string'/,
  );
  t.match(
    complaints('src/features/tasks/index.ts', 'query.cascade', 'query.waterfall'),
    /Property 'waterfall' does not exist/,
  );
});

t.test("the tables of a task's fields and filters are held to the contract and the schema", async (t) => {
  const [fields, filters, terms] = ['fields', 'list/parse', 'list/terms'].map(
    (name) => `src/features/tasks/${name}.ts`,
  );
  t.equal(complaints(fields, 'title', 'title') + complaints(filters, 'tz', 'tz'), '', 'as they stand');
  t.match(
    complaints(fields, "  version: { kind: 'number', write: 'never', copy: 'fresh' },", ''),
    /'version' is missing/,
  );
  t.match(complaints(fields, "title: { kind: 'text'", "title: { kind: 'enum'"), /'"enum"' is not assignable/);
  t.match(
    complaints('src/features/export/portable-task.ts', "  assignee_id: 'assignee',", ''),
    /'assignee_id' is missing/,
  );
  t.match(complaints(filters, '  tz: MODIFIER,', ''), /'tz' is missing/);
  t.match(
    complaints('generated/tables.ts', '  parent_id:', '  parent:', terms),
    /'"parent_id"' is not assignable/,
  );
});

const faults = [
  {
    edit: (operation) => delete operation['x-permission'],
    message: /is secured, so it needs an x-permission/,
  },
  { edit: (operation) => delete operation.security, message: /must state its security/ },
  { edit: (operation) => delete operation['x-location'], message: /needs an x-location/ },
  {
    edit: (operation) => Object.assign(operation, { 'x-permission': 'all' }),
    message: /unknown permission all/,
  },
];
for (const { edit, message } of faults) {
  const faulty = structuredClone(contract);
  edit(faulty.paths['/tasks'].post);
  t.throws(() => renderBindings(faulty), message);
}
