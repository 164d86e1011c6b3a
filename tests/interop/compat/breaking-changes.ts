// api-smart-diff finds and classifies the differences. This file covers the cases that it gets wrong.
import { createRequire } from 'node:module';
import { REWRITTEN } from '../../support/patterns.ts';
import { spelledOut } from '../../support/spelled-out.ts';

const { apiCompare } = createRequire(import.meta.url)('api-smart-diff');

/** A line for each change in `after` that could break a program written for `before`. */
export function breakingChanges(before, after) {
  const lines = apiCompare(prepared(before), prepared(after))
    .diffs.filter((diff) => isInUse(diff) && !addsResponseField(diff))
    .filter((diff) => diff.type === 'breaking' || removesField(diff) || changesType(diff))
    .map(({ path, action, description }) => `${path.join(' > ')}: ${description ?? action}`);
  return [...new Set(lines), ...lostNames(before, after)];
}

/** The wire does not change with these names, but generated types and methods do. */
function lostNames(before, after) {
  const namesIn = ({ components, paths }) => [
    ...Object.keys(components.schemas).map((name) => `the schema ${name}`),
    ...Object.values(paths)
      .flatMap(Object.values)
      .flatMap(({ operationId }) => (operationId ? `the operation ${operationId}` : [])),
  ];
  const kept = new Set(namesIn(after));
  return namesIn(before)
    .filter((name) => !kept.has(name))
    .map((name) => `${name} is gone or renamed`);
}

/** A shared schema is reported again wherever it is used, and only there is its direction known. */
const isInUse = ({ path }) => path[0] !== 'components' || path[1] === 'securitySchemes';

/** The tool calls this breaking if the field's schema is embedded in a shared response, as a task is in a problem. */
const addsResponseField = ({ action, path }) =>
  action === 'add' && path[3] === 'responses' && ['properties', 'required'].includes(path.at(-2));

/** The tool lets an optional field go. But programs read it, and the service refuses an unknown one. */
const removesField = ({ action, path }) => action === 'remove' && path.slice(-2).includes('properties');

/** It also lets the type of a response field change, or become nullable. */
const changesType = ({ action, path, type, after }) =>
  type !== 'annotation' &&
  ((action === 'replace' && path.at(-1) === 'type') ||
    (path.includes('responses') && path.at(-1) === 'nullable' && after === true));

/** A view or a filter can replace these defaults, so a client must not send them, and only words state them. */
const DEFAULTS_IN_WORDS = { Sort: ['-created_at'], FilterTimeZone: 'UTC' };

function withDefaults(contract) {
  for (const [name, value] of Object.entries(DEFAULTS_IN_WORDS)) {
    const parameter = contract.components.parameters?.[name];
    if (parameter?.description.includes(String(value))) parameter.schema.default = value;
  }
  return contract;
}

function prepared(contract) {
  // The tool pairs a wildcard media type with the wrong one, even in two equal contracts.
  const text = JSON.stringify(withDefaults(spelledOut(contract))).replaceAll('"*/*":', '"any/any":');
  const copy = JSON.parse(text, (key, value) => {
    // To the tool, any change of a pattern is breaking, even one that is proven to match the same strings.
    if (key === 'pattern') return REWRITTEN.get(value) ?? value;
    // It lets the items of a default change, so it gets the list as one value.
    return key === 'default' && Array.isArray(value) ? JSON.stringify(value) : value;
  });
  // It also looks at a new parameter only if the operation had a list of them already.
  for (const operation of Object.values(copy.paths).flatMap(Object.values))
    if (operation.responses) operation.parameters ??= [];
  return copy;
}
