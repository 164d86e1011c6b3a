import { type RawBuilder, sql } from 'kysely';
import { JsonText } from '../../../lib/json-text.ts';
import type { Database } from '../../../platform/db/database.ts';
import type { Task } from '../fields.ts';
import { TASK_JSON } from '../task-json.ts';
import { type Condition, partsOf } from './filters.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, orderBy } from './order.ts';
import type { ListQuery } from './parse.ts';
import { everyMatch, hasFewTagged, rowCondition, type Selection } from './resolve.ts';
import { containsTerm } from './search.ts';

type PageQuery = ListQuery & { selection: Selection };

/** The query builder behind both lists of tasks. */
export function findTaskPage(db: Database, query: PageQuery): Promise<JsonText<Task>[]> {
  const { selection, skip, limit } = query;
  if (hasFewTagged(selection) && !followsOneTag(query)) return sortEveryMatch(db, query);
  if (selection.search !== undefined) return searchPage(db, query, selection.search);
  return readPage(db, query, firstInOrder(query, skip + limit));
}

/** How many tasks a search reads in order, for each one that it needs, before it turns to the index. */
const SCAN_FACTOR = 150;
const MIN_SCAN = 1000;

/**
 * A common term fills its page from the first few tasks, and a rare one is quick to find in the index. The
 * planner cannot tell which it has, so this tries the first way for a while and then the second.
 */
async function searchPage(db: Database, query: PageQuery, term: string): Promise<JsonText<Task>[]> {
  const { selection, skip, limit } = query;
  const budget = Math.max(MIN_SCAN, SCAN_FACTOR * (skip + limit));
  const scan = (count: number | null) =>
    readPage(db, query, sql`${firstInOrder(query, count, containsTerm(term))} where wanted`);
  const page = await scan(budget);
  if (page.length === limit) return page;

  // If the other filters leave few tasks, the index could only bring more to look at. The scan is repeated, because
  // a deletion since may be why they are few.
  const filtered = selection.fieldConditions.length + selection.tagConditions.length > 0;
  const beyond = sql`select from ${firstInOrder(query, budget + 1)} offset ${budget}`;
  return filtered && (await beyond.execute(db)).rows.length === 0 ? scan(null) : sortEveryMatch(db, query);
}

function sortEveryMatch(db: Database, query: PageQuery): Promise<JsonText<Task>[]> {
  return readPage(db, query, sql`${everyMatch(query.selection)} and ${comesAfter(query.order, query.after)}`);
}

/** A tag's links are indexed by creation time, so that order needs no look at untagged tasks. */
function followsOneTag({ selection, order }: PageQuery): boolean {
  const byCreation = order.length === 2 && order[0]?.column === 'created_at';
  return byCreation && selection.leadingTags.length === 1 && selection.fieldConditions.length === 0;
}

/** The sort keys of the first tasks that pass all filters but the search, and whether each is `wanted`. */
function firstInOrder(query: PageQuery, count: number | null, wanted: Condition = sql`true`) {
  const { selection, order, after } = query;
  const first = sql`order by ${orderBy(order)} limit ${count}`;
  if (followsOneTag(query)) {
    const links = sql`select task_created_at as created_at, task_id as id from task_tags
      where workspace_id = ${selection.workspaceId} and tag_id = ${selection.leadingTags[0]?.id}`;
    const task = sql`select ${wanted} as wanted from tasks where ${rowCondition(selection)} and id = links.id offset 0`;
    return sql`(
      select * from (${links}) as links, lateral (${task}) as task where ${comesAfter(order, after)} ${first}
    ) as tasks`;
  }
  // Each index has pending and completed tasks apart, so a list of both merges two ranges.
  const states = selection.completed === undefined ? [false, true] : [selection.completed];
  const ranges = states.flatMap((completed) =>
    partsOf(query.filters, order).map(
      (part) => sql`(select ${columnsOf(order)}, ${wanted} as wanted from tasks
        where ${rowCondition(selection, completed)} and ${part} and ${comesAfter(order, after, completed)} ${first})`,
    ),
  );
  return sql`(select * from (${sql.join(ranges, sql` union all `)}) as ranges ${first}) as tasks`;
}

/** Skips among the sort keys alone, and reads whole rows only for the page. */
async function readPage(
  db: Database,
  query: PageQuery,
  candidates: RawBuilder<unknown>,
): Promise<JsonText<Task>[]> {
  const { selection, order, skip, limit } = query;
  const { rows } = await sql<{ json: string }>`
    select ${TASK_JSON} as json
    from (select ${columnsOf(order)} from ${candidates} order by ${orderBy(order)} offset ${skip} limit ${limit}) as page,
      lateral (select * from tasks where workspace_id = ${selection.workspaceId} and id = page.id offset 0) as tasks
    order by ${orderBy(order, 'page')}
  `.execute(db);
  return rows.map(({ json }) => new JsonText(json));
}
