// Step 4 of a list: running the queries of a plan.
import { JsonText } from '../../../lib/json-text.ts';
import type { Database } from '../../../platform/db/database.ts';
import type { Task } from '../fields.ts';
import { type SortKeys, selectCount, selectCounter, selectMatchesAfterCursor, selectPage } from './build.ts';
import { selectRowBeyondScanLimit, selectScanned, selectScannedWithText } from './build-scan.ts';
import { findFirstPage } from './first-page.ts';
import { planCount, planPage } from './plan.ts';
import type { Resolved, ResolvedList } from './resolve.ts';

export async function findTaskPage(db: Database, query: ResolvedList): Promise<JsonText<Task>[]> {
  async function readPage(candidates: SortKeys) {
    const rows = await selectPage(db, query, candidates).execute();
    return rows.map(({ json }) => new JsonText<Task>(json));
  }

  const plan = planPage(query);
  switch (plan.strategy) {
    case 'first_page':
      return (await findFirstPage(db, query)).tasks;
    case 'sort_matches':
      return readPage(selectMatchesAfterCursor(db, query, plan.source));
    case 'scan':
      return readPage(selectScanned(db, query, plan.scan));
    case 'scan_then_search': {
      const { scan, maxScanRows, fallback, hasOtherFilters } = plan;
      const page = await readPage(selectScannedWithText(db, query, scan, maxScanRows));
      if (page.length === query.limit) return page;
      // If the other filters leave so few tasks that the scan saw them all, the search index cannot help. The scan
      // then runs again without a limit, because tasks may have been deleted between it and this check.
      const reachedEnd =
        hasOtherFilters && !(await selectRowBeyondScanLimit(db, query, scan, maxScanRows).executeTakeFirst());
      return readPage(
        reachedEnd
          ? selectScannedWithText(db, query, scan, null)
          : selectMatchesAfterCursor(db, query, fallback),
      );
    }
  }
}

export async function countTasks(db: Database, query: Resolved): Promise<number> {
  const plan = planCount(query);
  const select =
    plan.strategy === 'read_counter' ? selectCounter(db, query) : selectCount(db, query, plan.source);
  return (await select.executeTakeFirst())?.count ?? 0;
}
