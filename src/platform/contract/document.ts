import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { CORE_SCHEMA, load } from 'js-yaml';
import type { OpenAPIV3 } from 'openapi-types';

/** The extensions with which an operation, or a tag for all its operations, states policy. */
export interface PolicyExtensions {
  'x-permission'?: string;
  /** The `Location` of a 201. Its placeholders name fields of the response. */
  'x-location'?: string;
  'x-body-limit'?: number;
  'x-small-page'?: number;
  'x-strict-query'?: boolean;
  'x-oauth-errors'?: boolean;
  /** The field under which a 409 or 412 shows the object's present state. */
  'x-problem-embeds'?: string;
  'x-audit'?: { action: string; bodies?: boolean };
  'x-rate-limit'?: { max: number; window_seconds: number };
  'x-deprecation'?: { since: string; sunset: string; link: string };
  /** Set if it only passes calls on to other operations, which check and record them. */
  'x-forwards'?: boolean;
  /** Makes it a tool for agents. `omit` and `arguments` leave out or describe anew some of its parameters and fields. */
  'x-mcp'?: { name: string; description: string; omit?: string[]; arguments?: Record<string, string> };
}

export type Operation = OpenAPIV3.OperationObject<PolicyExtensions>;

export interface ContractDocument extends OpenAPIV3.Document<PolicyExtensions> {
  tags?: (OpenAPIV3.TagObject & PolicyExtensions)[];
}

export function readContract(): ContractDocument {
  // The package's import map finds the file from both src/ and dist/.
  const text = readFileSync(createRequire(import.meta.url).resolve('#contract'), 'utf8');
  const document = load(text, { schema: CORE_SCHEMA });
  if (!isContract(document)) throw new Error('openapi.yaml is no OpenAPI document.');
  return document;
}

/** Only a quick check: fastify-openapi-glue validates the whole document against the OpenAPI schema. */
function isContract(value: unknown): value is ContractDocument {
  return typeof value === 'object' && value !== null && 'openapi' in value && 'paths' in value;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

export interface LocatedOperation {
  path: string;
  method: (typeof METHODS)[number];
  operation: Operation;
}

export function operationsOf(document: ContractDocument): LocatedOperation[] {
  return Object.entries(document.paths).flatMap(([path, item]) =>
    METHODS.flatMap((method) => {
      const operation = item?.[method];
      return operation ? [{ path, method, operation }] : [];
    }),
  );
}

/** Resolves a `$ref` in one section of the document's `components`, also one that an `allOf` wraps. */
export function resolve<T extends object>(
  value: T | OpenAPIV3.ReferenceObject,
  components: Record<string, T | OpenAPIV3.ReferenceObject> = {},
): T {
  if ('allOf' in value && Array.isArray(value.allOf)) return resolve(value.allOf[0], components);
  if (!('$ref' in value)) return value;
  const target = components[value.$ref.slice(value.$ref.lastIndexOf('/') + 1)];
  if (!target) throw new Error(`The contract has no ${value.$ref}.`);
  return resolve(target, components);
}

export function parametersOf(document: ContractDocument, operation: Operation): OpenAPIV3.ParameterObject[] {
  return (operation.parameters ?? []).map((parameter) => resolve(parameter, document.components?.parameters));
}

/** The contract as seen by clients that reach the service at this address, which may be a bare path. */
export function withServerUrl(document: ContractDocument, address: string): ContractDocument {
  const copy = structuredClone(document);
  copy.servers = [{ url: address || '/' }];
  for (const scheme of Object.values(copy.components?.securitySchemes ?? {})) {
    const flow = 'flows' in scheme ? scheme.flows.password : undefined;
    if (flow) flow.tokenUrl = address + flow.tokenUrl;
  }
  return copy;
}
