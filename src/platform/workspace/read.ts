// Chooses the server that answers a read of a workspace. docs/operating/deploying.md has the guarantee.
import { sql } from 'kysely';
import { AppError, found } from '../../lib/errors.ts';
import { type Database, inSnapshot } from '../db/database.ts';
import { NoResponseError } from '../db/errors.ts';
import { batchedQuery, preparedQuery } from '../db/prepared.ts';
import type { StandbyPool } from '../db/standby-pool.ts';

/** Changes with every write to a workspace, and with a restore. */
export const REVISION_TAG = sql<string>`epoch || ' ' || revision`;

const selectState = preparedQuery<{ id: string }>()((db, arg) =>
  db
    .selectFrom('workspaces')
    .select(['epoch', 'revision', 'purged_revision', 'purged_id', 'restricted_at'])
    .where('id', '=', arg('id')),
);

export type WorkspaceState = Awaited<ReturnType<typeof selectState>>[number];

/** A workspace's revision, and what else the feed needs to know about it. */
export async function workspaceState(db: Database, id: string): Promise<WorkspaceState> {
  const [state] = await selectState(db, { id });
  return found(state, 'workspace', id);
}

/** How long the standby has to give a connection and the workspace's revision. */
const CHECK_TIMEOUT_MS = 1000;

/**
 * Runs work on a server that has every write committed to the workspace so far. The work may run twice, and may read
 * only what cannot change without a new revision of that workspace.
 */
export type Read = <T>(workspaceId: string, work: (db: Database) => Promise<T>) => Promise<T>;

/** The standby answered, or else the reason why the primary did. */
export const READ_OUTCOMES = ['standby', 'behind', 'unavailable'] as const;

interface ReadEvents {
  onRead(outcome: (typeof READ_OUTCOMES)[number]): void;
  /** Called for the failure that makes the standby unavailable, and not for those that follow from it. */
  onFailure(error: unknown): void;
}

const selectRevision = batchedQuery<{ id: string }>({ id: 'uuid' })((db, arg) =>
  db.selectFrom('workspaces').select(REVISION_TAG.as('tag')).where('id', '=', arg('id')),
);

/** Undefined if this server does not have the workspace. */
const revisionTagOf = async (db: Database, id: string) => (await selectRevision(db, { id }))?.tag;

export function createRead(primary: Database, standby: StandbyPool | undefined, events: ReadEvents): Read {
  if (!standby) return (_workspaceId, work) => work(primary);

  return async (workspaceId, work) => {
    function onPrimary(reason: 'behind' | 'unavailable') {
      events.onRead(reason);
      return work(primary);
    }
    if (!standby.isAvailable) return onPrimary('unavailable');

    const tag = await revisionTagOf(primary, workspaceId);
    try {
      const answer = await standby.use((db) => runIfCurrent(db, workspaceId, tag, work));
      if (!answer) return onPrimary('behind');
      events.onRead('standby');
      return answer.result;
    } catch (error) {
      // A refusal comes from the request and the data, so the primary would give the same one.
      if (error instanceof AppError) {
        events.onRead('standby');
        throw error;
      }
      if (standby.isAvailable) {
        events.onFailure(error);
        void standby.rest();
      }
      return onPrimary('unavailable');
    }
  };
}

/**
 * Runs the work only if the workspace has this revision tag. The check and the work share a transaction, so they see
 * the same server and snapshot even behind a balancer. The result does not wait for the commit, which changes nothing.
 */
function runIfCurrent<T>(
  db: Database,
  workspaceId: string,
  tag: string | undefined,
  work: (tx: Database) => Promise<T>,
): Promise<{ result: T } | undefined> {
  return new Promise((resolve, reject) => {
    let isTooLate = false;
    const timeout = setTimeout(() => {
      isTooLate = true;
      reject(new NoResponseError(`no answer came in ${CHECK_TIMEOUT_MS} ms`));
    }, CHECK_TIMEOUT_MS);

    inSnapshot(db, async (tx) => {
      const isCurrent = (await revisionTagOf(tx, workspaceId)) === tag;
      clearTimeout(timeout);
      resolve(isCurrent && !isTooLate ? { result: await work(tx) } : undefined);
    })
      .catch(reject)
      .finally(() => clearTimeout(timeout));
  });
}
