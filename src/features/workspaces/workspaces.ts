import { type NotNull, sql, type Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { found } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Access } from '../../platform/access/access.ts';
import { type Database, liftTimeLimits } from '../../platform/db/database.ts';
import { sliceOf } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared.ts';
import type { Write } from '../../platform/workspace/write.ts';

const workspacesOf = (db: Database, userId: string) =>
  db
    .selectFrom('memberships')
    .innerJoin('workspaces', 'id', 'workspace_id')
    .select([
      'id',
      'name',
      sql<boolean>`personal_for is not null`.as('personal'),
      'role',
      'guest',
      'workspaces.created_at',
    ])
    .where('user_id', '=', userId)
    .where('role', 'is not', null)
    .$narrowType<{ role: NotNull }>();

export function listWorkspaces(db: Database, { userId, onlyWorkspaceId }: Access, slice: Slice) {
  const all = workspacesOf(db, userId);
  return sliceOf(onlyWorkspaceId ? all.where('id', '=', onlyWorkspaceId) : all, ['workspace_id'], slice);
}

export const findWorkspace = (db: Database, userId: string, id: string) =>
  workspacesOf(db, userId).where('id', '=', id).executeTakeFirst();

export async function getWorkspace(
  db: Database,
  { userId, workspaceId }: { userId: string; workspaceId: string },
) {
  return found(await findWorkspace(db, userId, workspaceId), 'workspace', workspaceId);
}

/** Creates a workspace with its first admin. */
export async function insertWorkspace(
  tx: Transaction<DB>,
  userId: string,
  fields: { name: string; personal_for?: string },
) {
  const id = newId();
  await tx
    .insertInto('workspaces')
    .values({ ...fields, id })
    .execute();
  await tx.insertInto('memberships').values({ workspace_id: id, user_id: userId, role: 'admin' }).execute();
  return workspacesOf(tx, userId).where('id', '=', id).executeTakeFirstOrThrow();
}

export async function renameWorkspace({ tx, workspaceId }: Write, name: string): Promise<void> {
  await tx.updateTable('workspaces').set({ name }).where('id', '=', workspaceId).execute();
}

/**
 * The first three would go with the workspace too. But the cascade would update each task when it deletes the task's
 * owner, and each deleted task would have its history blanked.
 */
const DELETIONS = (['trash', 'history', 'tasks', 'workspaces'] as const).map((table) =>
  preparedQuery<{ id: string }>()((db, arg) =>
    db.deleteFrom(table).where(table === 'workspaces' ? 'id' : 'workspace_id', '=', arg('id')),
  ),
);

export async function deleteWorkspace({ tx, workspaceId }: Write): Promise<void> {
  await liftTimeLimits(tx);
  for (const deleteRows of DELETIONS) await deleteRows(tx, { id: workspaceId });
}
