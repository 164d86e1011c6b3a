import { laterThan } from '../../lib/time/clock.ts';
import { anyOf, arrayOf } from '../../platform/db/expressions.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import { NEXT_VERSION } from '../../platform/db/stamps.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { REFERENCE_FIELDS, type Task } from '../tasks/fields.ts';
import { findCyclicOrTooDeep } from '../tasks/hierarchy.ts';
import { recordHistory } from '../tasks/history.ts';
import { getTask } from '../tasks/queries.ts';
import { findKnownIds } from '../tasks/rules.ts';
import { findSectionProjects } from '../tasks/sections.ts';
import { inChunks } from '../tasks/sizes.ts';
import { insertTasks, updateTasks } from '../tasks/store.ts';
import { COMMENT_COLUMNS, eraseEntry, toTask } from './queries.ts';

const tasksIn = ({ tx, workspaceId }: Write, trashId: string) =>
  tx.selectFrom('trashed_tasks').where('workspace_id', '=', workspaceId).where('trash_id', '=', trashId);

const commentsIn = (write: Write, trashId: string) =>
  write.tx
    .selectFrom('trashed_comments')
    .where('workspace_id', '=', write.workspaceId)
    .where('task_id', '=', anyOf(arrayOf(tasksIn(write, trashId).select('id'))));

/** Brings a deleted task back, with its subtasks and comments. */
export async function restoreTask(write: Write, id: string): Promise<Task> {
  const sizes = await tasksIn(write, id)
    .select(['id', jsonBytes('trashed_tasks', ['fields']).as('bytes')])
    .orderBy('depth')
    .execute();
  for (const ids of inChunks(sizes))
    await insertTasks(write, await withoutLostReferences(write, await readTasks(write, ids)));
  await recordHistory(
    write,
    sizes.map((task) => ({ action: 'task.restored', task_id: task.id })),
  );
  await restoreComments(write, id);
  await forgetDeletions(write, id);
  await eraseEntry(write, id);

  const task = await getTask(write.tx, write.workspaceId, id);
  // Its parent may have been moved further down meanwhile.
  if (!task.parent_id || (await findCyclicOrTooDeep(write, [id])).length === 0) return task;
  const topLevel = { ...task, parent_id: null };
  await updateTasks(write, [topLevel]);
  return topLevel;
}

async function readTasks(write: Write, ids: string[]) {
  const { tx, workspaceId, now } = write;
  const rows = await tx
    .selectFrom('trashed_tasks')
    .select(['fields', 'owner_id', 'assignee_id'])
    .select((eb) => {
      const tags = eb
        .selectFrom('tags')
        .select('name')
        .where('tags.workspace_id', '=', workspaceId)
        .where('tags.id', '=', anyOf(eb.ref('tag_ids')))
        .orderBy('name');
      const importedAgain = eb
        .selectFrom('tasks')
        .select('tasks.source_id')
        .where('tasks.workspace_id', '=', workspaceId)
        .whereRef('tasks.source_id', '=', 'trashed_tasks.source_id');
      return [
        arrayOf(tags).as('tags'),
        // If its file was imported again meanwhile, the newer task keeps the UUID from that file.
        eb.fn<string | null>('nullif', ['source_id', importedAgain]).as('source_id'),
        NEXT_VERSION.as('version'),
      ];
    })
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(ids))
    .execute();
  return rows.map(({ tags, source_id, version, ...row }) => ({
    ...toTask(row),
    tags,
    source_id,
    version,
    updated_at: laterThan(row.fields.updated_at, now),
  }));
}

/** Whatever the tasks name and the workspace no longer has becomes null. */
async function withoutLostReferences<Restored extends Task>(
  write: Write,
  tasks: Restored[],
): Promise<Restored[]> {
  const isKnown = await findKnownIds(write, tasks);
  const projectOfSection = await findSectionProjects(write, tasks);
  return tasks.map((task) => {
    const lost = REFERENCE_FIELDS.filter((field) => !isKnown(field, task[field] ?? ''));
    if (projectOfSection(task) !== task.project_id) lost.push('section_id');
    return { ...task, ...Object.fromEntries(lost.map((field) => [field, null])) };
  });
}

async function restoreComments(write: Write, trashId: string): Promise<void> {
  await write.tx
    .insertInto('comments')
    .columns([...COMMENT_COLUMNS, 'version', 'revision'])
    .expression(
      commentsIn(write, trashId).select((eb) => [
        ...COMMENT_COLUMNS,
        NEXT_VERSION.as('version'),
        eb.val(write.revision).as('revision'),
      ]),
    )
    .execute();
}

/** The feed lists each object once, in its present state. */
async function forgetDeletions(write: Write, trashId: string): Promise<void> {
  const ids = tasksIn(write, trashId).select('id').unionAll(commentsIn(write, trashId).select('id'));
  await write.tx
    .deleteFrom('deletions')
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', anyOf(arrayOf(ids)))
    .execute();
}
