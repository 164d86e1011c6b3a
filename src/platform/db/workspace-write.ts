import { sql, type Transaction } from 'kysely';
import type { DB, MemberRole } from '../../../generated/tables.ts';
import { now } from '../../lib/time/clock.ts';
import { awaitStandby } from './await-standby.ts';
import { batchedQuery } from './batched-query.ts';
import type { Database } from './database.ts';

export interface Writer {
  workspaceId: string;
  userId: string;
  /** Null for the command line, which needs no token. */
  credentialId: string | null;
}

/** A transaction that holds its workspace's lock. No other write to that workspace runs beside it. */
export interface Write {
  tx: Transaction<DB>;
  workspaceId: string;
  userId: string;
  /** The writer's role, read under the lock. Null if they are not a member or the workspace is gone. */
  role: MemberRole | null;
  signedIn: boolean;
  /** Every row that this write changes is stamped with these two. */
  revision: number;
  now: string;
  /** Rolls the transaction back when the work ends. The work's result is still returned. */
  discard(): void;
}

/** What a write may do in its transaction before it takes the lock. */
type BeforeLock = (tx: Transaction<DB>) => Promise<void>;

export type Work<T> = (write: Write) => Promise<T>;

export type RunWrite = <T>(work: Work<T>, beforeLock?: BeforeLock) => Promise<T>;

interface LockResult {
  new_revision: number | null;
  member_role: MemberRole | null;
  signed_in: boolean;
}

const lock = batchedQuery<Writer & { wait: boolean }>({
  workspaceId: 'uuid',
  userId: 'uuid',
  credentialId: 'uuid',
  wait: 'boolean',
})((db, arg) => {
  const call = sql<LockResult>`lock_workspace(${arg('workspaceId')}, ${arg('userId')}, ${arg('credentialId')}, ${arg('wait')})`;
  return db.selectFrom(call.as('lock')).selectAll();
});

const requestLock = (tx: Transaction<DB>, { workspaceId, userId, credentialId }: Writer, wait: boolean) =>
  lock(tx, { workspaceId, userId, credentialId, wait });

/** Locks the workspace's row and advances its revision, so that revisions commit in order. */
export async function lockWorkspace(tx: Transaction<DB>, writer: Writer, discard = () => {}): Promise<Write> {
  return toWrite(tx, writer, await requestLock(tx, writer, true), discard);
}

export async function tryLockWorkspace(tx: Transaction<DB>, writer: Writer, discard: () => void) {
  const locked = await requestLock(tx, writer, false);
  return locked?.new_revision ? toWrite(tx, writer, locked, discard) : undefined;
}

function toWrite(
  tx: Transaction<DB>,
  writer: Writer,
  locked: LockResult | undefined,
  discard: () => void,
): Write {
  return {
    tx,
    workspaceId: writer.workspaceId,
    userId: writer.userId,
    role: locked?.member_role ?? null,
    signedIn: locked?.signed_in ?? false,
    revision: locked?.new_revision ?? 0,
    now: now(),
    discard,
  };
}

/** Runs work in a transaction of its own, once the workspace is free. */
export async function writeWorkspace<T>(
  db: Database,
  writer: Writer,
  work: Work<T>,
  beforeLock?: BeforeLock,
): Promise<T> {
  const tx = await db.startTransaction().execute();
  let shouldCommit = true;
  try {
    await beforeLock?.(tx);
    const result = await work(
      await lockWorkspace(tx, writer, () => {
        shouldCommit = false;
      }),
    );
    await (shouldCommit ? tx.commit() : tx.rollback()).execute();
    if (!shouldCommit) await awaitStandby(db, writer.workspaceId);
    return result;
  } finally {
    if (!tx.isCommitted && !tx.isRolledBack) await tx.rollback().execute();
  }
}
