import { expressionBuilder } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { found } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import { findMentions } from '../../lib/mentions.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import { checkNewIds } from '../../platform/workspace/client-ids.ts';
import { personWithId } from '../../platform/workspace/people.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { markTouched } from '../tasks/series/links.ts';
import { type Command, noChanges } from '../tasks/write/decide.ts';

type Comment = Schemas['Comment'];
type Row = Omit<Comment, 'author'> & { author: Schemas['Person'] | null };

const COLUMNS = [
  'id',
  'workspace_id',
  'task_id',
  'author_id',
  'body',
  'created_at',
  'updated_at',
  'version',
  personWithId(expressionBuilder<DB, 'comments'>().ref('author_id')).as('author'),
] as const;

const commentsOf = (scope: Scope) => scope.rows('comments').select(COLUMNS);

const toComment = ({ author, ...comment }: Row): Comment => (author ? { ...comment, author } : comment);

export async function listComments(scope: Scope, taskId: string, slice: Slice) {
  const rows = await sliceOf(commentsOf(scope).where('task_id', '=', taskId), ['created_at', 'id'], slice);
  return rows.map(toComment);
}

export async function findComments(scope: Scope, ids: string[]) {
  const rows = await commentsOf(scope).where('id', '=', anyOf(ids)).execute();
  return rows.map(toComment);
}

export async function getComment(scope: Scope, path: { id: string; comment_id: string }) {
  const query = commentsOf(scope).where('task_id', '=', path.id).where('id', '=', path.comment_id);
  return toComment(found(await query.executeTakeFirst(), 'comment', path.comment_id));
}

export const commentCommand = (taskId: string, { id, body }: Schemas['CommentCreate']): Command<Comment> => ({
  needs: { taskIds: [taskId], newIds: id ? [id] : [] },
  async decide(write, rows) {
    const { workspaceId, userId, person, now } = write;
    const { task } = rows.getTask(write, taskId);
    write.rights.require('commenter', task.project_id);
    checkNewIds([{ id }], rows.takenIds);
    const comment = {
      id: id ?? newId(),
      workspace_id: workspaceId,
      task_id: task.id,
      author_id: userId,
      body,
      created_at: now,
      updated_at: now,
      version: 1,
    };
    return { result: { ...comment, author: person }, changes: { ...noChanges(), comments: [comment] } };
  },
});

export async function updateComment(write: Write, before: Comment, body: string): Promise<Comment> {
  const { id, task_id } = before;
  const mentions_before = await findMentions(before.body);
  await recordHistory(write, [{ action: 'comment.updated', task_id, comment_id: id, mentions_before }]);
  return write.tx
    .updateTable('comments')
    .set({ body, ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .then(toComment);
}

export async function deleteComment(write: Write, { id, task_id }: Comment): Promise<void> {
  const { tx, workspaceId } = write;
  await tx.deleteFrom('comments').where('workspace_id', '=', workspaceId).where('id', '=', id).execute();
  await tx
    .updateTable('attachments')
    .set({ comment_id: null })
    .where((eb) => eb.and({ workspace_id: workspaceId, task_id, comment_id: id }))
    .execute();
  await markTouched(write, [task_id]);
}
