// The fields of an edit, as far as a conflict must know them. Each custom field counts as one, such as `fields.budget`.
import { foldTag } from './text.ts';

export type Values = { fields?: Record<string, unknown> | null } & Record<string, unknown>;

const CUSTOM = 'fields.';

export const fieldsIn = ({ fields, ...others }: Values): string[] => [
  ...Object.keys(others),
  ...Object.keys(fields ?? {}).map((key) => CUSTOM + key),
];

export function valueAt(values: Values, field: string): unknown {
  if (!field.startsWith(CUSTOM)) return values[field] ?? null;
  const [fields, key] = [values.fields ?? {}, field.slice(CUSTOM.length)];
  return Object.hasOwn(fields, key) ? fields[key] : null;
}

/** Just these fields of an object, with null for one that it lacks. */
export function only<Whole extends object>(values: Whole, fields: string[]): Partial<Whole>;
export function only(values: Values, fields: string[]): Values {
  const entries = (names: string[]) =>
    Object.fromEntries(names.map((field) => [field.replace(CUSTOM, ''), valueAt(values, field)]));
  const custom = fields.filter((field) => field.startsWith(CUSTOM));
  const plain = entries(fields.filter((field) => !custom.includes(field)));
  return custom.length > 0 ? { ...plain, fields: entries(custom) } : plain;
}

export const combined = (values: Values, newer: Values): Values =>
  newer.fields
    ? { ...values, ...newer, fields: { ...values.fields, ...newer.fields } }
    : { ...values, ...newer };

/** Setting one of these can change the others, so they conflict together. */
const COUPLED = [
  ['due_date', 'due_at', 'recurrence'],
  ['project_id', 'section_id'],
];

/** Each group of an edit's fields that stand or fall together. */
export function groupsIn(values: Values): string[][] {
  const fields = fieldsIn(values);
  const groups = COUPLED.map((group) => group.filter((field) => fields.includes(field)));
  const single = fields.filter((field) => !COUPLED.flat().includes(field)).map((field) => [field]);
  return [...single, ...groups.filter((group) => group.length > 0)];
}

const isSet = (field: string) => field === 'tags' || field === 'blocked_by';

const sortKeys = (_key: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort())
    : value;

/** The service sorts tags, keeps their first spelling, and orders an object's keys in its own way. */
function canonical(values: Values, field: string): string {
  const value = valueAt(values, field);
  return JSON.stringify(
    isSet(field) && Array.isArray(value) ? [...new Set(value.map(foldTag))].sort() : value,
    sortKeys,
  );
}

export const differ = (field: string, a: Values, b: Values) => canonical(a, field) !== canonical(b, field);

export const agree = (fields: string[], a: Values, b: Values) => !fields.some((field) => differ(field, a, b));
