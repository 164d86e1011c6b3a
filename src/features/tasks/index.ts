// The operations on tasks. Deleting is in features/trash/.
import assert from 'node:assert';
import { invalid } from '../../lib/errors.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { isMergePatch } from '../../platform/http/body.ts';
import {
  NOT_MODIFIED,
  requireMatch,
  setEtagAndCheckFresh,
  versionTag,
} from '../../platform/http/conditional.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import type { Write, Writes } from '../../platform/workspace/write.ts';
import { TASK_BYTES, type Task } from './fields.ts';
import { listHandlers } from './list-handlers.ts';
import { myTasksHandlers } from './my-tasks-handlers.ts';
import { findExpansions, findTasks, getTask, getTaskSizes } from './read.ts';
import { searchIndexJob } from './search-index.ts';
import { CASCADING_FIELDS } from './write/cascade.ts';
import { type Command, createCommand, editCommand, replaceCommand } from './write/decide.ts';
import { createTasks, editTask, editTasks, moveTask } from './write/plain.ts';
import type { WriteQueue } from './write/queue.ts';
import type { Locate } from './write/rules.ts';

/** A single edit goes through the queue, unless it turns out to move a subtask, add a blocker or repeat a task. */
const queueEdit = (queue: WriteQueue, input: Writes, command: Command<Task>) =>
  queue.run(input, command, (write) => editTask(write, command));

const taskHandlers = (queue: WriteQueue) =>
  ({
    ...listHandlers,

    async getTask({ params, query, scope, request, reply }) {
      const task = await getTask(scope, params.id);
      if (setEtagAndCheckFresh({ request, reply }, versionTag(task)) && !query.expand) return NOT_MODIFIED;
      const expanded = await findExpansions(scope, [task], query.expand);
      return expanded(task);
    },

    async createTask(input) {
      const { after_id, before_id, ...fields } = input.body;
      const placement = after_id || before_id ? { after_id, before_id } : undefined;
      const inBody = () => ['body'];
      const plainWork = (write: Write) => createTasks(write, [fields], inBody, placement);
      // The result is a list, because releases 1.0 and 1.1 store it so under an Idempotency-Key.
      const [task] = await (placement || fields.parent_id
        ? input.write(plainWork)
        : queue.run(input, createCommand([fields], inBody), plainWork));
      assert(task);
      return task;
    },

    replaceTask(input) {
      const { params, body, request } = input;
      return queueEdit(
        queue,
        input,
        replaceCommand(params.id, body, (task) => requireMatch(request, task)),
      );
    },

    updateTask(input) {
      const { params, body, query, request } = input;
      const edit = { ...body, merges: isMergePatch(request) };
      const command = editCommand(params.id, edit, (task) => requireMatch(request, task));
      if (!query.cascade) return queueEdit(queue, input, command);
      const cascading = CASCADING_FIELDS.filter((field) => field in body);
      return input.write((write) => editTask(write, command, cascading));
    },

    moveTask: ({ params, body, write, request }) =>
      write(async (write) =>
        moveTask(write, requireMatch(request, await getTask(write.scope, params.id)), body),
      ),
  }) satisfies Omit<HandlersFor<'Tasks'>, 'deleteTask' | 'listMyTasks'>;

export const idAt = (index: number) => ['body', 'ids', String(index)];

const taskAt = (index: number) => ['body', 'tasks', String(index)];
const CHANGES = ['body', 'changes'];

/**
 * A bulk request shares its schemas with the request for one task, because generated clients name their types after
 * them. This refuses the keys that only that request takes.
 */
function refuseKeys<Part extends object>(parts: Part[], keys: (keyof Part & string)[], locate: Locate): void {
  const msg = 'is not allowed here in a bulk request';
  const errors = parts.flatMap((part, index) =>
    keys
      .filter((key) => key in part)
      .map((key) => ({ loc: [...locate(index), key], msg, type: 'unknown_field' })),
  );
  if (errors.length > 0) throw invalid(errors);
}

const bulkHandlers = {
  async bulkCreateTasks({ body: { tasks }, write }) {
    refuseKeys(tasks, ['after_id', 'before_id'], taskAt);
    return write(async (write) => ({ data: await createTasks(write, tasks, taskAt) }));
  },

  async bulkUpdateTasks({ body: { ids, changes = {}, ...tagEdit }, request, write }) {
    refuseKeys([changes], ['expected', 'add_tags', 'remove_tags'], () => CHANGES);
    const edit = { ...changes, ...tagEdit, merges: isMergePatch(request) };
    return write(async (write) => {
      const named = await getTaskSizes(write.scope, ids, idAt);
      await editTasks(write, named, edit, { changes: CHANGES, task: (id) => idAt(ids.indexOf(id)) });
      return { updated: named.length };
    });
  },
} satisfies Omit<HandlersFor<'Bulk'>, 'bulkDeleteTasks'>;

export const tasksFeature = ({ db }: FeatureContext, queue: WriteQueue) =>
  ({
    handlers: { ...taskHandlers(queue), ...myTasksHandlers(db), ...bulkHandlers },
    feedType: { name: 'task', number: 2, table: 'tasks', bytes: TASK_BYTES, find: findTasks },
    jobs: [searchIndexJob(db)],
  }) satisfies Feature;
