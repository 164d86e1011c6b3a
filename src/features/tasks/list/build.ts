// Step 3 of a list: from a plan to Kysely queries. Nothing here chooses a way, or runs a query.
import type { AliasableExpression, AliasedExpression, Selectable, SqlBool } from 'kysely';
import type { Tasks } from '../../../../generated/tables.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, fence, unionAll } from '../../../platform/db/expressions.ts';
import { TASK_JSON } from '../task-json.ts';
import { type Condition, eb } from './condition.ts';
import { passesFilters } from './filters.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, sortedBy } from './order.ts';
import type { IndexRange, Scan, Source } from './plan.ts';
import type { ListQuery } from './query.ts';
import type { Resolved } from './resolve.ts';
import { containsTerm, searchIndex } from './search.ts';

type List = Resolved<ListQuery>;

/** Rows with a task's id, and with whichever other columns the list's order has. */
export type SortKeys = AliasableExpression<{ id: string }>;

/** Every match as a whole row of `tasks`, in no order. */
export function selectMatches(
  db: Database,
  query: Resolved,
  source: Source,
): AliasableExpression<Selectable<Tasks>> {
  const tasks = db.selectFrom('tasks').selectAll('tasks');
  switch (source.from) {
    case 'tasks':
      return tasks.where(passesFilters(query));
    case 'search_index': {
      // Materialized, because with outdated statistics PostgreSQL would repeat the whole search for each task.
      const found = db
        .with(
          (cte) => cte('found').materialized(),
          () => searchIndex(db, query.workspaceId, source.term),
        )
        .selectFrom('found')
        .select('task_id');
      return tasks.innerJoin(found.as('found'), 'task_id', 'id').where(passesFilters(query, ['search']));
    }
    case 'tag_links':
      return db
        .selectFrom(
          linksOf(db, query)
            .select('task_id')
            .distinct()
            .where('tag_id', '=', anyOf(source.tagIds))
            .as('tagged'),
        )
        .crossJoinLateral((outer) =>
          outer
            .selectFrom('tasks')
            .selectAll()
            .whereRef('id', '=', 'task_id')
            .where(passesFilters(query))
            .$call(fence)
            .as('task'),
        )
        .selectAll('task');
  }
}

/** The matches that come after the cursor, for `selectPage` to sort. */
export const selectMatchesAhead = (db: Database, query: List, source: Source) =>
  db
    .selectFrom(selectMatches(db, query, source).as('matches'))
    .select(columnsOf(query.order))
    .where(comesAfter(query.order, query.after));

/** The first tasks of a scan: enough for the page, and for what it skips. */
export const selectScanned = (db: Database, query: List, scan: Scan): SortKeys =>
  scanTasks(db, query, scan, query.skip + query.limit, passesFilters(query), []);

/** Of the first `length` tasks that pass all filters but the search, those that contain the term. */
export const selectScannedWithTerm = (
  db: Database,
  query: List,
  scan: Scan,
  term: string,
  length: number | null,
) =>
  db
    .selectFrom(scanIgnoringSearch(db, query, scan, length, [eb.parens(containsTerm(term)).as('has_term')]))
    .selectAll()
    .where((outer) => outer.ref('has_term'));

/** Has a row if more than `length` tasks pass all filters but the search. */
export const selectPastScan = (db: Database, query: List, scan: Scan, length: number) =>
  db
    .selectFrom(scanIgnoringSearch(db, query, scan, length + 1, []))
    .select('id')
    .offset(length);

/** Skips among the sort keys alone, and reads whole rows only for the page. */
export function selectPage(db: Database, { workspaceId, order, skip, limit }: List, candidates: SortKeys) {
  const keys = db.selectFrom(candidates.as('candidates')).selectAll();
  const page = db
    .selectFrom(keys.$call(sortedBy(order)).offset(skip).limit(limit).as('page'))
    .crossJoinLateral((outer) =>
      outer
        .selectFrom('tasks')
        .select(TASK_JSON.as('json'))
        .where('workspace_id', '=', workspaceId)
        .whereRef('tasks.id', '=', 'page.id')
        .$call(fence)
        .as('task'),
    );
  return page.select('json').$call(sortedBy(order));
}

export const selectCount = (db: Database, query: Resolved, source: Source) =>
  db.selectFrom(selectMatches(db, query, source).as('matches')).select(eb.fn.countAll<number>().as('count'));

export const selectCounter = (db: Database, { workspaceId, filters: { completed } }: Resolved) =>
  db
    .selectFrom('workspaces')
    .where('id', '=', workspaceId)
    .select(({ eb, ref }) => {
      if (completed === undefined) return ref('task_count').as('count');
      return (completed ? ref('completed_count') : eb('task_count', '-', ref('completed_count'))).as('count');
    });

const linksOf = (db: Database, { workspaceId }: Resolved) =>
  db.selectFrom('task_tags').where('workspace_id', '=', workspaceId);

type TermColumn = AliasedExpression<SqlBool, 'has_term'>;

function scanIgnoringSearch(
  db: Database,
  query: List,
  scan: Scan,
  length: number | null,
  extra: TermColumn[],
) {
  const parts = scanTasks(db, query, scan, length, passesFilters(query, ['search']), extra);
  return db
    .selectFrom(parts.as('parts'))
    .selectAll()
    .$call(sortedBy(query.order))
    .limit(length)
    .as('scanned');
}

/** From each part of the scan, the first `length` tasks after the cursor that pass. A null length has no limit. */
function scanTasks(
  db: Database,
  query: List,
  scan: Scan,
  length: number | null,
  passes: Condition,
  extra: TermColumn[],
): AliasableExpression<{ id: string; has_term: SqlBool }> {
  const { order, after } = query;
  if (scan.along === 'tag_links') {
    const links = linksOf(db, query)
      .select(['task_created_at as created_at', 'task_id as id'])
      .where('tag_id', '=', scan.tagId);
    return db
      .selectFrom(links.as('links'))
      .crossJoinLateral((outer) =>
        outer
          .selectFrom('tasks')
          .select(['id as task_id', ...extra])
          .whereRef('tasks.id', '=', 'links.id')
          .where(passes)
          .$call(fence)
          .as('task'),
      )
      .selectAll()
      .where(comesAfter(order, after))
      .$call(sortedBy(order))
      .limit(length);
  }

  const sorted = db
    .selectFrom('tasks')
    .select([...columnsOf(order), ...extra])
    .$call(sortedBy(order))
    .limit(length);
  return unionAll(
    scan.ranges.map((range) =>
      sorted.where(
        eb.and([passes, ...rangeConditions(range, query), comesAfter(order, after, range.completed)]),
      ),
    ),
  );
}

function rangeConditions({ completed, created }: IndexRange, { filters }: List): Condition[] {
  const state = filters.completed === undefined ? [eb('completed', '=', completed)] : [];
  if (!created) return state;
  if (created.when === 'after_due_time') return [...state, eb('created_at', '>', eb.ref('due_ascending'))];
  return [...state, eb('created_at', '<=', eb.ref('due_ascending')), eb('created_at', '<', created.before)];
}
