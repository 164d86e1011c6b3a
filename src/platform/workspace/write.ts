// A write locks its workspace, checks its writer, takes the next revision, and commits. Any work can run in a plain
// `writeWorkspace`. The commonest writes share their transactions instead: see features/tasks/write/queue.ts.

import assert from 'node:assert';
import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { invalidToken } from '../../lib/errors.ts';
import { now } from '../../lib/time/instants.ts';
import { type NeededRole, requireRole } from '../access/access.ts';
import { type Database, transaction } from '../db/database.ts';
import { anyOf } from '../db/expressions.ts';
import { jsonRows } from '../db/json.ts';
import { preparedQuery } from '../db/prepared.ts';
import { type Idempotency, IdempotencyKeys } from './idempotency.ts';
import { acquireLock, type Lock, requestLocks, retryWhileBusy, type Writer } from './lock.ts';
import { requireStillInSight } from './replay.ts';
import { Scope } from './scope.ts';

export type { Writer };

export interface WriteRequest extends Writer {
  /** The least role that the writer must have once the lock is held. Nothing is checked without one. */
  neededRole?: NeededRole;
  idempotency?: Idempotency;
}

/** Who writes, and when. Code that only decides needs no more than this. */
export interface WriteContext extends Omit<Lock, 'revision' | 'isBusy'> {
  workspaceId: string;
  userId: string;
  /** Every row that this write changes is stamped with these two. */
  revision: number;
  now: string;
}

/** A transaction that holds its workspace's lock. No other write to that workspace runs beside it. */
export interface Write extends WriteContext {
  tx: Transaction<DB>;
  /** What the writer may see, in this transaction. */
  scope: Scope;
  /** Rolls the transaction back when the work ends. The work's result is still returned. */
  discard(): void;
}

/** What a write may do in its transaction before it takes the lock. */
type BeforeLock = (tx: Transaction<DB>) => Promise<void>;

export type Work<T> = (write: Write) => Promise<T>;

export type RunWrite = <T>(work: Work<T>, beforeLock?: BeforeLock) => Promise<T>;

/** What a handler gets in order to write. */
export interface Writes {
  /** A plain write, as the caller. */
  write: RunWrite;
  /** The same request as data, for the queue. */
  writeRequest(): WriteRequest;
  /** Must come before a write that makes a private project or a guest: see restrict.ts. */
  restrict(check?: Work<void>): Promise<void>;
}

/** Runs work in a transaction of its own, once the workspace is free. */
export function writeWorkspace<T>(
  db: Database,
  request: WriteRequest,
  work: Work<T>,
  beforeLock?: BeforeLock,
): Promise<T> {
  async function attempt(tx: Transaction<DB>, discard: () => void) {
    await beforeLock?.(tx);
    const [[lock], keys] = await Promise.all([
      // Work before the lock cannot be repeated, so its transaction always waits. The caller limits how many do.
      beforeLock ? requestLocks(tx, [request], 'wait') : acquireLock(tx, [request]),
      IdempotencyKeys.load(tx, [request]),
    ]);
    assert(lock);
    checkWriter(request, lock);
    // A replay commits too, with only its lock. So it waits for a synchronous standby, which its first try may have missed.
    const replayed = keys.replay<T>(request);
    if (replayed) {
      await requireStillInSight(Scope.of(tx, contextOf(request, lock, 0)), lock.rights, replayed.result);
      return replayed.result;
    }

    const result = await work(await beginWrite(tx, request, lock, discard));
    keys.remember(request, result);
    await keys.store(tx);
    return result;
  }
  return retryWhileBusy(db, () => transaction(db, attempt));
}

/** For a `lockingTransaction` that writes more than one workspace's rows. It checks nothing. */
export async function lockWorkspace(tx: Transaction<DB>, writer: Writer): Promise<Write> {
  const [lock] = await acquireLock(tx, [writer]);
  assert(lock);
  return beginWrite(tx, writer, lock, () => assert.fail('Only a plain write can be discarded.'));
}

/** A revocation that committed while the request waited for the lock still stops it. */
export function checkWriter(
  { workspaceId, neededRole }: WriteRequest,
  { signedIn, role, rights }: Lock,
): void {
  if (!neededRole) return;
  if (!signedIn) throw invalidToken();
  requireRole(workspaceId, { role, bestProjectRole: rights.bestProjectRole }, neededRole);
}

export const contextOf = ({ workspaceId, userId }: Writer, lock: Lock, revision: number): WriteContext =>
  Object.assign({ workspaceId, userId, now: now() }, lock, { revision });

const updateRevisions = preparedQuery<{ ids: string[]; json: string }>({ deferred: true })((db, arg) =>
  db
    .updateTable('workspaces')
    .from(jsonRows('workspaces', arg('json')).as('given'))
    .set((eb) => ({ revision: eb.ref('given.revision') }))
    .whereRef('workspaces.id', '=', 'given.id')
    // The planner expects a hundred given rows, and would rather read all workspaces than look up so many.
    .where('workspaces.id', '=', anyOf(arg('ids'))),
);

/** Must come before the rows of those revisions, because their triggers read it. */
export async function setRevisions(tx: Database, writes: WriteContext[]): Promise<void> {
  const rows = writes.map(({ workspaceId, revision }) => ({ id: workspaceId, revision }));
  if (rows.length > 0)
    await updateRevisions(tx, { ids: rows.map(({ id }) => id), json: JSON.stringify(rows) });
}

async function beginWrite(
  tx: Transaction<DB>,
  writer: Writer,
  lock: Lock,
  discard: () => void,
): Promise<Write> {
  const context = contextOf(writer, lock, (lock.revision ?? 0) + 1);
  await setRevisions(tx, [context]);
  return { ...context, tx, scope: Scope.of(tx, context), discard };
}

/** For rows that many others may refer to. Only in a prepared statement are those sure to be found by an index. */
export function rowDeleter(table: 'projects' | 'tags' | 'trash') {
  const run = preparedQuery<{ workspaceId: string; id: string }>()((db, arg) =>
    db.deleteFrom(table).where('workspace_id', '=', arg('workspaceId')).where('id', '=', arg('id')),
  );
  return async ({ tx, workspaceId }: Write, id: string) => void (await run(tx, { workspaceId, id }));
}
