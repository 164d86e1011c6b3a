import { Ajv, type ErrorObject, type SchemaObject, type SchemaValidateFunction } from 'ajv';
import { type InvalidValue, invalidAt, MAX_LISTED_ERRORS } from '../../lib/errors.ts';
import { parseUuid } from '../../lib/ids.ts';
import { isDate, parseBound, parseInstant, parseWallClock } from '../../lib/time/instants.ts';
import { isTimeZone } from '../../lib/time/zones.ts';
import { readContract } from './document.ts';
import type { Schemas } from './schemas.ts';

interface Format {
  expected: string;
  /** The value in its one canonical spelling, or undefined if it is not of this format. */
  parse(text: string): string | undefined;
}

/** Keyed by the contract's `format`, or by its `x-format` for formats that OpenAPI does not define. */
const FORMATS: Record<string, Format> = {
  uuid: { expected: 'a UUID', parse: parseUuid },
  date: { expected: 'a real day written as 2026-03-05', parse: (text) => (isDate(text) ? text : undefined) },
  'date-time': { expected: 'an instant with an offset, such as 2026-03-05T14:30:00Z', parse: parseInstant },
  'date-or-instant': {
    expected: 'a day such as 2026-03-05, or a time such as 2026-03-05T14:30:00, with or without an offset',
    parse: parseBound,
  },
  'day-or-wall-clock': {
    expected: 'a day such as 2026-03-05, or a wall-clock time such as 2026-03-05T09:00:00',
    parse: (text) => (isDate(text) ? text : parseWallClock(text)),
  },
  'http-url': {
    expected: 'an http or https URL without a user or password, such as https://example.com/hook',
    parse: (text) =>
      /^https?:\/\/[^\s/?#@\\]+([/?#]\S*)?$/i.test(text) && URL.canParse(text) ? text : undefined,
  },
  'time-zone': {
    expected: 'an IANA time zone such as Europe/Lisbon',
    parse: (text) => (isTimeZone(text) ? text : undefined),
  },
};

const ajv = new Ajv({
  allErrors: true,
  useDefaults: true,
  verbose: true,
  strictSchema: false,
  validateSchema: false,
  // With the u flag, a pattern that spans millions of characters overflows V8's stack. No pattern needs it.
  unicodeRegExp: false,
});

/** Also normalizes the value in place, so that handlers see each id and instant in its canonical form. */
const checkFormat: SchemaValidateFunction = (name: string, text: string, _schema, context) => {
  const format = FORMATS[name];
  if (!format) return true;
  const canonical = format.parse(text);
  checkFormat.errors = [{ keyword: 'format', message: `must be ${format.expected}`, params: {} }];
  if (canonical !== undefined && context?.parentData)
    context.parentData[context.parentDataProperty] = canonical;
  return canonical !== undefined;
};
ajv.removeKeyword('format');
ajv.addKeyword({ keyword: ['format', 'x-format'], type: 'string', modifying: true, validate: checkFormat });

// OpenAPI 3.0 has no keyword that limits the length of a map's keys.
ajv.addKeyword({
  keyword: 'x-max-key-length',
  type: 'object',
  errors: false,
  validate: (limit: number, map: object) => Object.keys(map).every((key) => [...key].length <= limit),
});

export type Checker = (value: unknown) => InvalidValue[];

/** `root` is the prefix of each error's `loc`. */
export function schemaChecker(schema: SchemaObject, root: string[]): Checker {
  const validate = ajv.compile(schema);
  return (value) => {
    if (validate(value)) return [];
    return (validate.errors ?? []).slice(0, MAX_LISTED_ERRORS).map((error) => describe(error, root));
  };
}

const namedCheckers = new Map<keyof Schemas, Checker>();

/** For a value that a request holds in some other way than as JSON, such as in a file. */
export function errorsAgainst(name: keyof Schemas, value: unknown, root: string[]): InvalidValue[] {
  const check =
    namedCheckers.get(name) ??
    schemaChecker({ $ref: `#/components/schemas/${name}`, components: readContract().components }, []);
  namedCheckers.set(name, check);
  return [...check(value), ...findUnstorable(value, [])].map((error) => ({
    ...error,
    loc: [...root, ...error.loc],
  }));
}

function describe(error: ErrorObject, root: string[]): InvalidValue {
  const segments = error.instancePath.split('/').slice(1);
  const loc = [...root, ...segments.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'))];
  const field = error.params.missingProperty ?? error.params.additionalProperty;
  if (field !== undefined) loc.push(field);
  const type = error.keyword === 'additionalProperties' ? 'unknown_field' : snakeCase(error.keyword);
  return { loc, msg: explain(error), type };
}

const snakeCase = (keyword: string) =>
  keyword
    .replace(/^x-/, '')
    .replace(/-|(?=[A-Z])/g, '_')
    .toLowerCase();

function explain({ keyword, params, message, schema, parentSchema }: ErrorObject): string {
  const explanations: Record<string, string | undefined> = {
    required: 'is required',
    additionalProperties: 'is not a known field',
    type: `must be of type ${params.type}${parentSchema?.nullable ? ' or null' : ''}`,
    enum: `must be one of ${params.allowedValues?.join(', ')}`,
    minimum: `must be at least ${params.limit}`,
    maximum: `must be at most ${params.limit}`,
    minLength: params.limit === 1 ? 'must not be empty' : `must have at least ${params.limit} characters`,
    maxLength: `must have at most ${params.limit} characters`,
    maxItems: `must have at most ${params.limit} items`,
    maxProperties: `must have at most ${params.limit} entries`,
    pattern: parentSchema?.['x-pattern-message'],
    'x-max-key-length': `must have keys of at most ${typeof schema === 'number' ? schema : ''} characters`,
  };
  return explanations[keyword] ?? message ?? 'is invalid';
}

const MAX_DEPTH = 16;
/** More than the largest valid body holds. It bounds the work of parsing a body and of listing its errors. */
const MAX_VALUES = 150_000;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = Buffer.from('"\\,[{');

/** Counts before parsing, because parsing millions of tiny values would block the event loop for seconds. */
export function refuseTooManyValues(json: Buffer): void {
  if (json.length <= MAX_VALUES) return;
  let count = 0;
  let inString = false;
  for (let at = 0; at < json.length && count <= MAX_VALUES; at++) {
    const byte = json[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) inString = !inString;
    else if (!inString && (byte === COMMA || byte === BRACKET || byte === BRACE)) count++;
  }
  if (count > MAX_VALUES)
    throw invalidAt(['body'], 'too_many_values', `must hold at most ${MAX_VALUES} values`);
}

export const isStorableText = (text: string) => !text.includes('\0') && text.isWellFormed();

/** Returns an error for each string that PostgreSQL cannot store. Throws if the value is nested too deeply. */
export function findUnstorable(value: unknown, root: string[]): InvalidValue[] {
  const errors: InvalidValue[] = [];
  const loc = [...root];
  function visit(node: unknown): void {
    if (typeof node === 'string') {
      if (isStorableText(node) || errors.length >= MAX_LISTED_ERRORS) return;
      errors.push({ loc: [...loc], msg: 'must not contain U+0000 or a lone surrogate', type: 'characters' });
    } else if (node !== null && typeof node === 'object') {
      if (loc.length > MAX_DEPTH) throw invalidAt(root, 'too_deep', `must nest at most ${MAX_DEPTH} deep`);
      for (const [key, child] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
        loc.push(String(key));
        if (typeof key === 'string' && !isStorableText(key)) visit(key);
        visit(child);
        loc.pop();
      }
    }
  }

  visit(value);
  return errors;
}
