import type { Database } from '../db/database.ts';
import type { Write } from '../db/workspace-write.ts';
import type { HandlersFor } from '../http/handler.ts';
import { found, notFound } from '../http/problem.ts';
import { totalOrder } from './list/order.ts';
import { findTaskPage } from './list/page.ts';
import { deleteTasks, findTask, insertTasks, updateTasks } from './queries.ts';
import { changedTask, newTask, type TaskFields, withDefaults } from './task.ts';

async function change(write: Write, id: string, changes: Partial<TaskFields>) {
  const task = found(await findTask(write.tx, write.workspaceId, id), 'task', id);
  const next = changedTask(task, changes, write.now);
  if (next !== task) await updateTasks(write, [next]);
  return next;
}

export const taskHandlers = (db: Database) =>
  ({
    listTasks({ query: { sort_by, order, skip, limit, ...filters }, access: { workspaceId } }) {
      return findTaskPage(db, {
        workspaceId,
        filters,
        order: totalOrder([{ key: sort_by, direction: order }]),
        skip,
        limit,
      });
    },

    async getTask({ params, access }) {
      return found(await findTask(db, access.workspaceId, params.id), 'task', params.id);
    },

    createTask: ({ body, write }) =>
      write(async (write) => {
        const task = newTask(write, body);
        await insertTasks(write, [task]);
        return task;
      }),

    replaceTask: ({ params, body, write }) => write((write) => change(write, params.id, withDefaults(body))),

    updateTask: ({ params, body, write }) => write((write) => change(write, params.id, body)),

    deleteTask: ({ params, write }) =>
      write(async (write) => {
        if ((await deleteTasks(write, [params.id])) === 0) throw notFound('task', params.id);
      }),
  }) satisfies HandlersFor<'Tasks'>;
