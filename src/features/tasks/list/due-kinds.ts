// No index can hold `due_local`, because the order depends on the zone. But among the tasks with one kind of due it
// does not, so a list reads each kind from an index, and merges them.
import { FIRST_DAY } from '../../../lib/time/clock.ts';
import { startOfDay } from '../../../lib/time/zones.ts';
import { type Condition, eb } from './condition.ts';
import { comesAfter, type Position } from './keyset.ts';
import { isDueDay, type Order } from './order.ts';
import type { ResolvedList } from './resolve.ts';
import { isInfinite } from './sort-values.ts';

export const DUE_KINDS = ['day', 'time', 'none'] as const;
export type DueKind = (typeof DUE_KINDS)[number];

const HAS_KIND: Record<DueKind, Condition> = {
  day: eb('due_date', 'is not', null),
  time: eb('due_at', 'is not', null),
  none: eb('due_ascending', '=', 'infinity'),
};

/** The tasks of one kind that come after the cursor, and the list's order among them, both in an index's terms. */
export function rangeOfKind(
  query: ResolvedList,
  kind: DueKind,
  completed: boolean,
): { order: Order; condition: Condition } {
  const { after, filters } = query;
  // `due_local` takes two places in the order and in the cursor: a day, and a time.
  const at = query.order.findIndex(({ by }) => isDueDay(by));
  const [day = '', time = ''] = after?.slice(at) ?? [];
  const range = (order: Order, position: Position) => ({
    order,
    condition: eb.and([HAS_KIND[kind], comesAfter(position, completed)]),
  });

  if (kind === 'none') {
    const order = query.order.toSpliced(at, 2);
    return range(order, isInfinite(day) ? { ...query, order, after: after?.toSpliced(at, 2) } : query);
  }
  const direction = query.order[at]?.direction ?? 'asc';
  const order = query.order.toSpliced(at, 2, { by: 'due_ascending', direction });
  return range(order, {
    ...query,
    order,
    after: after?.toSpliced(at, 2, placeAmong(kind, day, time, filters.tz)),
  });
}

/** A cursor's due as a `due_ascending` of this kind. One of the other kind falls between two values, and ties with none. */
function placeAmong(kind: 'day' | 'time', day: string, time: string, zone: string): string {
  if (isInfinite(day)) return day;
  const isTimed = !isInfinite(time);
  if (kind === 'day') return `${day}T${isTimed ? '12' : '00'}:00:00Z`;
  if (isTimed) return time;
  if (day === FIRST_DAY) return '-infinity';
  // Half a millisecond before the day begins.
  return new Date(Date.parse(startOfDay(day, zone)) - 1).toISOString().replace('Z', '5Z');
}
