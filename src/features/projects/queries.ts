import { found } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import { changesNothing } from '../../lib/objects.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import { requireFreeId } from '../../platform/workspace/client-ids.ts';
import { lastPosition, makeRoom } from '../../platform/workspace/manual-order.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { creationStamp, updateStamp } from '../../platform/workspace/stamps.ts';
import { rowDeleter, type Write } from '../../platform/workspace/write.ts';
import { updateTasksWhere } from '../tasks/read.ts';

type Project = Schemas['Project'];

const COLUMNS = [
  'id',
  'workspace_id',
  'name',
  'description',
  'color',
  'archived',
  'position',
  'created_at',
  'updated_at',
  'version',
] as const;

const projectsOf = (scope: Scope) => scope.rows('projects').select(COLUMNS);

export function listProjects(
  scope: Scope,
  archived: boolean | undefined,
  order: (keyof Project)[],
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
  await requireFreeId(write, fields);
  return write.tx
    .insertInto('projects')
    .values({ id: newId(), ...fields, position: lastPosition(write), ...creationStamp(write) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function updateProject(
  write: Write,
  before: Project,
  changes: Schemas['ProjectChanges'] | Pick<Project, 'position'>,
): Promise<Project> {
  if (changesNothing(before, changes)) return before;
  return write.tx
    .updateTable('projects')
    .set({ ...changes, ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', before.id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function moveProject(write: Write, project: Project, placement: Schemas['Placement']) {
  return updateProject(write, project, { position: await makeRoom(write, 'projects', project, placement) });
}

const deleteRow = rowDeleter('projects');

export async function deleteProject(write: Write, { id }: Project): Promise<void> {
  await updateTasksWhere(write, (eb) => eb('project_id', '=', id), { project_id: null, section_id: null });
  await deleteRow(write, id);
}
