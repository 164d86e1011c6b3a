import { invalidAt } from '../../lib/errors.ts';
import { isDate } from '../../lib/time/instants.ts';
import { addDays, dayOf, daysBetween } from '../../lib/time/zones.ts';
import type { Feature } from '../../platform/feature.ts';
import { etagOf, NOT_MODIFIED, setEtagAndCheckFresh } from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import { findAsker } from '../tasks/list/asker.ts';
import { type FilterParameters, parseFilters } from '../tasks/list/parse.ts';
import { readInTurn } from '../tasks/list-handlers.ts';
import { dailyStats, taskStats } from './queries.ts';

const DEFAULT_DAYS = 30;
const MAX_DAYS = 366;

const queryOf = async (
  { scope, access }: Pick<Input<'getTaskStats'>, 'scope' | 'access'>,
  filters: FilterParameters,
) => parseFilters(filters, await findAsker(scope.db, access, filters));

export function statisticsFeature() {
  const handlers = {
    async getTaskStats(input) {
      const query = await queryOf(input, input.query);
      const stats = await readInTurn(input, query, (scope) => taskStats(scope, query));
      return setEtagAndCheckFresh(input, etagOf(input.request, stats)) ? NOT_MODIFIED : stats;
    },

    async getDailyTaskStats(input) {
      const { from: first, to: last, ...filters } = input.query;
      const query = await queryOf(input, filters);
      const to = last ?? dayOf(query.now, query.zone);
      const from = first ?? addDays(to, 1 - DEFAULT_DAYS);
      const length = daysBetween(from, to) + 1;
      if (length < 1) throw invalidAt(['query', 'from'], 'range', `must not be after the last day, ${to}`);
      if (length > MAX_DAYS)
        throw invalidAt(['query', 'from'], 'range', `must make a range of at most ${MAX_DAYS} days`);
      const days = Array.from({ length }, (_, index) => addDays(from, index)).filter(isDate);
      const data = await readInTurn(input, query, (scope) => dailyStats(scope, query, days));
      return setEtagAndCheckFresh(input, etagOf(input.request, data)) ? NOT_MODIFIED : { data };
    },
  } satisfies HandlersFor<'Statistics'>;

  return { handlers } satisfies Feature;
}
