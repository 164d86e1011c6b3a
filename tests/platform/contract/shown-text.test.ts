// Validators differ in how they count and class characters, so a response's schema must not bound users' text.
import t from 'tap';
import { resolve } from '../../../src/platform/contract/document.ts';
import { assertSchema, contract, operations } from '../../support/contract.ts';

const { schemas, responses } = contract.components;

/** The names of all schemas that a part of the contract uses. */
function namesIn(node, names = new Set()) {
  if (node?.$ref?.includes('/schemas/'))
    namesIn(resolve(node, schemas), names.add(node.$ref.split('/').at(-1)));
  else if (node && typeof node === 'object') for (const child of Object.values(node)) namesIn(child, names);
  return names;
}

t.test('a bounded string that requests and responses share is always ASCII', async (t) => {
  const sent = namesIn(operations.map(({ operation }) => operation.requestBody));
  const shown = namesIn([responses, operations.map(({ operation }) => operation.responses)]);
  const isBounded = (schema) => !schema.format && (schema.maxLength || schema.pattern);
  t.strictSame(
    [...sent]
      .filter(
        (name) =>
          shown.has(name) && [schemas[name], schemas[name].additionalProperties ?? {}].some(isBounded),
      )
      .sort(),
    ['Color', 'DayOrWallClock', 'Position', 'RecurrenceRule', 'RecurrenceZone', 'UserZone', 'Username'],
    "users' text needs a Shown schema with x-fits",
  );
});

t.test('the tests still hold a response to the bounds that x-fits names', async (t) => {
  const check = (name, value) => () => assertSchema({ $ref: `#/components/schemas/${name}` }, value, name);
  t.doesNotThrow(check('ShownTitle', '🍋'.repeat(500)));
  t.throws(check('ShownTitle', '🍋'.repeat(501)), /more than 500/);
  t.throws(check('ShownTitle', ' '), /pattern/);
  t.throws(check('ShownMetadata', { bed: 'x'.repeat(2001) }), /more than 2000/);
});
