import { type RawBuilder, sql, type UpdateObject } from 'kysely';
import type { DB } from '../../generated/tables.ts';
import { type Database, liftTimeLimits } from '../db/database.ts';
import { anyOf, stamp } from '../db/expressions.ts';
import { prepared } from '../db/prepared.ts';
import type { Write } from '../db/workspace-write.ts';
import { found } from '../http/problem.ts';
import { TASK_COLUMNS, type Task } from './task.ts';

const selectTask = prepared<{ workspaceId: string; id: string }>()((db, arg) =>
  db
    .selectFrom('tasks')
    .select(TASK_COLUMNS)
    .where('workspace_id', '=', arg('workspaceId'))
    .where('id', '=', arg('id')),
);

export async function getTask(db: Database, workspaceId: string, id: string): Promise<Task> {
  const [task] = await selectTask(db, { workspaceId, id });
  return found(task, 'task', id);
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

interface Batch {
  workspaceId: string;
  revision: number;
  /** The tasks as one JSON array, so that one statement serves any number of them. */
  json: string;
}

const given = (json: RawBuilder<string>) =>
  sql<Task & { source_id: string | null }>`jsonb_populate_recordset(null::tasks, ${json})`.as('given');

const INSERTED_COLUMNS = [...TASK_COLUMNS, 'source_id'] as const;

const insertBatch = prepared<Batch>({ deferred: true })((db, arg) =>
  db
    .insertInto('tasks')
    .columns([...INSERTED_COLUMNS, 'revision'])
    .expression(
      db.selectFrom(given(arg('json'))).select([...INSERTED_COLUMNS, arg('revision').as('revision')]),
    ),
);

export async function insertTasks({ tx, workspaceId, revision }: Write, tasks: Task[]): Promise<void> {
  await insertBatch(tx, { workspaceId, revision, json: JSON.stringify(tasks) });
}

const FIXED_COLUMNS = new Set(['id', 'workspace_id', 'owner_id', 'created_at']);

const updateBatch = prepared<Batch>({ deferred: true })((db, arg) => {
  const columns = TASK_COLUMNS.filter((column) => !FIXED_COLUMNS.has(column));
  return db
    .updateTable('tasks')
    .from(given(arg('json')))
    .set(Object.fromEntries(columns.map((column) => [column, sql.ref(`given.${column}`)])))
    .set('revision', arg('revision'))
    .where('tasks.workspace_id', '=', arg('workspaceId'))
    .whereRef('tasks.id', '=', 'given.id');
});

export async function updateTasks({ tx, workspaceId, revision }: Write, tasks: Task[]): Promise<void> {
  if (tasks.length === 0) return;
  await updateBatch(tx, {
    workspaceId,
    revision,
    json: JSON.stringify(tasks),
  });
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
