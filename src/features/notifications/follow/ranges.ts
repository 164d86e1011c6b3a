// The part of each workspace's history that one batch handles: from its cursor to the end of some revision.
import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, fence, literal, setLocally } from '../../../platform/db/expressions.ts';
import { jsonRows } from '../../../platform/db/json.ts';
import { builder, preparedQuery, rowsStatement } from '../../../platform/db/prepared.ts';
import { BRIEF_LOCK_TIMEOUT } from '../../../platform/workspace/lock.ts';
import { rowsOfAllWorkspaces, Scope } from '../../../platform/workspace/scope.ts';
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

/**
 * The job gives way to any write whose rows it meets, well before PostgreSQL would end either as a deadlock. Its
 * statements have no time limit, since the largest writes have none.
 */
const setLimits = preparedQuery<object>({ deferred: true })((db) =>
  db.selectNoFrom([setLocally('lock_timeout', BRIEF_LOCK_TIMEOUT), setLocally('statement_timeout', '0')]),
);

const lockBehind = preparedQuery<{ ids: string[] }>()((_db, arg) =>
  selectBehind(sql<boolean>`workspace_id = ${anyOf(arg('ids'))}`).forNoKeyUpdate('notification_cursors'),
);

/** `sent_revision` is where the cursor will stand afterwards. */
export type Range = Awaited<ReturnType<typeof lockBehind>>[number];

export async function lockRanges(tx: Database, ids: string[]): Promise<Range[]> {
  await setLimits(tx, {});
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

// For such a query.
export const RANGE_START = sql.ref<number>('notification_cursors.sent_revision');
export const RANGE_END = sql.ref<number>('next.sent_revision');
export const ENTRIES_IN_RANGE = AWAITED.where('history.revision', '<=', RANGE_END).$call(fence);

/** For a row of `tasks`: who was its assignee at the end of a revision. The task may have been reassigned since. */
export function assigneeAt(revision: Expression<number>) {
  const { ref } = expressionBuilder<DB, 'tasks'>();
  const beforeNextChange = Scope.template({ workspaceId: ref('tasks.workspace_id') })
    .rowsAs('history', 'change')
    .select(sql`array[(change.before ->> 'assignee_id')::uuid]`.as('ids'))
    .where('change.task_id', '=', ref('tasks.id'))
    .where('change.revision', '>', revision)
    .where(({ fn }) => fn<boolean>('jsonb_exists', ['change.before', literal('assignee_id')]))
    .orderBy('change.revision')
    .limit(literal(1));
  // The arrays tell "nobody" from "no change".
  return sql<string | null>`(coalesce(${beforeNextChange}, array[${ref('tasks.assignee_id')}]))[1]`;
}

export const advanceCursors = rowsStatement<Range>((db, json) =>
  db
    .updateTable('notification_cursors')
    .from(jsonRows('notification_cursors', json).as('next'))
    .set(({ ref }) => ({ sent_revision: ref('next.sent_revision') }))
    .whereRef('notification_cursors.workspace_id', '=', 'next.workspace_id'),
);
