import assert from 'node:assert';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Database } from '../db/database.ts';
import type { Write } from '../db/workspace-write.ts';
import { etagOf, isFresh, NOT_MODIFIED, requireMatch } from '../http/conditional.ts';
import type { HandlersFor, Input } from '../http/handler.ts';
import { paginate } from '../http/paging.ts';
import { expandTasks } from './expand.ts';
import { listState } from './list/freshness.ts';
import { keysetOf } from './list/keyset.ts';
import { parseSort, totalOrder } from './list/order.ts';
import { findTaskPage } from './list/page.ts';
import { countTasks, selectTasks } from './list/selection.ts';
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
  { params, write, request, reply }: Omit<Input<'updateTask'>, 'body'>,
  changes: Partial<TaskFields>,
) {
  const places = { changes: ['body'], task: (_id: string, field: string) => ['body', field] };
  const edited = await write(async (write) => {
    const task = await getMatchingTask(write, request, params.id);
    const [result = task] = await editTasks(write, [task], { changes }, places);
    if (result === task) write.discard();
    return result;
  });
  return withVersionTag(reply, edited);
}

export const taskHandlers = (db: Database) =>
  ({
    async listTasks({ query, access: { workspaceId }, request, reply }) {
      const { sort_by, order: direction, skip, limit, expand, ...filters } = query;
      if (isFresh({ request, reply }, etagOf(request, await listState(db, workspaceId, filters))))
        return NOT_MODIFIED;
      const order = totalOrder([{ key: sort_by, direction }]);
      const selection = await selectTasks(db, workspaceId, filters, order);
      return expandTasks(db, await findTaskPage(db, { selection, order, skip, limit }), expand);
    },

    async listTasksByCursor({ query, access: { workspaceId }, request, reply }) {
      const { sort, limit, cursor, include_total, expand, ...filters } = query;
      if (isFresh({ request, reply }, etagOf(request, await listState(db, workspaceId, filters))))
        return NOT_MODIFIED;
      const order = totalOrder(parseSort(sort));
      const selection = await selectTasks(db, workspaceId, filters, order);
      const scope = ['tasks', workspaceId, sort, Object.entries(filters).sort()];
      const { data, next_cursor } = await paginate({ limit, cursor }, scope, keysetOf(order), (slice) =>
        findTaskPage(db, { selection, order, skip: 0, ...slice }),
      );
      const total = include_total ? await countTasks(db, selection) : null;
      return { data: await expandTasks(db, data, expand), next_cursor, total };
    },

    async getTask({ params, query, access, request, reply }) {
      const task = await getTask(db, access.workspaceId, params.id);
      if (isFresh({ request, reply }, versionTag(task))) return NOT_MODIFIED;
      const [expanded = task] = await expandTasks(db, [task], query.expand);
      return expanded;
    },

    async createTask({ body, write, reply }) {
      const [task] = await write((write) => createTasks(write, [body], () => ['body']));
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
