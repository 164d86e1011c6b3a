import { conflict, forbidden } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { anyOf, arrayOf } from '../../platform/db/expressions.ts';
import { mayEditIn } from '../../platform/workspace/memberships.ts';
import { projectIn } from '../../platform/workspace/sight.ts';
import { rowDeleter, type Write } from '../../platform/workspace/write.ts';
import { findSubtasks, unassignWhereHidden } from '../tasks/privacy.ts';
import { deleteTasks, updateTasksWhere } from '../tasks/read.ts';
import { endHiddenWatches } from '../tasks/watchers.ts';
import { IN_BODY } from '../tasks/write/decide.ts';
import { editTasks } from '../tasks/write/plain.ts';
import { findTaskIds } from './queries.ts';

const deleteRow = rowDeleter('projects');

export async function deleteProject(
  write: Write,
  project: Schemas['Project'],
  tasks: 'keep' | 'erase' = 'keep',
): Promise<void> {
  const { id } = project;
  await liftTimeLimits(write.tx);
  if (tasks === 'erase') await eraseTasks(write, id);
  else if (project.private) await requireEmpty(write, id);
  await updateTasksWhere(write, (eb) => eb('project_id', '=', id), { project_id: null, section_id: null });
  if (write.isRestricted) {
    await unassignWhereHidden(write, (eb) => eb('revision', '=', write.revision));
    await endHiddenWatches(write);
  }
  await forgetMembers(write, id);
  await deleteRow(write, id);
}

/** A restricted project's members stay, since they decide who gets its deletion in the feed. */
async function forgetMembers({ tx, scope, workspaceId }: Write, projectId: string): Promise<void> {
  const restricted = scope.rows('restricted_projects').select('id');
  await tx
    .deleteFrom('project_members')
    .where((eb) => eb.and({ workspace_id: workspaceId, project_id: projectId }))
    .where('project_id', 'not in', restricted)
    .execute();
}

const trashedIn = ({ scope }: Write, projectId: string) =>
  scope
    .rows('trashed_tasks')
    .select('id')
    .where(({ ref }) => projectIn(ref('fields')), '=', projectId);

async function requireEmpty(write: Write, projectId: string): Promise<void> {
  const live = write.scope.rows('tasks').select('id').where('project_id', '=', projectId);
  if (!(await live.unionAll(trashedIn(write, projectId)).limit(1).executeTakeFirst())) return;
  throw conflict(
    'project_not_empty',
    'This private project has tasks, perhaps in the trash, which everyone would then see: move them, or send tasks=erase.',
  );
}

async function eraseTasks(write: Write, projectId: string): Promise<void> {
  const { tx, scope, workspaceId, rights } = write;
  const ids = await findTaskIds(write, projectId);
  const trashedIds = anyOf(arrayOf(trashedIn(write, projectId)));
  const elsewhere = (await findSubtasks(write, ids)).filter(({ project_id }) => project_id !== projectId);
  const trashedOutOfReach = await scope
    .unrestricted()
    .rows('trashed_tasks')
    .select('id')
    .where('trash_id', '=', trashedIds)
    .where(({ not, ref }) => not(mayEditIn(rights, projectIn(ref('fields')))))
    .limit(1)
    .executeTakeFirst();
  if (trashedOutOfReach || !elsewhere.every(({ project_id }) => rights.has('editor', project_id)))
    throw forbidden('A task of this project has a subtask that you may not change.');

  await editTasks(write, elsewhere, { parent_id: null }, IN_BODY);
  await deleteTasks(write, ids);
  // The entries of its tasks go whole. Then go its subtasks that were deleted along with a task elsewhere.
  for (const table of ['trash', 'trashed_tasks'] as const)
    await tx.deleteFrom(table).where('workspace_id', '=', workspaceId).where('id', '=', trashedIds).execute();
}
