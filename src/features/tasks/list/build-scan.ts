// The part of step 4 that reads tasks in the list's order, to give `selectPage` its candidates.
import type { AliasableExpression, Expression, SqlBool } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { fence, literal, unionAll } from '../../../platform/db/expressions.ts';
import { type Condition, eb, tasksOf } from './condition.ts';
import { sortedBy } from './order.ts';
import type { PageOutline, Scan } from './outline.ts';

const ALWAYS = eb.lit(true);

/**
 * From each range, enough matches for the page and for what it skips. With a budget, the last task that it allows is
 * marked `gave_up`, whether it matches or not. If that task lands on the page, matches may be missing after it.
 */
export function selectScanned(
  db: Database,
  page: PageOutline,
  scan: Scan,
): AliasableExpression<{ id: string; gave_up: SqlBool }> {
  const { test, length, budget } = scan;
  if (!budget) {
    const ranges = firstOfRanges(db, page, scan, length, test, ALWAYS);
    return db.selectFrom(unionAll(ranges).as('ranges')).selectAll().select(literal(false).as('gave_up'));
  }
  const ranges = firstOfRanges(db, page, scan, budget, ALWAYS, test).map((range) => {
    const numbered = db
      .selectFrom(range.as('range'))
      .selectAll()
      .select(({ eb, fn }) => eb(fn.agg<number>('row_number').over(), '=', budget).as('gave_up'));
    return db
      .selectFrom(numbered.as('numbered'))
      .selectAll()
      .where(({ or, ref }) => or([ref('matches'), ref('gave_up')]))
      .limit(length);
  });
  return unionAll(ranges);
}

/** For each range, the first `count` tasks that meet `required`, and whether they meet `wanted`. */
function firstOfRanges(
  db: Database,
  { workspaceId, columns }: PageOutline,
  { links, ranges }: Scan,
  count: Expression<number>,
  required: Condition,
  wanted: Condition,
): AliasableExpression<{ id: string; matches: SqlBool }>[] {
  const tasks = tasksOf(db, workspaceId).where(required).select(eb.parens(wanted).as('matches'));
  return ranges.map(({ condition, order }) => {
    if (!links) return tasks.select(columns).where(condition).$call(sortedBy(order)).limit(count);
    return db
      .selectFrom(links.as('links'))
      .crossJoinLateral(({ ref }) => tasks.where('tasks.id', '=', ref('links.id')).$call(fence).as('task'))
      .selectAll()
      .where(condition)
      .$call(sortedBy(order))
      .limit(count);
  });
}
