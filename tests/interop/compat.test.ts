import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse, stringify } from 'yaml';
import { hasFields } from '../support/has-fields.ts';
import { breakingChanges } from './compat/breaking-changes.ts';
import { CONTRACT, INTEROP, runTool, temporaryFolder } from './support/tools.ts';

const contract = parse(readFileSync(CONTRACT, 'utf8'));

function changed(change) {
  const copy = structuredClone(contract);
  change({ paths: copy.paths, ...copy.components });
  return copy;
}

const text = { type: 'string' };
const extra = (required) => ({ name: 'extra', in: 'query', required, schema: text });

const BREAKING = {
  'a removed response field': ({ schemas: { Task } }) => {
    delete Task.properties.version;
    Task.required = Task.required.filter((name) => name !== 'version');
  },
  'a removed optional response field': ({ schemas }) => delete schemas.Task.properties.owner,
  'a removed request field': ({ schemas }) => delete schemas.TaskCreate.properties.tags,
  'a removed operation': ({ paths }) => delete paths['/tags'].post,
  'a renamed operation': ({ paths }) => Object.assign(paths['/tags'].post, { operationId: 'addTag' }),
  'a renamed schema': ({ schemas }) => {
    schemas.DailyTaskStats.properties.data.items.$ref = '#/components/schemas/OneDay';
    schemas.OneDay = schemas.DayStats;
    delete schemas.DayStats;
  },
  'a removed path': ({ paths }) => delete paths['/tags'],
  'a removed parameter': ({ paths }) => paths['/tasks'].get.parameters.splice(1, 1),
  'a removed word of a parameter': ({ parameters }) => parameters.TagMode.schema.enum.pop(),
  'a new required parameter': ({ paths }) => paths['/tasks'].get.parameters.push(extra(true)),
  'a required first parameter': ({ paths }) =>
    Object.assign(paths['/health'].get, { parameters: [extra(true)] }),
  'a parameter made required': ({ parameters }) => Object.assign(parameters.Search, { required: true }),
  'a request field made required': ({ schemas }) => schemas.TaskCreate.required.push('tags'),
  'a lower maximum': ({ parameters }) => parameters.Limit.schema.maximum--,
  'a lower maxLength': ({ schemas }) => schemas.NewPassword.maxLength--,
  'a lower maxLength of a shared schema': ({ schemas }) => schemas.TaskTitle.maxLength--,
  'a new bound': ({ parameters }) => Object.assign(parameters.Search.schema, { minLength: 3 }),
  'a response field made nullable': ({ schemas }) =>
    Object.assign(schemas.Task.properties.version, { nullable: true }),
  'another pattern': ({ schemas }) => Object.assign(schemas.TaskTitle, { pattern: '^\\S+$' }),
  'another default': ({ parameters }) => parameters.Limit.schema.default--,
  'a dropped default': ({ parameters }) => delete parameters.Limit.schema.default,
  'another default in words': ({ parameters }) =>
    Object.assign(parameters.Sort, { description: 'The default is `title`.' }),
  'a response text made nullable': ({ schemas }) => Object.assign(schemas.ShownTitle, { nullable: true }),
  'another type': ({ schemas }) => Object.assign(schemas.Task.properties, { completed: text }),
};

const ADDITIVE = {
  nothing: () => {},
  'a new path': ({ paths }) => Object.assign(paths, { '/extra': structuredClone(paths['/tags']) }),
  'a new operation': ({ paths }) =>
    Object.assign(paths['/tags'], { put: structuredClone(paths['/tags'].post) }),
  'a new optional parameter': ({ paths }) => paths['/tasks'].get.parameters.unshift(extra(false)),
  'an optional first parameter': ({ paths }) =>
    Object.assign(paths['/health'].get, { parameters: [extra(false)] }),
  'a new request field': ({ schemas }) => Object.assign(schemas.TaskCreate.properties, { extra: text }),
  'a new response field': ({ schemas: { Task } }) => {
    Task.properties.extra = text;
    Task.required.push('extra');
  },
  'a new word of a parameter': ({ parameters }) => parameters.TagMode.schema.enum.push('extra'),
  'a higher maximum': ({ parameters }) => parameters.Limit.schema.maximum++,
  'a higher maxLength': ({ schemas }) => schemas.NewPassword.maxLength++,
  'new wording': ({ paths }) => Object.assign(paths['/tasks'].get, { description: 'Other words.' }),
};

t.test('breaking changes are caught', async (t) => {
  for (const [name, change] of Object.entries(BREAKING))
    t.ok(breakingChanges(contract, changed(change)).length > 0, name);
});

t.test('additive changes pass', async (t) => {
  for (const [name, change] of Object.entries(ADDITIVE))
    t.same(breakingChanges(contract, changed(change)), [], name);
});

t.test('the command compares with a ref, or else with each release', async (t) => {
  const repo = temporaryFolder(t);
  const git = (words) => runTool('git', words.split(' '), repo);
  const script = [join(INTEROP, '../../node_modules/.bin/tsx'), join(INTEROP, 'compat/main.ts')];
  const compat = (...args) => runTool(process.execPath, [...script, ...args], repo);
  const list = (lines) => writeFileSync(join(repo, '.ci/released-commit'), `# A comment.\n${lines}`);
  async function commit(change) {
    writeFileSync(join(repo, 'openapi.yaml'), stringify(changed(change)));
    await git('add openapi.yaml');
    await git('-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -m Release');
    return (await git('rev-parse HEAD')).output.trim();
  }
  mkdirSync(join(repo, '.ci'));
  await git('init');
  const [wide, narrow] = [await commit(ADDITIVE.nothing), await commit(BREAKING['a lower maxLength'])];

  list('');
  hasFields(t, await compat(), { status: 2, output: /no released commit/ });
  hasFields(t, await compat('HEAD'), { status: 0, output: /none/ });
  hasFields(t, await compat('missing'), { status: 2, output: /Cannot read/ });
  list(narrow);
  hasFields(t, await compat(), { status: 1, output: /is not a release's number and commit/ });
  list(`1.0 ${narrow}\n1.1 ${wide}\n1.2 ${narrow}\n`);
  hasFields(t, await compat(), {
    status: 1,
    output: /1\.0: none.*password > maxLength.*1\.1: \d.*1\.2: none/s,
  });
});
