import { Ajv, type ErrorObject, type SchemaObject, type SchemaValidateFunction } from 'ajv';
import { type InvalidValue, MAX_LISTED_ERRORS } from '../../../lib/errors.ts';
import { FORMATS } from './formats.ts';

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
