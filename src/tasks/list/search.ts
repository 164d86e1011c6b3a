import { sql } from 'kysely';
import type { Condition } from './filters.ts';

/** Tests one task at a time. The subquery keeps the planner to that, so that a scan can stop early. */
export const containsTerm = (workspaceId: string, term: string): Condition => sql`(
  select strpos(folded, fold_text(${term})) > 0 from task_search
  where task_search.workspace_id = ${workspaceId} and task_id = tasks.id
)`;

/** Reads all of the workspace's text in one pass, which in a small one beats testing each task. */
export const amongMatches = (workspaceId: string, term: string): Condition => sql`id = any(array(
  select task_id from task_search where workspace_id = ${workspaceId} and strpos(folded, fold_text(${term})) > 0
))`;

/** The tasks that contain the term, found through the search index. `offset 0` makes that come first. */
export const tasksContaining = (workspaceId: string, term: string) => sql`(
  select task_id from task_search
  where search_keys(workspace_id, folded) @@ search_query(${workspaceId}, fold_text(${term}))
    and strpos(folded, fold_text(${term})) > 0
  offset 0
) as matches join tasks on tasks.id = matches.task_id`;
