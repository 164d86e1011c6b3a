import { JsonText } from '../../lib/json-text.ts';
import { inSnapshot } from '../../platform/db/database.ts';
import {
  etagOf,
  NOT_MODIFIED,
  type RequestAndReply,
  setEtag,
  setEtagAndCheckFresh,
} from '../../platform/http/conditional.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import type { Expansion, Task } from './fields.ts';
import { countTasks } from './list/counts.ts';
import { findGroups } from './list/groups.ts';
import { findFirstPage, findTaskPage } from './list/page.ts';
import { parseCursorList, parseGroups, parseOffsetList } from './list/parse.ts';
import { planFirstPage } from './list/planner.ts';
import type { ListQuery, TaskQuery } from './list/query.ts';
import { findPlannerInput, findStats } from './list/stats.ts';
import { findExpansions } from './read.ts';

export const listHandlers: Pick<Handlers, 'listTasks' | 'listTasksByCursor' | 'listTaskGroups'> = {
  listTasks: ({ query: parameters, read, request, reply }) =>
    read(async (scope) => {
      const page = await findPageIfChanged(scope, { request, reply }, parseOffsetList(parameters));
      return page === NOT_MODIFIED ? page : toJsonArray(scope, page.tasks, parameters.expand);
    }),

  listTasksByCursor: ({ query: parameters, read, request, reply }) =>
    read(async (scope) => {
      const { query, toPage } = parseCursorList(scope.workspaceId, parameters);
      const page = await findPageIfChanged(scope, { request, reply }, query, parameters.include_total);
      if (page === NOT_MODIFIED) return page;
      const { data, next_cursor } = toPage(page.tasks);
      return JsonText.object({
        data: await toJsonArray(scope, data, parameters.expand),
        next_cursor: JsonText.of(next_cursor),
        total: JsonText.of(page.total),
      });
    }),

  listTaskGroups: ({ query: parameters, read, request, reply }) =>
    read(async (outer) => {
      const { query, cursorAfter } = parseGroups(outer.workspaceId, parameters);
      return inSnapshot(outer.db, async (tx) => {
        const scope = outer.on(tx);
        const input = await findInputIfChanged(scope, { request, reply }, query);
        if (input === NOT_MODIFIED) return input;

        const { groups, total } = await findGroups(scope, input);
        const everyTask = groups.flatMap(({ tasks }) => tasks);
        const expanded = await findExpansions(scope, everyTask, parameters.expand);
        const data = groups.map(({ tasks, hasMore, ...group }) => {
          const last = hasMore ? tasks.at(-1) : undefined;
          return {
            ...group,
            tasks: tasks.map(expanded),
            next_cursor: last ? cursorAfter(group.key, last) : null,
          };
        });
        return { data, total };
      });
    }),
};

/**
 * Sets the ETag from a revision that is read before the tasks. A write between the two leaves an ETag that is too old,
 * which later costs a 200 but never gives a wrong 304.
 */
async function findInputIfChanged<Query extends TaskQuery>(
  scope: Scope,
  exchange: RequestAndReply,
  query: Query,
) {
  const stats = await findStats(scope, query);
  const isFresh = setEtagAndCheckFresh(exchange, etagOf(exchange.request, stats.revisionTag));
  return isFresh ? NOT_MODIFIED : findPlannerInput(scope, query, stats);
}

async function findPageIfChanged(
  scope: Scope,
  exchange: RequestAndReply,
  query: ListQuery,
  includeTotal = false,
) {
  const { request, reply } = exchange;
  // With no total to count and no ETag to compare, the commonest requests take a single statement.
  const needsStats = includeTotal || request.headers['if-none-match'] !== undefined || scope.isConfined;
  const firstPage = !needsStats && planFirstPage(query);
  if (firstPage) {
    const { tasks, revisionTag } = await findFirstPage(scope, firstPage, query.limit);
    setEtag(reply, etagOf(request, revisionTag));
    return { tasks, total: null };
  }

  const input = await findInputIfChanged(scope, exchange, query);
  if (input === NOT_MODIFIED) return input;
  const tasks = await findTaskPage(scope, input);
  return { tasks, total: includeTotal ? await countTasks(scope, input) : null };
}

/** The tasks' JSON is parsed only if something must be added to it. */
async function toJsonArray(scope: Scope, tasks: JsonText<Task>[], expand: Expansion[] | undefined) {
  if (!expand) return JsonText.array(tasks);
  const parsed = JsonText.array(tasks).parse();
  return JsonText.of(parsed.map(await findExpansions(scope, parsed, expand)));
}
