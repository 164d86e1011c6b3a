import { AppError, invalid, invalidAt, MAX_LISTED_ERRORS } from '../../lib/errors.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { findHoldingOthersWork } from './hierarchy.ts';
import { deleteTasks, type TaskToEdit } from './queries.ts';
import { checkFields, checkNesting, cycleAt, type Locate } from './rules.ts';
import { insertTasks, updateTasks } from './store.ts';
import { ensureTags, findTagsNamed } from './tag-names.ts';
import { changedTask, MAX_TAGS, newTask, type Task, type TaskFields, type TaskInput } from './task.ts';

// One task or a thousand take the same way through these, with the same number of statements.

export async function createTasks(write: Write, inputs: TaskInput[], locate: Locate): Promise<Task[]> {
  await checkFields(write, inputs, locate);
  const asShown = await ensureTags(
    write,
    inputs.flatMap(({ tags = [] }) => tags),
  );
  const tasks = inputs.map((input) => newTask(write, { ...input, tags: asShown(input.tags ?? []) }));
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

/** Where in the request the changes stand, and where a fault that concerns one of the tasks does. */
interface Places {
  changes: string[];
  task(id: string, field: string): string[];
}

export async function editTasks(
  write: Write,
  targets: TaskToEdit[],
  edit: Edit,
  places: Places,
): Promise<Task[]> {
  const tasks = targets.map(({ task }) => task);
  const { changes = {}, add_tags = [], remove_tags = [] } = edit;
  await checkFields(write, [changes], () => places.changes);
  const ownParent = tasks.find((task) => task.id === changes.parent_id);
  if (ownParent) throw invalid([cycleAt(places.task(ownParent.id, 'parent_id'))]);

  const kept = changes.tags ?? (add_tags.length > 0 ? tasks.flatMap((task) => task.tags) : []);
  const asShown = await ensureTags(write, [...kept, ...add_tags]);
  const removed = [...(await findTagsNamed(write.tx, write.workspaceId, remove_tags)).values()].map(
    (tag) => tag.name,
  );
  const retags = changes.tags !== undefined || add_tags.length > 0;
  const edited = targets.map(({ task, nextVersion }) => {
    const given = retags ? asShown([...(changes.tags ?? task.tags), ...add_tags]) : task.tags;
    const tags = given.filter((name) => !removed.includes(name));
    if (tags.length > MAX_TAGS) {
      throw invalidAt(places.task(task.id, 'tags'), 'max_items', `would have more than ${MAX_TAGS} tags`);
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
    (id) => places.task(id, 'parent_id'),
  );
  return edited;
}

export async function removeTasks(write: Write, ids: string[], locate: Locate): Promise<number> {
  const barred = write.role === 'admin' ? new Set() : await findHoldingOthersWork(write, ids);
  if (barred.size === 0) return deleteTasks(write, ids);
  const msg = "is someone else's task, or has someone else's subtask";
  const errors = ids.flatMap((id, index) =>
    barred.has(id) ? [{ loc: locate(index), msg, type: 'forbidden' }] : [],
  );
  throw new AppError('forbidden', 'forbidden', "Only an admin can delete someone else's task or subtask.", {
    errors: errors.slice(0, MAX_LISTED_ERRORS),
  });
}
