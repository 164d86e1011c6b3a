import type { Expression, ExpressionBuilder, SqlBool, UpdateObject } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { chunkBySize } from '../../lib/chunks.ts';
import { found, invalid } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { anyOf, unnest } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared.ts';
import { findPeople } from '../../platform/workspace/people.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { scopedBatchedQuery, scopedQuery } from '../../platform/workspace/scoped-queries.ts';
import { NEXT_VERSION, updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { selectOpenBlockers } from './dependencies.ts';
import { type Expansion, TASK_BYTES, TASK_COLUMNS, type Task } from './fields.ts';
import { selectTrees } from './hierarchy.ts';
import { markTouched } from './series/links.ts';

const selectTask = scopedBatchedQuery<{ id: string }>({ id: 'uuid' })((scope, arg) =>
  scope.rows('tasks').select(TASK_COLUMNS).where('id', '=', arg('id')),
);

export const getTask = async (scope: Scope, id: string): Promise<Task> =>
  found(await selectTask(scope, { id }), 'task', id);

export const findTasks = (scope: Scope, ids: string[]): Promise<Task[]> =>
  scope.forLookups().rows('tasks').select(TASK_COLUMNS).where('id', '=', anyOf(ids)).execute();

/** Changes all the tasks, however many, that refer to something which has itself changed or gone. */
export async function updateTasksWhere(
  write: Write,
  condition: (eb: ExpressionBuilder<DB, 'tasks'>) => Expression<SqlBool>,
  changes: UpdateObject<DB, 'tasks'>,
): Promise<void> {
  await liftTimeLimits(write.tx);
  await write.tx
    .updateTable('tasks')
    .set({ ...changes, ...updateStamp(write), version: NEXT_VERSION })
    .where('workspace_id', '=', write.workspaceId)
    .where(condition)
    .execute();
}

const deleteRows = preparedQuery<{ workspaceId: string; ids: string[] }>()((db, arg) =>
  db
    .deleteFrom('tasks')
    .where('workspace_id', '=', arg('workspaceId'))
    .where('id', '=', anyOf(arg('ids')))
    .returning('parent_id'),
);

const deleteComments = preparedQuery<{ workspaceId: string; ids: string[] }>({ deferred: true })((db, arg) =>
  db
    .deleteFrom('comments')
    .where('workspace_id', '=', arg('workspaceId'))
    .where('task_id', '=', anyOf(arg('ids'))),
);

const selectTreeIds = scopedQuery<{ ids: string[] }>()((scope, arg) =>
  selectTrees(scope, arg('ids')).select('tasks.id').orderBy('depth'),
);

/** Removes tasks with their subtasks and comments: for good, unless they have been copied to the trash. */
export async function deleteTasks(write: Write, ids: string[]): Promise<number> {
  const treeIds = new Set((await selectTreeIds(write.scope.unrestricted(), { ids })).map(({ id }) => id));
  await recordHistory(
    write,
    [...treeIds].map((task_id) => ({ action: 'task.deleted', task_id })),
  );
  // The feed must know a deleted comment's project, which only its task can tell.
  if (write.isRestricted)
    await deleteComments(write.tx, { workspaceId: write.workspaceId, ids: [...treeIds] });
  const deleted = await deleteRows(write.tx, { workspaceId: write.workspaceId, ids });
  await markTouched(
    write,
    deleted.map(({ parent_id }) => parent_id),
  );
  return deleted.length;
}

/** A thousand ordinary tasks are one chunk. A thousand of the largest would not fit in memory together. */
const CHUNK_BYTES = 16 * 2 ** 20;
/** What even the smallest task takes in memory. */
const TASK_OVERHEAD_BYTES = 4096;

/** A write to many tasks first reads only their sizes, and then the tasks a chunk at a time. */
export interface TaskSize {
  id: string;
  bytes: number;
}

/** The tasks' ids, in order. `addedBytes` is how much each task may grow. */
export const inChunks = (tasks: TaskSize[], addedBytes = 0): string[][] =>
  chunkBySize(tasks, CHUNK_BYTES, ({ bytes }) => TASK_OVERHEAD_BYTES + bytes + addedBytes).map((chunk) =>
    chunk.map(({ id }) => id),
  );

/** Refuses ids that are not tasks of this workspace. */
export async function getTaskSizes(
  scope: Scope,
  ids: string[],
  locate: (index: number) => string[],
): Promise<TaskSize[]> {
  const tasks = await scope
    .rows('tasks')
    .select(['id', TASK_BYTES.as('bytes')])
    .where('id', '=', anyOf(ids))
    .execute();
  const known = new Set(tasks.map((task) => task.id));
  const msg = 'is not a task of this workspace';
  const errors = ids.flatMap((id, index) =>
    known.has(id) ? [] : [{ loc: locate(index), msg, type: 'not_found' }],
  );
  if (errors.length > 0) throw invalid(errors);
  return tasks;
}

type Embedded = Pick<Schemas['Task'], Expansion>;

/** Looks up what all the tasks need in one query, and returns a function that gives each task its part. */
type Expander = (scope: Scope, tasks: Task[]) => Promise<(task: Task) => Embedded>;

const person =
  (name: 'owner' | 'assignee'): Expander =>
  async ({ db }, tasks) => {
    const idIn = (task: Task) => task[`${name}_id`];
    const personOf = await findPeople(db, tasks.map(idIn));
    return (task) => ({ [name]: personOf(idIn(task)) });
  };

const counts: Expander = async (scope, tasks) => {
  const lookups = scope.forLookups();
  const rows = await scope.db
    .selectFrom(unnest('given', { task: ['uuid', tasks.map(({ id }) => id)] }))
    .crossJoinLateral((eb) =>
      lookups
        .rows('tasks')
        .select(({ fn }) => [
          fn.countAll<number>().as('subtasks'),
          fn.countAll<number>().filterWhere('completed', '=', true).as('completed_subtasks'),
        ])
        .where('parent_id', '=', eb.ref('given.task'))
        .as('subtask_counts'),
    )
    .crossJoinLateral((eb) =>
      lookups
        .rows('comments')
        .select(({ fn }) => fn.countAll<number>().as('comments'))
        .where('task_id', '=', eb.ref('given.task'))
        .as('comment_count'),
    )
    .crossJoinLateral((eb) =>
      lookups
        .rows('attachments')
        .select(({ fn }) => fn.countAll<number>().as('attachments'))
        .where('task_id', '=', eb.ref('given.task'))
        .as('attachment_count'),
    )
    .crossJoinLateral((eb) =>
      selectOpenBlockers(lookups, eb.ref('given.task'))
        .select(({ fn }) => fn.countAll<number>().as('open_blockers'))
        .as('blocker_count'),
    )
    .select(['task', 'subtasks', 'completed_subtasks', 'comments', 'attachments', 'open_blockers'])
    .execute();
  const byTask = new Map(rows.map(({ task, ...counts }) => [task, counts]));
  return ({ id }) => ({ counts: byTask.get(id) });
};

const EXPANDERS: Record<Expansion, Expander> = {
  owner: person('owner'),
  assignee: person('assignee'),
  counts,
};

/** Returns a function that gives each of these tasks with what `expand` asks for. */
export async function findExpansions(scope: Scope, tasks: Task[], expand: Expansion[] = []) {
  const parts: Awaited<ReturnType<Expander>>[] = [];
  for (const name of new Set(expand)) parts.push(await EXPANDERS[name](scope, tasks));
  return (task: Task): Schemas['Task'] => Object.assign({}, task, ...parts.map((partOf) => partOf(task)));
}
