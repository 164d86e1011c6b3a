import { isDeepStrictEqual } from 'node:util';
import {
  type ContractDocument,
  type LocatedOperation,
  operationsOf,
  parametersOf,
  resolve,
} from '../platform/contract/document.ts';
import { type Route, readRoute, takesRawBody } from '../platform/contract/route.ts';

const JSON_TYPE = 'application/json';
const MERGE_PATCH = 'application/merge-patch+json';

/** The source of `generated/sdk.ts`: a method for each operation, which openapi-fetch's types check. */
export function renderSdk(document: ContractDocument): string {
  const methods = operationsOf(document).flatMap((located) => {
    const route = readRoute(document, located);
    const methods = [renderMethod(document, located, route, route.id, route.consumes[0])];
    if (needsMergePatchMethod(located))
      methods.push(renderMethod(document, located, route, `${route.id}ByMerge`, MERGE_PATCH));
    return methods;
  });
  return `import { type CallOptions, nameOf, type Transport, type Upload } from '../src/client/transport.ts';
import type { operations } from './api.ts';

type Part<Id extends keyof operations, Place extends 'path' | 'query' | 'header'> = NonNullable<
  operations[Id]['parameters'][Place]
>;
/** A 304 has no result to return, so conditional reads are left to the HTTP cache. */
type Options<Id extends keyof operations> = CallOptions<Omit<Part<Id, 'header'>, 'If-None-Match'>>;

export interface Operations {
${methods.map(({ signature }) => signature).join('\n')}
}

export const bindOperations = ({ http, json, empty, raw }: Transport): Operations => ({
${methods.map(({ binding }) => binding).join('\n')}
});
`;
}

/** A merge patch with the same schema as the plain JSON body behaves the same, so it needs no method of its own. */
function needsMergePatchMethod({ operation: { requestBody } }: LocatedOperation): boolean {
  const content = requestBody ? resolve(requestBody).content : {};
  return MERGE_PATCH in content && !isDeepStrictEqual(content[MERGE_PATCH], content[JSON_TYPE]);
}

function renderMethod(
  document: ContractDocument,
  located: LocatedOperation,
  route: Route,
  name: string,
  mediaType?: string,
) {
  const { path, method, operation } = located;
  const { id, produces, status } = route;
  const parameters = parametersOf(document, operation);
  const namesIn = (location: string) =>
    parameters.filter((each) => each.in === location).map(({ name }) => name);
  const [inPath, inQuery] = [namesIn('path'), namesIn('query')];
  const hasQuery = inQuery.length > 0;
  const body = mediaType ? describeBody(route, mediaType) : undefined;

  const inputType = [
    inPath.length > 0 && `Part<'${id}', 'path'>`,
    hasQuery && `Part<'${id}', 'query'>`,
    body && `{ body: ${body.type} }`,
  ];
  const optional = !body && !parameters.some((each) => each.required && each.in !== 'header');
  const input = `input${optional ? '?' : ''}: ${joinPresent(inputType, ' & ') || 'Record<string, never>'}`;
  const options = `options?: ${namesIn('header').length > 0 ? `Options<'${id}'>` : 'CallOptions'}`;
  const reader = !produces ? 'empty' : produces === 'application/json' ? 'json' : 'raw';
  const result = {
    empty: 'void',
    json: `operations['${id}']['responses'][${status}]['content']['application/json']`,
    raw: 'Response',
  }[reader];
  const summary = joinPresent(
    [
      operation.summary,
      mediaType === MERGE_PATCH && '(as a merge patch)',
      operation.deprecated && '@deprecated',
    ],
    ' ',
  );

  // A caller may pass a whole object for its id, as in deleteTask(task). Its other fields must stay out of the URL.
  const withDefault = (name: string) =>
    name === 'name' && takesRawBody(route) ? 'name = nameOf(body)' : name;
  const [queryFields, query] =
    inPath.length > 0
      ? [inQuery.map(withDefault).join(', '), `query: { ${inQuery.join(', ')} }`]
      : ['...query', 'query'];
  const fields = joinPresent([...inPath, body && 'body', hasQuery && queryFields]);
  const params = joinPresent([inPath.length > 0 && `path: { ${inPath.join(', ')} }`, hasQuery && query]);
  const init = joinPresent([
    '...init',
    params && `params: { ${params} }`,
    body?.init,
    reader === 'raw' && "parseAs: 'stream'",
  ]);
  const traits = joinPresent([`method: '${method}'`, route.idempotent && 'takesKey: true', body?.traits]);
  return {
    signature: `  /** ${summary.replaceAll('*/', '*\\/')} */\n  ${name}: (${input}, ${options}) => Promise<${result}>;`,
    binding: `  ${name}: (${fields ? `{ ${fields} }${optional ? ' = {}' : ''}` : '_input'}, options) =>
    ${reader}({ ${traits} }, options, (init) => http.${method.toUpperCase()}('${path}', { ${init} })),`,
  };
}

function describeBody(route: Route, mediaType: string): { type: string; init: string; traits?: string } {
  if (takesRawBody(route)) {
    return {
      type: 'Upload',
      // The generated types declare binary content as a string, so the bytes are passed through the serializer.
      init: "body: '', bodySerializer: () => body, duplex: 'half'",
      traits: "contentType: 'application/octet-stream', upload: body",
    };
  }
  const type = `operations['${route.id}']['requestBody']['content']['${mediaType}']`;
  return { type, init: 'body', traits: mediaType === JSON_TYPE ? undefined : `contentType: '${mediaType}'` };
}

function joinPresent(parts: (string | false | undefined)[], separator = ', '): string {
  return parts.filter(Boolean).join(separator);
}
