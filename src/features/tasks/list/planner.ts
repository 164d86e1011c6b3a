// Chooses the way to a query's tasks. PostgreSQL's planner cannot, because its statistics mix all workspaces, and a
// prepared statement hides its values from it. Nothing here touches the database.
import { conjunctsOf, possibleStates } from '../../../filter/tree.ts';
import {
  costOf,
  expectedMatches,
  hasIndexInOrder,
  orderGiven,
  type Path,
  pathsTo,
  rangeCountOf,
} from './indexes.ts';
import { leadingValue } from './order.ts';
import type { Condition, GroupBy, ListInput, ListQuery, Order, PlannerInput, Term } from './query.ts';
import { needsSplit } from './split.ts';

type SurePlan =
  /** Reads all of the narrowest path, and sorts the matches. */
  | { strategy: 'sort'; source: Path }
  /** Reads along a path that has the list's order, until the page is full. */
  | { strategy: 'scan'; scan: Path };

export type PagePlan =
  | SurePlan
  /** Scans, but the matches may lie far down the order. It gives up after each budget of tasks. */
  | { strategy: 'try_scan'; scan: Path; budgets: number[]; otherwise: SurePlan }
  /** Too many tasks share a priority, or lack a value, to sort them. So each value of the first sort key is a list of its own. */
  | { strategy: 'split' };

/** Reading this many tasks takes no longer than measuring a term does. */
export const FEW_TASKS = 300;
/** Sorting this many takes no longer than the several lists of a split do. */
const MAX_UNSPLIT_TASKS = 1000;
/** Reading this many takes a millisecond or two. */
const MAX_QUICK_TASKS = 3000;

/** Whether a statement that reads this many tasks may share a batch, where other requests wait for it. */
export const isQuick = (taskCount: number) => taskCount <= MAX_QUICK_TASKS;

const cheapest = <Way>(ways: Way[], cost: (way: Way) => number) =>
  ways.reduce((best, way) => (cost(way) < cost(best) ? way : best));

/** The quickest way to read every match. */
export const planSource = (input: PlannerInput): Path => cheapest(pathsTo(input), costOf);

/** The work of filling a page along a path that has the list's order, if the matches are spread evenly. */
function scanCostOf(input: ListInput, path: Path): number {
  const { order, skip, limit } = input;
  // Each range is scanned for a whole page.
  const shareToRead = Math.min(1, ((skip + limit) * rangeCountOf(input, path)) / expectedMatches(input));
  // A scan must sort all the tasks that tie on as much of the order as its path gives.
  const tieShare = orderGiven(path, order) === 'all' ? 0 : (path.index.tieShare ?? 0);
  return costOf(path) * Math.max(shareToRead, tieShare);
}

/** The best path that has the list's order, if any has. */
export function planScan(input: ListInput, paths = pathsTo(input)): { scan: Path; cost: number } | undefined {
  const scans = paths
    .filter((path) => orderGiven(path, input.order) !== 'none')
    .map((scan) => ({ scan, cost: scanCostOf(input, scan) }));
  return scans.length > 0 ? cheapest(scans, ({ cost }) => cost) : undefined;
}

export function planPage(input: ListInput): PagePlan {
  const { order, skip } = input;
  const paths = pathsTo(input);
  const source = cheapest(paths, costOf);
  const ordered = planScan(input, paths);
  if (!ordered) {
    const splits = needsSplit(leadingValue(order)) && costOf(source) > MAX_UNSPLIT_TASKS;
    return splits ? { strategy: 'split' } : { strategy: 'sort', source };
  }
  const { scan, cost } = ordered;

  const canSplit = leadingValue(order) === 'priority' && orderGiven(scan, order) === 'first' && skip === 0;
  if (canSplit && !isQuick(Math.min(cost, costOf(source)))) return { strategy: 'split' };
  const isInOrder = orderGiven(source, order) !== 'none';
  const sourceCost = isInOrder ? scanCostOf(input, source) : costOf(source);
  // At worst, a scan passes over every task that does not match.
  if (scan === source || costOf(scan) - expectedMatches(input) <= sourceCost)
    return { strategy: 'scan', scan };
  const sure: SurePlan = isInOrder ? { strategy: 'scan', scan: source } : { strategy: 'sort', source };
  if (cost > sourceCost / 4) return sure;
  // The task that marks the end of a budget could be among the tasks that are skipped.
  if (skip > 0) return { strategy: 'scan', scan };

  // The first is well above what the scan should take, and yet at most half of what the source does. The second is for
  // matches that are many but start late, as old tasks do among the newest.
  const [first, second] = [Math.sqrt(cost * sourceCost), sourceCost / 3];
  const costs = second > 4 * first ? [first, second] : [first];
  const budgets = costs.map((cost) =>
    Math.ceil(cost / (scan.index.rowCost ?? 1) / rangeCountOf(input, scan)),
  );
  return { strategy: 'try_scan', scan, budgets, otherwise: sure };
}

/** The most tasks that a scan without a budget can read, wherever its matches lie. */
export function mostScanned(input: ListInput, path: Path): number {
  const { terms, states, order, skip, limit } = input;
  const passesAll = terms.every((term) => path.terms.includes(term) || term.isRefinement);
  const keepsStates = states.length > 1 || !path.index.mixesStates;
  return passesAll && keepsStates && orderGiven(path, order) === 'all'
    ? Math.min(costOf(path), (skip + limit) * rangeCountOf(input, path))
    : costOf(path);
}

/** The terms whose size no count gives, and on which the choice of a path depends. */
export function termsToMeasure(input: PlannerInput, goal: 'page' | 'every_match'): Term[] {
  const indexed = input.terms.filter(({ indexKey }) => indexKey);
  const unknown = indexed.filter(({ size }) => size === undefined);
  if (unknown.length === 0) return [];
  const paths = pathsTo(input);
  const isKnown = ({ terms }: Path) => terms.every((term) => !unknown.includes(term));
  if (paths.some((path) => costOf(path) <= FEW_TASKS && isKnown(path))) return [];

  // A scan keeps within the range of its own sort value, and a lone range has no rival, whatever their sizes.
  const usedAnyway = paths.filter((path) => {
    if (goal === 'every_match') return indexed.length === 1 && !path.index.rowCost;
    // The tasks themselves have this order too, and only the size says which to scan.
    const hasRival = path.index.rowCost && leadingValue(input.order) === 'created_at';
    return !hasRival && orderGiven(path, input.order) !== 'none';
  });
  return unknown.filter((term) => !usedAnyway.some(({ terms }) => terms.includes(term)));
}

/** The largest page, and one task more that tells whether another follows. */
export const MAX_FIRST_PAGE_ROWS = 101;

const KEY_OF_COLUMN = { project_id: 'project', section_id: 'section', assignee_id: 'assignee' } as const;

/** A page that is simply the start of an index. */
export interface FirstPagePlan {
  states: boolean[];
  order: Order;
  /** Set if the tasks are those of one project, section or assignee. */
  within?: { column: keyof typeof KEY_OF_COLUMN; id: string };
}

/** No other plan could read less, so this one needs no statistics. */
export function planFirstPage({ filter, order, after, skip, limit }: ListQuery): FirstPagePlan | undefined {
  if (after || skip > 0 || limit > MAX_FIRST_PAGE_ROWS) return undefined;
  // PostgreSQL loses track of an order by an expression when it merges ranges, and would sort them.
  if (leadingValue(order) === 'completion_time') return undefined;
  let within: FirstPagePlan['within'];
  for (const part of conjunctsOf(filter)) {
    if (!('field' in part)) return undefined;
    const { field, op, value } = part;
    if (field === 'completed') continue;
    if (field !== 'project_id' && field !== 'section_id' && field !== 'assignee_id') return undefined;
    const [id, ...otherIds] = op === 'in' ? value : [];
    if (within || !id || otherIds.length > 0) return undefined;
    within = { column: field, id };
  }

  const states = possibleStates(filter);
  if (states.length === 0 || !hasIndexInOrder(within && KEY_OF_COLUMN[within.column], states, order))
    return undefined;
  const withoutState = order.filter(({ by }) => by !== 'completed');
  if (states.length === 1 || withoutState.length === order.length)
    return { states, order: withoutState, within };
  // An index has `completed` before its sort values, and in the same direction.
  const fitsIndex =
    order[0]?.by === 'completed' && order.every(({ direction }) => direction === order[0]?.direction);
  return fitsIndex ? { states, order, within } : undefined;
}

/** The rows of `task_counts` that count some terms' matches, each once. */
export interface CountsPlan {
  /** Undefined for the whole workspace. */
  facet: Term['facet'];
  conditions: Condition[];
}

/** `task_counts` can answer for any conditions on its own columns, within at most one facet. */
export function planCounts(terms: Term[]): CountsPlan | undefined {
  const [first, ...others] = terms.filter(({ countsCondition }) => !countsCondition);
  const facet = first?.facet;
  if (others.length > 0 || (first && !facet)) return undefined;
  // A task with two of the tags would count twice.
  if (facet?.name === 'tag' && facet.keys.length > 1) return undefined;
  return { facet, conditions: terms.flatMap(({ countsCondition }) => countsCondition ?? []) };
}

/** A facet's counts can be split by priority, and a project's also by section, but by no other facet. */
export function planGroupCounts(terms: Term[], groupBy: GroupBy): CountsPlan | undefined {
  const plan = groupBy === 'due_day' || groupBy === 'field' ? undefined : planCounts(terms);
  const within = plan?.facet?.name;
  return !within || groupBy === 'priority' || (within === 'project' && groupBy === 'section')
    ? plan
    : undefined;
}
