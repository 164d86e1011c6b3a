import { now } from '../../lib/time/clock.ts';
import { dayOf } from '../../lib/time/zones.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { parseRule } from './rule.ts';
import { firstOccurrences } from './series.ts';

export const recurrenceHandlers = {
  async previewRecurrence({ query: { rule, tz, start = dayOf(now(), tz), limit } }) {
    const loc = ['query', 'rule'];
    return { data: firstOccurrences({ rule: parseRule(rule, loc), start, tz }, limit, loc) };
  },
} satisfies HandlersFor<'Recurrence'>;
