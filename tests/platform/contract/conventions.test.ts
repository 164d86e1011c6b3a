// The same thing has the same form in every operation, and no generated client sends what its user did not set.
import t from 'tap';
import { routes } from '../../../generated/routes.ts';
import { parametersOf, resolve } from '../../../src/platform/contract/document.ts';
import { contract, operations } from '../../support/contract.ts';

const { schemas, parameters } = contract.components;
const schemaOf = (reference = {}) => resolve(reference, schemas);
const takes = (operation, name) => parametersOf(contract, operation).some((each) => each.name === name);
const resultOf = (operation) =>
  schemaOf(operation.responses[routes[operation.operationId].status].content?.['application/json']?.schema);
const idsWhere = (isOdd) => operations.filter(isOdd).map(({ operation }) => operation.operationId);

t.test('paging', async (t) => {
  const isPage = (operation) => resultOf(operation).properties?.next_cursor !== undefined;
  t.strictSame(
    idsWhere(
      ({ operation }) => isPage(operation) && !(takes(operation, 'limit') && takes(operation, 'cursor')),
    ),
    [],
  );
  t.strictSame(
    idsWhere(({ operation }) => operation.operationId.startsWith('list') && !isPage(operation)).sort(),
    // The first is as release 1.0 made it. The feed has a token, and each group its own cursor.
    ['listTasks', 'listChanges', 'listTaskGroups'].sort(),
  );
});

t.test('headers', async (t) => {
  const isInWorkspace = ({ operationId }) =>
    /^(tasks|comments|project|views|calendars|webhooks):/.test(routes[operationId].permission);
  t.strictSame(
    idsWhere(({ operation }) => isInWorkspace(operation) !== takes(operation, 'X-Workspace-Id')),
    [],
  );
  const changesVersion = ({ method, operation }) =>
    /put|patch/.test(method) && routes[operation.operationId].versioned;
  t.strictSame(
    idsWhere(
      (each) =>
        changesVersion(each) &&
        !(takes(each.operation, 'If-Match') && takes(each.operation, 'Idempotency-Key')),
    ),
    [],
  );
});

t.test('a PATCH from a generated client names only what was set', async (t) => {
  const bodies = operations.flatMap(({ method, operation }) =>
    method === 'patch' ? Object.values(operation.requestBody.content).map(({ schema }) => schema) : [],
  );
  const unsafe = bodies.flatMap((body) =>
    Object.entries(schemaOf(body).properties).flatMap(([name, property]) => {
      const schema = schemaOf(property);
      const isContainer = schema.type === 'array' || (schema.type === 'object' && !schema.properties);
      const isSafe = schema.nullable ? schema['x-omitempty'] : !isContainer || property.allOf;
      return isSafe ? [] : `${body.$ref}.${name}`;
    }),
  );
  t.strictSame(unsafe, [], 'see the comment above the schemas');
  t.strictSame(
    Object.keys(parameters).filter((name) => name in schemas && !parameters[name]['x-go-name']),
    [],
  );
});
