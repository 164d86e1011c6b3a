// Firing is a write like any other: it holds the workspace's lock, and commits a history entry. The same transaction
// deletes the reminder's row, so it fires once however many processes look. Notifications follow that entry.

import type { Selectable, Transaction } from 'kysely';
import type { DB, ScheduledReminders } from '../../../generated/tables.ts';
import { now } from '../../lib/time/instants.ts';
import type { Database } from '../../platform/db/database.ts';
import { isLockedError } from '../../platform/db/errors.ts';
import { anyOf, literal, NOW, setLocally } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared.ts';
import type { BatchJob } from '../../platform/jobs/job.ts';
import { BRIEF_LOCK_TIMEOUT } from '../../platform/workspace/lock.ts';
import { rowsOfAllWorkspaces } from '../../platform/workspace/scope.ts';
import { recordHistory } from '../history/record.ts';

type Fired = Selectable<ScheduledReminders>;

const MAX_WORKSPACES = 500;
const MAX_REMINDERS = 2000;
/** How many locked workspaces one batch waits for. The rest, and any that an import holds, are tried again later. */
const MAX_WAITS = 4;

const findDueWorkspaces = preparedQuery<object>()((db) =>
  rowsOfAllWorkspaces(db, 'scheduled_reminders')
    .select('workspace_id')
    .where('fire_at', '<=', NOW)
    .groupBy('workspace_id')
    .orderBy(({ fn }) => fn.min('fire_at'))
    .limit(literal(MAX_WORKSPACES)),
);

export function firingJob(db: Database, afterWrite: (workspaceId: string) => void): BatchJob {
  /** The time of each workspace's last lock timeout. */
  let timeouts = new Map<string, number>();

  async function fireIn(ids: string[], whenLocked: 'skip' | 'wait') {
    const { locked, fired } = await db.transaction().execute(async (tx) => {
      const locked = await lockWorkspaces(tx, ids, whenLocked);
      const fired = await takeDue(tx, locked);
      if (fired.length > 0) await recordFired(tx, fired);
      return { locked, fired };
    });
    for (const id of new Set(fired.map(({ workspace_id }) => workspace_id))) afterWrite(id);
    return { locked, isFull: fired.length === MAX_REMINDERS };
  }

  /** A workspace with a steady flow of writes is never free, so it has to be waited for. Those that timed out go last. */
  async function waitForSome(ids: string[]): Promise<boolean> {
    const inOrder = ids.map((id) => [id, timeouts.get(id) ?? 0] as const).sort(([, a], [, b]) => a - b);
    timeouts = new Map(inOrder);
    let hasMore = inOrder[MAX_WAITS]?.[1] === 0;
    for (const [id] of inOrder.slice(0, MAX_WAITS)) {
      try {
        if ((await fireIn([id], 'wait')).isFull) hasMore = true;
      } catch (error) {
        if (!isLockedError(error)) throw error;
        timeouts.set(id, performance.now());
      }
    }
    return hasMore;
  }

  return {
    name: 'firing reminders',
    everySeconds: 1,
    async run() {
      const due = (await findDueWorkspaces(db, {})).map(({ workspace_id }) => workspace_id);
      if (due.length === 0) return false;
      const { locked, isFull } = await fireIn(due, 'skip');
      if (isFull || (due.length === MAX_WORKSPACES && locked.length > 0)) return true;
      return waitForSome(due.filter((id) => !locked.includes(id)));
    },
  };
}

async function lockWorkspaces(
  tx: Transaction<DB>,
  ids: string[],
  whenLocked: 'skip' | 'wait',
): Promise<string[]> {
  if (whenLocked === 'wait') await tx.selectNoFrom(setLocally('lock_timeout', BRIEF_LOCK_TIMEOUT)).execute();
  const query = tx.selectFrom('workspaces').select('id').where('id', '=', anyOf(ids)).forNoKeyUpdate();
  const rows = await (whenLocked === 'skip' ? query.skipLocked() : query).execute();
  return rows.map(({ id }) => id);
}

async function takeDue(tx: Transaction<DB>, workspaceIds: string[]): Promise<Fired[]> {
  const due = rowsOfAllWorkspaces(tx, 'scheduled_reminders')
    .select(['workspace_id', 'task_id', 'fire_at'])
    .where('workspace_id', '=', anyOf(workspaceIds))
    .where('fire_at', '<=', NOW)
    .orderBy('fire_at')
    .limit(MAX_REMINDERS);
  const taken = await tx
    .deleteFrom('scheduled_reminders')
    .where((eb) =>
      eb(
        eb.refTuple('workspace_id', 'task_id', 'fire_at'),
        'in',
        due.$asTuple('workspace_id', 'task_id', 'fire_at'),
      ),
    )
    .returningAll()
    .execute();
  return taken.sort((a, b) => Date.parse(a.fire_at) - Date.parse(b.fire_at));
}

async function recordFired(tx: Transaction<DB>, fired: Fired[]): Promise<void> {
  const workspaces = await tx
    .updateTable('workspaces')
    .set((eb) => ({ revision: eb('revision', '+', 1) }))
    .where('id', '=', anyOf([...new Set(fired.map(({ workspace_id }) => workspace_id))]))
    .returning(['id', 'revision'])
    .execute();
  await Promise.all(
    workspaces.map(({ id, revision }) =>
      recordHistory(
        { tx, workspaceId: id, revision, now: now(), userId: null },
        fired
          .filter(({ workspace_id }) => workspace_id === id)
          .map(({ task_id }) => ({ action: 'task.reminder', task_id })),
      ),
    ),
  );
}
