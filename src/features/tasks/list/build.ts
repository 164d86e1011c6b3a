// Step 3 of a list: from a plan to Kysely queries. Nothing here chooses a way, or runs a query.
import type { AliasableExpression, Selectable } from 'kysely';
import type { Tasks } from '../../../../generated/tables.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf, fence } from '../../../platform/db/expressions.ts';
import { TASK_JSON } from '../task-json.ts';
import { eb } from './condition.ts';
import { passesFilters } from './filters.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, sortedBy } from './order.ts';
import type { Source } from './plan.ts';
import type { Resolved, ResolvedList } from './resolve.ts';
import { searchIndex } from './search.ts';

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
          () => searchIndex(db, query),
        )
        .selectFrom('found')
        .select('task_id');
      return tasks
        .innerJoin(found.as('found'), 'task_id', 'id')
        .where(passesFilters(query, { except: ['search'] }));
    }
    case 'tag_links':
      return db
        .selectFrom(
          db
            .selectFrom('task_tags')
            .select('task_id')
            .distinct()
            .where('workspace_id', '=', query.workspaceId)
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
export const selectMatchesAfterCursor = (db: Database, query: ResolvedList, source: Source) =>
  db
    .selectFrom(selectMatches(db, query, source).as('matches'))
    .select(columnsOf(query.order))
    .where(comesAfter(query));

/** Skips among the sort keys alone, and reads whole rows only for the page. */
export function selectPage(db: Database, query: ResolvedList, candidates: SortKeys) {
  const { workspaceId, skip, limit } = query;
  const keys = db.selectFrom(candidates.as('candidates')).selectAll();
  const page = db
    .selectFrom(keys.$call(sortedBy(query)).offset(skip).limit(limit).as('page'))
    .crossJoinLateral((outer) =>
      outer
        .selectFrom('tasks')
        .select(TASK_JSON.as('json'))
        .where('workspace_id', '=', workspaceId)
        .whereRef('tasks.id', '=', 'page.id')
        .$call(fence)
        .as('task'),
    );
  return page.select('json').$call(sortedBy(query));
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
