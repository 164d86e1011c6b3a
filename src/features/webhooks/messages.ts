// The messages that wait for a webhook. They are the history's entries after its cursor.

import { now } from '../../lib/time/instants.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf } from '../../platform/db/expressions.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { type Cursor, isAfter } from '../history/follow.ts';
import { entriesOf } from '../history/read.ts';
import { findTasks } from '../tasks/read.ts';
import type { LeasedWebhook } from './lease.ts';
import type { Message } from './sender.ts';

export const pingMessage = (id: string, workspace_id: string): Message => ({
  id,
  body: { type: 'ping', timestamp: now(), data: { workspace_id } },
});

/** The entries that a webhook is to get after a cursor, in order. */
export const entriesAfter = (scope: Scope, { actions }: Pick<LeasedWebhook, 'actions'>, after: Cursor) =>
  entriesOf(scope)
    .select('revision')
    .where(isAfter([after.revision, after.id]))
    .$if(actions.length > 0, (query) => query.where('action', '=', anyOf(actions)))
    .orderBy('revision')
    .orderBy('id');

/** The next messages after a cursor, up to the revision that the workspace had when the webhook was leased. */
export async function findMessages(db: Database, webhook: LeasedWebhook, after: Cursor, limit: number) {
  const { workspace_id, last_revision } = webhook;
  const scope = Scope.unrestricted(db, workspace_id);
  const entries = await entriesAfter(scope, webhook, after)
    .where('revision', '<=', last_revision)
    .limit(limit)
    .execute();
  const taskIds = entries.flatMap(({ task_id }) => task_id ?? []);
  const tasks = taskIds.length > 0 ? await findTasks(scope, taskIds) : [];
  return entries.map(({ revision, ...entry }): Message & Cursor => {
    const task = tasks.find(({ id }) => id === entry.task_id);
    return {
      id: entry.id,
      revision,
      body: { type: entry.action, timestamp: entry.created_at, data: { workspace_id, entry, task } },
    };
  });
}
