// Who watches a task: its owner and assignee unless they have stopped, and those with a row in `task_watchers`.
import { type Expression, expressionBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { literal } from '../../platform/db/expressions.ts';
import { builder } from '../../platform/db/prepared.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import {
  isSeenBy,
  projectOfAnyTask,
  type Sight,
  seesPerson,
  type Value,
} from '../../platform/workspace/sight.ts';
import type { Write } from '../../platform/workspace/write.ts';

const eb = expressionBuilder<DB, 'tasks'>();

const choicesOf = (isWatching: boolean) =>
  Scope.template({ workspaceId: eb.ref('tasks.workspace_id') })
    .rows('task_watchers')
    .select('task_watchers.user_id')
    .where('task_watchers.task_id', '=', eb.ref('tasks.id'))
    .where('is_watching', '=', literal(isWatching));

// The builder has no `values` list.
const CANDIDATES = sql<{ user_id: string }>`(
  values (${eb.ref('tasks.owner_id')}), (${eb.ref('tasks.assignee_id')}) union ${choicesOf(true)} except ${choicesOf(false)}
)`.as<'watcher'>(sql`watcher (user_id)`);

/** For a query on `tasks`: the `watcher.user_id` of each who watches its row. */
export const WATCHERS = builder
  .selectFrom(CANDIDATES)
  .select('watcher.user_id')
  .where(({ ref }) =>
    isSeenBy(eb.ref('tasks.workspace_id'), ref('watcher.user_id'), eb.ref('tasks.project_id')),
  );

/** A guest is shown only some people, and always themselves. */
export const isShownWatcher = (sight: Sight, readerId: Value<string>, userId: Expression<string>) =>
  eb(userId, '=', readerId).or(seesPerson(sight, userId));

/** After a change of access. Whoever has lost sight of a task does not watch it again when they regain that. */
export async function endHiddenWatches({ tx, scope, workspaceId }: Write, userId?: string): Promise<void> {
  await liftTimeLimits(tx);
  await tx
    .deleteFrom('task_watchers')
    .where('workspace_id', '=', workspaceId)
    .where('is_watching', '=', true)
    .$if(userId !== undefined, (all) => all.where('user_id', '=', userId ?? null))
    .where(({ not, ref }) =>
      not(
        isSeenBy(
          workspaceId,
          ref('task_watchers.user_id'),
          projectOfAnyTask(ref('task_watchers.task_id'), scope.sight),
        ),
      ),
    )
    .execute();
}
