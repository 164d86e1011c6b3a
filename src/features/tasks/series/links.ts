// Stores the links that hold a series together: `next_id`, and those of migrations/0026-recurring-subtasks.ts.
import { expressionBuilder, type UpdateObject } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import { anyOf, unnest } from '../../../platform/db/expressions.ts';
import { withMember } from '../../../platform/db/json.ts';
import type { Scope } from '../../../platform/workspace/scope.ts';
import { NEXT_VERSION, updateStamp } from '../../../platform/workspace/stamps.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { recordHistory } from '../../history/record.ts';

/** A task, and the id that one of its fields holds before and after a change. */
export interface Relink {
  id: string;
  from: string | null;
  to: string | null;
}

const eb = expressionBuilder<
  DB & { links: Record<'linked_id' | 'from_id' | 'to_id', string> },
  'tasks' | 'links'
>();

const asTable = (links: Relink[]) =>
  unnest('links', {
    linked_id: ['uuid', links.map(({ id }) => id)],
    from_id: ['uuid', links.map(({ from }) => from)],
    to_id: ['uuid', links.map(({ to }) => to)],
  });

async function updateLinked({ tx, workspaceId }: Write, links: Relink[], changes: UpdateObject<DB, 'tasks'>) {
  if (links.length === 0) return;
  await tx
    .updateTable('tasks')
    .from(asTable(links))
    .set(changes)
    .where('workspace_id', '=', workspaceId)
    .whereRef('id', '=', 'linked_id')
    .execute();
}

/** Changes a field as an edit would, with a new version and a history entry. */
async function editLinked(
  write: Write,
  field: 'parent_id' | 'next_id',
  links: Relink[],
  hidden: UpdateObject<DB, 'tasks'> = {},
): Promise<void> {
  const stamp = { ...updateStamp(write), version: NEXT_VERSION };
  await updateLinked(write, links, { [field]: eb.ref('to_id'), ...hidden, ...stamp });
  await recordHistory(
    write,
    links.map(({ id, from, to }) => ({
      action: 'task.updated',
      task_id: id,
      before: { [field]: from },
      after: { [field]: to },
    })),
  );
}

/** For tasks that the write has completed or reopened, and so has already given a version and a history entry. */
export async function storeNextIds(write: Write, links: Relink[]): Promise<void> {
  if (links.length === 0) return;
  await updateLinked(write, links, { next_id: eb.ref('to_id') });
  await write.tx
    .updateTable('history')
    .from(asTable(links))
    .set(({ ref }) => ({
      before: withMember(ref('before'), 'next_id', ref('from_id')),
      after: withMember(ref('after'), 'next_id', ref('to_id')),
    }))
    .where('workspace_id', '=', write.workspaceId)
    .whereRef('task_id', '=', 'linked_id')
    .where('revision', '=', write.revision)
    .where('action', 'in', ['task.completed', 'task.reopened'])
    .execute();
}

/** For any other tasks. */
export const editNextIds = (write: Write, links: Relink[]) => editLinked(write, 'next_id', links);

export const storeCopyIds = (write: Write, links: Relink[]) =>
  updateLinked(write, links, { copy_id: eb.ref('to_id') });

/** Whether a subtask's series goes on in a copy under a later parent. One in the trash counts, since it may come back. */
export function hasCopy(scope: Scope) {
  const eb = expressionBuilder<DB, 'tasks'>();
  const isIn = (table: 'tasks' | 'trashed_tasks') => {
    const copy = scope
      .unrestricted()
      .rowsAs(table, 'copy')
      .select('copy.id')
      .where('copy.id', '=', eb.ref('tasks.copy_id'));
    return eb(copy, 'is not', null);
  };
  return eb('tasks.copy_id', 'is not', null).and(isIn('tasks').or(isIn('trashed_tasks')));
}

/**
 * The values of `is_untouched_copy`. A successor and its subtasks start as untouched copies, and any edit removes that
 * mark. A change that only ripples through them, such as a renamed tag, does not. undo.ts reads the marks.
 */
export const MARKS = {
  /** An undo may erase it. */
  untouched: true,
  /** It has moved to its parent's successor, and no undo may erase it until it is back. Release 1.1 spares it too. */
  untouchedButCarried: false,
  /** Or it never was a copy. */
  touched: null,
} as const;

/** For tasks that have lost a subtask or a comment, which leaves no other trace. */
export async function markTouched({ tx, workspaceId }: Write, ids: (string | null)[]): Promise<void> {
  const given = ids.filter((id) => id !== null);
  if (given.length === 0) return;
  await tx
    .updateTable('tasks')
    .set({ is_untouched_copy: MARKS.touched })
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', anyOf(given))
    .where('is_untouched_copy', 'is not', MARKS.touched)
    .execute();
}

/** Turns one mark into another, and any other into `MARKS.touched`. */
const changeMark = (from: boolean, to: boolean) =>
  eb.case().when('is_untouched_copy', 'is', from).then(eb.lit(to)).end();

/** Moves subtasks to their parent's copy. */
export const carryOver = (write: Write, links: Relink[]) =>
  editLinked(write, 'parent_id', links, {
    carried_from_id: eb.ref('from_id'),
    is_untouched_copy: changeMark(MARKS.untouched, MARKS.untouchedButCarried),
  });

export const carryBack = (write: Write, links: Relink[]) =>
  editLinked(write, 'parent_id', links, {
    carried_from_id: null,
    is_untouched_copy: changeMark(MARKS.untouchedButCarried, MARKS.untouched),
  });
