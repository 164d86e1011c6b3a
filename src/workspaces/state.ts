import type { Database } from '../db/database.ts';
import { prepared } from '../db/prepared.ts';
import { found } from '../http/problem.ts';

const selectState = prepared<{ id: string }>()((db, arg) =>
  db
    .selectFrom('workspaces')
    .select(['epoch', 'revision', 'purged_revision', 'purged_id'])
    .where('id', '=', arg('id')),
);

export type WorkspaceState = Awaited<ReturnType<typeof selectState>>[number];

/** Where a workspace's history stands. While its epoch and revision are the same, so is all its data. */
export async function workspaceState(db: Database, id: string): Promise<WorkspaceState> {
  const [state] = await selectState(db, { id });
  return found(state, 'workspace', id);
}
