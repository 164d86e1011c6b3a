import { type RawBuilder, sql, type UpdateObject } from 'kysely';
import type { DB } from '../../generated/tables.ts';
import { type Database, liftTimeLimits } from '../db/database.ts';
import { anyOf, stamp } from '../db/expressions.ts';
import { lookup } from '../db/lookup.ts';
import type { Write } from '../db/workspace-write.ts';
import { found } from '../http/problem.ts';
import { TASK_COLUMNS, type Task } from './task.ts';

const selectTask = lookup<{ workspaceId: string; id: string }>({ workspaceId: 'uuid', id: 'uuid' })(
  (db, arg) =>
    db
      .selectFrom('tasks')
      .select(TASK_COLUMNS)
      .where('workspace_id', '=', arg('workspaceId'))
      .where('id', '=', arg('id')),
);

export async function getTask(db: Database, workspaceId: string, id: string): Promise<Task> {
  return found(await selectTask(db, { workspaceId, id }), 'task', id);
}

export function findTasks(db: Database, workspaceId: string, ids: string[]): Promise<Task[]> {
  return db
    .selectFrom('tasks')
    .select(TASK_COLUMNS)
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(ids))
    .execute();
}

/** Roughly the size of a task as JSON. */
export const TASK_BYTES = sql<number>`octet_length(json_build_array(title, description, tags, metadata)::text)`;

export function weighTasks(db: Database, workspaceId: string, ids: string[]) {
  return db
    .selectFrom('tasks')
    .select(['id', TASK_BYTES.as('bytes')])
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(ids))
    .execute();
}

/** Changes all the tasks, however many, that refer to something which has itself changed or gone. */
export async function reviseTasksWhere(
  write: Write,
  condition: RawBuilder<boolean>,
  changes: UpdateObject<DB, 'tasks'>,
): Promise<void> {
  await liftTimeLimits(write.tx);
  await write.tx
    .updateTable('tasks')
    .set({ ...changes, ...stamp(write), version: sql<number>`version + 1` })
    .where('workspace_id', '=', write.workspaceId)
    .where(condition)
    .execute();
}

/** Subtasks and comments go with them. */
export async function deleteTasks({ tx, workspaceId }: Write, ids: string[]): Promise<number> {
  const { numDeletedRows } = await tx
    .deleteFrom('tasks')
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(ids))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
