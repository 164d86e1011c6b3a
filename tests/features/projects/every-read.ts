// Asks a workspace for everything that the contract can read there. A new operation or parameter joins by itself.
import assert from 'node:assert/strict';
import { parametersOf, resolve } from '../../../src/platform/contract/document.ts';
import { queryString } from '../../support/api.ts';
import { contract, operations } from '../../support/contract.ts';
import { requiredQueryOf } from '../../support/examples.ts';

const schemaOf = (schema) => resolve(schema, contract.components.schemas);

export const READS = operations.filter(
  ({ method, path, operation }) =>
    method === 'get' &&
    (path.startsWith('/workspaces/{id}') ||
      parametersOf(contract, operation).some(({ name }) => name === 'X-Workspace-Id')),
);

/** `samples` has values by a parameter's name, for those whose schema does not list them. */
function valuesOf({ name, schema }, samples) {
  const { type, items } = schemaOf(schema);
  const each = type === 'array' ? schemaOf(items) : schemaOf(schema);
  if (each.enum || each.type === 'boolean') return each.enum ?? [true, false];
  const pattern = Object.keys(samples).find((key) => new RegExp(key).test(name));
  assert.ok(pattern, `The parameter ${name} needs sample values.`);
  return samples[pattern];
}

/** `ids` has the ids to try for each collection of a path. */
function pathsOf(path, ids) {
  const [match, collection] = /([\w-]+)\/\{\w+\}/.exec(path) ?? [];
  if (!match) return [path];
  assert.ok(ids[collection], `The path ${path} needs sample ids.`);
  return ids[collection].flatMap((id) => pathsOf(path.replace(match, `${collection}/${id}`), ids));
}

/** A sort or a grouping by a custom field takes two parameters. */
function partnerOf(name, value) {
  if (name === 'sort' && value.endsWith('field')) return { sort_field: 'budget' };
  if (name === 'group_by' && value === 'field') return { group_field: 'billable' };
  return { sort_field: { sort: 'field' }, group_field: { group_by: 'field' } }[name];
}

/** Each path, and each value of each parameter by itself. Lists also ask for their totals, and groups for their tasks. */
export function urlsOf({ path, operation }, ids, samples) {
  const parameters = parametersOf(contract, operation).filter((each) => each.in === 'query');
  const has = (name) => parameters.some((each) => each.name === name);
  const base = {
    ...requiredQueryOf(operation),
    ...(has('include_total') && { include_total: true }),
    ...(operation.operationId === 'listViews' && { expand: 'count' }),
    ...(has('group_by') && { limit: 2 }),
  };
  const queries = parameters.flatMap((each) =>
    valuesOf(each, samples).map((value) => ({ ...base, ...partnerOf(each.name, value), [each.name]: value })),
  );
  const [first, ...others] = pathsOf(path, ids);
  return [
    ...[base, ...queries].map((query) => `${first}?${queryString(query)}`),
    ...others.map((other) => `${other}?${queryString(base)}`),
  ];
}
