// Erases what has been in the trash for long enough.
import { expressionBuilder } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { fence, literal } from '../../platform/db/expressions.ts';
import type { FeatureContext } from '../../platform/feature.ts';
import { daysAgo, deleteExpired } from '../../platform/jobs/clean-up.ts';
import { rowsOfAllWorkspaces, Scope } from '../../platform/workspace/scope.ts';
import { writeWorkspace } from '../../platform/workspace/write.ts';

const eb = expressionBuilder<DB, 'trash'>();
const scope = Scope.template({ workspaceId: eb.ref('trash.workspace_id') });

/** Erasing such an entry changes the tasks that wait for it, which takes a write to its workspace. */
const IS_AWAITED = eb.exists(
  scope
    .rows('trashed_tasks')
    .where('trash_id', '=', eb.ref('trash.id'))
    .crossJoinLateral(({ ref }) =>
      scope
        .rows('task_blockers')
        .select('task_id')
        .where('blocker_id', '=', ref('trashed_tasks.id'))
        .$call(fence)
        .as('link'),
    )
    .select('link.task_id')
    .$call(fence),
);

/** Returns whether there may be more. */
export async function eraseExpired(
  { db, afterWrite }: Pick<FeatureContext, 'db' | 'afterWrite'>,
  keptDays: number,
) {
  const hasMore = await db.transaction().execute(async (tx) => {
    // A batch with a huge tree would otherwise time out in every round.
    await liftTimeLimits(tx);
    return deleteExpired(tx, 'trash', 'deleted_at', keptDays, eb.not(IS_AWAITED));
  });
  if (hasMore) return true;

  const left = await rowsOfAllWorkspaces(db, 'trash')
    .select('workspace_id')
    .where('deleted_at', '<', daysAgo(keptDays))
    .where(IS_AWAITED)
    .limit(literal(1))
    .executeTakeFirst();
  if (!left) return false;
  const workspaceId = left.workspace_id;
  await writeWorkspace(db, { workspaceId, userId: NIL, credentialId: null }, async ({ tx }) => {
    await liftTimeLimits(tx);
    await deleteExpired(tx, 'trash', 'deleted_at', keptDays, eb('workspace_id', '=', workspaceId));
  });
  afterWrite(workspaceId);
  return true;
}
