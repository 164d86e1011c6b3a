// Exact totals: from `task_counts` where the plan allows, and otherwise by counting every match.
import type { AliasableExpression } from 'kysely';
import type { TaskFacet } from '../../../../generated/tables.ts';
import { anyOf, literal, unionAll } from '../../../platform/db/expressions.ts';
import type { Scope } from '../../../platform/workspace/scope.ts';
import { type CountsPlan, planTotal } from './planner.ts';
import { type Condition, countsEb, type PlannerInput } from './query.ts';
import { fromSource, testedOnEach } from './source.ts';
import { findSource } from './stats.ts';
import { isInStates } from './terms.ts';

/** Rows that each stand for some tasks of one state. */
export type Tallies<Row = unknown> = AliasableExpression<Row & { completed: boolean; task_count: number }>;

/** The columns that make a task's row a tally. */
export const ONE_TASK = ['completed', literal(1).as('task_count')] as const;

const sum = countsEb.fn.sum<number | null>('task_count');

export const SUMS_OF_TALLIES = [
  countsEb.fn.coalesce(sum, literal(0)).as('count'),
  countsEb.fn.coalesce(sum.filterWhere(countsEb.ref('completed')), literal(0)).as('completed'),
] as const;

export const fromFacet = (scope: Scope, states: boolean[], facet: TaskFacet, conditions: Condition[]) =>
  scope
    .rows('task_counts')
    .where('facet', '=', literal(facet))
    .where(isInStates(states))
    .where(testedOnEach(conditions));

/** The facet `owner` counts the whole workspace, because tasks without an owner have a key in it too. */
export const fromCounts = (scope: Scope, states: boolean[], { facet, conditions }: CountsPlan) =>
  facet
    ? fromFacet(scope, states, facet.name, conditions).where('key', '=', anyOf(facet.keys))
    : fromFacet(scope, states, 'owner', conditions);

async function findTallies(scope: Scope, input: PlannerInput): Promise<Tallies> {
  const plan = planTotal(input.terms);
  if (!plan) return fromSource(scope, await findSource(scope, input)).select(ONE_TASK);
  const all = fromCounts(scope, input.states, plan.all).select(['completed', 'task_count']);
  if (!plan.except) return all;

  const except = await findTallies(scope, { ...input, terms: plan.except });
  const subtracted = scope.db
    .selectFrom(except.as('except'))
    .select(['completed', countsEb.neg('task_count').as('task_count')]);
  return unionAll([all, subtracted]);
}

export async function findTotals(
  scope: Scope,
  input: PlannerInput,
): Promise<{ count: number; completed: number }> {
  const tallies = await findTallies(scope, input);
  return scope.db.selectFrom(tallies.as('tallies')).select(SUMS_OF_TALLIES).executeTakeFirstOrThrow();
}

export const countTasks = async (scope: Scope, input: PlannerInput): Promise<number> =>
  scope.seesAll && input.terms.length === 0
    ? input.stats.countInStates
    : (await findTotals(scope, input)).count;
