import type { Database } from '../db/database.ts';
import { type Exchange, etagOf, isFresh, NOT_MODIFIED } from '../http/conditional.ts';
import type { Handlers } from '../http/handler.ts';
import { pageOf, sliceFor } from '../http/paging.ts';
import { expandTasks } from './expand.ts';
import { findFirstPage } from './list/first-page.ts';
import { listMark } from './list/freshness.ts';
import { keysetOf } from './list/keyset.ts';
import { parseSort, totalOrder } from './list/order.ts';
import { findTaskPage, type ListQuery } from './list/page.ts';
import { countTasks, selectTasks } from './list/selection.ts';

/**
 * The ETag's mark is read with the page or before it. A write between the two leaves a tag that is too old, which
 * costs a 200 and never gives a wrong 304.
 */
async function readIfChanged(db: Database, exchange: Exchange, query: ListQuery) {
  const { request } = exchange;
  const isFreshNow = async () =>
    isFresh(exchange, etagOf(request, await listMark(db, query.workspaceId, query.filters)));
  const revalidating = request.headers['if-none-match'] !== undefined;
  if (revalidating && (await isFreshNow())) return NOT_MODIFIED;

  const first = await findFirstPage(db, query);
  if (first) {
    isFresh(exchange, etagOf(request, first.mark));
    return first.tasks;
  }
  if (!revalidating) await isFreshNow();
  return findTaskPage(db, query);
}

export const listHandlers = (db: Database): Pick<Handlers, 'listTasks' | 'listTasksByCursor'> => ({
  async listTasks({ query, access: { workspaceId }, request, reply }) {
    const { sort_by, order: direction, skip, limit, expand, ...filters } = query;
    const order = totalOrder([{ key: sort_by, direction }]);
    const tasks = await readIfChanged(db, { request, reply }, { workspaceId, filters, order, skip, limit });
    return tasks === NOT_MODIFIED ? tasks : expandTasks(db, tasks, expand);
  },

  async listTasksByCursor({ query, access: { workspaceId }, request, reply }) {
    const { sort, limit, cursor, include_total, expand, ...filters } = query;
    const order = totalOrder(parseSort(sort));
    const [scope, keyset] = [['tasks', workspaceId, sort, Object.entries(filters).sort()], keysetOf(order)];
    const slice = sliceFor(query, scope, keyset);
    const tasks = await readIfChanged(
      db,
      { request, reply },
      { workspaceId, filters, order, skip: 0, ...slice },
    );
    if (tasks === NOT_MODIFIED) return tasks;
    const { data, next_cursor } = pageOf(tasks, limit, scope, keyset);
    const total = include_total
      ? await countTasks(db, await selectTasks(db, workspaceId, filters, order))
      : null;
    return { data: await expandTasks(db, data, expand), next_cursor, total };
  },
});
