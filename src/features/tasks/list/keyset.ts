import { sql } from 'kysely';
import { parseUuid } from '../../../lib/ids.ts';
import type { JsonText } from '../../../lib/json-text.ts';
import type { ValueCheck } from '../../../lib/opaque-token.ts';
import { isInstant, type Keyset } from '../../../lib/paging.ts';
import type { Task } from '../fields.ts';
import type { Condition } from './filters.ts';
import { columnsOf, type Order, type OrderColumn } from './order.ts';

const PRIORITIES: Record<Task['priority'], true> = {
  none: true,
  low: true,
  medium: true,
  high: true,
  urgent: true,
};

const isDueKey = (text: string) => isInstant(text) || /^-?infinity$/.test(text);

const CHECKS: Record<OrderColumn, ValueCheck> = {
  id: parseUuid,
  created_at: isInstant,
  updated_at: isInstant,
  due_ascending: isDueKey,
  due_descending: isDueKey,
  title: Boolean,
  completed: (text) => text === 'true' || text === 'false',
  priority: (text) => Object.hasOwn(PRIORITIES, text),
};

function keyOf(task: Task, column: OrderColumn): string {
  if (column !== 'due_ascending' && column !== 'due_descending') return String(task[column]);
  if (task.due_date) return `${task.due_date}T00:00:00.000Z`;
  return task.due_at ?? (column === 'due_ascending' ? 'infinity' : '-infinity');
}

export const keysetOf = (order: Order): Keyset<JsonText<Task>> => ({
  checks: order.map(({ column }) => CHECKS[column]),
  valuesOf(json) {
    const task = json.parse();
    return order.map(({ column }) => keyOf(task, column));
  },
});

/**
 * Whether a task sorts after a cursor. Where the query fixes `completed`, that key is decided here, which
 * leaves a comparison that an index can start its scan from.
 */
export function comesAfter(order: Order, values: string[] | undefined, completed?: boolean): Condition {
  if (!values) return sql`true`;
  const at = order.findIndex(({ column }) => column === 'completed');
  if (at < 0 || completed === undefined) return beyond(order, values, false);
  if (values[at] === String(completed)) return beyond(order.toSpliced(at, 1), values.toSpliced(at, 1), false);
  return beyond(order.slice(0, at), values.slice(0, at), completed === (order[at]?.direction === 'asc'));
}

function beyond(order: Order, values: string[], orEqual: boolean): Condition {
  const [first, ...rest] = order;
  if (!first) return sql`${sql.lit(orEqual)}`;
  const past = sql.raw(first.direction === 'asc' ? '>' : '<');
  if (rest.every(({ direction }) => direction === first.direction)) {
    return sql`(${columnsOf(order)}) ${past}${sql.raw(orEqual ? '=' : '')} (${sql.join(values)})`;
  }
  const column = sql.ref(first.column);
  return sql`${column} ${past}= ${values[0]} and (${column} ${past} ${values[0]} or ${beyond(rest, values.slice(1), orEqual)})`;
}
