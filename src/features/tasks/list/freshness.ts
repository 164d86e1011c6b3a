import { sql } from 'kysely';
import { found } from '../../../lib/errors.ts';
import { now } from '../../../lib/time/clock.ts';
import { dayOf } from '../../../lib/time/zones.ts';
import type { Database } from '../../../platform/db/database.ts';
import { REVISION_TAG, workspaceState } from '../../../platform/db/workspace-state.ts';
import type { ListQuery } from './parse.ts';

export interface ListState {
  /** Stands for all that the list's content depends on besides its URL. */
  revisionTag: string;
  search_indexed: boolean;
}

/** What a list needs to know of its workspace, in one small lookup. */
export async function listState(db: Database, { workspaceId, filters }: ListQuery): Promise<ListState> {
  if (filters.overdue === undefined) return workspaceState(db, workspaceId);
  // Without any write, "overdue" changes when a day ends or when the next due time passes.
  const instant = now();
  const nextDue = sql<string | null>`(
    select min(due_ascending) from tasks where workspace_id = ${workspaceId} and not completed and due_ascending >= ${instant}
  )`;
  const row = await db
    .selectFrom('workspaces')
    .select([REVISION_TAG.as('revisionTag'), nextDue.as('nextDue'), 'search_indexed'])
    .where('id', '=', workspaceId)
    .executeTakeFirst();
  const state = found(row, 'workspace', workspaceId);
  return { ...state, revisionTag: `${state.revisionTag} ${state.nextDue} ${dayOf(instant, filters.tz)}` };
}
