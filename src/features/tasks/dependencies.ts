// Which tasks wait for which. Triggers keep the links: see migrations/0037-planning.ts.
import type { Expression } from 'kysely';
import { invalid } from '../../lib/errors.ts';
import { cyclesIn } from '../../lib/graph.ts';
import { anyOf, fence, literal, unnest } from '../../platform/db/expressions.ts';
import type { QueryScope, Scope } from '../../platform/workspace/scope.ts';
import { scopedQuery } from '../../platform/workspace/scoped-queries.ts';

/** Whoever sees a task may know how many of its blockers are open, even hidden ones. */
export const selectOpenBlockers = (scope: QueryScope, taskId: Expression<string>) =>
  scope
    .unrestricted()
    .rows('task_blockers')
    .where('task_blockers.task_id', '=', taskId)
    .where(({ ref }) => ref('is_open'));

/** Every link that the given tasks lead to, each read once. */
const selectReachedLinks = scopedQuery<{ ids: string[] }>()((scope, arg) => {
  const links = scope.rows('task_blockers').select(['task_id', 'blocker_id']);
  const linksFrom = (id: Expression<string>) => links.where('task_id', '=', id).$call(fence).as('link');
  return scope.db
    .withRecursive('reached(id)', (db) =>
      db
        .selectFrom(unnest('given', { id: ['uuid', arg('ids')] }))
        // A task that nothing waits for is on no cycle.
        .crossJoinLateral(({ ref }) =>
          links.where('blocker_id', '=', ref('given.id')).limit(literal(1)).as('waiting'),
        )
        .select('given.id')
        .union(
          db
            .selectFrom('reached')
            .crossJoinLateral(({ ref }) => linksFrom(ref('reached.id')))
            .select('link.blocker_id as id'),
        ),
    )
    .selectFrom('reached')
    .crossJoinLateral(({ ref }) => linksFrom(ref('reached.id')))
    .selectAll('link');
});

/** For tasks whose new blockers have just been stored: the groups of tasks that now wait for each other. */
export async function findCycles(scope: Scope, ids: string[]): Promise<string[][]> {
  if (ids.length === 0) return [];
  const links = await selectReachedLinks(scope.unrestricted(), { ids });
  return cyclesIn(links.map(({ task_id, blocker_id }) => [task_id, blocker_id] as const));
}

const MAX_NAMED_TASKS = 20;

/** The error names the tasks of the cycle that the writer sees. */
export async function refuseCycles(
  scope: Scope,
  ids: string[],
  locate: (id: string) => string[],
): Promise<void> {
  const [cycle] = await findCycles(scope, ids);
  if (!cycle) return;
  const rows = await scope.forLookups().rows('tasks').select('id').where('id', '=', anyOf(cycle)).execute();
  const inSight = new Set(rows.map(({ id }) => id));
  const named = cycle.filter((id) => inSight.has(id));
  const list =
    named.slice(0, MAX_NAMED_TASKS).join(', ') + (named.length > MAX_NAMED_TASKS ? ' and more' : '');
  const msg = `would make these tasks wait for each other: ${list}`;
  throw invalid(ids.filter((id) => inSight.has(id)).map((id) => ({ loc: locate(id), msg, type: 'cycle' })));
}
