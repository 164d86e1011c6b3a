import assert from 'node:assert';
import { found } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import { requireFreeId } from '../../platform/workspace/client-ids.ts';
import { lastPosition, makeRoom } from '../../platform/workspace/manual-order.ts';
import { findRights } from '../../platform/workspace/memberships.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { changesNothing, creationStamp, updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { findSplitSubtasks } from '../tasks/privacy.ts';
import { IN_BODY } from '../tasks/write/decide.ts';
import { bringSubtasks, editTasks } from '../tasks/write/plain.ts';
import { changeAccess } from './access.ts';
import { addCreator } from './members.ts';

type Project = Schemas['Project'];

const COLUMNS = [
  'id',
  'workspace_id',
  'name',
  'description',
  'color',
  'archived',
  'private',
  'metadata',
  'position',
  'created_at',
  'updated_at',
  'version',
] as const;

const projectsOf = (scope: Scope) => scope.rows('projects').select(COLUMNS);

export function listProjects(
  scope: Scope,
  archived: boolean | undefined,
  order: (typeof COLUMNS)[number][],
  slice: Slice,
) {
  const all = projectsOf(scope);
  return sliceOf(archived === undefined ? all : all.where('archived', '=', archived), order, slice);
}

export const findProjects = (scope: Scope, ids: string[]) =>
  projectsOf(scope).where('id', '=', anyOf(ids)).execute();

export async function getProject(scope: Scope, id: string): Promise<Project> {
  return found(await projectsOf(scope).where('id', '=', id).executeTakeFirst(), 'project', id);
}

export async function insertProject(write: Write, fields: Schemas['ProjectCreate']): Promise<Project> {
  write.rights.requireMember();
  assert(write.isRestricted || !fields.private, 'The workspace must be restricted first.');
  await requireFreeId(write, fields);
  const project = await write.tx
    .insertInto('projects')
    .values({ id: newId(), ...fields, position: lastPosition(write), ...creationStamp(write) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
  await addCreator(write, project.id);
  return project;
}

export async function updateProject(
  write: Write,
  before: Project,
  changes: Partial<Pick<Project, keyof Schemas['ProjectChanges'] | 'position'>>,
): Promise<Project> {
  if (changesNothing(before, changes)) return before;
  const update = write.tx
    .updateTable('projects')
    .set({ ...changes, ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', before.id)
    .returning(COLUMNS);
  if ((changes.private ?? before.private) === before.private) return update.executeTakeFirstOrThrow();

  write.rights.require('manager', before.id);
  assert(write.isRestricted, 'The workspace must be restricted first.');
  await liftTimeLimits(write.tx);
  const project = await changeAccess(write, { projectId: before.id }, () => update.executeTakeFirstOrThrow());
  if (project.private) await closeTrees(write, project.id);
  return project;
}

export async function findTaskIds({ scope }: Write, projectId: string): Promise<string[]> {
  const tasks = await scope.rows('tasks').select('id').where('project_id', '=', projectId).execute();
  return tasks.map(({ id }) => id);
}

/** A project that has just become private brings in its tasks' subtasks, and detaches its own from parents elsewhere. */
async function closeTrees(earlier: Write, projectId: string): Promise<void> {
  const { tx, workspaceId, userId, keyProjectIds } = earlier;
  const rightsOf = await findRights(tx, workspaceId, [userId]);
  const write = { ...earlier, rights: rightsOf(userId, keyProjectIds) };
  const taskIds = await findTaskIds(write, projectId);
  await bringSubtasks(
    write,
    taskIds.map((id) => ({ id, from: null, to: projectId })),
  );
  const split = await findSplitSubtasks(write, (eb) => eb('project_id', '=', projectId));
  await editTasks(write, split, { parent_id: null }, IN_BODY);
}

export async function moveProject(write: Write, project: Project, placement: Schemas['Placement']) {
  return updateProject(write, project, { position: await makeRoom(write, 'projects', project, placement) });
}
