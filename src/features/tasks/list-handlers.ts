import { JsonText } from '../../lib/json-text.ts';
import { inSnapshot } from '../../platform/db/database.ts';
import {
  etagOf,
  NOT_MODIFIED,
  type RequestAndReply,
  setEtag,
  setEtagAndCheckFresh,
} from '../../platform/http/conditional.ts';
import type { Handlers, Input } from '../../platform/http/handler.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import type { Expansion, Task } from './fields.ts';
import { findAsker } from './list/asker.ts';
import { isCostlyQuery } from './list/cost.ts';
import { countTasks } from './list/counts.ts';
import { findFirstPage } from './list/first-page.ts';
import { findGroups } from './list/groups.ts';
import { findTaskPage } from './list/page.ts';
import { parseCursorList, parseGroups, parseOffsetList } from './list/parse.ts';
import { etagState, type ListQuery, type TaskQuery } from './list/query.ts';
import { findStats, plannerInputFrom } from './list/stats.ts';
import { findExpansions } from './read.ts';

type Reading = Pick<Input<'listTasks'>, 'access' | 'read' | 'queueCostly'>;

/** `read`, after waiting its turn if the query's filter is costly. */
export function readInTurn<T>(
  { access, read, queueCostly }: Reading,
  query: TaskQuery,
  work: (scope: Scope) => Promise<T>,
): Promise<T> {
  return isCostlyQuery(query) ? queueCostly(access.workspaceId, () => read(work)) : read(work);
}

export const listHandlers: Pick<Handlers, 'listTasks' | 'listTasksByCursor' | 'listTaskGroups'> = {
  listTasks: ({ query: parameters, access, read, request, reply }) =>
    read(async (scope) => {
      const page = await findPageIfChanged(scope, { request, reply }, parseOffsetList(parameters, access));
      return page === NOT_MODIFIED ? page : toJsonArray(scope, page.tasks, parameters.expand);
    }),

  async listTasksByCursor(input) {
    const { query: parameters, access } = input;
    const asker = await findAsker(input.scope.db, access, parameters);
    const { query, toPage } = parseCursorList(access.workspaceId, parameters, asker);
    return readInTurn(input, query, async (scope) => {
      const page = await findPageIfChanged(scope, input, query, parameters.include_total);
      if (page === NOT_MODIFIED) return page;
      const { data, next_cursor } = toPage(page.tasks);
      return JsonText.object({
        data: await toJsonArray(scope, data, parameters.expand),
        next_cursor: JsonText.of(next_cursor),
        total: JsonText.of(page.total),
      });
    });
  },

  async listTaskGroups(input) {
    const { query: parameters, access } = input;
    const asker = await findAsker(input.scope.db, access, parameters);
    const { query, cursorAfter } = parseGroups(access.workspaceId, parameters, asker);
    return readInTurn(input, query, (outer) =>
      inSnapshot(outer.db, async (tx) => {
        const scope = outer.on(tx);
        const planned = await findInputIfChanged(scope, input, query);
        if (planned === NOT_MODIFIED) return planned;

        const { groups, total } = await findGroups(scope, planned);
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
      }),
    );
  },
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
  const isFresh = setEtagAndCheckFresh(
    exchange,
    etagOf(exchange.request, etagState(query, stats.revisionTag)),
  );
  return isFresh ? NOT_MODIFIED : plannerInputFrom(scope, query, stats);
}

async function findPageIfChanged(
  scope: Scope,
  exchange: RequestAndReply,
  query: ListQuery,
  includeTotal = false,
) {
  const { request, reply } = exchange;
  // With no total to count and no ETag to compare, the commonest requests take a single statement.
  const needsStats = includeTotal || request.headers['if-none-match'] !== undefined;
  const firstPage = !needsStats && (await findFirstPage(scope, query));
  if (firstPage) {
    setEtag(reply, etagOf(request, etagState(query, firstPage.revisionTag)));
    return { tasks: firstPage.tasks, total: null };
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
