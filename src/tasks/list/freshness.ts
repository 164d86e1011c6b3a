import { sql } from 'kysely';
import type { Database } from '../../db/database.ts';
import { now } from '../../time/clock.ts';
import { dayOf } from '../../time/zones.ts';
import { HISTORY_MARK, workspaceState } from '../../workspaces/state.ts';
import type { TaskFilters } from './filters.ts';

/** All that a list depends on besides its URL, in one small lookup. */
export async function listMark(
  db: Database,
  workspaceId: string,
  { overdue, tz }: TaskFilters,
): Promise<string> {
  if (overdue === undefined) return (await workspaceState(db, workspaceId)).mark;
  // Without any write, "overdue" changes when a day ends or when the next due time passes.
  const instant = now();
  const nextDue = sql<string | null>`(
    select min(due_ascending) from tasks where workspace_id = ${workspaceId} and not completed and due_ascending >= ${instant}
  )`;
  const state = await db
    .selectFrom('workspaces')
    .select([HISTORY_MARK.as('mark'), nextDue.as('nextDue')])
    .where('id', '=', workspaceId)
    .executeTakeFirst();
  return `${state?.mark} ${state?.nextDue} ${dayOf(instant, tz)}`;
}
