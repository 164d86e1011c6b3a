import { useState } from 'react';
import { Link } from 'react-router';
import type { Task } from '../api/service.ts';
import { store, useTasks } from '../api/store.ts';
import { useOpenTask } from './open-task.ts';

/** Whether a task is this one, or waits for it. The service refuses a cycle. */
function leadsTo(id: string, from: string): boolean {
  const reached = new Set([from]);
  for (const each of reached) for (const next of store.task(each)?.blocked_by ?? []) reached.add(next);
  return reached.has(id);
}

export function Blockers({ task, canEdit }: { task: Task; canEdit: boolean }) {
  const [words, setWords] = useState('');
  const { linkTo } = useOpenTask();
  const ids = task.blocked_by.map((id) => `"${id}"`);
  const blockers = useTasks({ filter: `id in (${ids.join(', ') || 'null'})` });
  const filter = `not completed and ${words.trim() ? `title ~ ${JSON.stringify(words)}` : 'id = null'}`;
  const offers = useTasks({ filter, limit: 8 }).filter(
    ({ id }) => !task.blocked_by.includes(id) && !leadsTo(task.id, id),
  );

  function set(blocked_by: string[]) {
    store.updateTask(task.id, { blocked_by });
    setWords('');
    document.querySelector<HTMLElement>('#find-blocker')?.focus();
  }

  return (
    <>
      <h2>Waits for</h2>
      <ul className="lines" aria-label="Waits for">
        {blockers.map(({ id, title, completed }) => (
          <li key={id} className="row">
            <Link to={linkTo(id)} dir="auto">
              {title}
            </Link>
            <small className="grow">{completed && 'done'}</small>
            {canEdit && (
              <button
                type="button"
                className="quiet"
                aria-label={`Stop waiting for ${title}`}
                onClick={() => set(task.blocked_by.filter((each) => each !== id))}
              >
                ✕
              </button>
            )}
          </li>
        ))}
      </ul>
      {canEdit && (
        <input
          id="find-blocker"
          aria-label="Find a task to wait for"
          placeholder="Find a task to wait for"
          maxLength={200}
          value={words}
          onChange={({ target }) => setWords(target.value)}
        />
      )}
      {offers.map(({ id, title }) => (
        <button key={id} type="button" className="quiet offer" onClick={() => set([...task.blocked_by, id])}>
          + <bdi>{title}</bdi>
        </button>
      ))}
    </>
  );
}
