import { type Expression, expressionBuilder, type NotNull } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { conjunctsOf } from '../../filter/tree.ts';
import { notFound } from '../../lib/errors.ts';
import { addDays, dayOf, mondayOf, startOfDay } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { inSnapshot } from '../../platform/db/database.ts';
import { typed, unnest } from '../../platform/db/expressions.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import { scopedBatchedQuery } from '../../platform/workspace/scoped-queries.ts';
import { findTotals } from '../tasks/list/counts.ts';
import { findSource } from '../tasks/list/measure.ts';
import type { PlannerInput, TaskQuery } from '../tasks/list/query.ts';
import { fromSource } from '../tasks/list/source.ts';
import { findPlannerInput } from '../tasks/list/stats.ts';
import { narrowed } from '../tasks/list/terms.ts';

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

const isUnfiltered = ({ filter }: TaskQuery) => conjunctsOf(filter).length === 0;

/** The matches whose time of this kind lies between two instants. */
async function matchesBetween(
  scope: Scope,
  input: PlannerInput,
  field: 'created_at' | 'completed_at',
  [start, end]: [string, string],
) {
  const between = narrowed(input, {
    all: [
      { field, op: '>=', value: start },
      { field, op: '<', value: end },
    ],
  });
  return fromSource(scope, (await findSource(scope, between)).source);
}

/** Only whole workspaces have counters by time, so this week's tasks are counted. */
const countMatches = (scope: Scope, query: TaskQuery, { dayStart, dayEnd, weekStart, weekEnd }: Bounds) =>
  inSnapshot(scope.db, async (tx) => {
    const snapshot = scope.on(tx);
    const input = await findPlannerInput(snapshot, query);
    const { count, completed } = await findTotals(snapshot, input);
    const created = await (await matchesBetween(snapshot, input, 'created_at', [weekStart, weekEnd]))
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

export async function taskStats(scope: Scope, query: TaskQuery): Promise<Schemas['TaskStats']> {
  const today = dayOf(query.now, query.zone);
  const monday = mondayOf(today);
  const bounds = {
    dayStart: startOfDay(today, query.zone),
    dayEnd: startOfDay(addDays(today, 1), query.zone),
    weekStart: startOfDay(monday, query.zone),
    weekEnd: startOfDay(addDays(monday, 7), query.zone),
  };
  const isWhole = scope.seesAll && isUnfiltered(query);
  const counts = await (isWhole ? readCounters(scope, bounds) : countMatches(scope, query, bounds));
  if (!counts) throw notFound('workspace', scope.workspaceId);
  const { total, completed } = counts;
  const completion_rate = total === 0 ? 0 : Math.round((completed * 10_000) / total) / 100;
  return { ...counts, pending: total - completed, completion_rate };
}

export async function dailyStats(scope: Scope, query: TaskQuery, days: string[]) {
  const starts = days.map((day) => startOfDay(day, query.zone));
  const ends = days.map((day) => startOfDay(addDays(day, 1), query.zone));
  if (isUnfiltered(query)) return readDailyCounters(scope, days, starts, ends);

  return inSnapshot(scope.db, async (tx) => {
    const snapshot = scope.on(tx);
    const input = await findPlannerInput(snapshot, query);
    /** By the day's number, from 1. */
    async function countByDay(field: 'created_at' | 'completed_at') {
      const matches = await matchesBetween(snapshot, input, field, [starts[0] ?? '', ends.at(-1) ?? '']);
      const rows = await matches
        .select(({ fn }) => [
          fn<number>('width_bucket', [field, typed('timestamptz[]', starts)]).as('day'),
          fn.countAll<number>().as('count'),
        ])
        .groupBy('day')
        .execute();
      return new Map(rows.map(({ day, count }) => [day, count]));
    }
    const [created, completed] = [await countByDay('created_at'), await countByDay('completed_at')];
    return days.map((date, at) => ({
      date,
      created: created.get(at + 1) ?? 0,
      completed: completed.get(at + 1) ?? 0,
    }));
  });
}

function readDailyCounters(scope: Scope, days: string[], starts: string[], ends: string[]) {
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
