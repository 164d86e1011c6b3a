import { sql } from 'kysely';
import { found, invalidAt } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import { jsonRows } from '../../platform/db/json.ts';
import { requireFreeId } from '../../platform/workspace/client-ids.ts';
import { lastPosition, makeRoom } from '../../platform/workspace/manual-order.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { changesNothing, creationStamp, updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { findProjects } from '../projects/queries.ts';
import { updateTasksWhere } from '../tasks/read.ts';

type Section = Schemas['Section'];

const COLUMNS = [
  'id',
  'workspace_id',
  'project_id',
  'name',
  'position',
  'created_at',
  'updated_at',
  'version',
] as const;

const sectionsOf = (scope: Scope) => scope.rows('sections').select(COLUMNS);

export function listSections(scope: Scope, projectId: string | undefined, slice: Slice) {
  const all = sectionsOf(scope);
  return sliceOf(projectId ? all.where('project_id', '=', projectId) : all, ['position', 'id'], slice);
}

export const findSections = (scope: Scope, ids: string[]) =>
  sectionsOf(scope).where('id', '=', anyOf(ids)).execute();

export async function getSection(scope: Scope, id: string): Promise<Section> {
  return found(await sectionsOf(scope).where('id', '=', id).executeTakeFirst(), 'section', id);
}

export async function insertSection(write: Write, fields: Schemas['SectionCreate']): Promise<Section> {
  await requireFreeId(write, fields);
  const [project] = await findProjects(write.scope, [fields.project_id]);
  if (!project) throw invalidAt(['body', 'project_id'], 'not_found', 'is not a project of this workspace');
  write.rights.require('editor', project.id);
  return write.tx
    .insertInto('sections')
    .values({ id: newId(), ...fields, position: lastPosition(write), ...creationStamp(write) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

/** Gives a new project the sections of another. Returns the copies' ids, by those of the originals. */
export async function copySections(write: Write, fromId: string, toId: string): Promise<Map<string, string>> {
  const originals = await sectionsOf(write.scope)
    .where('project_id', '=', fromId)
    .orderBy('position')
    .orderBy('id')
    .execute();
  const copies = originals.map(({ id, name }) => ({
    originalId: id,
    row: {
      id: newId(),
      project_id: toId,
      name,
      position: lastPosition(write),
      version: 1,
      ...creationStamp(write),
    },
  }));
  const rows = jsonRows('sections', sql.val(JSON.stringify(copies.map(({ row }) => row))));
  await write.tx
    .insertInto('sections')
    .expression((eb) => eb.selectFrom(rows.as('given')).selectAll())
    .execute();
  return new Map(copies.map(({ originalId, row }) => [originalId, row.id]));
}

export async function updateSection(
  write: Write,
  before: Section,
  changes: Schemas['SectionChanges'] | Pick<Section, 'position'>,
): Promise<Section> {
  if (changesNothing(before, changes)) return before;
  return write.tx
    .updateTable('sections')
    .set({ ...changes, ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', before.id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function moveSection(write: Write, section: Section, placement: Schemas['Placement']) {
  for (const field of ['after_id', 'before_id'] as const) {
    const id = placement[field];
    const [neighbour] = id ? await findSections(write.scope, [id]) : [];
    if (neighbour && neighbour.project_id !== section.project_id)
      throw invalidAt(['body', field], 'other_project', 'is a section of another project');
  }
  return updateSection(write, section, { position: await makeRoom(write, 'sections', section, placement) });
}

export async function deleteSection(write: Write, { id }: Section): Promise<void> {
  const { tx, workspaceId } = write;
  await updateTasksWhere(write, (eb) => eb('section_id', '=', id), { section_id: null });
  await tx.deleteFrom('sections').where('workspace_id', '=', workspaceId).where('id', '=', id).execute();
}
