import { now } from '../../lib/time/instants.ts';
import { dayOf } from '../../lib/time/zones.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { findDefaultZone } from '../../platform/workspace/people.ts';
import { completeRecurrence, duesAfter } from './recurrence.ts';
import { parseRule } from './rule.ts';
import { firstOccurrences } from './series.ts';
import { dueAt } from './wall-clock.ts';

export function recurrenceFeature({ db }: FeatureContext) {
  const handlers = {
    async previewRecurrence({ query, access }) {
      const tz = query.tz ?? (await findDefaultZone(db, access.userId));
      const { rule, due, scheduled, from, limit } = query;
      const locate = (...path: string[]) => ['query', ...path];
      if (due) {
        const task = dueAt(due, tz);
        const recurrence = completeRecurrence(
          { rule, from, tz, start: query.start, scheduled },
          task,
          locate,
        );
        return { data: duesAfter(task, recurrence, now(), limit) };
      }
      const { start = dayOf(now(), tz) } = query;
      const loc = locate('rule');
      return { data: firstOccurrences({ rule: parseRule(rule, loc), start, tz }, limit, loc) };
    },
  } satisfies HandlersFor<'Recurrence'>;

  return { handlers } satisfies Feature;
}
