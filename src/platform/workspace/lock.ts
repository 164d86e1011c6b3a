// Taking a workspace's lock. An import can hold one for minutes, so two rules keep its waiters from stalling others:
// a transaction that holds one workspace waits only a moment for another, and only a few connections wait at a time.

import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { sql, type Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { AppError } from '../../lib/errors.ts';
import type { Reader } from '../access/access.ts';
import { NO_MEMBERSHIP, Rights } from '../access/rights.ts';
import type { Schemas } from '../contract/schemas.ts';
import { type Database, transaction } from '../db/database.ts';
import { isLockedError } from '../db/errors.ts';
import { anyOf, arrayOf, fence, setLocally, unnest } from '../db/expressions.ts';
import { preparedQuery } from '../db/prepared.ts';
import { selectMembership, selectPrivateIds } from './sight.ts';

/** Half of the smallest pool. */
const MAX_WAITING_TRANSACTIONS = 4;
/** Long enough for the writes ahead in a busy workspace, and below PostgreSQL's `deadlock_timeout`. */
export const BRIEF_LOCK_TIMEOUT = '250ms';
const RETRY_TIMEOUT_MS = 10_000;
const MAX_PAUSE_MS = 100;
const POLL_INTERVAL_MS = 25;
/** So that those who share a poll can each give up at about their own deadline. */
const MAX_POLLS = 80;

export interface Writer {
  workspaceId: string;
  userId: string;
  /** Null for the command line, which needs no token. */
  credentialId: string | null;
}

/** What a transaction finds for one writer, once it has asked for the lock. */
export interface Lock extends Omit<Reader, keyof Writer> {
  /** The workspace's latest revision. Null if it is gone or busy. */
  revision: number | null;
  /** Another transaction has the lock, and this one did not wait. */
  isBusy: boolean;
  rights: Rights;
  /** Null unless the writer has an API key. */
  keyName: string | null;
  signedIn: boolean;
  /** Undefined if the account is gone. */
  person: Schemas['Person'] | undefined;
  /** For a recurrence that names no time zone. */
  defaultZone: string;
}

export class WorkspaceBusy extends AppError {
  constructor(readonly workspaceId: string) {
    super('unavailable', 'unavailable', 'The workspace is busy with other writes.', { retryAfterSeconds: 1 });
  }
}

const lockStatement = (whenLocked: 'wait' | 'skip') =>
  preparedQuery<{ ids: string[] }>()((db, arg) =>
    db
      .selectFrom('workspaces')
      .select(['id', 'revision', 'restricted_at'])
      .where('id', '=', anyOf(arg('ids')))
      .forNoKeyUpdate()
      .$if(whenLocked === 'skip', (query) => query.skipLocked()),
  );

const LOCK_STATEMENTS = { wait: lockStatement('wait'), skip: lockStatement('skip') };

const selectWriters = preparedQuery<Record<keyof Writer, (string | null)[]>>()((db, arg) =>
  db
    .selectFrom(
      unnest('given', {
        workspace: ['uuid', arg('workspaceId')],
        writer: ['uuid', arg('userId')],
        credential: ['uuid', arg('credentialId')],
      }),
    )
    .leftJoinLateral(
      (eb) =>
        eb
          .selectFrom('users')
          .select(['username', 'name', 'tz', 'is_active'])
          .whereRef('users.id', '=', 'given.writer')
          .$call(fence)
          .as('user'),
      (join) => join.onTrue(),
    )
    .leftJoinLateral(
      (eb) =>
        eb
          .selectFrom('credentials')
          .select(['id as unexpired', 'credentials.name as keyName', 'project_ids'])
          .whereRef('id', '=', 'given.credential')
          .where((eb) => eb('expires_at', 'is', null).or('expires_at', '>', eb.fn<string>('clock_timestamp')))
          .$call(fence)
          .as('key'),
      (join) => join.onTrue(),
    )
    .selectAll()
    .select(({ ref, selectFrom }) => [
      selectFrom('workspaces').select('id').whereRef('id', '=', 'given.workspace').as('existing'),
      selectMembership(ref('given.workspace'), ref('given.writer')).as('membership'),
      arrayOf(selectPrivateIds(ref('given.workspace'))).as('privateIds'),
    ]),
);

/**
 * Locks the writers' workspaces, so that revisions commit in order. The writers are read by a second statement, which
 * sees what was committed while the first waited. Both are sent before this first waits.
 */
export async function requestLocks(
  tx: Transaction<DB>,
  writers: Writer[],
  whenLocked: 'wait' | 'skip',
): Promise<Lock[]> {
  const keyOf = (...ids: (string | null)[]) => ids.join();
  const keys = writers.map(({ workspaceId, userId, credentialId }) =>
    keyOf(workspaceId, userId, credentialId),
  );
  const distinct = writers.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
  const [locked, found] = await Promise.all([
    LOCK_STATEMENTS[whenLocked](tx, { ids: distinct.map(({ workspaceId }) => workspaceId) }),
    selectWriters(tx, {
      workspaceId: distinct.map(({ workspaceId }) => workspaceId),
      userId: distinct.map(({ userId }) => userId),
      credentialId: distinct.map(({ credentialId }) => credentialId),
    }),
  ]);
  const workspaces = new Map(locked.map((workspace) => [workspace.id, workspace]));
  const byKey = new Map(found.map((row) => [keyOf(row.workspace, row.writer, row.credential), row]));
  return keys.map((key) => {
    const row = byKey.get(key);
    assert(row);
    const { writer, credential, username, name, project_ids } = row;
    const [workspace, membership] = [workspaces.get(row.workspace), row.membership ?? NO_MEMBERSHIP];
    return {
      revision: workspace?.revision ?? null,
      isBusy: row.existing !== null && !workspace,
      isRestricted: !!workspace?.restricted_at,
      role: membership.role,
      isGuest: membership.isGuest,
      keyProjectIds: project_ids,
      keyName: row.keyName,
      rights: new Rights(membership, new Set(row.privateIds), project_ids),
      signedIn: credential === null || (row.unexpired !== null && row.is_active === true),
      person: username === null ? undefined : { id: writer, username, name },
      defaultZone: row.tz ?? 'UTC',
    };
  });
}

const firstWorkspaceOf = new WeakMap<Transaction<DB>, string>();
const waitingTransactions = new Set<Transaction<DB>>();

const hasRoomToWait = () => waitingTransactions.size < MAX_WAITING_TRANSACTIONS;

/** For writers of one workspace. Waits for its lock if the two rules allow it, and otherwise throws `WorkspaceBusy`. */
export async function acquireLock(tx: Transaction<DB>, writers: Writer[]): Promise<Lock[]> {
  const workspaceId = writers[0]?.workspaceId;
  assert(workspaceId);
  if (!firstWorkspaceOf.has(tx)) firstWorkspaceOf.set(tx, workspaceId);
  if (!hasRoomToWait()) {
    const locks = await requestLocks(tx, writers, 'skip');
    if (locks.some(({ isBusy }) => isBusy)) throw new WorkspaceBusy(workspaceId);
    return locks;
  }
  waitingTransactions.add(tx);
  try {
    const isFirst = firstWorkspaceOf.get(tx) === workspaceId;
    return await (isFirst ? requestLocks(tx, writers, 'wait') : waitBriefly(tx, writers));
  } catch (error) {
    throw isLockedError(error) ? new WorkspaceBusy(workspaceId) : error;
  } finally {
    waitingTransactions.delete(tx);
  }
}

/** Skipping a locked workspace would not do: under steady writes, it is hardly ever free. */
async function waitBriefly(tx: Transaction<DB>, writers: Writer[]): Promise<Lock[]> {
  await tx.selectNoFrom(setLocally('lock_timeout', BRIEF_LOCK_TIMEOUT)).execute();
  const locks = await requestLocks(tx, writers, 'wait');
  await sql`set local lock_timeout to default`.execute(tx);
  return locks;
}

const selectWorkspace = (db: Database, id: string) =>
  db.selectFrom('workspaces').select('id').where('id', '=', id);

/**
 * Runs a transaction again for as long as it finds a workspace busy, and holds no connection in between. `attempt` is
 * told which workspace that was, so that it can lock that one first.
 */
export async function retryWhileBusy<T>(db: Database, attempt: (busyId?: string) => Promise<T>): Promise<T> {
  const deadline = performance.now() + RETRY_TIMEOUT_MS;
  let busyId: string | undefined;
  for (let pauseMs = 2; ; pauseMs = Math.min(2 * pauseMs, MAX_PAUSE_MS)) {
    try {
      return await attempt(busyId);
    } catch (error) {
      if (!(error instanceof WorkspaceBusy) || performance.now() > deadline) throw error;
      busyId = error.workspaceId;
      await setTimeout(pauseMs);
      await untilWorthRetrying(db, busyId);
    }
  }
}

/** A plain transaction in which workspaces are locked. Its work may run several times. */
export const lockingTransaction = <T>(
  db: Database,
  work: (tx: Transaction<DB>, busyId?: string) => Promise<T>,
): Promise<T> => retryWhileBusy(db, (busyId) => transaction(db, (tx) => work(tx, busyId)));

/** By workspace. All who wait for one share a poll, so their number adds nothing to the database's work. */
const polls = new Map<string, Promise<void>>();

function untilWorthRetrying(db: Database, workspaceId: string): Promise<void> {
  async function poll() {
    const ifFree = selectWorkspace(db, workspaceId).forNoKeyUpdate().skipLocked();
    for (let count = 0; count < MAX_POLLS; count++) {
      if (hasRoomToWait() || (await ifFree.executeTakeFirst())) return;
      await setTimeout(POLL_INTERVAL_MS);
    }
  }
  const running = polls.get(workspaceId) ?? poll().finally(() => polls.delete(workspaceId));
  polls.set(workspaceId, running);
  return running;
}
