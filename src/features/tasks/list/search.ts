import { sql } from 'kysely';
import type { Condition } from './filters.ts';

export const containsTerm = (term: string): Condition => sql`strpos(search_text, fold_text(${term})) > 0`;

/** The tasks that contain the term, found through the search index. `offset 0` makes that come first. */
export const tasksContaining = (workspaceId: string, term: string) => sql`(
  select task_id from task_search
  where search_keys(workspace_id, search_text) @@ search_query(${workspaceId}, fold_text(${term}))
    and ${containsTerm(term)}
  offset 0
) as matches join tasks on tasks.id = matches.task_id`;
