import type { SchemaObject } from 'ajv';

/** Adds the fields missing from a response that an earlier release stored, using their `x-backfill` values. */
export function backfill(value: unknown, schema: SchemaObject | undefined): void {
  if (!schema || typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    for (const item of value) backfill(item, schema.items);
    return;
  }
  for (const [name, field] of Object.entries<SchemaObject>(schema.properties ?? {})) {
    if (name in value) backfill(Reflect.get(value, name), field);
    else if ('x-backfill' in field) Reflect.set(value, name, field['x-backfill']);
  }
}
