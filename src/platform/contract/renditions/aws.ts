import type { OpenAPIV3 } from 'openapi-types';
import { type ContractDocument, type Operation, resolve } from '../document.ts';
import { gatewayRendition } from './gateway.ts';

type Schema = OpenAPIV3.SchemaObject | OpenAPIV3.ReferenceObject;

const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const;
const STREAMED_TYPES = ['text/event-stream', 'text/csv', 'application/octet-stream'];
const STREAM_TIMEOUT_MS = 900_000;

/** The contract as an AWS API Gateway REST API that proxies to `server`, within what AWS can import. */
export function awsRendition(contract: ContractDocument, server: string): object {
  const { openapi, info, paths, components } = gatewayRendition(contract, server);
  const proxied = mapValues(paths, (item, path) =>
    Object.fromEntries(
      METHODS.flatMap((method) => {
        const operation = item?.[method];
        return operation ? [[method, proxyOperation(operation, method, server + path)]] : [];
      }),
    ),
  );
  return {
    openapi,
    info: { title: info.title, version: info.version, description: 'A proxy to a Taskwright service.' },
    paths: proxied,
    // No security schemes: AWS would take them for authorizers of its own, and the service checks tokens itself.
    components: { schemas: mapValues(components?.schemas ?? {}, toAwsSchema) },
    // Otherwise AWS decodes bodies as UTF-8, which ruins UTF-16 uploads and compressed responses.
    'x-amazon-apigateway-binary-media-types': ['*/*'],
  };
}

function mapValues<T, U>(record: Record<string, T>, change: (value: T, key: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

function proxyOperation(operation: Operation, method: string, uri: string): object {
  const parameters = (operation.parameters ?? []).map((parameter) => resolve(parameter));
  const pathNames = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => name);
  const { default: _unsupported, ...responses } = operation.responses;
  const body = operation.requestBody && resolve(operation.requestBody);
  const { '*/*': _anyType, ...bodyTypes } = body?.content ?? {};
  const produces = Object.keys(resolve(responses[200] ?? { description: '' }).content ?? {});
  const streams = produces.some((type) => STREAMED_TYPES.includes(type));

  return {
    operationId: operation.operationId,
    summary: operation.summary,
    // AWS checks only that a parameter is present, and reads each as text.
    parameters: parameters.map(({ name, in: location, required }) => ({
      name,
      in: location,
      required,
      schema: { type: 'string' },
    })),
    requestBody: body && { required: true, content: bodyTypes },
    responses: mapValues(responses, (response) => {
      const { description, headers, content } = resolve(response);
      return {
        description,
        headers: headers && mapValues(headers, () => ({ schema: { type: 'string' } })),
        content: content && mapValues(content, ({ schema }) => ({ schema })),
      };
    }),
    'x-amazon-apigateway-integration': {
      type: 'http_proxy',
      httpMethod: method.toUpperCase(),
      uri,
      requestParameters: Object.fromEntries(
        pathNames.map((name) => [`integration.request.path.${name}`, `method.request.path.${name}`]),
      ),
      ...(streams && { responseTransferMode: 'STREAM', timeoutInMillis: STREAM_TIMEOUT_MS }),
    },
  };
}

/** Keeps the keywords that AWS supports. It has no `nullable`, so such a value is left without a type. */
function toAwsSchema(schema: Schema): object {
  if ('$ref' in schema) return schema;
  if (schema.allOf?.[0]) return toAwsSchema(schema.allOf[0]);
  const { description, required, properties, additionalProperties: others } = schema;
  const { minimum, maximum, minLength, maxLength, maxItems, maxProperties, pattern } = schema;
  return {
    ...(!schema.nullable && { type: schema.type, enum: schema.enum }),
    ...{ description, required, minimum, maximum, minLength, maxLength, maxItems, maxProperties, pattern },
    items: schema.type === 'array' ? toAwsSchema(schema.items) : undefined,
    properties: properties && mapValues(properties, toAwsSchema),
    additionalProperties: typeof others === 'object' ? toAwsSchema(others) : others,
  };
}
