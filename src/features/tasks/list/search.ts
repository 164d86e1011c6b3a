import type { Database } from '../../../platform/db/database.ts';
import { type Condition, eb } from './condition.ts';

/** PostgreSQL folds the term's case and accents just as it folded `search_text`. */
const folded = (term: string) => eb.fn<string>('fold_text', [eb.val(term)]);

export const containsTerm = (term: string): Condition =>
  eb(eb.fn<number>('strpos', ['search_text', folded(term)]), '>', eb.lit(0));

/** The ids of the tasks that contain the term. The index finds candidates, and their text decides. */
export const searchIndex = (db: Database, workspaceId: string, term: string) =>
  db
    .selectFrom('task_search')
    .select('task_id')
    .where(({ eb, fn, val }) =>
      eb(
        fn('search_keys', ['workspace_id', 'search_text']),
        '@@',
        fn('search_query', [val(workspaceId), folded(term)]),
      ),
    )
    .where(containsTerm(term));
