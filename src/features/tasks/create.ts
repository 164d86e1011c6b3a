import { mapInTurns } from '../../lib/turns.ts';
import { requireFreeIds } from '../../platform/db/client-ids.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { withDefaultZone } from './default-zone.ts';
import type { Task, TaskInput } from './fields.ts';
import { creationEntry, recordHistory } from './history.ts';
import { checkFields, checkNesting, type Locate } from './rules.ts';
import { withSectionProjects } from './sections.ts';
import { insertTasks } from './store.ts';
import { ensureTags } from './tag-names.ts';
import { newTask } from './task.ts';

/** For single and bulk creation. One task or a thousand take the same number of statements. */
export async function createTasks(write: Write, given: TaskInput[], locate: Locate): Promise<Task[]> {
  await requireFreeIds(write, given, locate);
  await checkFields(write, given, locate);
  const inputs = await withSectionProjects(write, await withDefaultZone(write, given), locate);
  const toStoredTags = await ensureTags(
    write,
    inputs.flatMap(({ tags = [] }) => tags),
  );
  // Checking a sparse recurrence takes a while.
  const tasks = await mapInTurns(inputs, (input, index) =>
    newTask(write, { ...input, tags: toStoredTags(input.tags ?? []) }, (...path) => [
      ...locate(index),
      ...path,
    ]),
  );
  await Promise.all([insertTasks(write, tasks), recordHistory(write, tasks.map(creationEntry))]);
  const subtaskIds = tasks.filter((task) => task.parent_id).map((task) => task.id);
  await checkNesting(write, subtaskIds, (id) => [
    ...locate(tasks.findIndex((task) => task.id === id)),
    'parent_id',
  ]);
  return tasks;
}
