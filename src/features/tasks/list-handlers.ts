import { JsonText } from '../../lib/json-text.ts';
import { pageOf, sliceFor } from '../../lib/paging.ts';
import type { Database } from '../../platform/db/database.ts';
import { type Exchange, etagOf, isFresh, NOT_MODIFIED, setEtag } from '../../platform/http/conditional.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import { expandTasks } from './expand.ts';
import type { Task } from './fields.ts';
import { findTaskPage } from './list/build.ts';
import { findFirstPage, isFirstPage } from './list/first-page.ts';
import { listState } from './list/freshness.ts';
import { keysetOf } from './list/keyset.ts';
import { parseSort, totalOrder } from './list/order.ts';
import type { ListQuery } from './list/parse.ts';
import { countTasks, selectTasks } from './list/resolve.ts';

/**
 * The ETag's revisionTag is read with the page or before it. A write between the two leaves a tag that is too old, which
 * costs a 200 and never gives a wrong 304.
 */
async function readIfChanged(db: Database, exchange: Exchange, query: ListQuery, counted = false) {
  const { request, reply } = exchange;
  const first = isFirstPage(query);
  if (first && !counted && request.headers['if-none-match'] === undefined) {
    const { tasks, revisionTag } = await findFirstPage(db, query);
    setEtag(reply, etagOf(request, revisionTag));
    return { tasks, total: null };
  }

  const state = await listState(db, query);
  if (isFresh(exchange, etagOf(request, state.revisionTag))) return NOT_MODIFIED;
  const selection = await selectTasks(db, query, state.search_indexed);
  const tasks = first
    ? (await findFirstPage(db, query)).tasks
    : await findTaskPage(db, { ...query, selection });
  return { tasks, total: counted ? await countTasks(db, selection) : null };
}

async function listOf(db: Database, tasks: JsonText<Task>[], expand: 'owner'[] | undefined) {
  if (!expand) return JsonText.array(tasks);
  return JsonText.of(await expandTasks(db, JsonText.array(tasks).parse(), expand));
}

export const listHandlers = (db: Database): Pick<Handlers, 'listTasks' | 'listTasksByCursor'> => ({
  async listTasks({ query, access: { workspaceId }, request, reply }) {
    const { sort_by, order: direction, skip, limit, expand, ...filters } = query;
    const order = totalOrder([{ key: sort_by, direction }]);
    const page = await readIfChanged(db, { request, reply }, { workspaceId, filters, order, skip, limit });
    return page === NOT_MODIFIED ? page : listOf(db, page.tasks, expand);
  },

  async listTasksByCursor({ query, access: { workspaceId }, request, reply }) {
    const { sort, limit, cursor, include_total, expand, ...filters } = query;
    const order = totalOrder(parseSort(sort));
    const [scope, keyset] = [['tasks', workspaceId, sort, Object.entries(filters).sort()], keysetOf(order)];
    const list = { workspaceId, filters, order, skip: 0, ...sliceFor(query, scope, keyset) };
    const page = await readIfChanged(db, { request, reply }, list, include_total);
    if (page === NOT_MODIFIED) return page;
    const { data, next_cursor } = pageOf(page.tasks, limit, scope, keyset);
    return JsonText.object({
      data: await listOf(db, data, expand),
      next_cursor: JsonText.of(next_cursor),
      total: JsonText.of(page.total),
    });
  },
});
