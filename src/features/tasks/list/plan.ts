// Step 2 of a list: choosing the way to the rows. PostgreSQL's planner cannot, because its statistics mix all
// workspaces, tags and search terms. Nothing here touches the database.
import { endOfDueRange } from './due.ts';
import { DUE_KINDS, type DueKind } from './due-kinds.ts';
import { filtersInUse } from './filters.ts';
import { hasOwnIndex, isDueDay, leadingValue } from './order.ts';
import type { ListQuery, TaskFilters } from './query.ts';
import { groupTag, type Resolved, type ResolvedList, tagsNamed } from './resolve.ts';
import { TEXT_FILTERS } from './search.ts';

/** Where to find every match, in no order. */
export type Source = { from: 'tasks' } | { from: 'tag_links'; tagIds: string[] } | { from: 'search_index' };

/** How to meet tasks in the list's order, so that reading can stop when the page is full. */
export type Scan = { along: 'tag_links'; tagId: string } | { along: 'sort_index'; ranges: IndexRange[] };

/** A part of the matches that one index can return in order. */
export interface IndexRange {
  completed: boolean;
  /** Set where the range holds only the tasks with one kind of due. */
  due?: DueKind;
  /** Set where the range holds only the tasks that were created by their due time, or only the others. */
  created?: { when: 'by_due_time'; before: string } | { when: 'after_due_time' };
}

export type PagePlan = { reason: string } & (
  | { strategy: 'first_page' }
  | { strategy: 'sort_matches'; source: Source }
  | { strategy: 'scan'; scan: Scan }
  /** Looks for the text in the first `maxScanRows` tasks of the scan. If those do not fill the page, uses `fallback`. */
  | {
      strategy: 'scan_then_search';
      scan: Scan;
      maxScanRows: number;
      fallback: Source;
      hasOtherFilters: boolean;
    }
);

export type CountPlan = { strategy: 'read_counter' } | { strategy: 'count_matches'; source: Source };

/** The largest page, and one task more that tells whether another follows. */
export const MAX_FIRST_PAGE_ROWS = 101;
/** Up to this many tasks, it is cheaper to fetch and sort them all than to look for them in sort order. */
const FEW_TASKS = 1000;
/** How many tasks a search reads in order, for each one that it needs, before it turns to the search index. */
const SCAN_FACTOR = 150;
const MIN_SCAN = 1000;

export function planPage(query: ResolvedList): PagePlan {
  if (isFirstPage(query))
    return { strategy: 'first_page', reason: 'one prepared statement suits every workspace' };
  const source = planSource(query);
  const scan = planScan(query);
  if (source.from === 'tag_links' && scan.along !== 'tag_links') {
    return { strategy: 'sort_matches', source, reason: 'the tags have few tasks' };
  }
  if (!canUseSearchIndex(query)) return { strategy: 'scan', scan, reason: 'an index has the tasks in order' };
  return {
    strategy: 'scan_then_search',
    scan,
    maxScanRows: Math.max(MIN_SCAN, SCAN_FACTOR * (query.skip + query.limit)),
    fallback: source,
    hasOtherFilters: !filtersOnlyBy(query, ['completed', ...TEXT_FILTERS]),
    reason: 'a common term soon fills the page, and a rare one is quick to find in the search index',
  };
}

/** The commonest request: one sort key, and no filter but `completed`. It needs no facts about the workspace. */
export function isFirstPage({ filters, order, after, skip, limit }: ListQuery): boolean {
  const isUnfiltered = filtersInUse(filters).every((name) => name === 'completed');
  return isUnfiltered && !after && skip === 0 && limit <= MAX_FIRST_PAGE_ROWS && hasOwnIndex(order);
}

/** A workspace keeps count of its tasks, and of the completed ones. */
export function planCount(query: Resolved): CountPlan {
  if (filtersOnlyBy(query, ['completed'])) return { strategy: 'read_counter' };
  return { strategy: 'count_matches', source: planSource(query) };
}

export function planSource(query: Resolved): Source {
  const tags = drivingTags(query);
  if (tags.length > 0 && tags.reduce((sum, tag) => sum + tag.task_count, 0) <= FEW_TASKS) {
    return { from: 'tag_links', tagIds: tags.map(({ id }) => id) };
  }
  return { from: canUseSearchIndex(query) ? 'search_index' : 'tasks' };
}

function planScan(query: ResolvedList): Scan {
  const { order, searchIndexed } = query;
  // A tag's links are indexed by the task's creation time, so that order need not look at untagged tasks. With
  // another filter, that filter's own index may be the better one.
  const [tag, ...otherTags] = drivingTags(query);
  const isByCreation = order.length === 2 && order[0]?.by === 'created_at';
  const allowed: (keyof TaskFilters)[] = ['completed', 'tag', 'not_tag'];
  if (searchIndexed) allowed.push(...TEXT_FILTERS);
  if (tag && otherTags.length === 0 && isByCreation && filtersOnlyBy(query, allowed)) {
    return { along: 'tag_links', tagId: tag.id };
  }
  return { along: 'sort_index', ranges: planRanges(query) };
}

function planRanges({ filters, order }: ListQuery): IndexRange[] {
  // Each sort index keeps pending and completed tasks apart, so a list of both merges two ranges.
  const states = possibleStates(filters);
  const sortedBy = leadingValue(order);
  if (isDueDay(sortedBy)) return states.flatMap((completed) => DUE_KINDS.map((due) => ({ completed, due })));
  if (!filters.due_before || sortedBy !== 'created_at') return states.map((completed) => ({ completed }));
  // Most tasks are created before they are due, so their scan can pass over all that was created after the due
  // range. The few others have a small index of their own.
  const before = endOfDueRange(filters.due_before, filters.tz);
  return states.flatMap((completed): IndexRange[] => [
    { completed, created: { when: 'by_due_time', before } },
    { completed, created: { when: 'after_due_time' } },
  ]);
}

/** The values of `completed` that a match can have. */
function possibleStates({ completed, completed_from, completed_before, overdue }: TaskFilters): boolean[] {
  if (completed !== undefined) return [completed];
  if (completed_from || completed_before) return [true];
  return overdue ? [false] : [false, true];
}

/** Every match has one of these tags, so a query can start from their tasks. */
function drivingTags(query: Resolved) {
  const ofGroup = tagsNamed(query, groupTag(query.filters));
  if (ofGroup.length > 0) return ofGroup;
  const tags = tagsNamed(query, query.filters.tag);
  const rarest = tags.toSorted((a, b) => a.task_count - b.task_count).slice(0, 1);
  return query.filters.tag_mode === 'all' ? rarest : tags;
}

const canUseSearchIndex = ({ filters, searchIndexed }: Resolved) =>
  searchIndexed && TEXT_FILTERS.some((name) => filters[name] !== undefined);

/** Excluding tags that do not exist filters nothing. */
function filtersOnlyBy(query: Resolved, names: (keyof TaskFilters)[]): boolean {
  const excludesNothing = tagsNamed(query, query.filters.not_tag).length === 0;
  return filtersInUse(query.filters).every(
    (name) => names.includes(name) || (name === 'not_tag' && excludesNothing),
  );
}
