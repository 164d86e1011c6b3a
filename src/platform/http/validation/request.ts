import assert from 'node:assert';
import type { SchemaObject } from 'ajv';
import type { FastifyRequest, FastifySchema } from 'fastify';
import { type InvalidValue, invalid } from '../../../lib/errors.ts';
import type { Route } from '../../contract/route.ts';
import { takesRawBody } from '../../contract/route.ts';
import { schemaChecker } from '../../contract/validation/schema-checker.ts';
import { findUnstorable } from '../../contract/validation/storable.ts';
import { coerceQuery, parameterOf } from './query.ts';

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
  return ({ body, bodyType = '' }) => {
    if (body === undefined) return [{ loc: ['body'], msg: 'is required', type: 'required' }];
    if (takesRawBody(route)) return [];
    const check = checks.get(bodyType);
    assert(check, 'The parser reads only the media types that the operation declares.');
    return [...findUnstorable(body, ['body']), ...check(body)];
  };
}
