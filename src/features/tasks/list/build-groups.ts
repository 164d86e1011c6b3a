// Step 3 for groups. Each query reads every match, from the source that the plan names.
import type { Database } from '../../../platform/db/database.ts';
import { fence } from '../../../platform/db/expressions.ts';
import { TASK_BYTES } from '../task-json.ts';
import { selectMatches } from './build.ts';
import { eb } from './condition.ts';
import { GROUPINGS } from './groupings.ts';
import { columnsOf, sortExpressions } from './order.ts';
import type { Source } from './plan.ts';
import type { GroupsQuery } from './query.ts';
import type { Resolved } from './resolve.ts';

export type ResolvedGroups = Resolved<GroupsQuery>;

const COUNTS = [
  eb.fn.countAll<number>().as('count'),
  eb.fn.countAll<number>().filterWhere('completed', '=', true).as('completed'),
] as const;

/** A row for each match in each of its groups. */
const selectMembers = (db: Database, query: ResolvedGroups, source: Source) =>
  db
    .selectFrom(selectMatches(db, query, source).as('matches'))
    .select(eb.parens(GROUPINGS[query.groupBy].key(query)).as('key'));

export const selectTotals = (db: Database, query: Resolved, source: Source) =>
  db.selectFrom(selectMatches(db, query, source).as('matches')).select(COUNTS);

/** Up to `limit` of the groups, in order. */
export function selectGroupCounts(db: Database, query: ResolvedGroups, source: Source, limit: number) {
  const counts = db
    .selectFrom(selectMembers(db, query, source).select('completed').as('members'))
    .select(['key', ...COUNTS])
    .groupBy('key')
    .limit(limit);
  return db
    .selectFrom(counts.as('counts'))
    .selectAll()
    .orderBy(({ ref }) => GROUPINGS[query.groupBy].rank(ref('counts.key'), query.workspaceId))
    .orderBy('key');
}

/** The ids and sizes of each group's first tasks, in order. */
export function selectFirstOfGroups(db: Database, query: ResolvedGroups, source: Source) {
  const numbered = db
    .selectFrom(selectMembers(db, query, source).select(columnsOf(query.order)).as('members'))
    .select(({ fn }) => [
      'key',
      'id as task_id',
      fn
        .agg<number>('row_number')
        .over((over) =>
          sortExpressions(query).reduce(
            (sorted, { expression, direction }) => sorted.orderBy(expression, direction),
            over.partitionBy('key'),
          ),
        )
        .as('nth'),
    ]);
  return db
    .selectFrom(numbered.as('numbered'))
    .where('nth', '<=', query.limit)
    .crossJoinLateral((outer) =>
      outer
        .selectFrom('tasks')
        .select(TASK_BYTES.as('bytes'))
        .where('workspace_id', '=', query.workspaceId)
        .whereRef('tasks.id', '=', 'task_id')
        .$call(fence)
        .as('task'),
    )
    .select(['key', 'task_id', 'bytes'])
    .orderBy('nth');
}
