import { OperatorError } from '../../lib/errors.ts';
import { isPermission, type Permission } from '../access/access.ts';
import {
  type ContractDocument,
  type LocatedOperation,
  type Operation,
  operationsOf,
  type PolicyExtensions,
  parametersOf,
  resolve,
} from './document.ts';

/** All that the pipeline needs to know about an operation, apart from its schemas. */
export interface Route {
  id: string;
  method: string;
  path: string;
  tag: string;
  /** Null for a public operation. */
  permission: Permission | null;
  /** The status and media type of success. */
  status: number;
  produces: string | null;
  consumes: readonly string[];
  bodyLimit: number;
  /** The largest `limit` with which its answer is sure to be small. */
  smallPage: number;
  strictQuery: boolean;
  forwards: boolean;
  /** Whether its error responses also have OAuth2's `error` field. */
  oauthErrors: boolean;
  /** The field of its error responses that may hold the object's present state. */
  problemEmbeds: string | null;
  location: string | null;
  /** Whether it answers with one object, whose version is its ETag. */
  versioned: boolean;
  /** Whether it declares the `Idempotency-Key` header. */
  idempotent: boolean;
  /** The fields of its result that hold a secret. A replayed answer has null there. */
  secrets: readonly string[];
  /** Whether it can answer 304. */
  conditional: boolean;
  /** Whether it can answer 503, and so be refused under overload. */
  sheds: boolean;
  audit: { action: string; bodies: boolean } | null;
  rateLimit: { max: number; window_seconds: number } | null;
  /** The headers that announce its deprecation. */
  deprecation: Record<string, string> | null;
}

const DEFAULT_BODY_LIMIT = 1024 * 1024;
const DEFAULT_SMALL_PAGE = 25;

export function readRoutes(document: ContractDocument): Record<string, Route> {
  const routes = operationsOf(document).map((located) => readRoute(document, located));
  return Object.fromEntries(routes.map((route) => [route.id, route]));
}

export function readRoute(document: ContractDocument, { path, method, operation }: LocatedOperation): Route {
  const contractError = (text: string) =>
    new OperatorError(`openapi.yaml: ${method.toUpperCase()} ${path} ${text}.`);
  const { operationId: id, security, tags: [tag] = [] } = operation;
  if (!id || !tag) throw contractError('needs an operationId and a tag');
  if (!security) throw contractError('must state its security, which is [] if it is public');
  // fastify-openapi-glue would silently drop them from an operation that has parameters of its own.
  if (document.paths[path]?.parameters)
    throw contractError('must list its parameters itself, not on its path');

  const policy = { ...document.tags?.find(({ name }) => name === tag), ...operation };
  const permission = policy['x-permission'] ?? null;
  if (security.length > 0 && !permission) throw contractError('is secured, so it needs an x-permission');
  if (security.length === 0 && permission)
    throw contractError('is public, so it cannot have an x-permission');
  if (permission !== null && !isPermission(permission))
    throw contractError(`has the unknown permission ${permission}`);

  const [status, success] = Object.entries(operation.responses).find(([code]) => code.startsWith('2')) ?? [];
  if (!success) throw contractError('has no successful response');
  if (status === '201' && !policy['x-location'])
    throw contractError('answers 201, so it needs an x-location');
  const body = operation.requestBody && resolve(operation.requestBody, document.components?.requestBodies);
  const { content = {}, headers = {} } = resolve(success, document.components?.responses);
  const result = resolve(content['application/json']?.schema ?? {}, document.components?.schemas);

  return {
    id,
    method: method.toUpperCase(),
    path,
    tag,
    permission,
    status: Number(status),
    produces: Object.keys(content)[0] ?? null,
    consumes: Object.keys(body?.content ?? {}),
    bodyLimit: policy['x-body-limit'] ?? DEFAULT_BODY_LIMIT,
    smallPage: policy['x-small-page'] ?? DEFAULT_SMALL_PAGE,
    strictQuery: policy['x-strict-query'] ?? false,
    forwards: policy['x-forwards'] ?? false,
    oauthErrors: policy['x-oauth-errors'] ?? false,
    problemEmbeds: policy['x-problem-embeds'] ?? null,
    location: policy['x-location'] ?? null,
    versioned: 'ETag' in headers && result.properties?.version !== undefined,
    idempotent: parametersOf(document, operation).some(({ name }) => name === 'Idempotency-Key'),
    secrets: secretFields(document, result),
    conditional: '304' in operation.responses,
    sheds: '503' in operation.responses,
    audit: readAudit(document, method, policy, contractError),
    rateLimit: policy['x-rate-limit'] ?? null,
    deprecation: readDeprecation(policy, contractError),
  };
}

/** The handler of such an operation gets the body as a stream, and sets its own limit on it. */
export const takesRawBody = (route: Route) => route.consumes.includes('*/*');

export const sendsFile = (route: Route) => route.produces === 'application/octet-stream';

type MakeError = (text: string) => Error;

/** Whether a part of the contract, or anything that it refers to, is marked as a password or other secret. */
function containsSecret(document: ContractDocument, node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  if ('format' in node && node.format === 'password') return true;
  if ('$ref' in node && typeof node.$ref === 'string' && node.$ref.includes('/schemas/')) {
    return containsSecret(document, resolve({ $ref: node.$ref }, document.components?.schemas));
  }
  return Object.values(node).some((child) => containsSecret(document, child));
}

const secretFields = (document: ContractDocument, { properties = {} }: { properties?: object }) =>
  Object.entries(properties).flatMap(([name, field]) => (containsSecret(document, field) ? name : []));

function readAudit(document: ContractDocument, method: string, policy: Operation, contractError: MakeError) {
  const audit = policy['x-audit'];
  if (!audit) {
    if (method !== 'get' && !policy['x-forwards']) throw contractError('writes, so it needs an x-audit');
    return null;
  }
  if (audit.bodies && containsSecret(document, [policy.requestBody, policy.responses])) {
    throw contractError('has a secret in a body, so its x-audit cannot keep bodies');
  }
  return { action: audit.action, bodies: audit.bodies ?? false };
}

/** The headers of RFC 9745 and RFC 8594, or null if the operation is not deprecated. */
function readDeprecation(
  policy: PolicyExtensions & { deprecated?: boolean },
  contractError: MakeError,
): Record<string, string> | null {
  if (!policy.deprecated) return null;
  const { since = '', sunset = '', link } = policy['x-deprecation'] ?? {};
  if (!(Date.parse(since) <= Date.parse(sunset)) || !link) {
    throw contractError(
      'is deprecated, so it needs an x-deprecation with "since", a "sunset" not before it, and a "link"',
    );
  }
  return {
    deprecation: `@${Math.floor(Date.parse(since) / 1000)}`,
    sunset: new Date(sunset).toUTCString(),
    link: `<${link}>; rel="deprecation"`,
  };
}
