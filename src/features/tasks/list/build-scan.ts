// The part of step 3 that reads tasks in the list's order, to give `selectPage` its candidates.
import type { AliasableExpression, SqlBool } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { fence, unionAll } from '../../../platform/db/expressions.ts';
import { type Candidates, fromLinks, NOT_GIVEN_UP, otherConditions, tasksOf, testedOnEach } from './build.ts';
import { type Condition, eb } from './condition.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, sortedBy } from './order.ts';
import type { Path } from './paths.ts';
import { rangesOf } from './ranges.ts';
import type { ResolvedList } from './resolve.ts';
import { allHold } from './term.ts';

/** From each range of the path, enough matches for the page and for what it skips. */
export function selectScanned(db: Database, query: ResolvedList, scan: Path): Candidates {
  const ranges = firstOfRanges(db, query, scan, query.skip + query.limit, otherConditions(query, scan), []);
  return db.selectFrom(unionAll(ranges).as('ranges')).selectAll().select(NOT_GIVEN_UP);
}

/**
 * Looks at no more than `budget` tasks of each range. The last of those is marked `gave_up`, whether it matches or not.
 * If that task lands on the page, matches may be missing after it.
 */
export function selectScannedWithin(
  db: Database,
  query: ResolvedList,
  scan: Path,
  budget: number,
): Candidates {
  const ranges = firstOfRanges(db, query, scan, budget, [], otherConditions(query, scan)).map((range) => {
    const numbered = db
      .selectFrom(range.as('range'))
      .selectAll()
      .select(({ eb, fn }) => eb(fn.agg<number>('row_number').over(), '=', budget).as('gave_up'));
    return db
      .selectFrom(numbered.as('numbered'))
      .selectAll()
      .where(({ or, ref }) => or([ref('matches'), ref('gave_up')]))
      .limit(query.limit);
  });
  return unionAll(ranges);
}

/** For each range, the first `length` tasks after the cursor that meet `required`, and whether they meet `wanted`. */
function firstOfRanges(
  db: Database,
  query: ResolvedList,
  scan: Path,
  length: number,
  required: Condition[],
  wanted: Condition[],
): AliasableExpression<{ id: string; matches: SqlBool }>[] {
  const matches = eb.parens(testedOnEach(wanted)).as('matches');
  if (scan.index.key === 'tag') {
    const linked = fromLinks(db, query, scan).crossJoinLateral(({ ref }) =>
      tasksOf(db, query)
        .select(matches)
        .where('tasks.id', '=', ref('links.id'))
        .where(testedOnEach(required))
        .$call(fence)
        .as('task'),
    );
    return [linked.selectAll().where(comesAfter(query)).$call(sortedBy(query)).limit(length)];
  }

  const tasks = tasksOf(db, query)
    .select([...columnsOf(query.order), matches])
    .where(allHold(scan.terms))
    .where(testedOnEach(required))
    .limit(length);
  return rangesOf(query, scan).map(({ order, condition }) =>
    tasks.where(condition).$call(sortedBy({ ...query, order })),
  );
}
