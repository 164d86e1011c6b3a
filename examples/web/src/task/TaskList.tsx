import { Fragment, useState } from 'react';
import type { TaskQuery } from 'taskwright-client/store';
import type { Task } from '../api/service.ts';
import { useStore, useTasks } from '../api/store.ts';
import { TaskRow } from './TaskRow.tsx';

const PAGE = 50;

interface Props {
  query: TaskQuery;
  /** For what a filter cannot say. */
  only?(task: Task): boolean;
  /** A list with a title is left out while it is empty. */
  title?: string;
  headingOf?(task: Task): string;
}

export function TaskList({ query, only, title, headingOf = () => title ?? '' }: Props) {
  const [limit, setLimit] = useState(PAGE);
  // One more tells whether there are more.
  const tasks = useTasks({ ...query, limit: only ? undefined : limit + 1 }).filter(only ?? Boolean);
  const loaded = useStore((store) => store.status.loaded);
  const isWhole = loaded === 'all' || (loaded === 'pending' && query.filter?.startsWith('not completed'));
  return (
    <>
      {[...Map.groupBy(tasks.slice(0, limit), headingOf)].map(([heading, group]) => (
        <Fragment key={heading}>
          {heading && <h2>{heading}</h2>}
          <Rows tasks={group} showContext />
        </Fragment>
      ))}
      {!title && (!isWhole || tasks.length === 0) && (
        <p className="empty">{isWhole ? 'Nothing here.' : 'Still loading…'}</p>
      )}
      <ShowMore onClick={tasks.length > limit ? () => setLimit(limit + PAGE) : undefined} />
    </>
  );
}

export const Rows = ({ tasks, showContext }: { tasks: Task[]; showContext?: boolean }) => (
  <ul className="tasks">
    {tasks.map((task) => (
      <li key={task.id}>
        <TaskRow task={task} showProject={showContext} showParent={showContext} />
      </li>
    ))}
  </ul>
);

export const ShowMore = ({ onClick }: { onClick?: () => void }) =>
  onClick && (
    <button type="button" className="quiet" onClick={onClick}>
      Show more
    </button>
  );
