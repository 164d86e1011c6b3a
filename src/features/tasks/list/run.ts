// Step 4 of a list: running the queries of a plan.
import { JsonText } from '../../../lib/json-text.ts';
import type { Database } from '../../../platform/db/database.ts';
import type { Task } from '../fields.ts';
import { type SortKeys, selectCount, selectCounter, selectMatchesAhead, selectPage } from './build.ts';
import { selectPastScan, selectScanned, selectScannedWithTerm } from './build-scan.ts';
import { findFirstPage } from './first-page.ts';
import { planCount, planPage } from './plan.ts';
import type { ListQuery } from './query.ts';
import type { Resolved } from './resolve.ts';

export async function findTaskPage(db: Database, query: Resolved<ListQuery>): Promise<JsonText<Task>[]> {
  async function readPage(candidates: SortKeys) {
    const rows = await selectPage(db, query, candidates).execute();
    return rows.map(({ json }) => new JsonText<Task>(json));
  }

  const plan = planPage(query);
  switch (plan.way) {
    case 'first_page':
      return (await findFirstPage(db, query)).tasks;
    case 'sort_matches':
      return readPage(selectMatchesAhead(db, query, plan.source));
    case 'scan':
      return readPage(selectScanned(db, query, plan.scan));
    case 'scan_then_search': {
      const { scan, term, budget, fallback, hasOtherFilters } = plan;
      const page = await readPage(selectScannedWithTerm(db, query, scan, term, budget));
      if (page.length === query.limit) return page;
      // If the scan reached the end of what the other filters allow, the search index could only bring more tasks to
      // look at. The scan is repeated all the same, in case it is a deletion since then that has left so few.
      const reachedEnd =
        hasOtherFilters && !(await selectPastScan(db, query, scan, budget).executeTakeFirst());
      return readPage(
        reachedEnd
          ? selectScannedWithTerm(db, query, scan, term, null)
          : selectMatchesAhead(db, query, fallback),
      );
    }
  }
}

export async function countTasks(db: Database, query: Resolved): Promise<number> {
  const plan = planCount(query);
  const select = plan.way === 'read_counter' ? selectCounter(db, query) : selectCount(db, query, plan.source);
  return (await select.executeTakeFirst())?.count ?? 0;
}
