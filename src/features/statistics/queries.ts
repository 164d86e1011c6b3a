import { sql } from 'kysely';
import { now } from '../../lib/time/clock.ts';
import { addDays, dayOf, mondayOf, startOfDay } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { batchedQuery } from '../../platform/db/batched-query.ts';
import type { Database } from '../../platform/db/database.ts';

type Bounds = Record<'workspaceId' | 'dayStart' | 'dayEnd' | 'weekStart' | 'weekEnd', string>;

const selectCounts = batchedQuery<Bounds>({
  workspaceId: 'uuid',
  dayStart: 'timestamptz',
  dayEnd: 'timestamptz',
  weekStart: 'timestamptz',
  weekEnd: 'timestamptz',
})((db, arg) => {
  const createdBetween = (start: keyof Bounds, end: keyof Bounds) => sql<number>`(
    select coalesce(sum(created), 0) from task_activity
    where workspace_id = workspaces.id and quarter_hour >= ${arg(start)} and quarter_hour < ${arg(end)}
  )`;
  return db
    .selectFrom('workspaces')
    .select([
      'task_count as total',
      'completed_count as completed',
      createdBetween('dayStart', 'dayEnd').as('created_today'),
      createdBetween('weekStart', 'weekEnd').as('created_this_week'),
    ])
    .where('id', '=', arg('workspaceId'));
});

export async function taskStats(
  db: Database,
  workspaceId: string,
  zone: string,
): Promise<Schemas['TaskStats'] | undefined> {
  const today = dayOf(now(), zone);
  const monday = mondayOf(today);
  const counts = await selectCounts(db, {
    workspaceId,
    dayStart: startOfDay(today, zone),
    dayEnd: startOfDay(addDays(today, 1), zone),
    weekStart: startOfDay(monday, zone),
    weekEnd: startOfDay(addDays(monday, 7), zone),
  });
  if (!counts) return undefined;
  const { total, completed } = counts;
  const completion_rate = total === 0 ? 0 : Math.round((completed * 10_000) / total) / 100;
  return { ...counts, pending: total - completed, completion_rate };
}

export async function dailyStats(db: Database, workspaceId: string, days: string[], zone: string) {
  const starts = days.map((day) => startOfDay(day, zone));
  const ends = days.map((day) => startOfDay(addDays(day, 1), zone));
  const { rows } = await sql<Schemas['DayStats']>`
    select date, created, completed
    from unnest(${days}::date[], ${starts}::timestamptz[], ${ends}::timestamptz[]) as days (date, day_start, day_end),
      lateral (
        select coalesce(sum(created), 0) as created, coalesce(sum(completed), 0) as completed from task_activity
        where workspace_id = ${workspaceId} and quarter_hour >= day_start and quarter_hour < day_end
      ) as counts
    order by date
  `.execute(db);
  return rows;
}
