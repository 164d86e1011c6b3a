// Holds every response that a test receives against openapi.yaml, with a validator of its own.
import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { operationsOf, readContract, resolve } from '../../src/platform/contract/document.ts';
import { spelledOut } from './spelled-out.ts';

export const contract = readContract();
export const operations = operationsOf(contract).toSorted(
  (a, b) => a.path.split('{').length - b.path.split('{').length,
);

// Clients must expect new fields, but today's service must send none that today's contract lacks.
const { schemas } = spelledOut(contract).components;
for (const schema of Object.values(schemas)) if (schema.properties) schema.additionalProperties ??= false;

const ajv = addFormats(
  new Ajv({ strict: false, allErrors: true, inlineRefs: false, code: { optimize: false } }),
);
ajv.addFormat('date-time', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
// Added once, so that all responses share what is compiled for a named schema.
ajv.addSchema({ $id: 'contract', components: { schemas } });
const validators = new Map();

export function assertSchema(schema, value, what) {
  const text = JSON.stringify(schema).replaceAll('"#/components/', '"contract#/components/');
  if (!validators.has(text)) validators.set(text, ajv.compile(JSON.parse(text)));
  const validate = validators.get(text);
  assert.ok(validate(value), `${what}: ${ajv.errorsText(validate.errors)}`);
}

const MEANINGFUL_HEADERS = ['location', 'etag', 'retry-after', 'www-authenticate', 'content-disposition'];
const recorded = new Set();

function findOperation(method, url) {
  const path = url.split('?')[0].replace(/(.)\/$/, '$1');
  const template = operations.find((each) =>
    new RegExp(`^${each.path.replace(/\{\w+\}/g, '[^/]+')}$`).test(path),
  )?.path;
  return contract.paths[template]?.[method === 'HEAD' ? 'get' : method.toLowerCase()];
}

export function assertConforms(method, url, { status, headers, text }) {
  const what = `${method} ${url.slice(0, 200)} -> ${status} ${text.slice(0, 300)}`;
  assert.ok(headers['x-request-id'], `${what}: no request id`);
  if (method === 'OPTIONS' && status === 204) return;

  const operation = findOperation(method, url);
  if (!operation) assert.ok([404, 405, 429].includes(status), `${what}: answered outside the contract`);
  // "default" is passed over on purpose: with it, any status at all would count as declared.
  const declared = operation ? operation.responses[status] : contract.components.responses.Failure;
  assert.ok(declared, `${what}: undeclared status`);
  const response = resolve(declared, contract.components.responses);
  if (operation) assertHeaders(response, headers, what);

  if (!response.content || method === 'HEAD') {
    assert.equal(text, '', `${what}: undeclared body`);
  } else {
    const mediaType = headers['content-type']?.split(';')[0];
    assert.ok(response.content[mediaType], `${what}: undeclared media type ${mediaType}`);
    assertSchema(
      response.content[mediaType].schema,
      /[/+]json$/.test(mediaType) ? JSON.parse(text) : text,
      what,
    );
    if (mediaType === 'application/problem+json') {
      assert.equal(JSON.parse(text).status, status);
      assert.ok(CODES.includes(`\`${JSON.parse(text).code}\``), `${what}: undocumented code`);
    }
  }

  if (status < 300 && !recorded.has(operation.operationId)) {
    recorded.add(operation.operationId);
    if (process.env.TEST_CALL_LOG) appendFileSync(process.env.TEST_CALL_LOG, `${operation.operationId}\n`);
  }
}

const CODES = schemas.Problem.properties.code.description;

function assertHeaders(response, headers, what) {
  const declared = Object.entries(response.headers ?? {}).map(([name, header]) => [
    name.toLowerCase(),
    resolve(header, contract.components.headers),
  ]);
  for (const [name, { required, schema }] of declared) {
    const value = headers[name];
    if (value === undefined) assert.ok(!required, `${what}: no ${name}`);
    else assertSchema(schema, schema.type === 'integer' ? Number(value) : value, `${what}: ${name}`);
  }
  for (const name of MEANINGFUL_HEADERS) {
    assert.ok(!(name in headers) || declared.some(([each]) => each === name), `${what}: undeclared ${name}`);
  }
}
