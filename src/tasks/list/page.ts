import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../db/database.ts';
import { TASK_COLUMNS, type Task } from '../task.ts';
import { allOf, conditionsFor, type TaskFilters } from './filters.ts';
import { columnsOf, type Order, orderBy } from './order.ts';
import { containsTerm, tasksContaining } from './search.ts';

export interface PageQuery {
  workspaceId: string;
  filters: TaskFilters;
  order: Order;
  skip: number;
  limit: number;
}

/** The one query builder behind every list of tasks. */
export async function findTaskPage(db: Database, query: PageQuery): Promise<Task[]> {
  const { search } = query.filters;
  if (search === undefined) return readPage(db, query, firstInOrder(query, query.skip + query.limit));
  return searchPage(db, query, search);
}

/** How many tasks a search reads in order, for each one that it needs, before it turns to the index. */
const SCAN_FACTOR = 50;
const MIN_SCAN = 1000;

/**
 * A common term fills its page from the first few tasks, and a rare one is quick to find in the index. The
 * planner cannot tell which it has, so this tries the first way for a while and then the second.
 */
async function searchPage(db: Database, query: PageQuery, term: string): Promise<Task[]> {
  const { workspaceId, filters, skip, limit } = query;
  const budget = Math.max(MIN_SCAN, SCAN_FACTOR * (skip + limit));
  const scan = (count: number | null) =>
    readPage(db, query, sql`${firstInOrder(query, count)} where ${containsTerm(workspaceId, term)}`);

  const beyond = await sql`select from ${firstInOrder(query, budget + 1)} offset ${budget}`.execute(db);
  if (beyond.rows.length === 0) return scan(null);
  const early = await scan(budget);
  if (early.length === limit) return early;

  const conditions = conditionsFor(workspaceId, filters);
  if (filters.completed !== undefined) conditions.push(sql`completed = ${filters.completed}`);
  return readPage(db, query, sql`${tasksContaining(workspaceId, term)} where ${allOf(conditions)}`);
}

/** The sort keys of the first tasks. Each index has pending and completed ones apart, so this merges them. */
function firstInOrder({ workspaceId, filters, order }: PageQuery, count: number | null) {
  const conditions = allOf(conditionsFor(workspaceId, filters));
  const first = sql`order by ${orderBy(order)} limit ${count}`;
  const states = filters.completed === undefined ? [false, true] : [filters.completed];
  const ranges = states.map(
    (completed) =>
      sql`(select ${columnsOf(order)} from tasks where ${conditions} and completed = ${completed} ${first})`,
  );
  return sql`(select * from (${sql.join(ranges, sql` union all `)}) as ranges ${first}) as tasks`;
}

const taskColumns = sql.join(TASK_COLUMNS.map((column) => sql.ref(`tasks.${column}`)));

/** Skips among the sort keys alone, and reads whole rows only for the page. */
async function readPage(db: Database, query: PageQuery, candidates: RawBuilder<unknown>): Promise<Task[]> {
  const { workspaceId, order, skip, limit } = query;
  const { rows } = await sql<Task>`
    select ${taskColumns}
    from (select ${columnsOf(order)} from ${candidates} order by ${orderBy(order)} offset ${skip} limit ${limit}) as page
    cross join lateral (select * from tasks where workspace_id = ${workspaceId} and id = page.id offset 0) as tasks
    order by ${orderBy(order, 'page')}
  `.execute(db);
  return rows;
}
