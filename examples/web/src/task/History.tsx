import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { byCursor } from '../api/queries.ts';
import { client, type Task } from '../api/service.ts';
import { useStore } from '../api/store.ts';
import { nameOf } from '../api/workspace.ts';
import { formatWhen } from '../ui/dates.ts';
import { useDescribe } from './describe.ts';
import { ShowMore } from './TaskList.tsx';

/** The service may add actions, which are shown by their own names. */
const VERBS: Record<string, string> = {
  'task.created': 'created it',
  'task.updated': 'changed it',
  'task.completed': 'completed it',
  'task.reopened': 'reopened it',
  'task.deleted': 'deleted it',
  'task.restored': 'restored it',
  'comment.created': 'commented',
  'comment.updated': 'edited a comment',
  'attachment.created': 'attached a file',
  'attachment.deleted': 'deleted a file',
};

export function History({ task: { id, version } }: { task: Task }) {
  const describe = useDescribe();
  const isSent = useStore((store) => store.status.unsent === 0);
  const parts = useStore((store) => store.comments(id).length + store.attachments(id).length);
  const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
    // The store does not keep the history, but tells when it has grown.
    queryKey: ['history', id, version, parts],
    enabled: isSent,
    placeholderData: keepPreviousData,
    ...byCursor((cursor) => client.listTaskHistory({ id, cursor })),
  });
  return (
    <>
      <h2>History</h2>
      <ol className="lines" aria-label="History">
        {data?.pages
          .flatMap((page) => page.data)
          .map(({ id, action, actor, created_at, after }) => (
            <li key={id}>
              <small>{formatWhen(created_at)}</small>
              <p className="text">
                {action === 'task.reminder'
                  ? 'A reminder fired'
                  : `${nameOf(actor)} ${VERBS[action] ?? action}`}
                {action === 'task.updated' && `. ${describe(after) || 'It moved.'}`}
              </p>
            </li>
          ))}
      </ol>
      <ShowMore onClick={hasNextPage ? () => fetchNextPage() : undefined} />
    </>
  );
}
