import { sql } from 'kysely';
import type { Write } from '../../platform/db/workspace-write.ts';

/** How many levels of subtasks can lie under a top-level task. */
export const MAX_SUBTASK_DEPTH = 5;

/** A recursive table of the tasks and all under them. The depth bound also ends a cycle. */
const descendants = (workspaceId: string, ids: string[]) => sql`
  descendants (root, id, owner_id, depth) as (
    select id, id, owner_id, 0 from tasks where workspace_id = ${workspaceId} and id = any(${ids})
    union all
    select root, child.id, child.owner_id, depth + 1 from descendants, lateral (
      select id, owner_id from tasks where workspace_id = ${workspaceId} and parent_id = descendants.id offset 0
    ) as child
    where depth <= ${MAX_SUBTASK_DEPTH}
  )`;

/** Of tasks that have just been given a parent, those that now lie in a cycle or nest too deep. */
export async function findMisplaced({ tx, workspaceId }: Write, ids: string[]) {
  const { rows } = await sql<{ id: string; cyclic: boolean }>`
    with recursive ${descendants(workspaceId, ids)},
    ancestors (root, id, height) as (
      select id, parent_id, 1 from tasks where workspace_id = ${workspaceId} and id = any(${ids})
      union all
      select root, (select parent_id from tasks where workspace_id = ${workspaceId} and id = ancestors.id), height + 1
      from ancestors where id is not null and height <= ${MAX_SUBTASK_DEPTH}
    )
    select root as id, bool_or(id = root and height > 0) as cyclic
    from (
      select root, id, height, 0 as depth from ancestors where id is not null
      union all select root, id, 0, depth from descendants
    ) as relatives
    group by root having max(height) + max(depth) > ${MAX_SUBTASK_DEPTH}
  `.execute(tx);
  return rows;
}

/** Of these tasks, those that the writer did not create, or that have such a task under them. */
export async function findHoldingOthersWork(
  { tx, workspaceId, userId }: Write,
  ids: string[],
): Promise<Set<string>> {
  const { rows } = await sql<{ root: string }>`
    with recursive ${descendants(workspaceId, ids)}
    select distinct root from descendants where owner_id is distinct from ${userId}
  `.execute(tx);
  return new Set(rows.map(({ root }) => root));
}
