// The part of each workspace's history that one batch handles: from its cursor to the end of some revision.
import { type Expression, type SqlBool, sql } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, fence, literal, setLocally } from '../../../platform/db/expressions.ts';
import { jsonRows } from '../../../platform/db/json.ts';
import { builder, preparedQuery, rowsStatement } from '../../../platform/db/prepared.ts';
import { BRIEF_LOCK_TIMEOUT } from '../../../platform/workspace/lock.ts';
import { rowsOfAllWorkspaces } from '../../../platform/workspace/scope.ts';
import { AWAITS, isBehind } from '../../history/follow.ts';

/** A range ends with the write that has this many entries before it, since a write is never split. */
const MAX_ENTRIES = 500;

const AWAITED = rowsOfAllWorkspaces(builder, 'history').where(AWAITS.notification_cursors);

function selectBehind(condition: Expression<SqlBool>) {
  const limit = AWAITED.select('history.revision')
    .orderBy('history.revision')
    .orderBy('history.id')
    .offset(literal(MAX_ENTRIES))
    .limit(literal(1));
  return builder
    .selectFrom('notification_cursors')
    .innerJoin('workspaces', 'workspaces.id', 'workspace_id')
    .select(({ fn }) => [
      'workspace_id',
      fn<number>('least', ['workspaces.revision', limit]).as('sent_revision'),
      'workspaces.revision as last_revision',
      'epoch_revision',
    ])
    .where(condition)
    .where(({ ref }) => isBehind('notification_cursors', ref('workspaces.revision')));
}

export const findBehind = preparedQuery<object>()(() =>
  selectBehind(literal(true)).clearSelect().select('workspace_id'),
);

/** The job gives way to any write whose rows it meets, well before PostgreSQL would end either as a deadlock. */
const limitWaiting = preparedQuery<object>({ deferred: true })((db) =>
  db.selectNoFrom(setLocally('lock_timeout', BRIEF_LOCK_TIMEOUT)),
);

const lockBehind = preparedQuery<{ ids: string[] }>()((_db, arg) =>
  selectBehind(sql<boolean>`workspace_id = ${anyOf(arg('ids'))}`).forNoKeyUpdate('notification_cursors'),
);

/** `sent_revision` is where the cursor will stand afterwards. */
export type Range = Awaited<ReturnType<typeof lockBehind>>[number];

export async function lockRanges(tx: Database, ids: string[]): Promise<Range[]> {
  await limitWaiting(tx, {});
  return lockBehind(tx, { ids });
}

/** Starts a query with a row for each range: `notification_cursors` is its start, and `next` its end. */
export const fromRanges = (json: Expression<string>) =>
  builder
    .selectFrom(jsonRows('notification_cursors', json).as('next'))
    .crossJoinLateral((eb) =>
      builder
        .selectFrom('notification_cursors')
        .selectAll()
        .where('workspace_id', '=', eb.ref('next.workspace_id'))
        .$call(fence)
        .as('notification_cursors'),
    );

/** For such a query. */
export const ENTRIES_IN_RANGE = AWAITED.where(
  'history.revision',
  '<=',
  sql.ref<number>('next.sent_revision'),
).$call(fence);

export const advanceCursors = rowsStatement<Range>((db, json) =>
  db
    .updateTable('notification_cursors')
    .from(jsonRows('notification_cursors', json).as('next'))
    .set(({ ref }) => ({ sent_revision: ref('next.sent_revision') }))
    .whereRef('notification_cursors.workspace_id', '=', 'next.workspace_id'),
);
