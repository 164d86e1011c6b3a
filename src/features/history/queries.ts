import type { Expression } from 'kysely';
import type { Slice } from '../../lib/paging.ts';
import type { Database } from '../../platform/db/database.ts';
import { daysAgo } from '../../platform/db/delete-expired.ts';
import { opaque } from '../../platform/db/expressions.ts';
import { personWithId } from '../../platform/db/people.ts';
import { sliceOf } from '../../platform/db/slice.ts';

export const entriesOf = (db: Database, workspaceId: string | Expression<string>) =>
  db
    .selectFrom('history')
    .select(['id', 'action', 'task_id', 'comment_id', 'created_at', 'before', 'after'])
    .select(({ ref }) => personWithId(ref('actor_id')).as('actor'))
    .where('workspace_id', '=', workspaceId);

export interface HistoryScope {
  workspaceId: string;
  taskId?: string;
  keptDays: number;
}

export function listEntries(db: Database, { workspaceId, taskId, keptDays }: HistoryScope, slice: Slice) {
  const kept = entriesOf(db, workspaceId)
    .select('revision')
    .where((eb) => opaque(eb('created_at', '>', daysAgo(keptDays))));
  return sliceOf(taskId ? kept.where('task_id', '=', taskId) : kept, ['revision', 'id'], slice, 'desc');
}
