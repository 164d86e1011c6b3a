import { expressionBuilder, type Selectable } from 'kysely';
import type { DB, TrashedTasks } from '../../../generated/tables.ts';
import { forbidden, found } from '../../lib/errors.ts';
import type { Slice } from '../../lib/paging.ts';
import { now } from '../../lib/time/instants.ts';
import { DAY_MS } from '../../lib/time/zones.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { fence, sliceOf } from '../../platform/db/expressions.ts';
import { findRights, mayEditIn } from '../../platform/workspace/memberships.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { projectIn } from '../../platform/workspace/sight.ts';
import { rowDeleter, type Write } from '../../platform/workspace/write.ts';
import { INITIAL_VALUES, type Task } from '../tasks/fields.ts';

/** What a comment keeps in the trash, and has again after a restore. */
export const COMMENT_COLUMNS = [
  'workspace_id',
  'id',
  'task_id',
  'author_id',
  'body',
  'created_at',
  'updated_at',
] as const;

/** The entries that have not expired. The clean-up may not have reached the others yet. */
const entriesOf = (scope: Scope, keptDays: number) =>
  scope.rows('trash').where('deleted_at', '>', new Date(Date.parse(now()) - keptDays * DAY_MS).toISOString());

/** The rule for deleting, for the tasks of a tree that are in the scope: see `requireDeletable`. */
function mayDelete(scope: Scope, { role, userId, rights }: Pick<Write, 'role' | 'userId' | 'rights'>) {
  const eb = expressionBuilder<DB, 'trash'>();
  if (role === 'admin' && !rights.isConfined) return eb.lit(true);
  const refusedTasks = scope
    .rows('trashed_tasks')
    .select('trashed_tasks.id')
    .where('trash_id', '=', eb.ref('trash.id'))
    .where((task) =>
      task.or([
        role === 'admin' ? task.lit(false) : task('owner_id', 'is distinct from', userId),
        task.not(mayEditIn(rights, projectIn(task.ref('fields')))),
      ]),
    )
    .$call(fence);
  return eb.not(eb.exists(refusedTasks));
}

/** A field that is newer than the deletion has its initial value. */
export const toTask = ({
  fields,
  owner_id,
  assignee_id,
}: Pick<Selectable<TrashedTasks>, 'fields' | 'owner_id' | 'assignee_id'>): Task => ({
  ...INITIAL_VALUES,
  ...fields,
  owner_id,
  assignee_id,
});

export async function listTrash(
  scope: Scope,
  access: Access,
  keptDays: number,
  slice: Slice,
): Promise<Schemas['TrashEntry'][]> {
  const rightsOf = await findRights(scope.db, access.workspaceId, [access.userId]);
  const rights = rightsOf(access.userId, access.keyProjectIds);
  const entries = entriesOf(scope, keptDays)
    .crossJoinLateral((eb) =>
      scope
        .rows('trashed_tasks')
        .select(['fields', 'owner_id', 'assignee_id'])
        .where('trashed_tasks.id', '=', eb.ref('trash.id'))
        .$call(fence)
        .as('task'),
    )
    .select(['id', 'deleted_at', 'deleted_by_id', 'fields', 'owner_id', 'assignee_id'])
    .where(mayDelete(scope, { ...access, rights }));
  const rows = await sliceOf(entries, ['deleted_at', 'id'], slice, 'desc');
  return rows.map(({ id, deleted_at, deleted_by_id, ...row }) => ({
    id,
    task: toTask(row),
    deleted_at,
    deleted_by_id,
  }));
}

/** Checks that the writer may restore or erase an entry, and keeps the clean-up away from it. */
export async function lockEntry(write: Write, id: string, keptDays: number): Promise<void> {
  const entry = await entriesOf(write.scope, keptDays)
    .select(mayDelete(write.scope.unrestricted(), write).as('isAllowed'))
    .where('id', '=', id)
    .forUpdate()
    .executeTakeFirst();
  if (!found(entry, 'deleted task', id).isAllowed)
    throw forbidden('You can restore or erase only what you could have deleted.');
  // It can have any number of subtasks and comments.
  await liftTimeLimits(write.tx);
}

/** Its tasks and comments go with it. */
export const eraseEntry = rowDeleter('trash');
