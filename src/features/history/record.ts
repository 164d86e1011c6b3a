// Writes the history, in the transaction of the write that it describes. Webhooks and notifications follow it.

import type { Insertable } from 'kysely';
import { NIL } from 'uuid';
import type { History } from '../../../generated/tables.ts';
import { newId } from '../../lib/ids.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { literal } from '../../platform/db/expressions.ts';
import { jsonRows, withMember } from '../../platform/db/json.ts';
import { rowsStatement } from '../../platform/db/prepared.ts';
import { rowsOfAllWorkspaces } from '../../platform/workspace/scope.ts';
import type { Write } from '../../platform/workspace/write.ts';

type Row = Insertable<History>;

/** Without a `project_id`, an entry gets the one that its task has when it is stored. */
export interface NewEntry extends Partial<Pick<Row, (typeof DETAILS)[number] | 'project_id'>> {
  action: Schemas['HistoryAction'];
}

const DETAILS = [
  'task_id',
  'comment_id',
  'attachment_id',
  'member_id',
  'mentions_before',
  'before',
  'after',
] as const;

/** A write, or the same without a user, for what the service does by itself. */
type Cause = Pick<Write, 'workspaceId' | 'revision' | 'now'> & {
  userId: string | null;
  keyName?: string | null;
};

export const historyRows = (
  { workspaceId, revision, now, userId, keyName = null }: Cause,
  entries: NewEntry[],
): Row[] =>
  entries.map((entry) => ({
    workspace_id: workspaceId,
    revision,
    id: newId(),
    created_at: now,
    actor_id: userId,
    api_key_name: keyName,
    before: {},
    after: {},
    ...entry,
  }));

const GIVEN_COLUMNS = [
  'workspace_id',
  'revision',
  'id',
  'created_at',
  'actor_id',
  'api_key_name',
  'action',
  ...DETAILS,
] as const;

export const insertHistory = rowsStatement<Row>((db, json) =>
  db
    .insertInto('history')
    .columns([...GIVEN_COLUMNS, 'project_id'])
    .expression(
      db
        .selectFrom(jsonRows('history', json).as('given'))
        .select(GIVEN_COLUMNS)
        .select(({ fn, ref }) => {
          const ofTask = rowsOfAllWorkspaces(db, 'tasks')
            .select('tasks.project_id')
            .where('tasks.workspace_id', '=', ref('given.workspace_id'))
            .where('tasks.id', '=', ref('given.task_id'));
          return fn.coalesce('given.project_id', ofTask.$asScalar(), literal(NIL)).as('project_id');
        }),
    ),
);

/** A deleted tree can have any number of tasks. */
const MAX_ROWS = 5000;

export async function recordHistory(cause: Cause & { tx: Database }, entries: NewEntry[]): Promise<void> {
  for (let start = 0; start < entries.length; start += MAX_ROWS)
    await insertHistory(cause.tx, historyRows(cause, entries.slice(start, start + MAX_ROWS)));
}

/** Takes the writer's id out of the workspace's entries, for when their account is erased. */
export async function forgetWriter({ tx, workspaceId, userId }: Write): Promise<void> {
  const entries = tx.updateTable('history').where('workspace_id', '=', workspaceId);
  await entries.set({ actor_id: null, api_key_name: null }).where('actor_id', '=', userId).execute();
  await entries.set({ member_id: null }).where('member_id', '=', userId).execute();
  for (const side of ['before', 'after'] as const) {
    for (const field of ['owner_id', 'assignee_id'] as const) {
      await entries
        .set(side, ({ ref }) => withMember(ref(side), field, literal(null)))
        .where(({ ref }) => ref(side, '->>').key(field), '=', userId)
        .execute();
    }
  }
}
