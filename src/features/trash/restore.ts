import { type Expression, sql } from 'kysely';
import { laterThan } from '../../lib/time/instants.ts';
import { anyOf, arrayOf } from '../../platform/db/expressions.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import { type QueryScope, scopedQuery } from '../../platform/workspace/scope.ts';
import { NEXT_VERSION } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { REFERENCE_FIELDS, type Task } from '../tasks/fields.ts';
import { findCyclicOrTooDeep } from '../tasks/hierarchy.ts';
import { getTask, inChunks } from '../tasks/read.ts';
import { loadFor } from '../tasks/write/load.ts';
import { insertTasks, updateTasks } from '../tasks/write/store.ts';
import { COMMENT_COLUMNS, eraseEntry, toTask } from './queries.ts';

type TrashId = string | Expression<string>;

const tasksIn = (scope: QueryScope, trashId: TrashId) =>
  scope.rows('trashed_tasks').where('trash_id', '=', trashId);

const commentsIn = (scope: QueryScope, trashId: TrashId) =>
  scope.rows('trashed_comments').where('task_id', '=', anyOf(arrayOf(tasksIn(scope, trashId).select('id'))));

/** Brings a deleted task back, with its subtasks and comments. */
export async function restoreTask(write: Write, id: string): Promise<Task> {
  const sizes = await tasksIn(write.scope, id)
    .select(['id', jsonBytes('trashed_tasks', ['fields']).as('bytes')])
    .orderBy('depth')
    .execute();
  for (const [index, ids] of inChunks(sizes).entries()) {
    // The table may have seemed empty without this tree, and each parent would then be looked for among all tasks.
    if (index === 1) await sql`analyze (skip_locked) tasks (workspace_id)`.execute(write.tx);
    await insertTasks(write, await withoutLostReferences(write, await readTasks(write, ids)));
  }
  await recordHistory(
    write,
    sizes.map((task) => ({ action: 'task.restored', task_id: task.id })),
  );
  await restoreComments(write.scope, { trashId: id, revision: write.revision });
  await forgetDeletions(write, id);
  await eraseEntry(write, id);

  const task = await getTask(write.scope, id);
  // Its parent may have been moved further down meanwhile.
  if (!task.parent_id || (await findCyclicOrTooDeep(write.scope, [id])).length === 0) return task;
  const topLevel = { ...task, parent_id: null };
  await updateTasks(write, [topLevel]);
  return topLevel;
}

async function readTasks(write: Write, ids: string[]) {
  const lookups = write.scope.forLookups();
  const rows = await lookups
    .rows('trashed_tasks')
    .select(['fields', 'owner_id', 'assignee_id', 'tag_ids', 'copy_id', NEXT_VERSION.as('version')])
    .select((eb) => {
      const importedAgain = lookups
        .rows('tasks')
        .select('tasks.source_id')
        .where('tasks.source_id', '=', eb.ref('trashed_tasks.source_id'));
      // If its file was imported again meanwhile, the newer task keeps the UUID from that file.
      return eb.fn<string | null>('nullif', ['source_id', importedAgain]).as('source_id');
    })
    .where('id', '=', anyOf(ids))
    .execute();
  const namesOf = await findTagNames(write, [...new Set(rows.flatMap((row) => row.tag_ids))]);
  return rows.map(({ tag_ids, source_id, version, ...row }) => ({
    ...toTask(row),
    copy_id: row.copy_id,
    tags: namesOf(tag_ids),
    source_id,
    version,
    updated_at: laterThan(row.fields.updated_at, write.now),
  }));
}

/** The returned function gives the names, in order, of those of a task's tags that still exist. */
async function findTagNames({ scope }: Write, ids: string[]) {
  const tags = await scope
    .rows('tags')
    .select(['id', 'name'])
    .where('id', '=', anyOf(ids))
    .orderBy('name')
    .execute();
  const byId = new Map(tags.map(({ id, name }, rank) => [id, { name, rank }]));
  return (tagIds: string[]) =>
    tagIds
      .flatMap((id) => byId.get(id) ?? [])
      .sort((a, b) => a.rank - b.rank)
      .map(({ name }) => name);
}

/** Whatever the tasks name and the workspace no longer has becomes null. */
async function withoutLostReferences<Restored extends Task>(
  write: Write,
  tasks: Restored[],
): Promise<Restored[]> {
  const rows = await loadFor(write, { references: tasks });
  const isKnown = rows.referenceCheck(tasks);
  return tasks.map((task) => {
    const lost = REFERENCE_FIELDS.filter((field) => !isKnown(field, task[field] ?? ''));
    if (rows.projectOfSection(task) !== task.project_id) lost.push('section_id');
    // Away from its parent, a recurring subtask is a series of its own, as after an edit.
    const cleared = lost.includes('parent_id') ? [...lost, 'copy_id'] : lost;
    return { ...task, ...Object.fromEntries(cleared.map((field) => [field, null])) };
  });
}

const restoreComments = scopedQuery<{ trashId: string; revision: number }>()((scope, arg) =>
  scope.db
    .insertInto('comments')
    .columns([...COMMENT_COLUMNS, 'version', 'revision'])
    .expression(
      commentsIn(scope, arg('trashId')).select([
        ...COMMENT_COLUMNS,
        NEXT_VERSION.as('version'),
        arg('revision').as('revision'),
      ]),
    ),
);

/** The feed lists each object once, in its present state. */
async function forgetDeletions(write: Write, trashId: string): Promise<void> {
  const ids = tasksIn(write.scope, trashId)
    .select('id')
    .unionAll(commentsIn(write.scope, trashId).select('id'));
  await write.tx
    .deleteFrom('deletions')
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', anyOf(arrayOf(ids)))
    .execute();
}
