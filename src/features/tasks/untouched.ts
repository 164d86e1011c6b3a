// A successor and its subtasks are marked as untouched copies. Any edit of one removes its mark. A change that only
// ripples through them, such as a renamed tag, does not.
import { anyOf } from '../../platform/db/expressions.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { selectTrees } from './hierarchy.ts';

/** Of these successors, those in whose tree nothing was edited, commented on, added or removed. */
export async function findUntouched(write: Write, ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const trees = await selectTrees(write, ids)
    .select('root')
    .groupBy('root')
    .having((eb) => {
      const comments = eb
        .selectFrom('comments')
        .select('comments.id')
        .where('comments.workspace_id', '=', write.workspaceId)
        .whereRef('comments.task_id', '=', 'tasks.id');
      return eb.fn.agg<boolean>('bool_and', [
        eb('is_untouched_copy', 'is', true).and(eb.not(eb.exists(comments))),
      ]);
    })
    .execute();
  return trees.map(({ root }) => root);
}

/** For tasks that have lost a subtask or a comment, which leaves no other trace. */
export async function markTouched({ tx, workspaceId }: Write, ids: (string | null)[]): Promise<void> {
  const given = ids.filter((id) => id !== null);
  if (given.length === 0) return;
  await tx
    .updateTable('tasks')
    .set({ is_untouched_copy: null })
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(given))
    .where('is_untouched_copy', 'is', true)
    .execute();
}
