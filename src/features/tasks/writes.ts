import { AppError, invalid, invalidAt, MAX_LISTED_ERRORS } from '../../lib/errors.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import type { Task, TaskFields, TaskInput } from './fields.ts';
import { findTreesWithOtherOwners } from './hierarchy.ts';
import { deleteTasks, type TaskToEdit } from './queries.ts';
import { checkFields, checkNesting, cycleAt, type Locate } from './rules.ts';
import { insertTasks, updateTasks } from './store.ts';
import { ensureTags, findTagsNamed } from './tag-names.ts';
import { changedTask, MAX_TAGS, newTask } from './task.ts';

// Single and bulk operations both use these. One task or a thousand take the same number of statements.

export async function createTasks(write: Write, inputs: TaskInput[], locate: Locate): Promise<Task[]> {
  await checkFields(write, inputs, locate);
  const toStoredTags = await ensureTags(
    write,
    inputs.flatMap(({ tags = [] }) => tags),
  );
  const tasks = inputs.map((input) => newTask(write, { ...input, tags: toStoredTags(input.tags ?? []) }));
  await insertTasks(write, tasks);
  const subtaskIds = tasks.filter((task) => task.parent_id).map((task) => task.id);
  await checkNesting(write, subtaskIds, (id) => [
    ...locate(tasks.findIndex((task) => task.id === id)),
    'parent_id',
  ]);
  return tasks;
}

interface Edit {
  changes?: Partial<TaskFields>;
  add_tags?: string[];
  remove_tags?: string[];
}

/** For the `loc` of errors. */
interface Locations {
  /** Where the request has the changes. */
  changes: string[];
  /** What to point at if a field of one task would become invalid. */
  task(id: string, field: string): string[];
}

export async function editTasks(
  write: Write,
  targets: TaskToEdit[],
  edit: Edit,
  locations: Locations,
): Promise<Task[]> {
  const tasks = targets.map(({ task }) => task);
  const { changes = {}, add_tags = [], remove_tags = [] } = edit;
  await checkFields(write, [changes], () => locations.changes);
  const ownParent = tasks.find((task) => task.id === changes.parent_id);
  if (ownParent) throw invalid([cycleAt(locations.task(ownParent.id, 'parent_id'))]);

  const kept = changes.tags ?? (add_tags.length > 0 ? tasks.flatMap((task) => task.tags) : []);
  const toStoredTags = await ensureTags(write, [...kept, ...add_tags]);
  const removed = [...(await findTagsNamed(write.tx, write.workspaceId, remove_tags)).values()].map(
    (tag) => tag.name,
  );
  const retags = changes.tags !== undefined || add_tags.length > 0;
  const edited = targets.map(({ task, nextVersion }) => {
    const given = retags ? toStoredTags([...(changes.tags ?? task.tags), ...add_tags]) : task.tags;
    const tags = given.filter((name) => !removed.includes(name));
    if (tags.length > MAX_TAGS) {
      throw invalidAt(locations.task(task.id, 'tags'), 'max_items', `would have more than ${MAX_TAGS} tags`);
    }
    return changedTask(task, { ...changes, tags }, write.now, nextVersion);
  });

  await updateTasks(
    write,
    edited.filter((task, index) => task !== tasks[index]),
  );
  const moved = changes.parent_id ? tasks.filter((task) => task.parent_id !== changes.parent_id) : [];
  await checkNesting(
    write,
    moved.map((task) => task.id),
    (id) => locations.task(id, 'parent_id'),
  );
  return edited;
}

export async function removeTasks(write: Write, ids: string[], locate: Locate): Promise<number> {
  const refused = write.role === 'admin' ? new Set() : await findTreesWithOtherOwners(write, ids);
  if (refused.size === 0) return deleteTasks(write, ids);
  const msg = "is someone else's task, or has someone else's subtask";
  const errors = ids.flatMap((id, index) =>
    refused.has(id) ? [{ loc: locate(index), msg, type: 'forbidden' }] : [],
  );
  throw new AppError('forbidden', 'forbidden', "Only an admin can delete someone else's task or subtask.", {
    errors: errors.slice(0, MAX_LISTED_ERRORS),
  });
}
