import { found } from '../../lib/errors.ts';
import { parseUuid } from '../../lib/ids.ts';
import { isCount, type Keyset, paginate, sliceFor } from '../../lib/paging.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import { CLEAN_UP_SECONDS } from '../../platform/jobs/job.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { deleteOldEntries } from './follow.ts';
import { listHistory, surveyEntries } from './read.ts';

const BY_REVISION: Keyset<{ revision: number; id: string }> = {
  checks: [isCount, parseUuid],
  valuesOf: ({ revision, id }) => [String(revision), id],
};

/** No standby answers these, because the trash's clean-up blanks entries without a new revision. */
function historyHandlers(keptDays: number) {
  async function page(scope: Scope, query: Input<'listHistory'>['query'], taskId?: string) {
    const { limit, cursor, ...wanted } = query;
    const filter = { taskId, keptDays, ...wanted };
    const list = ['history', scope.workspaceId, taskId, ...Object.entries(wanted).sort()];
    const whole = sliceFor({ limit, cursor }, list, BY_REVISION);
    const { revisions, fitting } = await surveyEntries(scope, filter, whole);
    return paginate({ limit: Math.min(limit, fitting || limit), cursor }, list, BY_REVISION, (slice) =>
      listHistory(scope, filter, revisions, slice),
    );
  }
  return {
    listHistory({ query, scope, queueCostly, checkAccess }) {
      if (!query.actor_id && !query.action && !query.project_id) return page(scope, query);
      // These have no index, which every write would pay for. So a rare value takes reading the whole history.
      return queueCostly(scope.workspaceId, async () => page(Scope.of(scope.db, await checkAccess()), query));
    },

    async listTaskHistory({ params, query, scope }) {
      const task = await scope.rows('tasks').select('id').where('id', '=', params.id).executeTakeFirst();
      return page(scope, query, found(task, 'task', params.id).id);
    },
  } satisfies HandlersFor<'History'>;
}

export const historyFeature = ({ db, config: { HISTORY_DAYS } }: FeatureContext) =>
  ({
    handlers: historyHandlers(HISTORY_DAYS),
    jobs: [
      {
        name: 'clean-up of the history',
        everySeconds: CLEAN_UP_SECONDS,
        run: () => deleteOldEntries(db, HISTORY_DAYS),
      },
    ],
  }) satisfies Feature;
