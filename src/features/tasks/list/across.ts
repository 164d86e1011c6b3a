// One list over several workspaces. Those that are alike are planned together and read in one statement.
import type { Expression } from 'kysely';
import { JsonText } from '../../../lib/json-text.ts';
import { type Database, inSnapshot } from '../../../platform/db/database.ts';
import { fence, literal, typed, unnest } from '../../../platform/db/expressions.ts';
import { outlinedQuery } from '../../../platform/db/outlined-query.ts';
import { type QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import { TASK_JSON, type Task } from '../fields.ts';
import { countTasks } from './counts.ts';
import { findDayOffsets } from './due.ts';
import { columnsOf, type SortExpression, sortExpressions, sortedBy } from './order.ts';
import { findJsonPage, pageFinder } from './page.ts';
import { selectValue } from './page-query.ts';
import type { ListInput, ListQuery, WorkspaceStats } from './query.ts';
import { needsDayOffsets } from './stats.ts';
import { withFilter } from './terms.ts';

export interface Workspace {
  scope: Scope;
  query: ListQuery;
  stats: WorkspaceStats;
}

/** Workspaces in which the query has the same conditions, as if they were one. */
interface Cohort {
  scope: QueryScope;
  input: ListInput;
}

function joinedStats(first: WorkspaceStats, all: WorkspaceStats[]): WorkspaceStats {
  return {
    ...first,
    sizes: all.flatMap(({ sizes }) => sizes),
    facetSizes: all.flatMap(({ facetSizes }) => facetSizes),
    ownProjects: first.ownProjects && all.flatMap(({ ownProjects }) => ownProjects ?? []),
    // Another workspace's spelling of a name can only be that of the same tag.
    tags: all.flatMap(({ tags }) => tags),
  };
}

/** What a workspace's custom fields can change in a query. */
const ownPartOf = ({ filter, order }: ListQuery) => [filter, order.map(({ field }) => field?.choices)];

export async function cohortsOf(workspaces: Workspace[], query: ListQuery): Promise<Cohort[]> {
  if (workspaces.length === 0) return [];
  const everywhere = () => Scope.across(workspaces.map(({ scope }) => scope.unrestricted()));
  const dayOffsets = needsDayOffsets(query) ? await findDayOffsets(everywhere(), query) : [];

  const common = JSON.stringify(ownPartOf(query));
  const partOf = (own: ListQuery) => (own === query ? common : JSON.stringify(ownPartOf(own)));
  const alike = new Map<string, { first: Workspace; scopes: Scope[]; all: WorkspaceStats[] }>();
  for (const workspace of workspaces) {
    const { scope, stats } = workspace;
    // Clients choose ids, so the id of an archived project may be that of a running one elsewhere.
    const key = JSON.stringify([
      scope.kind,
      stats.searchIndexes,
      stats.archivedProjectIds,
      partOf(workspace.query),
    ]);
    const cohort = alike.get(key) ?? { first: workspace, scopes: [], all: [] };
    cohort.scopes.push(scope);
    cohort.all.push(stats);
    alike.set(key, cohort);
  }
  return Array.from(alike.values(), ({ first, scopes, all }) => ({
    scope: Scope.across(scopes),
    input: withFilter(
      { ...first.query, dayOffsets, stats: joinedStats(first.stats, all) },
      first.query.filter,
    ),
  }));
}

interface MergeOutline {
  workspaceIds: Expression<string[]>;
  ids: Expression<string[]>;
  columns: ReturnType<typeof columnsOf>;
  order: SortExpression[];
  limit: Expression<number>;
}

/** The first of some tasks. Only PostgreSQL can compare titles as its indexes do. */
const selectFirst = outlinedQuery((db, { workspaceIds, ids, columns, order, limit }: MergeOutline) => {
  const page = db
    .selectFrom(unnest('given', { workspace: ['uuid', workspaceIds], task: ['uuid', ids] }))
    .crossJoinLateral(({ ref }) =>
      Scope.template({ workspaceId: ref('given.workspace') })
        .rows('tasks')
        .select(columns)
        .where('tasks.id', '=', ref('given.task'))
        .$call(fence)
        .as('keys'),
    )
    .selectAll('keys')
    .$call(sortedBy(order))
    .limit(limit);
  return db
    .selectFrom(page.as('page'))
    .crossJoinLateral(({ ref }) =>
      selectValue(ref('page.workspace_id'), ref('page.id'), TASK_JSON).as('task'),
    )
    .select('value')
    .$call(sortedBy(order));
});

const findPageOfKeys = pageFinder(literal(null));

async function findMerged(tx: Database, cohorts: Cohort[], list: ListInput) {
  const workspaceIds: string[] = [];
  const ids: string[] = [];
  for (const { scope, input } of cohorts) {
    const page = await findPageOfKeys(scope.on(tx), input);
    workspaceIds.push(...page.map(({ workspace_id }) => workspace_id));
    ids.push(...page.map(({ id }) => id));
  }
  const outline = {
    workspaceIds: typed('uuid[]', workspaceIds),
    ids: typed('uuid[]', ids),
    columns: columnsOf(list.order),
    order: sortExpressions(list),
    limit: typed('integer', list.limit),
  };
  return selectFirst(tx, outline, { quick: false });
}

export async function findPageAcross(db: Database, cohorts: Cohort[]): Promise<JsonText<Task>[]> {
  const [first] = cohorts;
  if (!first) return [];
  const rows = await (cohorts.length === 1
    ? findJsonPage(first.scope, first.input)
    : inSnapshot(db, (tx) => findMerged(tx, cohorts, first.input)));
  return rows.map(({ value }) => new JsonText<Task>(value));
}

export async function countAcross(cohorts: Cohort[]): Promise<number> {
  let total = 0;
  for (const { scope, input } of cohorts) total += await countTasks(scope, input);
  return total;
}
