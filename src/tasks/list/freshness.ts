import type { Database } from '../../db/database.ts';
import { now } from '../../time/clock.ts';
import { dayOf } from '../../time/zones.ts';
import { workspaceState } from '../../workspaces/state.ts';
import type { TaskFilters } from './filters.ts';

/**
 * All that a list depends on besides its URL. It is read before the list is, so a write between the two leaves a
 * tag that is too old, which costs a 200 and never gives a wrong 304.
 */
export async function listState(
  db: Database,
  workspaceId: string,
  { overdue, tz }: TaskFilters,
): Promise<unknown[]> {
  if (overdue === undefined) {
    const { epoch, revision } = await workspaceState(db, workspaceId);
    return [epoch, revision];
  }
  // Without any write, "overdue" changes when a day ends or when the next due time passes.
  const instant = now();
  const state = await db
    .selectFrom('workspaces')
    .select(({ selectFrom }) => [
      'epoch',
      'revision',
      selectFrom('tasks')
        .select(({ fn }) => fn.min('due_ascending').as('due'))
        .where('workspace_id', '=', workspaceId)
        .where('completed', '=', false)
        .where('due_ascending', '>=', instant)
        .as('nextDue'),
    ])
    .where('id', '=', workspaceId)
    .executeTakeFirst();
  return [state, dayOf(instant, tz)];
}
