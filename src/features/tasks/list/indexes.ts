// The indexes that lists use, and the paths through them. A path is a range of one index that holds every match, and
// perhaps other tasks too.
import { keysOf } from '../../../lib/objects.ts';
import { isDueDay } from './order.ts';
import {
  countInStates,
  type IndexKey,
  type Link,
  type Order,
  type PlannerInput,
  type SortValueName,
  type Term,
  taskCountOf,
} from './query.ts';

interface Index {
  /** The index is of use only to a query with a term on this key. */
  key?: IndexKey;
  /** How it orders the tasks of one key and state. */
  order: Order;
  /** The share of its tasks that tie on that first value, where they are many. */
  tieShare?: number;
  /** Set if it does not keep pending and completed tasks apart. */
  mixesStates?: true;
  /** Set if it holds only pending tasks. */
  isPendingOnly?: true;
  /** For an index that gives only ids: how many times as long it takes to reach a task. */
  rowCost?: number;
}

const by = (...values: SortValueName[]): Order =>
  [...values, 'id' as const].map((value) => ({ by: value, direction: 'asc' }));

const MOST_PRESSING_FIRST: Order = [{ by: 'priority', direction: 'desc' }, ...by('due_ascending')];

const INDEXES = {
  tasks_by_created: { order: by('created_at') },
  tasks_by_updated: { order: by('updated_at') },
  tasks_by_title: { order: by('title') },
  tasks_by_position: { order: by('position') },
  tasks_by_completion: { order: by('completion_time') },
  tasks_by_due_ascending: { order: by('due_ascending') },
  tasks_by_due_descending: { order: by('due_descending') },
  tasks_by_priority: { order: by('priority', 'created_at'), tieShare: 0.2 },
  tasks_by_priority_and_due: { order: MOST_PRESSING_FIRST, tieShare: 0.2 },
  tasks_by_project: { key: 'project', order: by('created_at') },
  tasks_by_section: { key: 'section', order: by('position') },
  tasks_by_assignee: { key: 'assignee', order: by('created_at') },
  tasks_pending_by_project: {
    key: 'project',
    order: MOST_PRESSING_FIRST,
    tieShare: 0.2,
    isPendingOnly: true,
  },
  tasks_pending_by_project_and_title: { key: 'project', order: by('title'), isPendingOnly: true },
  tasks_pending_by_assignee: { key: 'assignee', order: by('due_ascending'), isPendingOnly: true },
  tasks_by_start: { key: 'start_date', order: by('start_date', 'created_at') },
  tasks_by_estimate: { key: 'estimate_minutes', order: by('estimate_minutes', 'created_at') },
  tasks_by_owner: { key: 'owner', order: [] },
  tasks_without_project: { key: 'no_project', order: [] },
  tasks_with_recurrence: { key: 'recurrence', order: [] },
  tasks_with_reminders: { key: 'reminders', order: [] },
  tasks_by_parent: { key: 'parent', order: [], mixesStates: true },
  tasks_pkey: { key: 'id', order: [], mixesStates: true },
  task_tags_by_tag: { key: 'tag', order: by('created_at'), mixesStates: true, rowCost: 2.5 },
  // Its order depends on the term: see `orderOfValues`.
  task_values_by_value: { key: 'field', order: [], rowCost: 2.5 },
  task_blockers_by_blocker: { key: 'blockers', order: [], mixesStates: true, rowCost: 2.5 },
  task_watchers_by_user: { key: 'watchers', order: [], mixesStates: true, rowCost: 2.5 },
  task_search_by_keys: { key: 'text', order: [], mixesStates: true, rowCost: 3 },
  comment_search_by_keys: { key: 'comment', order: [], mixesStates: true, rowCost: 3 },
  tasks_by_metadata: { key: 'metadata', order: [], mixesStates: true, rowCost: 3 },
} satisfies Record<string, Index>;

const INDEX_NAMES = keysOf(INDEXES);
const ALL_INDEXES = Object.values<Index>(INDEXES);

export interface Path {
  name: keyof typeof INDEXES;
  index: Index;
  /** The terms that make its range. The others are tested on each task in it. */
  terms: Term[];
  /** About how many tasks the range holds. */
  size: number;
}

/** The work of reading a whole path, counted in tasks. */
export const costOf = ({ size, index }: Path) => size * (index.rowCost ?? 1);

/** Among the many tasks that tie on an index's first value, a term on the second is a range too. */
const narrows = (key: IndexKey | undefined, { order: [first, second], tieShare }: Index) =>
  key !== undefined && (key === first?.by || (tieShare !== undefined && key === second?.by));

/** The rows of one key are in the order of their values, and those of one value in that of creation. */
function orderOfValues({ key, isOneValue }: NonNullable<Link['field']>, wanted: Order): Order {
  const first = wanted.find(({ by }) => by !== 'completed');
  if (first?.by === 'field_number' && first.field?.key === key)
    return by('field_number', 'field_label', 'created_at');
  return isOneValue ? by('created_at') : [];
}

export function pathsTo(input: PlannerInput): Path[] {
  const { terms, states } = input;
  const [taskCount, inStates] = [taskCountOf(input), countInStates(input)];
  const keys = new Set(terms.map(({ indexKey }) => indexKey));
  const paths: Path[] = [];
  for (const name of INDEX_NAMES) {
    const index: Index = INDEXES[name];
    if (index.isPendingOnly && states.includes(true)) continue;
    if (index.key && !keys.has(index.key)) continue;
    const whole = index.mixesStates ? taskCount : inStates;
    const add = (index: Index, keyTerm?: Term) => {
      const inRange = terms.filter((term) => term !== keyTerm && narrows(term.indexKey, index));
      if (keyTerm) inRange.unshift(keyTerm);
      const size = inRange.reduce((least, { size }) => Math.min(least, size ?? whole / 2), whole);
      paths.push({ name, index, terms: inRange, size });
    };
    if (!index.key) add(index);
    else
      for (const term of terms.filter(({ indexKey }) => indexKey === index.key))
        add(
          term.link?.field ? { ...index, order: orderOfValues(term.link.field, input.order) } : index,
          term,
        );
  }
  return paths;
}

/** About how many tasks match, if the terms are independent of each other. */
export function expectedMatches(input: PlannerInput): number {
  const [taskCount, inStates] = [taskCountOf(input), countInStates(input)];
  const shareOf = ({ indexKey, size, isRefinement }: Term) => {
    if (size === undefined) return isRefinement ? 1 : 0.5;
    const mixesStates = ALL_INDEXES.some((index) => index.key === indexKey && index.mixesStates);
    return Math.min(1, size / Math.max(1, mixesStates ? taskCount : inStates));
  };
  return input.terms.reduce((count, term) => count * shareOf(term), inStates);
}

/** More ranges than this take longer to start than they save. */
const MAX_SCANNED_KEYS = 200;

/** How many ranges a scan of this path must start, besides those for states: one for each key in each workspace. */
export const rangeCountOf = ({ stats }: PlannerInput, { terms: [first] }: Path) =>
  stats.sizes.length * (first?.facet?.keys.length ?? 1);

/** How much of a list's order a path gives: all of it, its first value only, or none. */
export function orderGiven({ index, terms: [first] }: Path, order: Order): 'all' | 'first' | 'none' {
  const keyCount = first?.facet?.keys.length ?? 1;
  // A task can have several tags, and would be in the range of each.
  const most = index.key === 'tag' ? 1 : MAX_SCANNED_KEYS;
  return keyCount >= 1 && keyCount <= most ? orderOfIndex(index, order) : 'none';
}

function orderOfIndex(index: Index, order: Order) {
  const wanted = order.filter(({ by }) => by !== 'workspace_id' && (index.mixesStates || by !== 'completed'));
  const [first, firstOfIndex] = [wanted[0], index.order[0]];
  if (!first || !firstOfIndex) return 'none';
  if (firstOfIndex.by !== (isDueDay(first.by) ? 'due_ascending' : first.by)) return 'none';
  const isBackward = first.direction !== firstOfIndex.direction;
  const givesAll = wanted.every(
    ({ by, direction }, at) =>
      by === index.order[at]?.by && (direction !== index.order[at].direction) === isBackward,
  );
  if (givesAll) return 'all';
  // A tag's links mix the states, and so cannot follow an order that has `completed`.
  return index.mixesStates ? 'none' : 'first';
}

/** Whether an index holds the tasks of each state in this order: those of one key, or else all of them. */
export const hasIndexInOrder = (key: IndexKey | undefined, states: boolean[], order: Order) =>
  ALL_INDEXES.some(
    (index) =>
      index.key === key &&
      !(index.isPendingOnly && states.includes(true)) &&
      orderOfIndex(index, order) === 'all',
  );
