// Measures the sizes that no count gives, where the choice of a path depends on them.
import type { AliasableExpression, Expression, SqlBool } from 'kysely';
import { pick } from '../../../lib/objects.ts';
import { literal, typed, unionAll } from '../../../platform/db/expressions.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import { scopedOutlinedQuery } from '../../../platform/workspace/scoped-queries.ts';
import { branchesOf, isWorthBranching, unionCostOf } from './branches.ts';
import { isCostly } from './cost.ts';
import { costOf } from './indexes.ts';
import { isQuick, planSource, termsToMeasure } from './planner.ts';
import { ALWAYS, type Condition, countInStates, eb, type PlannerInput, type Term } from './query.ts';
import { type Links, type Source, selectLinks, sourceAlong } from './source.ts';
import { isInStates } from './terms.ts';

/** A search is tried on this many tasks: half of them the oldest, and half the newest. */
const SAMPLE_SIZE = 160;

/** Without `inIndex`, the condition is tried on the sample. */
interface Probe {
  condition: Condition;
  inIndex?: { states: boolean[]; limit: Expression<number>; links?: Links };
}

/** A search index cannot stop early, so it would take long to say that a word is common. */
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

function selectFound(
  scope: QueryScope,
  { condition, inIndex }: Probe,
): AliasableExpression<{ found: SqlBool }> {
  if (!inIndex) return selectInSample(scope, condition);
  const { links, states, limit } = inIndex;
  if (links)
    return scope.db
      .selectFrom(selectLinks(scope, links).as('links'))
      .select(literal(true).as('found'))
      .where('table' in links && links.table === 'task_values' ? isInStates(states) : ALWAYS)
      .limit(limit);
  // It selects no column, so that the index alone can answer.
  return scope
    .rows('tasks')
    .select(literal(true).as('found'))
    .where(isInStates(states))
    .where(condition)
    .limit(limit);
}

/** A row for each workspace, with each probe's count under its index. */
const selectCounts = scopedOutlinedQuery((scope, probes: Probe[]) => {
  const counts = probes.map((probe, index) =>
    scope.db
      .selectFrom(selectFound(scope, probe).as('found'))
      .select(eb.fn.countAll<number>().as('count'))
      .as(`${index}`),
  );
  return scope.db.selectFrom(scope.inEachWorkspace(scope.db.selectNoFrom(counts)).as('counts')).selectAll();
});

/**
 * The same queries, with the sizes that their plans depend on. `mostOf` says after how many of a workspace's tasks to
 * stop counting, so that measuring stays cheap beside reading.
 */
export async function measure<Input extends PlannerInput>(
  scope: QueryScope,
  inputs: Input[],
  goal: 'page' | 'every_match',
  mostOf: (tasksPerWorkspace: number) => number,
): Promise<Input[]> {
  const wanted = inputs.flatMap((input) => {
    const inStates = countInStates(input) / input.stats.sizes.length;
    const limit = Math.ceil(mostOf(inStates));
    return termsToMeasure(input, goal).map((term) => ({ input, term, inStates, limit }));
  });
  if (wanted.length === 0) return inputs;

  const probes = wanted.map(({ input: { states }, term: { condition, searchKeys, link }, limit }) => ({
    condition,
    inIndex: searchKeys
      ? undefined
      : { states, limit: typed('integer', limit), links: link && pick(link, ['table', 'condition']) },
  }));
  const quick = wanted.every(
    ({ input, term, limit }) =>
      !isCostly(input.filter) && isQuick((term.searchKeys ? SAMPLE_SIZE : limit) * input.stats.sizes.length),
  );
  const rows = await selectCounts(scope.unrestricted(), probes, { quick });

  const sizes = new Map<Term, number>();
  for (const [index, { input, term, inStates, limit }] of wanted.entries()) {
    const estimates = input.stats.sizes.map(({ pending, completed }, workspace) => {
      const count = rows[workspace]?.[`${index}`] ?? 0;
      // A word that the sample lacks may still be in other tasks.
      if (term.searchKeys) return ((count + 0.25) / SAMPLE_SIZE) * (pending + completed);
      // Where counting stopped early, guess between the limit and all tasks.
      return count < limit ? count : Math.sqrt(limit * inStates);
    });
    sizes.set(
      term,
      estimates.reduce((sum, each) => sum + each),
    );
  }
  const withSize = (term: Term) => (sizes.has(term) ? { ...term, size: sizes.get(term) } : term);
  return inputs.map((input) => ({ ...input, terms: input.terms.map(withSize) }));
}

/** The narrowest way to every match, after measuring what that choice depends on. */
export async function findSource(
  scope: QueryScope,
  given: PlannerInput,
): Promise<{ source: Source; cost: number }> {
  const parts = isWorthBranching(given) ? branchesOf(given) : [];
  const [whole = given, ...branches] = await measure(
    scope,
    [given, ...parts],
    'every_match',
    (all) => all / 10,
  );
  const sourceOf = (input: PlannerInput) => sourceAlong(input, planSource(input));
  const [cost, unionCost] = [costOf(planSource(whole)), unionCostOf(branches)];
  return branches.length > 0 && unionCost < cost
    ? { source: { test: ALWAYS, branches: branches.map(sourceOf) }, cost: unionCost }
    : { source: sourceOf(whole), cost };
}
