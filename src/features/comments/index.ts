import { forbidden } from '../../lib/errors.ts';
import { BY_CREATED_AT, paginate } from '../../lib/paging.ts';
import { requireOwnOrAdmin } from '../../platform/access/access.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import type { Feature } from '../../platform/feature.ts';
import { requireMatch } from '../../platform/http/conditional.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { getTask } from '../tasks/read.ts';
import { runCommand } from '../tasks/write/plain.ts';
import type { WriteQueue } from '../tasks/write/queue.ts';
import {
  commentCommand,
  deleteComment,
  findComments,
  getComment,
  listComments,
  updateComment,
} from './queries.ts';

async function commentToChange({ scope, rights }: Write, path: { id: string; comment_id: string }) {
  const comment = await getComment(scope, path);
  rights.require('commenter', (await getTask(scope, path.id)).project_id);
  return comment;
}

const commentHandlers = (queue: WriteQueue) =>
  ({
    listComments: ({ params, query, read }) =>
      read(async (scope) => {
        const task = await getTask(scope, params.id);
        return paginate(query, ['comments', task.id], BY_CREATED_AT, (slice) =>
          listComments(scope, task.id, slice),
        );
      }),

    createComment(input) {
      const command = commentCommand(input.params.id, input.body);
      return queue.run(input, command, async (write) => (await runCommand(write, command)).result);
    },

    getComment: ({ params, scope }) => getComment(scope, params),

    updateComment: ({ params, body: { body }, write, request }) =>
      write(async (write) => {
        const comment = await commentToChange(write, params);
        if (comment.author_id !== write.userId) throw forbidden('Only its author can edit a comment.');
        requireMatch(request, comment);
        return body === undefined || body === comment.body ? comment : updateComment(write, comment, body);
      }),

    deleteComment: ({ params, write, request }) =>
      write(async (write) => {
        const comment = await commentToChange(write, params);
        requireOwnOrAdmin(write, comment.author_id, "delete another's comment");
        await deleteComment(write, requireMatch(request, comment));
      }),
  }) satisfies HandlersFor<'Comments'>;

export const commentsFeature = (queue: WriteQueue) =>
  ({
    handlers: commentHandlers(queue),
    feedType: {
      name: 'comment',
      number: 3,
      table: 'comments',
      bytes: jsonBytes('comments', ['body']),
      find: findComments,
    },
  }) satisfies Feature;
