import assert from 'node:assert';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Database } from '../db/database.ts';
import type { Write } from '../db/workspace-write.ts';
import { isFresh, NOT_MODIFIED, requireMatch } from '../http/conditional.ts';
import type { HandlersFor, Input } from '../http/handler.ts';
import { expandTasks } from './expand.ts';
import { listHandlers } from './list-handlers.ts';
import { getTask } from './queries.ts';
import { type Task, type TaskFields, withDefaults } from './task.ts';
import { createTasks, editTasks, removeTasks } from './writes.ts';

const versionTag = (task: Task) => `"${task.version}"`;

function withVersionTag(reply: FastifyReply, task: Task): Task {
  reply.header('etag', versionTag(task));
  return task;
}

async function getMatchingTask(write: Write, request: FastifyRequest, id: string): Promise<Task> {
  const task = await getTask(write.tx, write.workspaceId, id);
  requireMatch(request, versionTag(task));
  return task;
}

async function editTask(
  { params, briefWrite, request, reply }: Omit<Input<'updateTask'>, 'body'>,
  changes: Partial<TaskFields>,
) {
  const places = { changes: ['body'], task: (_id: string, field: string) => ['body', field] };
  const edited = await briefWrite(async (write) => {
    const task = await getMatchingTask(write, request, params.id);
    const [result = task] = await editTasks(write, [task], { changes }, places);
    if (result === task) write.discard();
    return result;
  });
  return withVersionTag(reply, edited);
}

export const taskHandlers = (db: Database) =>
  ({
    ...listHandlers(db),

    async getTask({ params, query, access, request, reply }) {
      const task = await getTask(db, access.workspaceId, params.id);
      if (isFresh({ request, reply }, versionTag(task))) return NOT_MODIFIED;
      const [expanded = task] = await expandTasks(db, [task], query.expand);
      return expanded;
    },

    async createTask({ body, briefWrite, reply }) {
      const [task] = await briefWrite((write) => createTasks(write, [body], () => ['body']));
      assert(task);
      return withVersionTag(reply, task);
    },

    replaceTask: (input) => editTask(input, withDefaults(input.body)),

    updateTask: (input) => editTask(input, input.body),

    deleteTask: ({ params, write, request }) =>
      write(async (write) => {
        const task = await getMatchingTask(write, request, params.id);
        await removeTasks(write, [task.id], () => ['path', 'id']);
      }),
  }) satisfies HandlersFor<'Tasks'>;
