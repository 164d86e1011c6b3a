// Valid and invalid values for any schema of the contract.
import fc from 'fast-check';
import { resolve } from '../../src/platform/contract/document.ts';
import { contract } from './contract.ts';
import { exampleOf } from './examples.ts';
import { NOT_BLANK } from './patterns.ts';

const resolved = (schema) => schema === true || resolve(schema, contract.components.schemas);
const instant = fc
  .date({ min: new Date('0001-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true })
  .map((date) => date.toISOString());
const day = instant.map((each) => each.slice(0, 10));
const character = fc.oneof(
  fc.constantFrom(...`ab é%_\\'"{},:*&|!<>\n\u0301😀ß`),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((each) => each !== '\0'),
);

const RULES = ['FREQ=DAILY', 'FREQ=WEEKLY;BYDAY=MO,TH;COUNT=3', 'FREQ=MONTHLY', 'FREQ=YEARLY;INTERVAL=999'];

const FILTERS = ['', 'not completed or due < today + 1mo', 'comment ~ "a" and tag != "a"', 'due <'];

function validText(schema, knownIds) {
  if (schema === contract.components.schemas.NewId) return fc.uuid({ version: 7 });
  if (schema === contract.components.schemas.RecurrenceRule) return fc.constantFrom(...RULES);
  if (schema === contract.components.schemas.Filter) return fc.constantFrom(...FILTERS);
  const formats = {
    uuid: fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...knownIds) },
      { weight: 1, arbitrary: fc.uuid() },
    ),
    date: day,
    'date-time': instant,
    'date-or-instant': fc.oneof(day, instant),
    'day-or-wall-clock': fc.oneof(
      day,
      instant.map((each) => each.slice(0, 19)),
    ),
    'http-url': fc.constantFrom('https://hooks.example.com/a?b#c', 'HTTP://127.0.0.1:1', 'http://園.test/é'),
    'time-zone': fc.constantFrom('UTC', 'Pacific/Apia', 'America/Sao_Paulo', 'Etc/GMT+12', 'asia/kolkata'),
  };
  const { minLength = 0, maxLength = 50, pattern } = schema;
  const fits = (text) =>
    [...text].length >= minLength &&
    [...text].length <= maxLength &&
    new RegExp(pattern ?? '', 'u').test(text);
  const free = fc.oneof(
    fc.string({ unit: character, minLength, maxLength: Math.min(maxLength, minLength + 12) }),
    character.map((each) => each.repeat(maxLength)),
  );
  return (
    formats[schema['x-format'] ?? schema.format] ??
    (pattern && pattern !== NOT_BLANK ? fc.stringMatching(new RegExp(pattern)) : free).filter(fits)
  );
}

export function validValue(reference, knownIds) {
  const schema = resolved(reference);
  if (schema === true) return fc.constantFrom('a', 1, true, null, []);
  const of = (inner) => validValue(inner, knownIds);
  const byType = {
    string: () => validText(schema, knownIds),
    boolean: () => fc.boolean(),
    integer: () => fc.integer({ min: schema.minimum, max: schema.maximum }),
    number: () => fc.integer({ min: schema.minimum, max: schema.maximum }),
    array: () => fc.array(of(schema.items), { maxLength: Math.min(schema.maxItems, 3) }),
    object: () =>
      schema.properties
        ? fc.record(
            Object.fromEntries(Object.entries(schema.properties).map(([name, field]) => [name, of(field)])),
            { requiredKeys: schema.required ?? [] },
          )
        : fc.dictionary(fc.string({ unit: character, maxLength: 5 }), of(schema.additionalProperties), {
            maxKeys: 3,
          }),
  };
  const value = schema.enum ? fc.constantFrom(...schema.enum) : byType[schema.type]();
  return schema.nullable ? fc.option(value, { freq: 2 }) : value;
}

/** Every way of breaking one rule of a schema, starting from a valid value. `inUrl` values travel as text. */
export function violations(reference, valid, sample, inUrl = false) {
  const schema = resolved(reference);
  const broken = [];
  if (!inUrl) broken.push(...[schema.type === 'string' ? 5 : '1', ...(schema.nullable ? [] : [null])]);
  if (schema.type === 'boolean') broken.push('yes');
  if (schema.type === 'integer')
    broken.push(1.5, schema.minimum - 1, ...(schema.maximum ? [schema.maximum + 1] : []));
  if (schema.enum && !schema['x-unknown-means-default']) broken.push('unlisted');
  if (schema.type === 'string' && !schema.enum) {
    broken.push('a\0', 'x'.repeat(schema.maxLength + 1));
    if (schema.minLength && !inUrl) broken.push('x'.repeat(schema.minLength - 1));
    if (schema.pattern) broken.push('   ');
    if (schema['x-format'] || /uuid|date/.test(schema.format)) broken.push('2026-02-30');
  }
  if (schema.type === 'array') {
    const item = sample(schema.items) || sample(schema.items);
    broken.push(
      // Small items, or the body would be refused for its size first.
      Array(schema.maxItems + 1).fill(
        resolved(schema.items).type === 'object' ? exampleOf(schema.items) : item,
      ),
      ...violations(schema.items, item, sample, inUrl).map((each) => [each]),
    );
  }
  if (schema.maxProperties)
    broken.push(Object.fromEntries(Array.from({ length: schema.maxProperties + 1 }, (_, n) => [n, ''])), {
      a: 1,
    });
  if (schema.additionalProperties === false) broken.push({ ...valid, undeclared: 1 });
  for (const name of schema.required ?? []) broken.push({ ...valid, [name]: undefined });
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    const inner = violations(field, valid?.[name] ?? sample(field), sample, inUrl);
    broken.push(...inner.map((each) => ({ ...valid, [name]: each })));
  }
  return broken;
}
