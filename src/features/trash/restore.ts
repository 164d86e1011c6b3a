import type { Expression } from 'kysely';
import { NIL } from 'uuid';
import { laterThan } from '../../lib/time/instants.ts';
import { anyOf, arrayOf, literal } from '../../platform/db/expressions.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import { scopedQuery } from '../../platform/workspace/scoped-queries.ts';
import { NEXT_VERSION } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { findCycles } from '../tasks/dependencies.ts';
import type { Task } from '../tasks/fields.ts';
import { findCyclicOrTooDeep } from '../tasks/hierarchy.ts';
import { findTasks, getTask, inChunks } from '../tasks/read.ts';
import { loadFor } from '../tasks/write/load.ts';
import { insertTrees, updateTasks } from '../tasks/write/store.ts';
import { COMMENT_COLUMNS, eraseEntry, toTask } from './queries.ts';

type TrashId = string | Expression<string>;

const tasksIn = (scope: QueryScope, trashId: TrashId) =>
  scope.rows('trashed_tasks').where('trash_id', '=', trashId);

const anyTaskIn = (scope: QueryScope, trashId: TrashId) =>
  anyOf(arrayOf(tasksIn(scope, trashId).select('id')));

const commentsIn = (scope: QueryScope, trashId: TrashId) =>
  scope.rows('trashed_comments').where('task_id', '=', anyTaskIn(scope, trashId));

/** Brings a deleted task back, with its subtasks and comments. A trigger brings its files. */
export async function restoreTask(write: Write, id: string): Promise<Task> {
  // The writer may change all of the tree, but it can have a parent or a tag that they do not see.
  const whole = write.scope.unrestricted();
  const sizes = await tasksIn(whole, id)
    .select(['id', jsonBytes('trashed_tasks', ['fields']).as('bytes')])
    .orderBy('depth')
    .execute();
  await insertTrees(write, inChunks(sizes), async (ids) =>
    fitIn(write, await readTasks(whole, write.now, ids)),
  );
  await breakCycles(
    write,
    sizes.map((task) => task.id),
  );
  await recordHistory(
    write,
    sizes.map((task) => ({ action: 'task.restored', task_id: task.id })),
  );
  await restoreComments(whole, { trashId: id, revision: write.revision });
  await forgetDeletions(write, id);
  await eraseEntry(write, id);

  const task = await getTask(write.scope, id);
  // Its parent may have been moved further down meanwhile.
  if (!task.parent_id || (await findCyclicOrTooDeep(write.scope, [id])).length === 0) return task;
  const topLevel = { ...task, parent_id: null };
  await updateTasks(write, [topLevel]);
  return topLevel;
}

/** Where a restore closes a cycle, its tasks stop waiting for the tasks of that cycle that were never deleted. */
async function breakCycles(write: Write, ids: string[]): Promise<void> {
  const restored = new Set(ids);
  for (const cycle of await findCycles(write.scope, ids)) {
    const others = new Set(cycle.filter((id) => !restored.has(id)));
    const tasks = await findTasks(
      write.scope,
      cycle.filter((id) => restored.has(id)),
    );
    await updateTasks(
      write,
      tasks.map((task) => ({ ...task, blocked_by: task.blocked_by.filter((id) => !others.has(id)) })),
    );
  }
}

/** Of these ids, those of tasks that have not been erased. */
async function findUnerased(scope: Scope, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const among = (table: 'tasks' | 'trashed_tasks') =>
    scope.forLookups().rowsAs(table, 'task').select('task.id').where('task.id', '=', anyOf(ids));
  return new Set((await among('tasks').unionAll(among('trashed_tasks')).execute()).map(({ id }) => id));
}

async function readTasks(scope: Scope, now: string, ids: string[]) {
  const lookups = scope.forLookups();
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
    .orderBy('depth')
    .execute();
  const namesOf = await findTagNames(scope, [...new Set(rows.flatMap((row) => row.tag_ids))]);
  const unerased = await findUnerased(scope, [...new Set(rows.flatMap((row) => toTask(row).blocked_by))]);
  return rows.map(({ tag_ids, source_id, version, ...row }) => ({
    ...toTask(row),
    blocked_by: toTask(row).blocked_by.filter((id) => unerased.has(id)),
    copy_id: row.copy_id,
    tags: namesOf(tag_ids),
    source_id,
    version,
    updated_at: laterThan(row.fields.updated_at, now),
  }));
}

/** The returned function gives the names, in order, of those of a task's tags that still exist. */
async function findTagNames(scope: Scope, ids: string[]) {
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

/**
 * Takes tasks whose parents come first. Whatever they name and the workspace no longer has becomes null, and so do a
 * parent and an assignee that the rules of private projects no longer allow.
 */
async function fitIn<Restored extends Task>(write: Write, tasks: Restored[]): Promise<Restored[]> {
  const { rights } = write;
  const rows = await loadFor(write, { references: tasks });
  const restoredProjects = new Map<string | null, string | null>();
  return tasks.map((stored) => {
    const task = { ...stored };
    const { project_id, section_id, parent_id, assignee_id } = stored;
    if (rows.projectOf('project_id', project_id) === undefined) task.project_id = null;
    if (rows.projectOf('section_id', section_id) !== task.project_id) task.section_id = null;

    const ofParent = restoredProjects.has(parent_id)
      ? restoredProjects.get(parent_id)
      : rows.projectOf('parent_id', parent_id);
    if (task.project_id === null && ofParent && rights.isPrivate(ofParent) && rights.has('editor', ofParent))
      task.project_id = ofParent;
    const isSplit = rights.isPrivate(task.project_id) && ofParent !== task.project_id;
    // Away from its parent, a recurring subtask is a series of its own, as after an edit.
    if (ofParent === undefined || isSplit) Object.assign(task, { parent_id: null, copy_id: null });

    rights.require('editor', task.project_id);
    if (assignee_id && !rows.isSeenBy(write, assignee_id, task.project_id)) task.assignee_id = null;
    restoredProjects.set(task.id, task.project_id);
    return task;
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

/** The feed lists each object once, in its present state. For those who lose sight of one, its deletion stands as a move. */
async function forgetDeletions(
  { tx, scope, workspaceId, isRestricted }: Write,
  trashId: string,
): Promise<void> {
  const whole = scope.unrestricted();
  const restored = tasksIn(whole, trashId)
    .select(['id', 'id as task_id'])
    .unionAll(commentsIn(whole, trashId).select(['id', 'task_id']))
    .unionAll(
      whole.rows('attachments').select(['id', 'task_id']).where('task_id', '=', anyTaskIn(whole, trashId)),
    );
  const ids = tx.selectFrom(restored.as('restored')).select('restored.id');
  if (isRestricted) {
    const places = tx.selectFrom(restored.as('restored')).select(({ fn, ref }) => {
      const project = whole
        .rows('tasks')
        .select('project_id')
        .where('tasks.id', '=', ref('restored.task_id'));
      return ['restored.id', fn.coalesce(project.$asScalar(), literal(NIL)).as('project_id')];
    });
    await tx
      .updateTable('deletions')
      .from(places.as('places'))
      .set(({ ref }) => ({ moved_to: ref('places.project_id') }))
      .where('workspace_id', '=', workspaceId)
      .whereRef('deletions.id', '=', 'places.id')
      .where('moved_to', 'is', null)
      .where(
        ({ fn }) => fn.coalesce('deletions.project_id', literal(NIL)),
        '<>',
        ({ ref }) => ref('places.project_id'),
      )
      .execute();
  }
  await tx
    .deleteFrom('deletions')
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(arrayOf(ids)))
    .where('moved_to', 'is', null)
    .execute();
}
