import type { SchemaObject } from 'ajv';

/** Axios and jQuery write a list's key as `tag[]`, and qs and PHP as `tag[0]`. */
const BRACKETS = /\[(\d*)\]$/;

/** The declared parameter that a key stands for, if any. */
export function parameterOf(key: string, declared: Record<string, SchemaObject>): string | undefined {
  const name = key.replace(BRACKETS, '');
  return Object.hasOwn(declared, name) && (name === key || declared[name]?.type === 'array')
    ? name
    : undefined;
}

const bracketIndex = (key: string) => Number(BRACKETS.exec(key)?.[1] ?? 0);

/**
 * Converts query-string values to the types that the contract declares, accepting the spellings that it describes. A
 * value that cannot be converted stays a string, so that validation refuses it. Undeclared keys are dropped,
 * and an absent list gets its `x-default`.
 */
export function coerceQuery(raw: object, declared: Record<string, SchemaObject>): Record<string, unknown> {
  const values = new Map<string, unknown[]>();
  for (const [key, given] of Object.entries(raw).sort(([a], [b]) => bracketIndex(a) - bracketIndex(b))) {
    const name = parameterOf(key, declared);
    const schema = name && declared[name];
    if (!schema) continue;
    const texts = [given]
      .flat()
      .flatMap((text) => splitItems(text, schema))
      .filter((text) => text !== '');
    const converted = texts.map((text) => convert(text, schema.items ?? schema));
    if (converted.length > 0) values.set(name, [...(values.get(name) ?? []), ...converted]);
  }
  for (const [name, schema] of Object.entries(declared))
    if (schema['x-default'] && !values.has(name)) values.set(name, [...schema['x-default']]);
  return Object.fromEntries(
    [...values].map(([name, all]) => [
      name,
      declared[name]?.type === 'array' || all.length > 1 ? all : all[0],
    ]),
  );
}

/** Only lists of enum values and of ids are split on commas, because free text may contain one. */
function splitItems(text: string, { items }: SchemaObject): string[] {
  return items?.enum || items?.format === 'uuid' ? text.split(',').map((item) => item.trim()) : [text];
}

function convert(text: string, schema: SchemaObject): unknown {
  if (schema.type === 'integer') return /^-?\d{1,300}$/.test(text) ? Number(text) : text;
  if (schema.type === 'boolean') {
    if (/^(true|1)$/i.test(text)) return true;
    return /^(false|0)$/i.test(text) ? false : text;
  }
  if (schema['x-unknown-means-default'] && !schema.enum.includes(text)) return schema.default;
  return schema['x-ignore-case'] ? text.toLowerCase() : text;
}
