import type { SchemaObject } from 'ajv';

/**
 * Gives a query string's text the types that the contract declares, with the tolerances that it describes.
 * What cannot be converted stays text, for validation to refuse. Undeclared keys are left out.
 */
export function typedQuery(raw: object, declared: Record<string, SchemaObject>): Record<string, unknown> {
  const query: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(raw)) {
    const schema = Object.hasOwn(declared, name) ? declared[name] : undefined;
    const texts: string[] = (Array.isArray(given) ? given : [given]).filter((text) => text !== '');
    if (!schema || texts.length === 0) continue;
    const values = texts.map((text) => convert(text, schema.items ?? schema));
    query[name] = schema.type === 'array' || values.length > 1 ? values : values[0];
  }
  return query;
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
