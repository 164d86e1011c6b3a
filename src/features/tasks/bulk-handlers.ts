import type { HandlersFor } from '../../platform/http/handler.ts';
import { createTasks } from './create.ts';
import { editTasks } from './edit.ts';
import { getTaskSizes } from './sizes.ts';

export const idAt = (index: number) => ['body', 'ids', String(index)];

/** Deleting is in features/trash/. */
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
} satisfies Omit<HandlersFor<'Bulk'>, 'bulkDeleteTasks'>;
