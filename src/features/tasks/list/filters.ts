import { type RawBuilder, sql } from 'kysely';
import type { Signatures } from '../../../../generated/routes.ts';
import { now } from '../../../lib/time/clock.ts';
import { isDate } from '../../../lib/time/formats.ts';
import { addDays, dayOf, startOfDay } from '../../../lib/time/zones.ts';
import type { Order } from './order.ts';

export type TaskFilters = Omit<
  Signatures['listTasks']['query'],
  'sort_by' | 'order' | 'skip' | 'limit' | 'expand'
>;

export type Condition = RawBuilder<boolean>;

export const allOf = (conditions: Condition[]) => sql<boolean>`(${sql.join(conditions, sql` and `)})`;

/** The conditions on a task's own columns. `completed`, `search` and tags shape the whole query instead. */
export function fieldConditions(filters: TaskFilters, order: Order): Condition[] {
  const { priority, top_level, created_from, created_before, updated_from, tz } = filters;
  const instant = (bound: string) => (isDate(bound) ? startOfDay(bound, tz) : bound);
  const conditions: Condition[] = [];
  for (const column of ['project_id', 'parent_id', 'assignee_id', 'owner_id'] as const) {
    if (filters[column]) conditions.push(sql`${sql.ref(column)} = ${filters[column]}`);
  }
  if (priority) conditions.push(sql`priority in (${sql.join(priority)})`);
  if (top_level !== undefined)
    conditions.push(top_level ? sql`parent_id is null` : sql`parent_id is not null`);
  if (created_from) conditions.push(sql`created_at >= ${instant(created_from)}`);
  if (created_before) conditions.push(sql`created_at < ${instant(created_before)}`);
  if (updated_from) conditions.push(sql`updated_at >= ${instant(updated_from)}`);
  return [...conditions, ...dueConditions(filters, order)];
}

/** A boundary in time, as `due_at` meets it and as `due_date` does. */
interface DueBound {
  instant: string;
  day: string;
}

function dueBound(bound: string, zone: string): DueBound {
  if (isDate(bound)) return { instant: startOfDay(bound, zone), day: bound };
  const day = dayOf(bound, zone);
  return { instant: bound, day: startOfDay(day, zone) < bound ? addDays(day, 1) : day };
}

/**
 * Conditions that part the matches, each to be read in order on its own. Most tasks are created before they are due,
 * so a list by age need not pass over all that is newer than its due range. The others have a small index.
 */
export function partsOf({ due_before, tz }: TaskFilters, order: Order): Condition[] {
  if (!due_before || order.find(({ column }) => column !== 'completed')?.column !== 'created_at')
    return [sql`true`];
  const [, end] = dueKeysOf(dueBound(due_before, tz));
  return [sql`created_at <= due_ascending and created_at < ${end}`, sql`created_at > due_ascending`];
}

/** The bound in the terms of the sort keys, where a day is its midnight in UTC: the earlier value, and the later. */
const dueKeysOf = ({ instant, day }: DueBound) => [instant, startOfDay(day, 'UTC')].sort();

function dueConditions({ due_from, due_before, overdue, tz }: TaskFilters, order: Order): Condition[] {
  // Both columns hold the same time for a dated task. Naming the sort's lets one index serve both.
  const due = sql.ref(
    order.some(({ column }) => column === 'due_descending') ? 'due_descending' : 'due_ascending',
  );

  function compare(operator: '>=' | '<', { instant, day }: DueBound): Condition {
    const dayKey = startOfDay(day, 'UTC');
    const [earlier, later] = dueKeysOf({ instant, day });
    const range =
      operator === '>='
        ? sql<boolean>`${due} >= ${earlier} and ${due} < 'infinity'`
        : sql<boolean>`${due} > '-infinity' and ${due} < ${later}`;
    if (earlier === later) return range;
    return sql`${range} and ${due} ${sql.raw(operator)} case when due_date is null then ${instant}::timestamptz else ${dayKey} end`;
  }

  const conditions: Condition[] = [];
  if (due_from) conditions.push(compare('>=', dueBound(due_from, tz)));
  if (due_before) conditions.push(compare('<', dueBound(due_before, tz)));
  if (overdue !== undefined) {
    const instant = now();
    const late = sql<boolean>`not completed and ${compare('<', { instant, day: dayOf(instant, tz) })}`;
    conditions.push(overdue ? late : sql`not (${late})`);
  }
  return conditions;
}
