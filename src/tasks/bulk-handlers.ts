import type { Write } from '../db/workspace-write.ts';
import type { HandlersFor } from '../http/handler.ts';
import { invalid } from '../http/problem.ts';
import { findTasks } from './queries.ts';
import { createTasks, editTasks, removeTasks } from './writes.ts';

const idAt = (index: number) => ['body', 'ids', String(index)];

async function requireTasks({ tx, workspaceId }: Write, ids: string[]) {
  const tasks = await findTasks(tx, workspaceId, ids);
  const known = new Set(tasks.map((task) => task.id));
  const msg = 'is not a task of this workspace';
  const errors = ids.flatMap((id, index) =>
    known.has(id) ? [] : [{ loc: idAt(index), msg, type: 'not_found' }],
  );
  if (errors.length > 0) throw invalid(errors);
  return tasks;
}

export const bulkHandlers = {
  bulkCreateTasks: ({ body, write }) =>
    write(async (write) => ({
      data: await createTasks(write, body.tasks, (index) => ['body', 'tasks', String(index)]),
    })),

  bulkUpdateTasks: ({ body, write }) =>
    write(async (write) => {
      const tasks = await requireTasks(write, body.ids);
      await editTasks(write, tasks, body, {
        changes: ['body', 'changes'],
        task: (id) => idAt(body.ids.indexOf(id)),
      });
      return { updated: tasks.length };
    }),

  bulkDeleteTasks: ({ body, write }) =>
    write(async (write) => {
      await requireTasks(write, body.ids);
      return { deleted: await removeTasks(write, body.ids, idAt) };
    }),
} satisfies HandlersFor<'Bulk'>;
