// Valid and invalid values for any schema of the contract.
import fc from 'fast-check';
import { resolve } from '../../src/platform/contract/document.ts';
import { contract } from './contract.ts';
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

/**
 * The ways to break a rule that JSON Schema does not state, and that another tool therefore cannot know: U+0000, and
 * each `x-format`. Each starts from a valid value.
 */
export function violations(reference, valid, sample) {
  const schema = resolved(reference);
  if (schema.type === 'string' && !schema.enum) return ['a\0', ...(schema['x-format'] ? ['2026-02-30'] : [])];
  if (schema.type === 'array')
    return violations(schema.items, sample(schema.items), sample).map((each) => [each]);
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) =>
    violations(field, valid?.[name] ?? sample(field), sample).map((each) => ({ ...valid, [name]: each })),
  );
}
