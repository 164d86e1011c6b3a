import type { HandlersFor } from '../../platform/http/handler.ts';
import { createTasks } from './create.ts';
import { removeTasks } from './delete.ts';
import { editTasks } from './edit.ts';
import { getTaskSizes } from './sizes.ts';

const idAt = (index: number) => ['body', 'ids', String(index)];

export const bulkHandlers = {
  bulkCreateTasks: ({ body, write }) =>
    write(async (write) => ({
      data: await createTasks(write, body.tasks, (index) => ['body', 'tasks', String(index)]),
    })),

  bulkUpdateTasks: ({ body: { ids, ...edit }, write }) =>
    write(async (write) => {
      const named = await getTaskSizes(write, ids, idAt);
      await editTasks(write, named, edit, {
        changes: ['body', 'changes'],
        task: (id) => idAt(ids.indexOf(id)),
      });
      return { updated: named.length };
    }),

  bulkDeleteTasks: ({ body, write }) =>
    write(async (write) => {
      await getTaskSizes(write, body.ids, idAt);
      return { deleted: await removeTasks(write, body.ids, idAt) };
    }),
} satisfies HandlersFor<'Bulk'>;
