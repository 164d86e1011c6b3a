// The part of step 3 that reads tasks in the list's order. Each query here gives `selectPage` its candidates.
import type { AliasableExpression, AliasedExpression, SqlBool } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { fence, unionAll } from '../../../platform/db/expressions.ts';
import { type Condition, eb } from './condition.ts';
import { rangeOfKind } from './due-kinds.ts';
import { passesFilters } from './filters.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, sortedBy } from './order.ts';
import type { IndexRange, Scan } from './plan.ts';
import type { ResolvedList } from './resolve.ts';
import { passesTextFilters, TEXT_FILTERS } from './search.ts';

/** The first tasks of a scan: enough for the page, and for what it skips. */
export const selectScanned = (db: Database, query: ResolvedList, scan: Scan) =>
  scanTasks(db, query, scan, query.skip + query.limit, passesFilters(query), []);

/** Of the first `length` tasks that pass all filters but those on text, the ones that pass those too. */
export const selectScannedWithText = (db: Database, query: ResolvedList, scan: Scan, length: number | null) =>
  db
    .selectFrom(
      scanIgnoringText(db, query, scan, length, [eb.parens(passesTextFilters(query.filters)).as('has_text')]),
    )
    .selectAll()
    .where((outer) => outer.ref('has_text'));

/** Has a row if more than `length` tasks pass all filters but those on text. */
export const selectRowBeyondScanLimit = (db: Database, query: ResolvedList, scan: Scan, length: number) =>
  db
    .selectFrom(scanIgnoringText(db, query, scan, length + 1, []))
    .select('id')
    .offset(length);

type TextColumn = AliasedExpression<SqlBool, 'has_text'>;

function scanIgnoringText(
  db: Database,
  query: ResolvedList,
  scan: Scan,
  length: number | null,
  extra: TextColumn[],
) {
  const parts = scanTasks(db, query, scan, length, passesFilters(query, { except: TEXT_FILTERS }), extra);
  return db.selectFrom(parts.as('parts')).selectAll().$call(sortedBy(query)).limit(length).as('scanned');
}

/** From each part of the scan, the first `length` tasks after the cursor that pass. A null length has no limit. */
function scanTasks(
  db: Database,
  query: ResolvedList,
  scan: Scan,
  length: number | null,
  passes: Condition,
  extra: TextColumn[],
): AliasableExpression<{ id: string; has_text: SqlBool }> {
  if (scan.along === 'tag_links') {
    const links = db
      .selectFrom('task_tags')
      .select(['task_created_at as created_at', 'task_id as id'])
      .where('workspace_id', '=', query.workspaceId)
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
      .where(comesAfter(query))
      .$call(sortedBy(query))
      .limit(length);
  }

  const tasks = db
    .selectFrom('tasks')
    .select([...columnsOf(query.order), ...extra])
    .where(passes)
    .limit(length);
  return unionAll(
    scan.ranges.map((range) => {
      const { order, condition } = range.due
        ? rangeOfKind(query, range.due, range.completed)
        : { order: query.order, condition: comesAfter(query, range.completed) };
      // PostgreSQL does not see that `completed` is constant here, and would need its direction to suit the index.
      const rangeOrder = order.filter(({ by }) => by !== 'completed');
      return tasks
        .where(eb.and([...rangeConditions(range, query), condition]))
        .$call(sortedBy({ ...query, order: rangeOrder }));
    }),
  );
}

function rangeConditions({ completed, created }: IndexRange, { filters }: ResolvedList): Condition[] {
  const state = filters.completed === undefined ? [eb('completed', '=', completed)] : [];
  if (!created) return state;
  if (created.when === 'after_due_time') return [...state, eb('created_at', '>', eb.ref('due_ascending'))];
  return [...state, eb('created_at', '<=', eb.ref('due_ascending')), eb('created_at', '<', created.before)];
}
