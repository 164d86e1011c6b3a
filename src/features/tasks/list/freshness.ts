import { found } from '../../../lib/errors.ts';
import { dayOf } from '../../../lib/time/zones.ts';
import type { Database } from '../../../platform/db/database.ts';
import { REVISION_TAG, workspaceState } from '../../../platform/db/workspace-state.ts';
import type { TaskQuery } from './query.ts';

export interface ListState {
  /** Changes whenever the same URL could give another list. The ETag is made from it. */
  revisionTag: string;
  search_indexed: boolean;
}

/** What a list needs to know of its workspace, in one small query. */
export async function listState(db: Database, { workspaceId, filters, now }: TaskQuery): Promise<ListState> {
  if (filters.overdue === undefined) return workspaceState(db, workspaceId);
  // Without any write, "overdue" changes when a day ends or when the next due time passes.
  const nextDue = db
    .selectFrom('tasks')
    .select(({ fn }) => fn.min('due_ascending').as('due'))
    .where('workspace_id', '=', workspaceId)
    .where('completed', '=', false)
    .where('due_ascending', '>=', now);
  const row = await db
    .selectFrom('workspaces')
    .select([REVISION_TAG.as('revisionTag'), nextDue.as('nextDue'), 'search_indexed'])
    .where('id', '=', workspaceId)
    .executeTakeFirst();
  const state = found(row, 'workspace', workspaceId);
  return { ...state, revisionTag: `${state.revisionTag} ${state.nextDue} ${dayOf(now, filters.tz)}` };
}
