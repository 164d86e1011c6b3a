import { invalidAt } from '../../lib/errors.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { sliceOf } from '../../platform/db/expressions.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { isSeenBy } from '../../platform/workspace/sight.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { getTask } from '../tasks/read.ts';
import { isShownWatcher, WATCHERS } from '../tasks/watchers.ts';

const peopleShownTo = ({ db, workspaceId, sight }: Scope, readerId: string) =>
  db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'user_id')
    .select(['user_id', 'username', 'name'])
    .where('workspace_id', '=', workspaceId)
    .where(({ ref }) => isShownWatcher(sight, readerId, ref('memberships.user_id')));

export function listWatchers(scope: Scope, readerId: string, taskId: string, slice: Slice) {
  const ids = scope
    .rows('tasks')
    .where('tasks.id', '=', taskId)
    .crossJoinLateral(WATCHERS.as('found'))
    .select('found.user_id');
  return sliceOf(peopleShownTo(scope, readerId).where('user_id', 'in', ids), ['user_id'], slice);
}

/** Returns the user, unless the writer is shown no such person who sees the task. */
async function setWatching(write: Write, task_id: string, user_id: string, is_watching: boolean) {
  const { tx, scope, rights, workspaceId, userId, revision } = write;
  const { project_id } = await getTask(scope, task_id);
  if (user_id !== userId) rights.require('editor', project_id);
  const user = await peopleShownTo(scope, userId)
    .where('user_id', '=', user_id)
    .where(({ cast, val }) => isSeenBy(workspaceId, user_id, cast<string | null>(val(project_id), 'uuid')))
    .executeTakeFirst();
  if (!user) return undefined;
  await tx
    .insertInto('task_watchers')
    .values({ workspace_id: workspaceId, task_id, user_id, is_watching, revision })
    .onConflict((earlier) =>
      earlier
        .columns(['task_id', 'workspace_id', 'user_id'])
        .doUpdateSet({ is_watching, revision })
        // A watch counts from its start, which the job may not have reached.
        .where((eb) => eb.not(eb.and([eb.ref('task_watchers.is_watching'), eb.ref('excluded.is_watching')]))),
    )
    .execute();
  return user;
}

export async function addWatcher(write: Write, taskId: string, userId: string): Promise<Schemas['Watcher']> {
  const user = await setWatching(write, taskId, userId, true);
  if (!user) throw invalidAt(['path', 'user_id'], 'no_access', 'is nobody who sees this task');
  return user;
}

export async function removeWatcher(write: Write, taskId: string, userId: string): Promise<void> {
  await setWatching(write, taskId, userId, false);
}
