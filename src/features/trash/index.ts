import { parseUuid } from '../../lib/ids.ts';
import { isInstant, type Keyset, paginate } from '../../lib/paging.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { requireMatch } from '../../platform/http/conditional.ts';
import type { Handlers, HandlersFor } from '../../platform/http/handler.ts';
import { CLEAN_UP_SECONDS } from '../../platform/jobs/job.ts';
import { idAt } from '../tasks/index.ts';
import { getTask, getTaskSizes } from '../tasks/read.ts';
import { removeTasks } from './delete.ts';
import { eraseExpired } from './expiry.ts';
import { eraseEntry, listTrash, lockEntry } from './queries.ts';
import { restoreTask } from './restore.ts';

const BY_DELETED_AT: Keyset<{ deleted_at: string; id: string }> = {
  checks: [isInstant, parseUuid],
  valuesOf: ({ deleted_at, id }) => [deleted_at, id],
};

function trashHandlers(keptDays: number) {
  const modeOf = (permanent = false) => (permanent || keptDays === 0 ? 'erase' : 'trash');

  return {
    deleteTask: ({ params, query, write, request }) =>
      write(async (write) => {
        const task = requireMatch(request, await getTask(write.scope, params.id));
        await removeTasks(write, [task.id], modeOf(query.permanent), () => ['path', 'id']);
      }),

    bulkDeleteTasks: ({ body, write }) =>
      write(async (write) => {
        await getTaskSizes(write.scope, body.ids, idAt);
        return { deleted: await removeTasks(write, body.ids, modeOf(body.permanent), idAt) };
      }),

    listTrash: ({ query, access, read }) =>
      paginate(query, ['trash', access.workspaceId], BY_DELETED_AT, (slice) =>
        read((scope) => listTrash(scope, access, keptDays, slice)),
      ),

    restoreTask: ({ params, write }) =>
      write(async (write) => {
        await lockEntry(write, params.id, keptDays);
        return restoreTask(write, params.id);
      }),

    eraseTrashedTask: ({ params, write }) =>
      write(async (write) => {
        await lockEntry(write, params.id, keptDays);
        await eraseEntry(write, params.id);
      }),
  } satisfies HandlersFor<'Trash'> & Pick<Handlers, 'deleteTask' | 'bulkDeleteTasks'>;
}

export const trashFeature = ({ db, afterWrite, config: { TRASH_DAYS } }: FeatureContext) =>
  ({
    handlers: trashHandlers(TRASH_DAYS),
    jobs: [
      {
        name: 'clean-up of the trash',
        everySeconds: CLEAN_UP_SECONDS,
        run: () => eraseExpired({ db, afterWrite }, TRASH_DAYS),
      },
    ],
  }) satisfies Feature;
