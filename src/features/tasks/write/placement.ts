// Decides which project a task ends up in, and whether its writer may put it there.
import { invalidAt } from '../../../lib/errors.ts';
import type { WriteContext } from '../../../platform/workspace/write.ts';
import type { Task, TaskChanges, TaskInput } from '../fields.ts';
import { MAX_SUBTASK_DEPTH } from '../hierarchy.ts';
import type { LoadedRows } from './load.ts';
import type { LocateField } from './task.ts';

type ProjectId = string | null;

/** What a subtask without a project gets: its parent's, where it would otherwise show to more people or be hidden. */
export function inheritedProject({ rights }: WriteContext, ofParent: ProjectId | undefined): ProjectId {
  const isInherited = ofParent && rights.sees(ofParent) && (rights.isPrivate(ofParent) || rights.isConfined);
  return isInherited ? ofParent : null;
}

/** The returned function gives a new task's project. Its parent may be another of the inputs, before or after it. */
export function projectsOfNewTasks(write: WriteContext, rows: LoadedRows, inputs: TaskInput[]) {
  const byId = new Map(inputs.map((input) => [input.id, input]));
  return function projectOf({ project_id, parent_id }: TaskInput, depth = 0): ProjectId {
    if (project_id || !parent_id || depth > MAX_SUBTASK_DEPTH) return project_id ?? null;
    const parent = byId.get(parent_id);
    return inheritedProject(
      write,
      parent ? projectOf(parent, depth + 1) : rows.projectOf('parent_id', parent_id),
    );
  };
}

/**
 * Checks a change of project or assignee, which for a new task has no `before`. Returns what else must change: an
 * assignee who loses sight of the task is unassigned.
 */
export function checkPlacement(
  write: WriteContext,
  rows: LoadedRows,
  before: Task | undefined,
  { project_id = null, assignee_id }: Pick<TaskChanges, 'project_id' | 'assignee_id'>,
  locate: LocateField,
): TaskChanges {
  const { rights } = write;
  const moves = project_id !== before?.project_id;
  if (moves) {
    if (project_id === null && rights.isConfined)
      throw invalidAt(locate('project_id'), 'required', 'is required, since you see only some projects');
    if (before && rights.isPrivate(before.project_id)) rights.require('manager', before.project_id);
    rights.require('editor', project_id);
  }
  const isNewAssignee = assignee_id !== before?.assignee_id;
  if (!assignee_id || !(moves || isNewAssignee) || rows.isSeenBy(write, assignee_id, project_id)) return {};
  if (!isNewAssignee) return { assignee_id: null };
  throw invalidAt(locate('assignee_id'), 'no_access', 'cannot see this task');
}
