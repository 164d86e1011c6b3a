// Exact totals: from `task_counts` where the plan allows, and otherwise by counting every match.
import type { AliasableExpression } from 'kysely';
import type { TaskFacet } from '../../../../generated/tables.ts';
import { conjunctsOf, type Filter } from '../../../filter/tree.ts';
import { anyOf, literal, unionAll } from '../../../platform/db/expressions.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import { costOf } from './indexes.ts';
import { findSource } from './measure.ts';
import { type CountsPlan, FEW_TASKS, planCounts, planSource } from './planner.ts';
import { type Condition, countInStates, countsEb, type PlannerInput, type Term } from './query.ts';
import { fromSource, testedOnEach } from './source.ts';
import { isInStates, withFilter } from './terms.ts';

/** Rows that each stand for some tasks of one state. */
export type Tallies<Row = unknown> = AliasableExpression<Row & { completed: boolean; task_count: number }>;

/** The columns that make a task's row a tally. */
export const ONE_TASK = ['completed', literal(1).as('task_count')] as const;

const sum = countsEb.fn.sum<number | null>('task_count');

export const SUMS_OF_TALLIES = [
  countsEb.fn.coalesce(sum, literal(0)).as('count'),
  countsEb.fn.coalesce(sum.filterWhere(countsEb.ref('completed')), literal(0)).as('completed'),
] as const;

export const fromFacet = (scope: QueryScope, states: boolean[], facet: TaskFacet, conditions: Condition[]) =>
  scope
    .rows('task_counts')
    .where('facet', '=', literal(facet))
    .where(isInStates(states))
    .where(testedOnEach(conditions));

/** The facet `owner` counts the whole workspace, because tasks without an owner have a key in it too. */
export const fromCounts = (scope: QueryScope, states: boolean[], { facet, conditions }: CountsPlan) =>
  facet
    ? fromFacet(scope, states, facet.name, conditions).where('key', '=', anyOf(facet.keys))
    : fromFacet(scope, states, 'owner', conditions);

async function findDirectly(
  scope: QueryScope,
  input: PlannerInput,
): Promise<{ tallies: Tallies; cost: number }> {
  const plan = planCounts(input.terms);
  if (plan)
    return { tallies: fromCounts(scope, input.states, plan).select(['completed', 'task_count']), cost: 0 };
  const { source, cost } = await findSource(scope, input);
  return { tallies: fromSource(scope, source).select(ONE_TASK), cost };
}

/** The matches are those of `all`, which `task_counts` can count, minus those of `except`. */
export function asDifference(input: PlannerInput): { all: PlannerInput; except: PlannerInput } {
  const [state, ...otherStates] = input.states;
  const counted: Filter[] = otherStates.length > 0 ? [] : [{ field: 'completed', op: 'is', value: !!state }];
  const [terms, others]: [Term[], Filter[]] = [[], []];
  for (const part of conjunctsOf(input.filter)) {
    const own = withFilter(input, part).terms;
    const isCounted = planCounts([...terms, ...own]) !== undefined;
    (isCounted ? counted : others).push(part);
    if (isCounted) terms.push(...own);
  }
  return {
    all: withFilter(input, { all: counted }),
    except: withFilter(input, { all: [...counted, { not: { all: others } }] }),
  };
}

/** Where nearly all tasks match, as with most negations, it is quicker to count those that do not. */
async function findTallies(scope: QueryScope, input: PlannerInput): Promise<Tallies> {
  const direct = await findDirectly(scope, input);
  if (direct.cost <= FEW_TASKS) return direct.tallies;
  const { all, except } = asDifference(input);
  // An index already narrows the matches.
  if (direct.cost < costOf(planSource(all))) return direct.tallies;
  const others = await findDirectly(scope, except);
  if (others.cost >= direct.cost) return direct.tallies;

  const subtracted = scope.db
    .selectFrom(others.tallies.as('except'))
    .select(['completed', countsEb.neg('task_count').as('task_count')]);
  return unionAll([(await findDirectly(scope, all)).tallies, subtracted]);
}

export async function findTotals(
  scope: QueryScope,
  input: PlannerInput,
): Promise<{ count: number; completed: number }> {
  const tallies = scope.inEachWorkspace(await findTallies(scope, input));
  return scope.db.selectFrom(tallies.as('tallies')).select(SUMS_OF_TALLIES).executeTakeFirstOrThrow();
}

export const countTasks = async (scope: QueryScope, input: PlannerInput): Promise<number> =>
  scope.seesAll && input.terms.length === 0 ? countInStates(input) : (await findTotals(scope, input)).count;
