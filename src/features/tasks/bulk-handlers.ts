import { chunkBySize } from '../../lib/chunks.ts';
import { invalid } from '../../lib/errors.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { findTaskSizes, findTasksToEdit } from './queries.ts';
import { createTasks, editTasks, removeTasks } from './writes.ts';

/** A thousand ordinary tasks are one chunk. A thousand of the largest would not fit in memory together. */
const CHUNK_BYTES = 16 * 2 ** 20;

const idAt = (index: number) => ['body', 'ids', String(index)];

async function requireTasks({ tx, workspaceId }: Write, ids: string[]) {
  const tasks = await findTaskSizes(tx, workspaceId, ids);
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

  bulkUpdateTasks: ({ body: { ids, ...edit }, write }) =>
    write(async (write) => {
      const named = await requireTasks(write, ids);
      const editBytes = Buffer.byteLength(JSON.stringify(edit));
      const locations = { changes: ['body', 'changes'], task: (id: string) => idAt(ids.indexOf(id)) };
      for (const chunk of chunkBySize(named, CHUNK_BYTES, ({ bytes }) => bytes + editBytes)) {
        const tasks = await findTasksToEdit(
          write,
          chunk.map(({ id }) => id),
        );
        await editTasks(write, tasks, edit, locations);
      }
      return { updated: named.length };
    }),

  bulkDeleteTasks: ({ body, write }) =>
    write(async (write) => {
      await requireTasks(write, body.ids);
      return { deleted: await removeTasks(write, body.ids, idAt) };
    }),
} satisfies HandlersFor<'Bulk'>;
