// What the planner needs to know of a workspace: the counts that triggers keep, and sizes that must be measured.

import type { AliasableExpression, Expression, RawBuilder, SqlBool } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { TaskFacet } from '../../../../generated/tables.ts';
import { found } from '../../../lib/errors.ts';
import { dayOf } from '../../../lib/time/zones.ts';
import { anyOf, arrayOf, fence, literal, typed, unionAll, unnest } from '../../../platform/db/expressions.ts';
import type { Arg } from '../../../platform/db/prepared.ts';
import { REVISION_TAG } from '../../../platform/workspace/read.ts';
import type { QueryScope, Scope } from '../../../platform/workspace/scope.ts';
import { scopedBatchedQuery, scopedOutlinedQuery } from '../../../platform/workspace/scoped-queries.ts';
import { selectUnindexed } from '../search-index.ts';
import { findDayOffsets } from './due.ts';
import { comparisonsIn, type FieldName, type Filter, possibleStates } from './filter.ts';
import { isDueDay } from './order.ts';
import { isQuick, planSource, termsToMeasure } from './planner.ts';
import {
  type Condition,
  eb,
  type PlannerInput,
  type TaskQuery,
  type Term,
  type WorkspaceStats,
} from './query.ts';
import { type Source, sourceAlong } from './source.ts';
import { FACET_OF_FIELD, isInStates, statesAndTerms } from './terms.ts';

type Counts = Record<'task_count' | 'completed_count', number>;

/** With this many tasks waiting for the search index, a search does without it. */
const MAX_UNINDEXED_TASKS = 5000;

interface StatsArgs {
  states: boolean[];
  /** The projects, sections and people to count, as two lists of the same length. */
  facets: TaskFacet[];
  keys: string[];
  tagNames: string[];
  searches: boolean;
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
    .where('completed', '=', anyOf(arg('states')))
    .where('task_counts.key', '=', key);

const selectFacetSizes = (scope: QueryScope, arg: Arg<StatsArgs>) =>
  scope.db
    .selectFrom(unnest('named', { facet: ['task_facet', arg('facets')], key: ['text', arg('keys')] }))
    .select(({ exists, not, parens, ref }) => {
      const countsIn = (scope: QueryScope) => selectCounts(scope, ref('named.facet'), ref('named.key'), arg);
      const size = countsIn(scope.unrestricted())
        .select(({ fn }) => fn.coalesce(fn.sum<number>('task_count'), literal(0)).as('size'))
        .$asScalar();
      const isAllHidden = scope.seesAll
        ? literal(false)
        : not(exists(countsIn(scope).select('task_count').$call(fence)));
      return [
        'named.facet',
        'named.key',
        size.as('size'),
        parens(isAllHidden).$castTo<boolean>().as('isAllHidden'),
      ];
    });

/** Null for a workspace that is not in the search index. */
const selectSearchBacklog = (scope: QueryScope) =>
  scope.db
    .selectFrom('search_progress')
    .where('workspace_id', '=', scope.workspaceId)
    .select(
      scope.db
        .selectFrom(selectUnindexed(scope).limit(literal(MAX_UNINDEXED_TASKS)).as('unindexed'))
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

const selectStats = scopedBatchedQuery<StatsArgs>({
  states: 'boolean[]',
  facets: 'text[]',
  keys: 'text[]',
  tagNames: 'text[]',
  searches: 'boolean',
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
      selectSearchBacklog(whole).where(arg('searches')).as('backlog'),
      nextDue.as('nextDue'),
    ]);
});

const usesField = (filter: Filter, name: FieldName) =>
  comparisonsIn(filter).some(({ field }) => field === name);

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
    searches: usesField(filter, 'text'),
    needsArchived: usesField(filter, 'project_archived'),
    now: usesField(filter, 'overdue') ? now : null,
  };
}

/** One statement, which concurrent requests share. It is all that a 304 costs. */
export async function findStats(scope: Scope, query: TaskQuery): Promise<WorkspaceStats> {
  const args = statsArgs(query);
  const row = found(await selectStats(scope, args), 'workspace', scope.workspaceId);
  const countInStates = ({ task_count, completed_count }: Counts) =>
    args.states.reduce(
      (sum, completed) => sum + (completed ? completed_count : task_count - completed_count),
      0,
    );
  return {
    // Without any write, "overdue" changes when a day ends or when the next due time passes.
    revisionTag: args.now
      ? `${row.revisionTag} ${row.nextDue} ${dayOf(args.now, query.zone)}`
      : row.revisionTag,
    taskCount: row.task_count,
    countInStates: countInStates(row),
    facetSizes: row.facetSizes,
    ownProjects:
      row.ownProjects?.map((project) => ({ id: project.id, size: countInStates(project) })) ?? null,
    archivedProjectIds: row.archivedProjectIds,
    tags: new Map(row.tags.map(({ given, ...tag }) => [given, tag])),
    canUseSearchIndex: row.backlog !== null && row.backlog < MAX_UNINDEXED_TASKS,
  };
}

/** Pass `knownStats` if they have been read already. */
export async function findPlannerInput<Query extends TaskQuery>(
  scope: Scope,
  query: Query,
  knownStats?: WorkspaceStats,
): Promise<PlannerInput<Query>> {
  const { filter, order, groupBy } = query;
  const stats = knownStats ?? (await findStats(scope, query));
  const needsDays =
    groupBy === 'due_day' || order.some(({ by }) => isDueDay(by)) || usesField(filter, 'due_day');
  const dayOffsets = needsDays ? await findDayOffsets(scope, query) : [];
  // Node 20 gives a spread that then gains keys a new hidden class each time, which slows every later read of it.
  const input = Object.assign({}, query, { stats, dayOffsets });
  return Object.assign(input, statesAndTerms(input));
}

/** A text is tried on this many tasks: half of them the oldest, and half the newest. */
const SAMPLE_SIZE = 160;

interface Probes {
  states: boolean[];
  limit: Expression<number>;
  terms: { condition: Condition; isText: boolean }[];
}

/** It selects no column, so that the index alone can answer. */
const selectInIndex = (scope: QueryScope, { states, limit }: Probes, condition: Condition) =>
  scope
    .rows('tasks')
    .select(literal(true).as('found'))
    .where(isInStates(states))
    .where(condition)
    .limit(limit);

/** The search index cannot stop early, so it would take long to say that a word is common. */
function selectInSample(scope: QueryScope, condition: Condition) {
  const ends = (['asc', 'desc'] as const).map((direction) =>
    scope
      .rows('tasks')
      .select(eb.parens(condition).as('found'))
      .orderBy('id', direction)
      .limit(literal(SAMPLE_SIZE / 2)),
  );
  return scope.db
    .selectFrom(unionAll(ends).as('sample'))
    .select('found')
    .where(({ ref }) => ref('found'));
}

const selectSizes = scopedOutlinedQuery((scope, probes: Probes) => {
  const counts = probes.terms.map(({ condition, isText }, index) => {
    const tasks: AliasableExpression<{ found: SqlBool }> = isText
      ? selectInSample(scope, condition)
      : selectInIndex(scope, probes, condition);
    return scope.db.selectFrom(tasks.as('found')).select(eb.fn.countAll<number>().as('count')).as(`${index}`);
  });
  return scope.db.selectNoFrom(counts);
});

/** Gives these terms their sizes. Counting stops at `most`, so that measuring stays cheap beside reading. */
export async function measure<Input extends PlannerInput>(
  scope: Scope,
  input: Input,
  terms: Term[],
  most: number,
): Promise<Input> {
  if (terms.length === 0) return input;
  const limit = Math.ceil(most);
  const probes: Probes = {
    states: input.states,
    limit: typed('integer', limit),
    terms: terms.map(({ condition, indexKey }) => ({ condition, isText: indexKey === 'text' })),
  };
  const quick = probes.terms.every(({ isText }) => isQuick(isText ? SAMPLE_SIZE : limit));
  const [row] = await selectSizes(scope.unrestricted(), probes, { quick });

  function withSize(term: Term): Term {
    const count = row?.[`${terms.indexOf(term)}`] ?? undefined;
    if (count === undefined) return term;
    // A word that the sample lacks may still be in other tasks.
    if (term.indexKey === 'text')
      return { ...term, size: ((count + 0.25) / SAMPLE_SIZE) * input.stats.taskCount };
    // Where counting stopped early, guess between the limit and all tasks.
    return { ...term, size: count < limit ? count : Math.sqrt(limit * input.stats.countInStates) };
  }
  return { ...input, terms: input.terms.map(withSize) };
}

/** The narrowest way to every match, after measuring what that choice depends on. */
export async function findSource(scope: Scope, given: PlannerInput): Promise<Source> {
  const input = await measure(
    scope,
    given,
    termsToMeasure(given, 'every_match'),
    given.stats.countInStates / 10,
  );
  return sourceAlong(input, planSource(input));
}
