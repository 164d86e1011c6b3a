import { jsonBytes, jsonText } from '../../platform/db/json.ts';
import { TASK_COLUMNS, TASK_FIELDS } from './fields.ts';

/**
 * A row of `tasks` as the API shows it, written by PostgreSQL on one line. Parsing a page's values and serialising
 * them again would be most of this process's work for a list.
 */
export const TASK_JSON = jsonOfFields(TASK_COLUMNS);

export function jsonOfFields(columns: typeof TASK_COLUMNS) {
  return jsonText(
    'tasks',
    columns.map((column) => ({ column, kind: TASK_FIELDS[column].kind })),
  );
}

/** Roughly the size of a task as JSON. Only the kinds of field that can be large count. */
export const TASK_BYTES = jsonBytes(
  'tasks',
  TASK_COLUMNS.filter((column) => ['text', 'list', 'map'].includes(TASK_FIELDS[column].kind)),
);
