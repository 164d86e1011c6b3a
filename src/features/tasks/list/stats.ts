// What the planner needs to know of a workspace, from the counts that triggers keep. measure.ts finds the other sizes.
import type { AliasableExpression, Expression, RawBuilder } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { TaskFacet } from '../../../../generated/tables.ts';
import { comparisonsIn, type FieldName, type Filter, possibleStates } from '../../../filter/tree.ts';
import { found } from '../../../lib/errors.ts';
import { dayOf } from '../../../lib/time/zones.ts';
import { anyOf, arrayOf, fence, literal, unnest } from '../../../platform/db/expressions.ts';
import type { Arg } from '../../../platform/db/prepared.ts';
import { REVISION_TAG } from '../../../platform/workspace/read.ts';
import type { QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import { scopedBatchedQuery } from '../../../platform/workspace/scoped-queries.ts';
import { type IndexedText, selectUnindexed } from '../search-index.ts';
import { findDayOffsets } from './due.ts';
import { isDueDay } from './order.ts';
import { eb, type PlannerInput, type SearchIndex, type TaskQuery, type WorkspaceStats } from './query.ts';
import { FACET_OF_FIELD, withFilter } from './terms.ts';

type Counts = Record<'task_count' | 'completed_count', number>;

/** With this many rows waiting for a search index, a search does without it. */
const MAX_UNINDEXED_ROWS = 5000;

interface StatsArgs {
  states: boolean[];
  /** The projects, sections and people to count, as two lists of the same length. */
  facets: TaskFacet[];
  keys: string[];
  tagNames: string[];
  searchesText: boolean;
  searchesComments: boolean;
  needsArchived: boolean;
  /** Null unless the answer depends on the time. */
  now: string | null;
}

const selectCounts = (
  scope: QueryScope,
  facet: Expression<string>,
  key: Expression<string>,
  arg: Arg<StatsArgs>,
) =>
  scope
    .rows('task_counts')
    .where(facet, '=', (counts) => counts.ref('task_counts.facet'))
    .where('task_counts.completed', '=', anyOf(arg('states')))
    .where('task_counts.key', '=', key);

const selectFacetSizes = (scope: QueryScope, arg: Arg<StatsArgs>) =>
  scope.db
    .selectFrom(unnest('named', { facet: ['task_facet', arg('facets')], key: ['text', arg('keys')] }))
    .crossJoinLateral(({ ref }) =>
      selectCounts(scope.unrestricted(), ref('named.facet'), ref('named.key'), arg)
        .select(({ fn }) => {
          const sum = (state: boolean) =>
            fn.sum<number>('task_count').filterWhere('task_counts.completed', '=', literal(state));
          return [
            fn.coalesce(sum(false), literal(0)).as('pending'),
            fn.coalesce(sum(true), literal(0)).as('completed'),
          ];
        })
        .as('size'),
    )
    .select(({ exists, not, parens, ref }) => {
      const inSight = selectCounts(scope, ref('named.facet'), ref('named.key'), arg).select('task_count');
      const isAllHidden = scope.seesAll ? literal(false) : not(exists(inSight.$call(fence)));
      return [
        'named.facet',
        'named.key',
        'size.pending',
        'size.completed',
        parens(isAllHidden).$castTo<boolean>().as('isAllHidden'),
      ];
    });

/** Null for a workspace that is not in the search index. */
const selectSearchBacklog = (scope: QueryScope, index: IndexedText) =>
  scope.db
    .selectFrom('search_progress')
    .where('workspace_id', '=', scope.workspaceId)
    .select(
      scope.db
        .selectFrom(selectUnindexed(scope, index).limit(literal(MAX_UNINDEXED_ROWS)).as('unindexed'))
        .select(eb.fn.countAll<number>().as('count'))
        .as('backlog'),
    );

/** A row for each of the names that stands for a tag. */
const selectTagsNamed = (scope: QueryScope, names: Expression<string[]>) =>
  scope.db
    .selectFrom(unnest('names', { given: ['text', names] }))
    .crossJoinLateral((eb) =>
      scope
        .rows('tags')
        .select(['id', 'name', 'task_count'])
        .where('folded_name', '=', eb.fn<string>('fold_tag', ['given']))
        .$call(fence)
        .as('tag'),
    )
    .select(['given', 'id', 'name', 'task_count']);

const statsQuery = (searches: boolean) =>
  scopedBatchedQuery<StatsArgs>({
    states: 'boolean[]',
    facets: 'text[]',
    keys: 'text[]',
    tagNames: 'text[]',
    searchesText: 'boolean',
    searchesComments: 'boolean',
    needsArchived: 'boolean',
    now: 'timestamptz',
  })((scope, arg) => {
    const whole = scope.unrestricted();
    const ownProjects = scope
      .rows('restricted_projects')
      .select([
        'restricted_projects.id',
        'restricted_projects.task_count',
        'restricted_projects.completed_count',
      ]);
    const projectsIfConfined: RawBuilder<(Counts & { id: string })[] | null> = scope.isConfined
      ? jsonArrayFrom(ownProjects)
      : literal(null);
    const backlogOf = (
      index: IndexedText,
      isWanted: 'searchesText' | 'searchesComments',
    ): AliasableExpression<number | null> =>
      searches ? selectSearchBacklog(whole, index).where(arg(isWanted)).$asScalar() : literal(null);
    const archived = scope.rows('projects').select('projects.id').where('archived', '=', literal(true));
    const nextDue = scope
      .rows('tasks')
      .select(({ fn }) => fn.min('due_ascending').as('due'))
      .where('completed', '=', literal(false))
      .where('due_ascending', '>=', arg('now'));
    return scope.db
      .selectFrom('workspaces')
      .where('id', '=', scope.workspaceId)
      .select([
        REVISION_TAG.as('revisionTag'),
        'task_count',
        'completed_count',
        jsonArrayFrom(selectFacetSizes(scope, arg)).as('facetSizes'),
        projectsIfConfined.as('ownProjects'),
        jsonArrayFrom(selectTagsNamed(whole, arg('tagNames'))).as('tags'),
        arrayOf(archived.where(arg('needsArchived'))).as('archivedProjectIds'),
        backlogOf('text', 'searchesText').as('textBacklog'),
        backlogOf('comment', 'searchesComments').as('commentBacklog'),
        nextDue.as('nextDue'),
      ]);
  });

/** PostgreSQL sets up each subquery even if it then skips it, so only a search's statement has those for searches. */
const [selectStats, selectStatsForSearch] = [statsQuery(false), statsQuery(true)];

const usesField = (filter: Filter, ...names: FieldName[]) =>
  comparisonsIn(filter).some(({ field }) => names.includes(field));

function statsArgs({ filter, now }: TaskQuery): StatsArgs {
  const tagNames = new Set<string>();
  const named = new Map<string, { facet: TaskFacet; key: string }>();
  for (const { field, op, value } of comparisonsIn(filter)) {
    const facet = FACET_OF_FIELD[field];
    for (const key of op === 'in' ? value : []) {
      if (field === 'tag') tagNames.add(key);
      if (facet) named.set(`${facet} ${key}`, { facet, key });
    }
  }
  return {
    states: possibleStates(filter),
    facets: Array.from(named.values(), ({ facet }) => facet),
    keys: Array.from(named.values(), ({ key }) => key),
    tagNames: [...tagNames],
    searchesText: usesField(filter, 'text', 'title', 'description'),
    searchesComments: usesField(filter, 'comment'),
    needsArchived: usesField(filter, 'project_archived'),
    now: usesField(filter, 'overdue') ? now : null,
  };
}

const sizeOf = ({ task_count, completed_count }: Counts) => ({
  pending: task_count - completed_count,
  completed: completed_count,
});

/** A job adds a write's watchers a moment after that write. */
async function findWatchersRevision({ db, workspaceId }: Scope) {
  const cursor = db
    .selectFrom('notification_cursors')
    .select('sent_revision')
    .where('workspace_id', '=', workspaceId);
  return (await cursor.executeTakeFirst())?.sent_revision;
}

/** One statement, which concurrent requests share. It is all that a 304 costs. */
export async function findStats(scope: Scope, query: TaskQuery): Promise<WorkspaceStats> {
  const args = statsArgs(query);
  const select = args.searchesText || args.searchesComments ? selectStatsForSearch : selectStats;
  const row = found(await select(scope, args), 'workspace', scope.workspaceId);
  const ifCaughtUp = (index: SearchIndex, backlog: number | null) =>
    backlog !== null && backlog < MAX_UNINDEXED_ROWS ? [index] : [];
  return {
    revisionTag: [
      row.revisionTag,
      // Without any write, "overdue" changes when a day ends or when the next due time passes.
      ...(args.now ? [String(row.nextDue), dayOf(args.now, query.zone)] : []),
      ...(usesField(query.filter, 'watcher_id') ? [await findWatchersRevision(scope)] : []),
    ].join(' '),
    sight: scope.sight,
    sizes: [sizeOf(row)],
    facetSizes: row.facetSizes,
    ownProjects: row.ownProjects?.map((project) => ({ id: project.id, ...sizeOf(project) })) ?? null,
    archivedProjectIds: row.archivedProjectIds,
    tags: row.tags,
    searchIndexes: [
      ...ifCaughtUp('text', row.textBacklog),
      ...ifCaughtUp('comment', row.commentBacklog),
      'metadata',
    ],
  };
}

export async function findPlannerInput<Query extends TaskQuery>(scope: Scope, query: Query) {
  return plannerInputFrom(scope, query, await findStats(scope, query));
}

/** For statistics that have been read already. */
export async function plannerInputFrom<Query extends TaskQuery>(
  scope: Scope,
  query: Query,
  stats: WorkspaceStats,
): Promise<PlannerInput<Query>> {
  const dayOffsets = needsDayOffsets(query) ? await findDayOffsets(scope, query) : [];
  return withFilter(Object.assign({}, query, { stats, dayOffsets }), query.filter);
}

export const needsDayOffsets = ({ filter, order, groupBy }: TaskQuery) =>
  groupBy === 'due_day' || order.some(({ by }) => isDueDay(by)) || usesField(filter, 'due_day');
