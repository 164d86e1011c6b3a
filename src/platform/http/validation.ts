import assert from 'node:assert';
import type { SchemaObject } from 'ajv';
import type { FastifyRequest, FastifySchema } from 'fastify';
import { type InvalidValue, invalid } from '../../lib/errors.ts';
import { type Route, takesRawBody } from '../contract/route.ts';
import { findUnstorable, schemaChecker } from '../contract/validation.ts';

type Check = (request: FastifyRequest) => InvalidValue[];

const isSchema = (value: unknown): value is SchemaObject => typeof value === 'object' && value !== null;

/**
 * Checks a request against the schemas that fastify-openapi-glue took from the contract. Fastify's own
 * validation would stop at the first invalid part, and would let a missing body through.
 */
export function requestValidator(route: Route, schemas: FastifySchema, ignoredQueryKeys: string[]) {
  const checks = [queryCheck(route, schemas.querystring, ignoredQueryKeys)];
  if (isSchema(schemas.params)) {
    const check = schemaChecker(schemas.params, ['path']);
    checks.unshift((request) => check(request.params));
  }
  if (isSchema(schemas.headers)) checks.push(headerCheck(schemas.headers));
  if (isSchema(schemas.body)) checks.push(bodyCheck(route, schemas.body.content));
  return (request: FastifyRequest): void => {
    const errors = checks.flatMap((check) => check(request));
    if (errors.length > 0) throw invalid(errors);
    request.validated = true;
  };
}

function queryCheck(route: Route, given: unknown, ignoredKeys: string[]): Check {
  const schema = isSchema(given) ? given : { type: 'object', properties: {} };
  const check = schemaChecker(schema, ['query']);
  return (request) => {
    const raw = request.query ?? {};
    const unknown = route.strictQuery
      ? Object.keys(raw).filter((key) => !parameterOf(key, schema.properties) && !ignoredKeys.includes(key))
      : [];
    request.query = coerceQuery(raw, schema.properties);
    return [
      ...unknown.map((key) => ({
        loc: ['query', key],
        msg: 'is not a known parameter',
        type: 'unknown_parameter',
      })),
      ...findUnstorable(request.query, ['query']),
      ...check(request.query),
    ];
  };
}

function headerCheck(schema: SchemaObject): Check {
  const properties = Object.entries(schema.properties).map(([name, rule]) => [name.toLowerCase(), rule]);
  const check = schemaChecker({ type: 'object', properties: Object.fromEntries(properties) }, ['header']);
  return (request) => check(request.headers);
}

function bodyCheck(route: Route, content: Record<string, { schema: SchemaObject }>): Check {
  const checks = new Map(
    Object.entries(content).map(([type, { schema }]) => [type, schemaChecker(schema, ['body'])]),
  );
  return (request) => {
    // Fastify parses no empty body without a type, which is how a browser sends an empty file that it does not know.
    if (takesRawBody(route) && request.headers['content-length'] === '0') request.body ??= request.raw;
    const { body, bodyType = '' } = request;
    if (body === undefined) return [{ loc: ['body'], msg: 'is required', type: 'required' }];
    if (takesRawBody(route)) return [];
    const check = checks.get(bodyType);
    assert(check, 'The parser reads only the media types that the operation declares.');
    return route.forwards ? check(body) : [...findUnstorable(body, ['body']), ...check(body)];
  };
}

/** Axios and jQuery write a list's key as `tag[]`, and qs and PHP as `tag[0]`. */
const BRACKETS = /\[(\d*)\]$/;

/** The declared parameter that a key stands for, if any. */
function parameterOf(key: string, declared: Record<string, SchemaObject>): string | undefined {
  const name = key.endsWith(']') ? key.replace(BRACKETS, '') : key;
  return Object.hasOwn(declared, name) && (name === key || declared[name]?.type === 'array')
    ? name
    : undefined;
}

const bracketIndex = (key: string) => (key.endsWith(']') ? Number(BRACKETS.exec(key)?.[1] ?? 0) : 0);

/**
 * Converts query-string values to the types that the contract declares, accepting the spellings that it describes. A
 * value that cannot be converted stays a string, so that validation refuses it. Undeclared keys are dropped.
 */
function coerceQuery(raw: object, declared: Record<string, SchemaObject>): Record<string, unknown> {
  const values = new Map<string, unknown[]>();
  for (const [key, given] of Object.entries(raw).sort(([a], [b]) => bracketIndex(a) - bracketIndex(b))) {
    const name = parameterOf(key, declared);
    const schema = name && declared[name];
    if (!schema) continue;
    // Plain loops, because `flat` and `flatMap` are slow, and every request comes through here.
    for (const text of Array.isArray(given) ? given : [given]) {
      for (const item of splitItems(text, schema)) {
        if (item === '') continue;
        (values.get(name) ?? values.set(name, []).get(name))?.push(convert(item, schema.items ?? schema));
      }
    }
  }
  return Object.fromEntries(
    [...values].map(([name, all]) => [
      name,
      declared[name]?.type === 'array' || all.length > 1 ? all : all[0],
    ]),
  );
}

/** Only lists of enum values and of ids are split on commas, because free text may contain one. */
function splitItems(text: string, { items }: SchemaObject): string[] {
  return items?.enum || items?.format === 'uuid' ? text.split(',').map((item) => item.trim()) : [text];
}

function convert(text: string, schema: SchemaObject): unknown {
  if (schema.type === 'integer') return /^-?\d{1,300}$/.test(text) ? Number(text) : text;
  if (schema.type === 'boolean') {
    if (/^(true|1)$/i.test(text)) return true;
    return /^(false|0)$/i.test(text) ? false : text;
  }
  if (schema['x-unknown-means-default'] && !schema.enum.includes(text)) return schema.default;
  return schema['x-ignore-case'] ? text.toLowerCase() : text;
}
