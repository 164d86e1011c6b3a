import assert from 'node:assert';
import type { Database } from '../db/database.ts';
import type { Write } from '../db/workspace-write.ts';
import type { HandlersFor } from '../http/handler.ts';
import { paginate } from '../http/paging.ts';
import { expandTasks } from './expand.ts';
import { keysetOf } from './list/keyset.ts';
import { parseSort, totalOrder } from './list/order.ts';
import { findTaskPage } from './list/page.ts';
import { countTasks, selectTasks } from './list/selection.ts';
import { getTask } from './queries.ts';
import { type TaskFields, withDefaults } from './task.ts';
import { createTasks, editTasks, removeTasks } from './writes.ts';

async function editTask(write: Write, id: string, changes: Partial<TaskFields>) {
  const task = await getTask(write.tx, write.workspaceId, id);
  const [edited = task] = await editTasks(
    write,
    [task],
    { changes },
    { changes: ['body'], task: (_, field) => ['body', field] },
  );
  return edited;
}

export const taskHandlers = (db: Database) =>
  ({
    async listTasks({ query: { sort_by, order: direction, skip, limit, expand, ...filters }, access }) {
      const order = totalOrder([{ key: sort_by, direction }]);
      const selection = await selectTasks(db, access.workspaceId, filters, order);
      return expandTasks(db, await findTaskPage(db, { selection, order, skip, limit }), expand);
    },

    async listTasksByCursor({ query: { sort, limit, cursor, include_total, expand, ...filters }, access }) {
      const order = totalOrder(parseSort(sort));
      const selection = await selectTasks(db, access.workspaceId, filters, order);
      const scope = ['tasks', access.workspaceId, sort, Object.entries(filters).sort()];
      const { data, next_cursor } = await paginate({ limit, cursor }, scope, keysetOf(order), (slice) =>
        findTaskPage(db, { selection, order, skip: 0, ...slice }),
      );
      const total = include_total ? await countTasks(db, selection) : null;
      return { data: await expandTasks(db, data, expand), next_cursor, total };
    },

    async getTask({ params, query, access }) {
      const task = await getTask(db, access.workspaceId, params.id);
      const [expanded = task] = await expandTasks(db, [task], query.expand);
      return expanded;
    },

    createTask: ({ body, write }) =>
      write(async (write) => {
        const [task] = await createTasks(write, [body], () => ['body']);
        assert(task);
        return task;
      }),

    replaceTask: ({ params, body, write }) =>
      write((write) => editTask(write, params.id, withDefaults(body))),

    updateTask: ({ params, body, write }) => write((write) => editTask(write, params.id, body)),

    deleteTask: ({ params, write }) =>
      write(async (write) => {
        const task = await getTask(write.tx, write.workspaceId, params.id);
        await removeTasks(write, [task.id], () => ['path', 'id']);
      }),
  }) satisfies HandlersFor<'Tasks'>;
