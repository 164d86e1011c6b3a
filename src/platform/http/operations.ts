import type { IncomingMessage } from 'node:http';
import type { SchemaObject } from 'ajv';
import buildSerializer from 'fast-json-stringify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import openapiGlue from 'fastify-openapi-glue';
import { JsonText } from '../../lib/json-text.ts';
import type { Access } from '../access/access.ts';
import type { Config } from '../config.ts';
import { type ContractDocument, operationsOf } from '../contract/document.ts';
import { type Route, sendsFile } from '../contract/route.ts';
import { parseBody } from './body.ts';
import { NOT_MODIFIED, versionTag } from './conditional.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    route?: Route;
    /** Marks the files of the docs page, the only routes outside the contract. */
    asset?: true;
  }
  interface FastifyRequest {
    route: Route | undefined;
    access: Access | undefined;
    /** The account that a public operation, such as a sign-in, was for. The audit log records it as the actor. */
    targetUserId: string | undefined;
    /** Whether the request fits the contract's schemas. */
    validated: boolean;
    /** Which of the operation's media types the body was sent as. */
    bodyType: string | undefined;
    bodyBytes: number;
    /** Whether the response is replayed from an earlier request with the same `Idempotency-Key`. */
    replayed: boolean;
    /** Set by a handler that streams its body. It stands in for the body in the idempotency fingerprint. */
    rawBodyDigest: string | undefined;
  }
}

export interface Contract {
  document: ContractDocument;
  routes: Record<string, Route>;
}

type RouteHandler = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

/** Registers one Fastify route for each operation of the contract. */
export async function registerOperations(
  app: FastifyInstance,
  { document, routes }: Contract,
  config: Config,
  handlerFor: (route: Route) => RouteHandler,
): Promise<void> {
  for (const name of ['route', 'access', 'targetUserId', 'bodyType', 'rawBodyDigest'])
    app.decorateRequest(name, undefined);
  app.decorateRequest('validated', false).decorateRequest('replayed', false).decorateRequest('bodyBytes', 0);
  app.addHttpMethod('DELETE', { hasBody: false, overrideExisting: true });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (request: FastifyRequest, stream: IncomingMessage) =>
    parseBody(request, stream, config.REQUEST_TIMEOUT_SECONDS),
  );
  // Requests are checked in validation.ts.
  app.setValidatorCompiler(() => () => true);
  // Compiled on first use, which keeps the start quick.
  app.setSerializerCompiler<SchemaObject>(({ schema }) => {
    let serialize: ((data: unknown) => string) | undefined;
    return (data) => {
      serialize ??= buildSerializer(schema);
      return serialize(data);
    };
  });

  // fastify-openapi-glue warns about each media type without a parser of its own, although "*" handles them all.
  const { level } = app.log;
  app.log.level = 'error';
  await app.register(openapiGlue, {
    specification: withoutErrorResponses(document),
    operationResolver(operationId: string, method: string) {
      const route = routes[operationId];
      if (!route) throw new Error(`${operationId} has no binding: run make generate.`);
      return {
        method,
        url: route.path.replace(/\{(\w+)\}/g, ':$1'),
        config: { route },
        // A range counts a file's own bytes, and most files are compressed already.
        ...(sendsFile(route) && { compress: false }),
        handler: handlerFor(route),
      };
    },
  });
  app.log.level = level;
}

/** Errors are serialised without a schema, and copying theirs would take fastify-openapi-glue much of the start-up. */
function withoutErrorResponses(contract: ContractDocument): ContractDocument {
  const document = structuredClone(contract);
  for (const { operation } of operationsOf(document)) {
    operation.responses = Object.fromEntries(
      Object.entries(operation.responses).filter(([status]) => status.startsWith('2')),
    );
  }
  return document;
}

/** Sends a handler's result with the status and headers that the contract declares for success. */
export function sendResult(
  reply: FastifyReply,
  route: Route,
  result: unknown,
  basePath: string,
): FastifyReply {
  if (result === NOT_MODIFIED) return reply.code(304).send();
  // A handler may have chosen another of the statuses that its operation declares.
  if (reply.statusCode === 200) reply.code(reply.hasHeader('content-range') ? 206 : route.status);
  if (reply.statusCode === 202 && route.status !== 202) return reply.send();
  if (route.produces && !reply.hasHeader('content-type')) reply.type(`${route.produces}; charset=utf-8`);
  if (reply.request.replayed) backfill(result, resultSchema(reply.request, route));
  const fields: Record<string, unknown> = Object(result);
  if (route.versioned) reply.header('etag', versionTag({ version: Number(fields.version) }));
  if (route.location) {
    reply.header(
      'location',
      basePath + route.location.replace(/\{(\w+)\}/g, (_, name) => String(fields[name])),
    );
  }
  return reply.send(result instanceof JsonText ? result.text : result);
}

function resultSchema({ routeOptions }: FastifyRequest, { status }: Route): SchemaObject | undefined {
  const responses: Record<number, SchemaObject> = Object(routeOptions.schema?.response);
  return responses[status]?.content?.['application/json'].schema;
}

/** Adds the fields missing from a response that an earlier release stored, using their `x-backfill` values. */
function backfill(value: unknown, schema: SchemaObject | undefined): void {
  if (!schema || typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    for (const item of value) backfill(item, schema.items);
    return;
  }
  for (const [name, field] of Object.entries<SchemaObject>(schema.properties ?? {})) {
    if (name in value) backfill(Reflect.get(value, name), field);
    else if ('x-backfill' in field) Reflect.set(value, name, field['x-backfill']);
  }
}
