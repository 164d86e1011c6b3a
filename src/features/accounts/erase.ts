import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { lockWorkspace, type Write } from '../../platform/db/workspace-write.ts';
import { updateTasksWhere } from '../tasks/queries.ts';
import { removeMember } from '../workspaces/members.ts';
import { deleteWorkspace } from '../workspaces/queries.ts';
import { requireSignedIn } from './account-write.ts';

class ConcurrentJoinError extends Error {}

/** Erases an account. Teams keep its tasks and comments, without its name. */
export async function eraseAccount(db: Database, access: Access): Promise<void> {
  const { userId } = access;
  try {
    await db.transaction().execute(async (tx) => {
      // To avoid deadlocks, lock the workspaces in id order and then the user. Adding a member locks the user last
      // too.
      const writes: Write[] = [];
      for (const workspaceId of await workspacesEverJoined(tx, userId)) {
        writes.push(await lockWorkspace(tx, { ...access, workspaceId }));
      }
      await tx.selectFrom('users').select('id').where('id', '=', userId).forUpdate().execute();
      await requireSignedIn(tx, access);
      const locked = new Set(writes.map((write) => write.workspaceId));
      if ((await workspacesEverJoined(tx, userId)).some((id) => !locked.has(id)))
        throw new ConcurrentJoinError();

      for (const write of writes) await eraseFromWorkspace(write);
      await tx.deleteFrom('users').where('id', '=', userId).execute();
    });
  } catch (error) {
    if (!(error instanceof ConcurrentJoinError)) throw error;
    await eraseAccount(db, access);
  }
}

async function workspacesEverJoined(db: Database, userId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('members')
    .select('workspace_id')
    .where('user_id', '=', userId)
    .orderBy('workspace_id')
    .execute();
  return rows.map((row) => row.workspace_id);
}

async function eraseFromWorkspace(write: Write): Promise<void> {
  const { tx, workspaceId, userId, revision } = write;
  const otherMember = await tx
    .selectFrom('members')
    .select('user_id')
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '<>', userId)
    .where('role', 'is not', null)
    .limit(1)
    .executeTakeFirst();
  if (!otherMember) return deleteWorkspace(write);

  if (write.role) await removeMember(write, userId);
  await updateTasksWhere(write, (eb) => eb('owner_id', '=', userId), { owner_id: null });
  await tx
    .updateTable('comments')
    .set({ author_id: null, revision })
    .where('workspace_id', '=', workspaceId)
    .where('author_id', '=', userId)
    .execute();
}
