// What a task's subtasks get when they follow its change.
import { pick } from '../../../lib/objects.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { TASK_BYTES, type Task, type TaskChanges } from '../fields.ts';
import { selectTrees, withinReach } from '../hierarchy.ts';
import type { TaskSize } from '../read.ts';
import { findSubtasksToCarry } from '../series/plan.ts';

export const CASCADING_FIELDS = ['completed', 'completed_at', 'project_id', 'section_id'] as const;
export type CascadingField = (typeof CASCADING_FIELDS)[number];

/** Groups all the tasks under one by the changes that they need, in order to get these of its fields. */
export async function planCascade(
  write: Write,
  before: Task,
  after: Task,
  fields: CascadingField[],
): Promise<{ subtasks: TaskSize[]; changes: TaskChanges }[]> {
  if (fields.length === 0) return [];
  const inSight = await selectTrees(write.scope, [after.id])
    .select(['tasks.id', 'parent_id', 'project_id', 'completed', 'next_id', TASK_BYTES.as('bytes')])
    .where('depth', '>', 0)
    .orderBy('depth')
    .execute();
  const subtasks = withinReach(write, inSight);

  // Completing a tree leaves the successors of its recurring subtasks in it. A retry must not complete those too.
  const isRepeat = before.completed && after.completed;
  const spared = new Set(isRepeat ? subtasks.map(({ next_id }) => next_id) : []);
  spared.delete(after.id);
  if (fields.includes('completed') && after.completed)
    for (const id of await findSubtasksToCarry(write, before, after)) spared.add(id);
  for (const { id, parent_id } of subtasks) if (spared.has(parent_id)) spared.add(id);

  const toggles = ({ id, completed }: (typeof subtasks)[number]) =>
    fields.includes('completed') && completed !== after.completed && !spared.has(id);
  // A subtask that was already completed keeps its own time.
  const places = fields.filter((field) => field === 'project_id' || field === 'section_id');
  return [
    { subtasks: subtasks.filter(toggles), changes: pick(after, fields) },
    {
      subtasks: places.length > 0 ? subtasks.filter((each) => !toggles(each)) : [],
      changes: pick(after, places),
    },
  ];
}
