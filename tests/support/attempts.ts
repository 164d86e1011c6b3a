// Calls any operation of the contract with its examples, for the tables of who may do what.
import { randomUUID } from 'node:crypto';
import { queryString } from './api.ts';
import { contract, operations } from './contract.ts';
import { exampleOf, requiredQueryOf } from './examples.ts';

export const secured = operations.filter(({ operation }) => operation.security.length > 0);

export const permissionOf = ({ operation }) =>
  operation['x-permission'] ?? contract.tags.find(({ name }) => name === operation.tags[0])['x-permission'];

/** `ids` has an id for each collection in a path. `fields` replace those of the example body, and `body` all of it. */
export function attempt(
  { path, method, operation },
  caller,
  ids,
  { fields = {}, body = undefined, query = {} } = {},
) {
  const url = path.replace(
    /([\w-]+)\/\{\w+\}/g,
    (_, collection) => `${collection}/${ids[collection] ?? randomUUID()}`,
  );
  const content = operation.requestBody?.content;
  const example =
    content &&
    (content['application/json'] && !content['*/*']
      ? exampleOf(content['application/json'].schema, {
          ids: [ids.tasks],
          project_id: ids.projects,
          ...fields,
        })
      : 'title\nImported');
  // A stream never ends by itself, and HEAD goes through the same checks.
  const streams = operation.responses[200]?.content?.['text/event-stream'];
  return caller.send(
    streams ? 'HEAD' : method.toUpperCase(),
    `${url}?${queryString({ ...requiredQueryOf(operation), ...query })}`,
    body ?? example,
    { 'x-workspace-id': ids.workspaces },
  );
}
