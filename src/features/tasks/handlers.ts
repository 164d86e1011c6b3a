import assert from 'node:assert';
import type { Database } from '../../platform/db/database.ts';
import { MERGE_PATCH } from '../../platform/http/body.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import { expandTasks } from './expand.ts';
import type { Task, TaskFields } from './fields.ts';
import { listHandlers } from './list-handlers.ts';
import { mergeMetadata } from './metadata.ts';
import { getTask, getTaskToEdit } from './queries.ts';
import { replacementOf } from './task.ts';
import { createTasks, editTasks, removeTasks } from './writes.ts';

function editTask(
  { params, batchedWrite, request }: Omit<Input<'updateTask'>, 'body'>,
  changesTo: (task: Task) => Partial<TaskFields>,
) {
  const locations = { changes: ['body'], task: (_id: string, field: string) => ['body', field] };
  return batchedWrite(async (write) => {
    const target = await getTaskToEdit(write, params.id);
    const task = requireMatch(request, target.task);
    const [result = task] = await editTasks(write, [target], { changes: changesTo(task) }, locations);
    if (result === task) write.discard();
    return result;
  });
}

export const taskHandlers = (db: Database) =>
  ({
    ...listHandlers(db),

    async getTask({ params, query, access, request, reply }) {
      const task = await getTask(db, access.workspaceId, params.id);
      if (setEtagAndCheckFresh({ request, reply }, versionTag(task)) && !query.expand) return NOT_MODIFIED;
      const [expanded = task] = await expandTasks(db, [task], query.expand);
      return expanded;
    },

    async createTask({ body, batchedWrite }) {
      const [task] = await batchedWrite((write) => createTasks(write, [body], () => ['body']));
      assert(task);
      return task;
    },

    replaceTask: (input) => editTask(input, () => replacementOf(input.body)),

    updateTask: (input) =>
      editTask(input, (task) => {
        const { metadata, ...changes } = input.body;
        if (metadata === undefined) return changes;
        const kept = input.request.bodyType === MERGE_PATCH ? task.metadata : {};
        return { ...changes, metadata: mergeMetadata(kept, metadata) };
      }),

    deleteTask: ({ params, write, request }) =>
      write(async (write) => {
        const task = requireMatch(request, await getTask(write.tx, write.workspaceId, params.id));
        await removeTasks(write, [task.id], () => ['path', 'id']);
      }),
  }) satisfies HandlersFor<'Tasks'>;
