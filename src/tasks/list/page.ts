import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../db/database.ts';
import { workspaceState } from '../../workspaces/state.ts';
import { TASK_COLUMNS, type Task } from '../task.ts';
import type { TaskFilters } from './filters.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, type Order, orderBy } from './order.ts';
import { amongMatches, containsTerm } from './search.ts';
import { everyMatch, hasFewTagged, rowCondition, type Selection, selectTasks } from './selection.ts';

export interface ListQuery {
  workspaceId: string;
  filters: TaskFilters;
  order: Order;
  /** The sort values of the task that the page before ended with. */
  after?: string[];
  skip: number;
  limit: number;
}

type PageQuery = ListQuery & { selection: Selection };

/** The query builder behind both lists of tasks. */
export async function findTaskPage(db: Database, list: ListQuery): Promise<Task[]> {
  const { workspaceId, filters, order, skip, limit } = list;
  const selection = await selectTasks(db, workspaceId, filters, order);
  const query = { ...list, selection };
  if (hasFewTagged(selection) && !followsOneTag(query)) return sortEveryMatch(db, query);
  if (selection.search !== undefined) return searchPage(db, query, selection.search);
  return readPage(db, query, firstInOrder(query, skip + limit));
}

/** How many tasks a search reads in order, for each one that it needs, before it turns to the index. */
const SCAN_FACTOR = 50;
const MIN_SCAN = 1000;
const SMALL_WORKSPACE = 2000;

/**
 * A common term fills its page from the first few tasks, and a rare one is quick to find in the index. The
 * planner cannot tell which it has, so this tries the first way for a while and then the second.
 */
async function searchPage(db: Database, query: PageQuery, term: string): Promise<Task[]> {
  const { workspaceId, skip, limit } = query;
  const scan = (count: number | null, test = containsTerm) =>
    readPage(db, query, sql`${firstInOrder(query, count)} where ${test(workspaceId, term)}`);
  if ((await workspaceState(db, workspaceId)).task_count <= SMALL_WORKSPACE) return scan(null, amongMatches);

  const budget = Math.max(MIN_SCAN, SCAN_FACTOR * (skip + limit));
  let page = await scan(budget);
  // A page that is a quarter full is sooner finished than all the matches of such a term are fetched.
  if (page.length < limit && page.length >= limit / 4) page = await scan(budget * 5);
  if (page.length === limit) return page;

  // If the other filters leave few tasks, the index could only bring more to look at.
  const filtered = query.selection.fieldConditions.length + query.selection.tagConditions.length > 0;
  const beyond = sql`select from ${firstInOrder(query, budget + 1)} offset ${budget}`;
  return filtered && (await beyond.execute(db)).rows.length === 0 ? scan(null) : sortEveryMatch(db, query);
}

function sortEveryMatch(db: Database, query: PageQuery): Promise<Task[]> {
  return readPage(db, query, sql`${everyMatch(query.selection)} and ${comesAfter(query.order, query.after)}`);
}

/** A tag's links are indexed by creation time, so that order needs no look at untagged tasks. */
function followsOneTag({ selection, order }: PageQuery): boolean {
  const byCreation = order.length === 2 && order[0]?.column === 'created_at';
  return byCreation && selection.leadingTags.length === 1 && selection.fieldConditions.length === 0;
}

/** The sort keys of the first tasks that pass all filters but the search. */
function firstInOrder(query: PageQuery, count: number | null) {
  const { selection, order, after } = query;
  const first = sql`order by ${orderBy(order)} limit ${count}`;
  if (followsOneTag(query)) {
    const links = sql`select task_created_at as created_at, task_id as id from task_tags
      where workspace_id = ${selection.workspaceId} and tag_id = ${selection.leadingTags[0]?.id}`;
    const passes = sql`select ${rowCondition(selection)} from tasks where workspace_id = ${selection.workspaceId} and id = links.id`;
    return sql`(select * from (${links}) as links where ${comesAfter(order, after)} and (${passes}) ${first}) as tasks`;
  }
  // Each index has pending and completed tasks apart, so a list of both merges two ranges.
  const states = selection.completed === undefined ? [false, true] : [selection.completed];
  const ranges = states.map(
    (completed) => sql`(select ${columnsOf(order)} from tasks
      where ${rowCondition(selection, completed)} and ${comesAfter(order, after, completed)} ${first})`,
  );
  return sql`(select * from (${sql.join(ranges, sql` union all `)}) as ranges ${first}) as tasks`;
}

const taskColumns = sql.join(TASK_COLUMNS.map((column) => sql.ref(`tasks.${column}`)));

/** Skips among the sort keys alone, and reads whole rows only for the page. */
async function readPage(db: Database, query: PageQuery, candidates: RawBuilder<unknown>): Promise<Task[]> {
  const { selection, order, skip, limit } = query;
  const { rows } = await sql<Task>`
    select ${taskColumns}
    from (select ${columnsOf(order)} from ${candidates} order by ${orderBy(order)} offset ${skip} limit ${limit}) as page,
      lateral (select * from tasks where workspace_id = ${selection.workspaceId} and id = page.id offset 0) as tasks
    order by ${orderBy(order, 'page')}
  `.execute(db);
  return rows;
}
