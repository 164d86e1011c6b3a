// No one index serves `a and (b or c)`. But `a and b` and `a and c` are each a query like any other, with an index of
// its own, and their matches can be merged. Nothing here touches the database.
import { alternativesOf, comparisonsIn, conjunctsOf, type Filter } from '../../../filter/tree.ts';
import { costOf, orderGiven, type Path, pathsTo, rangeCountOf } from './indexes.ts';
import { FEW_TASKS, planScan, planSource } from './planner.ts';
import type { ListInput, PlannerInput } from './query.ts';
import { withFilter } from './terms.ts';

const MAX_BRANCHES = 12;
/** Each branch repeats the rest of the filter, so a long filter has fewer. */
const MAX_COMPARISONS_IN_ALL = 120;
/** Reading this many tasks takes no longer than measuring and planning branches does. */
const MIN_TASKS_TO_BRANCH = 1500;
/** A trial looks at this many tasks for each one that the page needs. */
const TRIAL_TASKS_PER_MATCH = 15;

/** The most tasks that reading every match can take, by the sizes that are known without measuring. */
const knownCost = (input: PlannerInput) =>
  Math.min(
    ...pathsTo(input)
      .filter(({ terms }) => terms.every(({ size }) => size !== undefined))
      .map(costOf),
  );

const hasAlternatives = (filter: Filter) =>
  conjunctsOf(filter).some((part) => alternativesOf(part).length > 1);

export const isWorthBranching = (input: PlannerInput) =>
  hasAlternatives(input.filter) && knownCost(input) > MIN_TASKS_TO_BRANCH;

/** Only exact counts give a size of 0. */
export const isEmpty = ({ terms }: PlannerInput) => terms.some(({ size }) => size === 0);

/**
 * Most filters with `or` match many tasks, and a short scan then fills the page sooner than branches could be planned.
 * Undefined where that is unlikely, or where the scan would have to sort many tasks that tie.
 */
export function planTrial(input: ListInput): { scan: Path; budget: number } | undefined {
  const ordered = planScan(input);
  if (!ordered) return undefined;
  const { scan, cost } = ordered;
  const budget = TRIAL_TASKS_PER_MATCH * input.limit;
  const sortsTies = scan.index.tieShare && orderGiven(scan, input.order) !== 'all';
  return sortsTies || cost > 2 * budget * rangeCountOf(input, scan) ? undefined : { scan, budget };
}

/** Queries whose matches together are this one's. A task may match several. Those that can match none are left out. */
export function branchesOf<Input extends PlannerInput>(input: Input): Input[] {
  const most = Math.min(MAX_BRANCHES, MAX_COMPARISONS_IN_ALL / comparisonsIn(input.filter).length);
  const [done, waiting]: [Input[], Input[]] = [[], [input]];
  for (let next = waiting.shift(); next; next = waiting.shift()) {
    const room = most - done.length - waiting.length;
    const parts = knownCost(next) > FEW_TASKS ? splitOnce(next, room) : undefined;
    if (parts) waiting.push(...parts.filter((part) => !isEmpty(part)));
    else done.push(next);
  }
  return done;
}

/** One query for each alternative of the first part that has some, and not too many. */
function splitOnce<Input extends PlannerInput>(input: Input, room: number): Input[] | undefined {
  const parts: Filter[] = conjunctsOf(input.filter);
  for (const [at, part] of parts.entries()) {
    const different = new Map(alternativesOf(part).map((each) => [JSON.stringify(each), each]));
    if (different.size < 2 || different.size > room) continue;
    return Array.from(different.values(), (each) => withFilter(input, { all: parts.with(at, each) }));
  }
  return undefined;
}

/** Reading the ids of each branch, and then their tasks, takes this many times as long as reading one range. */
const UNION_ROW_COST = 2.5;

/** The work of reading every match through the branches. */
export const unionCostOf = (branches: PlannerInput[]) =>
  UNION_ROW_COST * branches.reduce((sum, branch) => sum + costOf(planSource(branch)), 0);

/** Whether a page is read sooner through the branches, which each need only their start, than from the whole's source. */
export function isMergeCheaper(whole: ListInput, branches: ListInput[]): boolean {
  const cost = (branch: ListInput) =>
    Math.min(planScan(branch)?.cost ?? Number.POSITIVE_INFINITY, costOf(planSource(branch)));
  return branches.reduce((sum, branch) => sum + cost(branch), 0) < costOf(planSource(whole));
}
