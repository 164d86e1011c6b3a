// What tasks need to know of their workspace's custom fields. features/fields/ defines them.
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { FieldType } from '../../../generated/tables.ts';
import type { CustomField } from '../../filter/fields.ts';
import { excerpt, oneOf } from '../../filter/syntax.ts';
import type { InvalidValue } from '../../lib/errors.ts';
import { keysOf } from '../../lib/objects.ts';
import { isDate } from '../../lib/time/instants.ts';
import { literal } from '../../platform/db/expressions.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import { scopedBatchedQuery } from '../../platform/workspace/scoped-queries.ts';
import type { Task } from './fields.ts';

export type WorkspaceField = CustomField & { workspace_id: string };

export const selectCustomFields = (scope: QueryScope) =>
  scope
    .rows('custom_fields')
    .select(({ fn }) => [
      'custom_fields.workspace_id',
      'key',
      'type',
      fn<string[]>('jsonb_path_query_array', ['options', literal('$[*].key')]).as('options'),
    ]);

const selectAll = scopedBatchedQuery<object>({})((scope) =>
  scope.db.selectNoFrom(jsonArrayFrom(selectCustomFields(scope)).as('all')),
);

export const findCustomFields = async (scope: Scope): Promise<WorkspaceField[]> =>
  (await selectAll(scope, {}))?.all ?? [];

/** As long as a title, so that it fits an index. */
const MAX_TEXT_LENGTH = 500;
/** Whole numbers up to this are exact, and no sum can overflow. */
const MAX_NUMBER = 1e15;

const TYPES: Record<FieldType, { expected: string; fits(value: unknown): boolean }> = {
  text: {
    expected: `a string of 1 to ${MAX_TEXT_LENGTH} characters`,
    fits: (value) => typeof value === 'string' && value !== '' && [...value].length <= MAX_TEXT_LENGTH,
  },
  number: {
    expected: 'a number within ±10^15',
    fits: (value) => typeof value === 'number' && Math.abs(value) <= MAX_NUMBER,
  },
  date: {
    expected: 'a real day written as 2026-03-05',
    fits: (value) => typeof value === 'string' && isDate(value),
  },
  boolean: { expected: 'true or false', fits: (value) => typeof value === 'boolean' },
  select: { expected: 'the key of an option', fits: (value) => typeof value === 'string' },
};

/** The types that can hold a value. A select must also have it as an option. */
export const typesOf = (value: unknown) => keysOf(TYPES).filter((type) => TYPES[type].fits(value));

const MAX_LISTED_OPTIONS = 10;

/** Undefined if the field can hold the value. */
export function mistakeIn({ type, options }: CustomField, value: unknown): string | undefined {
  const { expected, fits } = TYPES[type];
  if (fits(value) && (type !== 'select' || options.includes(String(value)))) return undefined;
  const choices = options.length > 0 && options.length <= MAX_LISTED_OPTIONS ? ` (${oneOf(options)})` : '';
  return `must be ${expected}${choices}, but is ${excerpt(JSON.stringify(value))}`;
}

/** Null, which removes a value, fits every field. */
export function* valueErrors(
  fields: Map<string, CustomField>,
  values: Task['fields'],
): Generator<InvalidValue> {
  for (const [key, value] of Object.entries(values)) {
    const [field, loc] = [fields.get(key), ['fields', key]];
    const msg = field && value !== null && mistakeIn(field, value);
    if (!field) yield { loc, msg: 'is not a custom field of this workspace', type: 'not_found' };
    else if (msg) yield { loc, msg, type: 'field_value' };
  }
}

export const withoutNulls = (values: Task['fields']) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null));
