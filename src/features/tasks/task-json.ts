import { type RawBuilder, sql } from 'kysely';
import type { Task } from './task.ts';

type Writing = (column: RawBuilder<unknown>) => RawBuilder<unknown>;

const bare: Writing = (column) => sql`${column}::text`;
const quoted: Writing = (column) => sql`'"' || ${column}::text || '"'`;
const escaped: Writing = (column) => sql`to_json(${column})::text`;
// The microsecond keeps the trailing zeros, at a third of the cost of to_char. Sessions run in UTC.
const instant: Writing = (column) => sql`left(to_json(${column} + '1 microsecond')::text, 24) || 'Z"'`;

const FIELDS: Record<keyof Task, Writing> = {
  id: quoted,
  workspace_id: quoted,
  owner_id: quoted,
  title: escaped,
  description: escaped,
  completed: bare,
  completed_at: instant,
  priority: quoted,
  due_date: quoted,
  due_at: instant,
  tags: escaped,
  project_id: quoted,
  parent_id: quoted,
  assignee_id: quoted,
  metadata: bare,
  created_at: instant,
  updated_at: instant,
  version: bare,
};

const members = Object.entries(FIELDS).map(([name, write], index) => {
  const label = `${index === 0 ? '{' : ','}"${name}":`;
  return sql`(${sql.lit(label)} || coalesce(${write(sql.ref(`tasks.${name}`))}, 'null'))`;
});

/**
 * A row of `tasks` as the API shows it, on one line. Parsing and serialising a page's 360 values would be most of this
 * process's work for the request. `concat`, `format` and `row_to_json` all take longer than `||`.
 */
export const TASK_JSON = sql<string>`${sql.join(members, sql` || `)} || '}'`;
