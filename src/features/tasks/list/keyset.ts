import { parseUuid } from '../../../lib/ids.ts';
import type { JsonText } from '../../../lib/json-text.ts';
import type { ValueCheck } from '../../../lib/opaque-token.ts';
import { isInstant, type Keyset } from '../../../lib/paging.ts';
import { rowIs } from '../../../platform/db/expressions.ts';
import type { Task } from '../fields.ts';
import { type Condition, eb } from './condition.ts';
import type { Order, OrderColumn } from './order.ts';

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
  position: Boolean,
  completed: (text) => text === 'true' || text === 'false',
  priority: (text) => Object.hasOwn(PRIORITIES, text),
};

/** The value that the task has in a sort column. The two due keys are worked out as the schema does. */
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
 * Whether a task sorts after a cursor. Pass `completed` where the query fixes it: that key is then compared here,
 * which leaves a condition that an index can start its scan from.
 */
export function comesAfter(order: Order, values: string[] | undefined, completed?: boolean): Condition {
  if (!values) return eb.lit(true);
  const at = order.findIndex(({ column }) => column === 'completed');
  if (at < 0 || completed === undefined) return sortsAfter(order, values, false);
  if (values[at] === String(completed))
    return sortsAfter(order.toSpliced(at, 1), values.toSpliced(at, 1), false);
  // The tasks differ from the cursor in `completed`, which decides wherever the keys before it tie.
  return sortsAfter(order.slice(0, at), values.slice(0, at), completed === (order[at]?.direction === 'asc'));
}

function sortsAfter(order: Order, values: string[], orEqual: boolean): Condition {
  const [first, ...rest] = order;
  if (!first) return eb.lit(orEqual);
  const after = first.direction === 'asc' ? '>' : '<';
  if (rest.every(({ direction }) => direction === first.direction)) {
    const columns = order.map(({ column }) => eb.ref(column));
    return rowIs(columns, orEqual ? `${after}=` : after, values);
  }
  // A comparison of rows has one direction, so keys with mixed directions are compared one at a time.
  const [column, value] = [eb.ref(first.column), eb.val(values[0])];
  return eb.and([
    eb(column, `${after}=`, value),
    eb.or([eb(column, after, value), sortsAfter(rest, values.slice(1), orEqual)]),
  ]);
}
