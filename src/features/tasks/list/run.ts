// Step 5 of a list: running the queries of a plan.
import assert from 'node:assert';
import type { RawBuilder } from 'kysely';
import { JsonText } from '../../../lib/json-text.ts';
import type { Database } from '../../../platform/db/database.ts';
import { outlinedQuery } from '../../../platform/db/outlined-query.ts';
import { runPrepared } from '../../../platform/db/prepared-query.ts';
import type { Task } from '../fields.ts';
import { TASK_JSON } from '../task-json.ts';
import { selectPage } from './build.ts';
import {
  selectTotals,
  type Tallies,
  talliesOfMatches,
  talliesOfSlice,
  talliesWithout,
} from './build-counts.ts';
import { findFirstPage } from './first-page.ts';
import { measure } from './measure.ts';
import { outlineScan, outlineSort, type PageOutline } from './outline.ts';
import { costOf } from './paths.ts';
import { isFirstPage, isQuick, mostScanned, planPage, planSource, termsToMeasure } from './plan.ts';
import { planTotal } from './plan-count.ts';
import type { Resolved, ResolvedList } from './resolve.ts';

/** Gives the id of each task on the page, and the `value` of its row. */
export function pageFinder<Value>(value: RawBuilder<Value>) {
  const findRows = outlinedQuery((db, page: PageOutline) => selectPage(db, page, value));

  return async (db: Database, given: ResolvedList) => {
    // A range that is several times this size is quicker to scan for than to sort, whatever its exact size.
    const breakEven = Math.sqrt((given.skip + given.limit) * given.countInStates);
    const query = await measure(db, given, termsToMeasure(given, 'page'), 2.5 * breakEven);
    const read = (page: PageOutline, mostTasks: number) => findRows(db, page, { quick: isQuick(mostTasks) });

    const plan = planPage(query);
    if (plan.strategy === 'scan') return read(outlineScan(query, plan.scan), mostScanned(query, plan.scan));
    if (plan.strategy === 'scan_or_sort') {
      const rows = await read(outlineScan(query, plan.scan, plan.budget), plan.budget);
      if (!rows.some(({ gave_up }) => gave_up)) return rows;
    }
    return read(outlineSort(query, plan.source), costOf(plan.source));
  };
}

const findJsonPage = pageFinder(TASK_JSON);

export async function findTaskPage(db: Database, query: ResolvedList): Promise<JsonText<Task>[]> {
  if (isFirstPage(query)) return (await findFirstPage(db, query)).tasks;
  const rows = await findJsonPage(db, query);
  return rows.map(({ value }) => new JsonText<Task>(value));
}

/** The query, measured as far as choosing takes, and the narrowest path to its matches. */
export async function findSource<Query extends Resolved>(db: Database, given: Query) {
  const query = await measure(db, given, termsToMeasure(given, 'every_match'), given.countInStates / 10);
  return [query, planSource(query)] as const;
}

async function findTallies(db: Database, query: Resolved): Promise<Tallies> {
  const plan = planTotal(query.terms);
  if (!plan) return talliesOfMatches(db, ...(await findSource(db, query)));
  const all = talliesOfSlice(db, query, plan.all);
  return plan.except ? talliesWithout(db, all, await findTallies(db, { ...query, terms: plan.except })) : all;
}

export async function findTotals(
  db: Database,
  query: Resolved,
): Promise<{ count: number; completed: number }> {
  const [totals] = await runPrepared(db, selectTotals(db, await findTallies(db, query)));
  assert(totals);
  return totals;
}

export const countTasks = async (db: Database, query: Resolved): Promise<number> =>
  query.terms.length === 0 ? query.countInStates : (await findTotals(db, query)).count;
