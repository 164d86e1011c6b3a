import { AppError, MAX_LISTED_ERRORS } from '../../lib/errors.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { findTreesWithOtherOwners } from './hierarchy.ts';
import { deleteTasks } from './queries.ts';
import type { Locate } from './rules.ts';

export async function removeTasks(write: Write, ids: string[], locate: Locate): Promise<number> {
  const refused = write.role === 'admin' ? new Set() : await findTreesWithOtherOwners(write, ids);
  if (refused.size === 0) return deleteTasks(write, ids);
  const msg = "is someone else's task, or has someone else's subtask";
  const errors = ids.flatMap((id, index) =>
    refused.has(id) ? [{ loc: locate(index), msg, type: 'forbidden' }] : [],
  );
  throw new AppError('forbidden', 'forbidden', "Only an admin can delete someone else's task or subtask.", {
    errors: errors.slice(0, MAX_LISTED_ERRORS),
  });
}
