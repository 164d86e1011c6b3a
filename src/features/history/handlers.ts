import { parseUuid } from '../../lib/ids.ts';
import { isCount, type Keyset, paginate } from '../../lib/paging.ts';
import type { Database } from '../../platform/db/database.ts';
import type { HandlersFor, Input } from '../../platform/http/handler.ts';
import { getTask } from '../tasks/queries.ts';
import { listHistory } from './queries.ts';

const BY_REVISION: Keyset<{ revision: number; id: string }> = {
  checks: [isCount, parseUuid],
  valuesOf: ({ revision, id }) => [String(revision), id],
};

/** No standby answers these, because the trash's clean-up blanks entries without a new revision. */
export function historyHandlers(db: Database, keptDays: number) {
  const list = (query: Input<'listHistory'>['query'], workspaceId: string, taskId?: string) =>
    paginate(query, ['history', workspaceId, taskId], BY_REVISION, (slice) =>
      listHistory(db, { workspaceId, taskId, keptDays }, slice),
    );
  return {
    listHistory: ({ query, access }) => list(query, access.workspaceId),

    async listTaskHistory({ params, query, access: { workspaceId } }) {
      const task = await getTask(db, workspaceId, params.id);
      return list(query, workspaceId, task.id);
    },
  } satisfies HandlersFor<'History'>;
}
