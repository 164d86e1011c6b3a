import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { byCursor, fetchAgain } from '../api/queries.ts';
import { client } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { ShowMore } from '../task/TaskList.tsx';
import { formatWhen } from '../ui/dates.ts';
import { Action, ErrorText } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';

export function Trash() {
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['trash'],
    ...byCursor((cursor) => client.listTrash({ cursor })),
  });
  const isSent = useStore((store) => store.status.unsent === 0);
  useEffect(() => void (isSent && fetchAgain('trash')), [isSent]);
  const entries = data?.pages.flatMap((page) => page.data).filter(({ id }) => !store.task(id));
  return (
    <Page title="Trash">
      <ErrorText error={error} />
      {entries?.length === 0 && <p className="empty">Nothing here.</p>}
      <ul className="lines">
        {entries?.map(({ id, task, deleted_at }) => (
          <li key={id} className="row">
            <bdi>{task.title}</bdi>
            <small className="grow">deleted {formatWhen(deleted_at)}</small>
            <Action aria-label={`Restore ${task.title}`} run={() => store.restoreTask(id, task)}>
              Restore
            </Action>
            <Action
              aria-label={`Erase ${task.title}`}
              warning={`Erase “${task.title}” for good?`}
              run={() => client.eraseTrashedTask({ id }).then(() => fetchAgain('trash'))}
            >
              Erase
            </Action>
          </li>
        ))}
      </ul>
      <ShowMore onClick={hasNextPage ? () => fetchNextPage() : undefined} />
    </Page>
  );
}
