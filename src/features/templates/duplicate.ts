// Copies a project, or one tree of tasks. tasks/fields.ts says what becomes of each field.
import { newId } from '../../lib/ids.ts';
import { pick } from '../../lib/objects.ts';
import { precedes } from '../../lib/positions.ts';
import { mapYielding } from '../../lib/yielding.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { lastPosition, makeRoom } from '../../platform/workspace/manual-order.ts';
import { findRights } from '../../platform/workspace/memberships.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { findTaskIds, insertProject } from '../projects/queries.ts';
import { shiftByDays } from '../recurrence/wall-clock.ts';
import { copySections } from '../sections/queries.ts';
import { copyOf, findDateKeys } from '../tasks/copy.ts';
import { TASK_BYTES, type Task } from '../tasks/fields.ts';
import { selectTrees } from '../tasks/hierarchy.ts';
import { findTasks, getTask, inChunks } from '../tasks/read.ts';
import { insertTrees } from '../tasks/write/store.ts';
import { blankTask } from '../tasks/write/task.ts';

type Project = Schemas['Project'];

export async function duplicateProject(
  write: Write,
  original: Project,
  { name = original.name, shift_days }: Schemas['ProjectDuplicate'],
): Promise<Project> {
  const details = pick(original, ['description', 'color', 'private', 'metadata']);
  const project = await insertProject(write, { name, ...details });
  await liftTimeLimits(write.tx);
  const newIds = (await copySections(write, original.id, project.id)).set(original.id, project.id);
  const members = await findOriginals(write, await findTaskIds(write, original.id), 'project');
  for (const { id } of members) newIds.set(id, newId());
  // A task whose parent stays behind becomes top-level.
  await copyTasks(write, members, newIds, shift_days, ({ parent_id }) =>
    newIds.has(parent_id ?? '') ? {} : { parent_id: null },
  );
  const place = { project_id: project.id };
  await recordHistory(write, [{ action: 'tasks.duplicated', ...place, after: place }]);
  return project;
}

export async function duplicateTask(
  write: Write,
  original: Task,
  { title = original.title, shift_days }: Schemas['TaskDuplicate'],
): Promise<Task> {
  write.rights.require('editor', original.project_id);
  await liftTimeLimits(write.tx);
  const id = newId();
  const members = await findOriginals(write, [original.id], 'task');
  const newIds = new Map(members.map((member) => [member.id, member.id === original.id ? id : newId()]));
  const last = { id, position: lastPosition(write) };
  const position = await makeRoom(write, 'tasks', last, { after_id: original.id });
  const [parent] = original.parent_id ? await findTasks(write.scope, [original.parent_id]) : [];
  await copyTasks(write, members, newIds, shift_days, (task) =>
    task.id === original.id ? { title, position, parent_id: parent?.id ?? null } : {},
  );
  await recordHistory(write, [{ action: 'tasks.duplicated', task_id: id }]);
  return getTask(write.scope, id);
}

/** The tasks to copy, parents first: the given ones, and the subtasks that the writer may change. */
async function findOriginals({ scope, rights }: Write, ids: string[], kind: 'project' | 'task') {
  const rows = await selectTrees(scope, ids)
    .select([
      'tasks.id',
      'parent_id',
      'project_id',
      'next_id',
      'completed',
      'position',
      TASK_BYTES.as('bytes'),
    ])
    .orderBy('depth')
    .execute();
  // A task under several of the given ones comes once for each. Its last row follows the last row of its parent.
  const lastRows = new Map(rows.map((row) => [row.id, row]));
  const roots = new Set(ids);
  const [pastOccurrences, copied] = [new Set<string | null>(), new Set<string | null>()];
  function isPast({ id, parent_id, next_id, completed }: (typeof rows)[number]): boolean {
    // A task that is duplicated by itself is copied in any case.
    if (kind === 'task' && roots.has(id)) return false;
    if (next_id && (completed || lastRows.has(next_id))) return true;
    return pastOccurrences.has(parent_id) && lastRows.get(parent_id ?? '')?.next_id !== id;
  }
  return rows.filter((task) => {
    const { id, parent_id, project_id } = task;
    if (lastRows.get(id) !== task) return false;
    if (isPast(task)) pastOccurrences.add(id);
    else if (roots.has(id) || (copied.has(parent_id) && rights.has('editor', project_id))) copied.add(id);
    return copied.has(id);
  });
}

type Original = Awaited<ReturnType<typeof findOriginals>>[number];

async function copyTasks(
  write: Write,
  originals: Original[],
  newIds: Map<string, string>,
  days: number | undefined,
  changesFor: (original: Task) => Partial<Task>,
): Promise<void> {
  const shift = shiftByDays(days ?? 0, write.defaultZone);
  const inOrder = originals.toSorted((a, b) => (precedes(a, b) ? -1 : 1));
  const positions = new Map(inOrder.map(({ id }) => [id, lastPosition(write)]));
  // The writer's own rights were read before a private copy existed.
  const rightsOf = await findRights(write.tx, write.workspaceId);
  const newIdOf = (id: string) => newIds.get(id);

  await insertTrees(write, inChunks(originals), async (ids) => {
    const tasks = await findTasks(write.scope, ids);
    const dateKeys = await findDateKeys(write.scope, tasks);
    return mapYielding(tasks, (task) => {
      const blank = blankTask(write, newIds.get(task.id) ?? newId(), positions.get(task.id) ?? task.position);
      const copy = {
        ...copyOf(task, { kind: 'duplicate', blank, shift, dateKeys, newIdOf }),
        ...changesFor(task),
      };
      return copy.assignee_id && !rightsOf(copy.assignee_id).sees(copy.project_id)
        ? { ...copy, assignee_id: null }
        : copy;
    });
  });
}
