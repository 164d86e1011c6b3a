import { type Expression, expressionBuilder, type NotNull } from 'kysely';
import type { Signatures } from '../../../generated/routes.ts';
import type { DB } from '../../../generated/tables.ts';
import { notFound } from '../../lib/errors.ts';
import { addDays, dayOf, mondayOf, startOfDay } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { inSnapshot } from '../../platform/db/database.ts';
import { unnest } from '../../platform/db/expressions.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import { scopedBatchedQuery } from '../../platform/workspace/scoped-queries.ts';
import { findTotals } from '../tasks/list/counts.ts';
import { comparisonsIn, type Filter } from '../tasks/list/filter.ts';
import { parseFilters } from '../tasks/list/parse.ts';
import { planSource } from '../tasks/list/planner.ts';
import type { TaskQuery } from '../tasks/list/query.ts';
import { fromSource, sourceAlong } from '../tasks/list/source.ts';
import { findPlannerInput } from '../tasks/list/stats.ts';

type Bounds = Record<'dayStart' | 'dayEnd' | 'weekStart' | 'weekEnd', string>;

/**
 * Triggers count created and completed tasks for each quarter of an hour. Every time zone's offset is a multiple of
 * 15 minutes, so a local day is a whole number of these rows.
 */
const activityBetween = (scope: QueryScope, start: Expression<string>, end: Expression<string>) =>
  scope.rows('task_activity').where('quarter_hour', '>=', start).where('quarter_hour', '<', end);

const { fn, lit } = expressionBuilder<DB, 'task_activity'>();
const sumOf = (column: 'created' | 'completed') => fn.coalesce(fn.sum<number | null>(column), lit(0));

const readCounters = scopedBatchedQuery<Bounds>({
  dayStart: 'timestamptz',
  dayEnd: 'timestamptz',
  weekStart: 'timestamptz',
  weekEnd: 'timestamptz',
})((scope, arg) => {
  const createdBetween = (start: keyof Bounds, end: keyof Bounds) =>
    activityBetween(scope, arg(start), arg(end)).select(sumOf('created').as('created'));
  return scope.db
    .selectFrom('workspaces')
    .select([
      'task_count as total',
      'completed_count as completed',
      createdBetween('dayStart', 'dayEnd').as('created_today'),
      createdBetween('weekStart', 'weekEnd').as('created_this_week'),
    ])
    .where('id', '=', scope.workspaceId)
    .$narrowType<{ created_today: NotNull; created_this_week: NotNull }>();
});

/** Only whole workspaces have counters by time, so this week's tasks are counted. */
const countMatches = (scope: Scope, query: TaskQuery, { dayStart, dayEnd, weekStart, weekEnd }: Bounds) =>
  inSnapshot(scope.db, async (tx) => {
    const snapshot = scope.on(tx);
    const input = await findPlannerInput(snapshot, query);
    const { count, completed } = await findTotals(snapshot, input);
    const filter: Filter = {
      all: [
        query.filter,
        { field: 'created_at', op: '>=', value: weekStart },
        { field: 'created_at', op: '<', value: weekEnd },
      ],
    };
    const week = await findPlannerInput(snapshot, { ...query, filter }, input.stats);
    const created = await fromSource(snapshot, sourceAlong(week, planSource(week)))
      .select(({ fn }) => [
        fn
          .countAll<number>()
          .filterWhere('created_at', '>=', dayStart)
          .filterWhere('created_at', '<', dayEnd)
          .as('created_today'),
        fn.countAll<number>().as('created_this_week'),
      ])
      .executeTakeFirstOrThrow();
    return { total: count, completed, ...created };
  });

export async function taskStats(
  scope: Scope,
  filters: Signatures['getTaskStats']['query'],
): Promise<Schemas['TaskStats']> {
  const query = parseFilters({ tag_mode: 'all', ...filters });
  const today = dayOf(query.now, filters.tz);
  const monday = mondayOf(today);
  const bounds = {
    dayStart: startOfDay(today, filters.tz),
    dayEnd: startOfDay(addDays(today, 1), filters.tz),
    weekStart: startOfDay(monday, filters.tz),
    weekEnd: startOfDay(addDays(monday, 7), filters.tz),
  };
  const isWhole = scope.seesAll && comparisonsIn(query.filter).length === 0;
  const counts = await (isWhole ? readCounters(scope, bounds) : countMatches(scope, query, bounds));
  if (!counts) throw notFound('workspace', scope.workspaceId);
  const { total, completed } = counts;
  const completion_rate = total === 0 ? 0 : Math.round((completed * 10_000) / total) / 100;
  return { ...counts, pending: total - completed, completion_rate };
}

export async function dailyStats(scope: Scope, days: string[], zone: string) {
  const starts = days.map((day) => startOfDay(day, zone));
  const ends = days.map((day) => startOfDay(addDays(day, 1), zone));
  return scope.db
    .selectFrom(
      unnest('days', { date: ['date', days], start: ['timestamptz', starts], end: ['timestamptz', ends] }),
    )
    .crossJoinLateral(({ ref }) =>
      activityBetween(scope, ref('days.start'), ref('days.end'))
        .select([sumOf('created').as('created'), sumOf('completed').as('completed')])
        .as('counts'),
    )
    .select(['date', 'created', 'completed'])
    .orderBy('date')
    .execute();
}
