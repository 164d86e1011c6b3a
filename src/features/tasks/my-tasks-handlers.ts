import { invalidAt, invalidWithCode } from '../../lib/errors.ts';
import { JsonText } from '../../lib/json-text.ts';
import { mapYielding } from '../../lib/yielding.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { etagOf, NOT_MODIFIED, setEtagAndCheckFresh } from '../../platform/http/conditional.ts';
import type { Handlers } from '../../platform/http/handler.ts';
import { findReadersOf } from '../../platform/workspace/memberships.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import type { Expansion, Task } from './fields.ts';
import { cohortsOf, countAcross, findPageAcross } from './list/across.ts';
import { findAsker } from './list/asker.ts';
import { isCostlyQuery } from './list/cost.ts';
import { parseListAcross } from './list/parse.ts';
import { etagState } from './list/query.ts';
import { findStats } from './list/stats.ts';
import { findExpansions } from './read.ts';

const MAX_WORKSPACES = 100;

async function findReaders(db: Database, access: Access) {
  const readers = await findReadersOf(db, access, MAX_WORKSPACES + 1);
  if (readers.length <= MAX_WORKSPACES) return readers;
  const msg = `is that of someone in more than ${MAX_WORKSPACES} workspaces: list each with GET /v2/tasks`;
  throw invalidWithCode('too_many_workspaces', invalidAt(['header', 'authorization'], 'maximum', msg));
}

/** No standby answers this, because it is checked for one workspace at a time. */
export const myTasksHandlers = (db: Database): Pick<Handlers, 'listMyTasks'> => ({
  async listMyTasks({ query: parameters, access, checkAccess, queueCostly, request, reply }) {
    const firstReaders = await findReaders(db, access);
    const asker = await findAsker(db, access, parameters, firstReaders);
    const { query, queryIn, toPage } = parseListAcross(parameters, asker);
    const queries = new Map(
      await mapYielding(firstReaders, ({ workspaceId: id }) => [id, queryIn(id)] as const),
    );

    async function answer(readers: typeof firstReaders) {
      const scopes = readers.map((reader) => Scope.of(db, reader));
      const workspaces = await Promise.all(
        scopes.map(async (scope) => {
          const own = queries.get(scope.workspaceId) ?? query;
          return { scope, query: own, stats: await findStats(scope, own) };
        }),
      );
      const states = workspaces.map(({ scope, stats }) => [scope.sight, stats.revisionTag]);
      const meanings = [...new Set(workspaces.map((each) => each.query))].map((each) =>
        etagState(each, null),
      );
      if (setEtagAndCheckFresh({ request, reply }, etagOf(request, [meanings, states]))) return NOT_MODIFIED;

      const cohorts = await cohortsOf(workspaces, query);
      const { data, next_cursor } = toPage(await findPageAcross(db, cohorts));
      return JsonText.object({
        data: parameters.expand ? await expanded(scopes, data, parameters.expand) : JsonText.array(data),
        next_cursor: JsonText.of(next_cursor),
        total: JsonText.of(parameters.include_total ? await countAcross(cohorts) : null),
      });
    }
    // The caller's access may change while the request waits.
    return [...new Set(queries.values())].some(isCostlyQuery)
      ? queueCostly(access.userId, async () => answer(await findReaders(db, await checkAccess())))
      : answer(firstReaders);
  },
});

async function expanded(scopes: Scope[], page: JsonText<Task>[], expand: Expansion[]) {
  const tasks = JsonText.array(page).parse();
  const expanders = new Map<string, Awaited<ReturnType<typeof findExpansions>>>();
  for (const scope of scopes) {
    const own = tasks.filter(({ workspace_id }) => workspace_id === scope.workspaceId);
    if (own.length > 0) expanders.set(scope.workspaceId, await findExpansions(scope, own, expand));
  }
  return JsonText.of(tasks.map((task) => expanders.get(task.workspace_id)?.(task) ?? task));
}
