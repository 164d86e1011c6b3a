import assert from 'node:assert';
import type { Database } from '../../platform/db/database.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { MERGE_PATCH } from '../../platform/http/body.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import { createTasks } from './create.ts';
import { removeTasks } from './delete.ts';
import { editTask } from './edit.ts';
import { expandTasks } from './expand.ts';
import { listHandlers } from './list-handlers.ts';
import { changesIn } from './patch.ts';
import { getTask, getTaskToEdit } from './queries.ts';
import { replacementOf } from './replace.ts';

/** The task in the path, if the request's preconditions hold for it. */
async function matchingTask(
  write: Write,
  { request, params }: Pick<Input<'replaceTask'>, 'request' | 'params'>,
) {
  const target = await getTaskToEdit(write, params.id);
  requireMatch(request, target.task);
  return target;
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

    replaceTask: (input) =>
      input.batchedWrite(async (write) =>
        editTask(write, await matchingTask(write, input), replacementOf(input.body)),
      ),

    updateTask: (input) =>
      input.batchedWrite(async (write) => {
        const target = await matchingTask(write, input);
        const isMerge = input.request.bodyType === MERGE_PATCH;
        return editTask(write, target, changesIn(input.body, isMerge ? target.task : undefined));
      }),

    deleteTask: ({ params, write, request }) =>
      write(async (write) => {
        const task = requireMatch(request, await getTask(write.tx, write.workspaceId, params.id));
        await removeTasks(write, [task.id], () => ['path', 'id']);
      }),
  }) satisfies HandlersFor<'Tasks'>;
