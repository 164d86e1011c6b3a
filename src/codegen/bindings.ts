import {
  type ContractDocument,
  type LocatedOperation,
  operationsOf,
  parametersOf,
  resolve,
} from '../platform/contract/document.ts';
import { readRoute, readRoutes, takesRawBody } from '../platform/contract/route.ts';

/** The source of `generated/routes.ts`: each operation's policy, and the types of its handler. */
export function renderBindings(document: ContractDocument): string {
  const routes = readRoutes(document);
  const signatures = operationsOf(document).map((located) => renderSignature(document, located));
  return `import type { Readable } from 'node:stream';
import type { operations } from './api.ts';

/** Validation fills in defaults, so a handler can count on those parameters. */
type WithDefaults<Query, Filled extends keyof Query> = Query & Required<Pick<Query, Filled>>;

export interface Signatures {
${signatures.join('\n')}
}

export const routes = ${JSON.stringify(routes, null, 2)} as const;
`;
}

function renderSignature(document: ContractDocument, located: LocatedOperation): string {
  const route = readRoute(document, located);
  const operationType = `operations['${route.id}']`;
  const parameters = parametersOf(document, located.operation);
  const paramsIn = (location: string) =>
    parameters.some((parameter) => parameter.in === location)
      ? `NonNullable<${operationType}['parameters']['${location}']>`
      : 'object';
  const defaulted = parameters
    .filter(({ schema }) => schema && 'default' in resolve(schema, document.components?.schemas))
    .map(({ name }) => `'${name}'`);

  const mediaTypes = route.consumes.map((type) => `'${type}'`).join(' | ');
  const parsedBody = `${operationType}['requestBody']['content'][${mediaTypes}]`;
  const body = !mediaTypes ? 'undefined' : takesRawBody(route) ? 'Readable' : parsedBody;
  const jsonResult = `${operationType}['responses'][${route.status}]['content']['application/json']`;
  const result = !route.produces
    ? 'void'
    : route.produces === 'application/json'
      ? jsonResult
      : 'string | Readable';

  return `  ${route.id}: {
    params: ${paramsIn('path')};
    query: ${defaulted.length > 0 ? `WithDefaults<${paramsIn('query')}, ${defaulted.join(' | ')}>` : paramsIn('query')};
    body: ${body};
    result: ${result};
  };`;
}
