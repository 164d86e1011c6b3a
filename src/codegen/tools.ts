import type { OpenAPIV3 } from 'openapi-types';
import { OperatorError } from '../lib/errors.ts';
import { ruleFor } from '../platform/access/access.ts';
import {
  type ContractDocument,
  type LocatedOperation,
  operationsOf,
  parametersOf,
  resolve,
} from '../platform/contract/document.ts';
import { readRoute } from '../platform/contract/route.ts';
import { type JsonSchema, MAX_TOOL_PAGE, type Tool } from '../platform/contract/tool.ts';

type Schema = OpenAPIV3.SchemaObject | OpenAPIV3.ReferenceObject;

const WORKSPACE_HEADER = 'X-Workspace-Id';
const PAGE_SIZE = {
  type: 'integer',
  minimum: 1,
  maximum: MAX_TOOL_PAGE,
  description: 'The most items on a page.',
};
/** A model reads every word of every tool, so these say less than the contract does. */
const SHORT_SCHEMAS: Record<string, JsonSchema> = {
  workspace_id: { type: 'string', format: 'uuid' },
  limit: PAGE_SIZE,
  cursor: {
    type: 'string',
    description: "The last page's `next_cursor`, with the other arguments unchanged.",
  },
};

/** The source of `generated/tools.ts`: a tool for each operation with an `x-mcp`. */
export function renderTools(document: ContractDocument): string {
  const tools = operationsOf(document).flatMap((located) => toolOf(document, located) ?? []);
  return `import type { Tool } from '../src/platform/contract/tool.ts';

export const tools: Tool[] = ${JSON.stringify(tools, null, 2)};
`;
}

/** Plain JSON Schema without references, with only what helps to write a value. The operation checks the rest. */
function plainSchema(document: ContractDocument, given: Schema, omit: Set<string>): JsonSchema {
  const schema = resolve(given, document.components?.schemas);
  const {
    type,
    nullable,
    description,
    format,
    minimum,
    maximum,
    maxItems,
    required,
    properties,
    additionalProperties,
  } = schema;
  const plain = (each: Schema) => plainSchema(document, each, omit);
  const members = Object.entries(properties ?? {}).filter(([name]) => !omit.has(name));
  const keywords: Partial<JsonSchema> = {
    type: type && nullable ? [type, 'null'] : type,
    description,
    format,
    enum: schema.enum,
    minimum,
    maximum,
    maxItems,
    items: schema.type === 'array' ? plain(schema.items) : undefined,
    required,
    properties: properties && Object.fromEntries(members.map(([name, member]) => [name, plain(member)])),
    additionalProperties:
      typeof additionalProperties === 'object' ? plain(additionalProperties) : additionalProperties,
  };
  return Object.fromEntries(
    Object.entries(keywords).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

function toolOf(document: ContractDocument, located: LocatedOperation): Tool | undefined {
  const { operation } = located;
  if (!operation['x-mcp']) return undefined;
  const { name, description, omit = [], arguments: descriptions = {} } = operation['x-mcp'];
  const route = readRoute(document, located);
  const namesWorkspace = route.permission && ruleFor(route.permission).workspace?.idIn === 'path';
  const mediaType = route.consumes[0] ?? null;
  const body = operation.requestBody && resolve(operation.requestBody, document.components?.requestBodies);
  const { properties = {}, required = [] } = resolve(
    body?.content[mediaType ?? '']?.schema ?? {},
    document.components?.schemas,
  );

  const parameters = parametersOf(document, operation).flatMap((parameter) => {
    const isWorkspace = parameter.name === WORKSPACE_HEADER || (namesWorkspace && parameter.in === 'path');
    const place = (['path', 'query', 'header'] as const).find((each) => each === parameter.in);
    if (!place || (place === 'header' && !isWorkspace)) return [];
    const about = place === 'path' ? undefined : parameter.description;
    return {
      ...parameter,
      in: place,
      description: about,
      argument: isWorkspace ? 'workspace_id' : parameter.name,
    };
  });
  const fields = Object.entries(properties)
    // A path's `id` wins over the one that a client may choose for a new object.
    .filter(([field]) => !parameters.some(({ argument }) => argument === field))
    .map(([field, schema]) => ({
      in: 'body' as const,
      name: field,
      argument: field,
      schema,
      required: required.includes(field),
      description: undefined,
    }));
  const all = [...parameters, ...fields];
  const known = JSON.stringify(
    all.map(({ argument, schema = {} }) => ({ [argument]: plainSchema(document, schema, new Set()) })),
  );
  const stale = [...omit, ...Object.keys(descriptions)].find((each) => !known.includes(`"${each}":`));
  if (stale)
    throw new OperatorError(`openapi.yaml: the x-mcp of ${route.id} names ${stale}, which it does not have.`);

  const inputs = all.filter(({ argument }) => !omit.includes(argument));
  const schemas = inputs.map(({ argument, schema = {}, description: own }) => {
    const about = descriptions[argument] ?? own;
    const described = {
      ...plainSchema(document, schema, new Set(omit)),
      ...(about && { description: about }),
    };
    return [argument, SHORT_SCHEMAS[argument] ?? described];
  });
  return {
    operationId: route.id,
    definition: {
      name,
      description,
      inputSchema: {
        type: 'object',
        properties: Object.fromEntries(schemas),
        required: inputs.flatMap((input) => (input.required ? input.argument : [])),
        additionalProperties: false,
      },
      annotations: {
        readOnlyHint: route.method === 'GET',
        destructiveHint: /PATCH|DELETE/.test(route.method),
        openWorldHint: false,
      },
    },
    places: Object.fromEntries(inputs.map((input) => [input.argument, { in: input.in, name: input.name }])),
    mediaType,
  };
}
