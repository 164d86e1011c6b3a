// Transactions that lock a user's row. An erasure can hold that row for minutes, so its waiters must not use up the pool.

import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { KeyedSemaphore } from '../../lib/keyed-semaphore.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { lockingTransaction, WorkspaceBusy } from '../../platform/workspace/lock.ts';
import { requireSignedIn } from '../../platform/workspace/sign-in-lock.ts';
import { lockWorkspace, type Write } from '../../platform/workspace/write.ts';

const writesPerUser = new KeyedSemaphore(2, 'The account is busy with other writes.');

/** For work that may wait for a row of this user's. Two run at once, and the rest wait without a connection. */
export const queueForUser = <T>(userId: string, work: () => Promise<T>) => writesPerUser.run(userId, work);

export const userTransaction = <T>(db: Database, userId: string, work: (tx: Transaction<DB>) => Promise<T>) =>
  queueForUser(userId, () => db.transaction().execute(work));

/**
 * Runs `work` in a transaction that locks the caller's user row, so that writes to one account are serialized. Throws
 * if an earlier write has revoked the caller's token.
 */
export function writeAccount<T>(
  db: Database,
  access: Access,
  work: (tx: Transaction<DB>) => Promise<T>,
): Promise<T> {
  return userTransaction(db, access.userId, async (tx) => {
    await lockUser(tx, access.userId);
    await requireSignedIn(tx, access);
    return work(tx);
  });
}

export const lockUser = (tx: Transaction<DB>, id: string) =>
  tx
    .selectFrom('users')
    .select(['id', 'username', 'email', 'is_active', 'password_hash'])
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst();

/**
 * Like `writeAccount`, for a change that shows in workspaces: it is also a write to each that the user ever joined. It
 * stays out of the user's queue, where its wait for a workspace would keep that user from signing in.
 */
export function writeAccountAndWorkspaces<T>(
  db: Database,
  access: Access,
  work: (tx: Transaction<DB>, writes: Write[]) => Promise<T>,
): Promise<T> {
  const { userId } = access;
  return lockingTransaction(db, async (tx, busyId) => {
    // Only the first lock is waited for at length, so that one goes to the workspace that was busy.
    const joined = await workspacesEverJoined(tx, userId);
    const writes: Write[] = [];
    for (const workspaceId of joined.sort((a, b) => Number(b === busyId) - Number(a === busyId)))
      writes.push(await lockWorkspace(tx, { ...access, workspaceId }));
    await tx.selectFrom('users').select('id').where('id', '=', userId).forUpdate().execute();
    await requireSignedIn(tx, access);
    const locked = new Set(joined);
    const joinedMeanwhile = (await workspacesEverJoined(tx, userId)).find((id) => !locked.has(id));
    if (joinedMeanwhile) throw new WorkspaceBusy(joinedMeanwhile);
    return work(tx, writes);
  });
}

async function workspacesEverJoined(db: Database, userId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('memberships')
    .select('workspace_id')
    .where('user_id', '=', userId)
    .orderBy('workspace_id')
    .execute();
  return rows.map((row) => row.workspace_id);
}
