import { type KeyboardEvent, useEffect, useRef } from 'react';
import { Link } from 'react-router';
import { signedInId, type Task } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { type Rights, useRights } from '../api/workspace.ts';
import { deleteTask, isSecondClick, setCompleted } from './actions.ts';
import { Blockers } from './Blockers.tsx';
import { Comments } from './Comments.tsx';
import { Fields } from './Fields.tsx';
import { Files } from './Files.tsx';
import { History } from './History.tsx';
import { NewTask } from './NewTask.tsx';
import { useOpenTask } from './open-task.ts';
import { Reminders } from './Reminders.tsx';
import { Repeat } from './Repeat.tsx';
import { Rows } from './TaskList.tsx';

/** Unless one is an admin, the task and all under it must be one's own. */
const mayDelete = (rights: Rights, task: Task): boolean =>
  rights.has('editor', task.project_id) &&
  (rights.isAdmin ||
    (task.owner_id === signedInId && store.subtasks(task.id).every((each) => mayDelete(rights, each))));

export function Details({ id }: { id: string }) {
  const task = useStore((store) => store.task(id));
  const parent = useStore((store) => store.task(task?.parent_id ?? ''));
  const subtasks = useStore((store) => store.subtasks(id));
  const isLoaded = useStore((store) => store.status.loaded === 'all');
  const { close, linkTo } = useOpenTask();
  const rights = useRights();
  const canEdit = !!task && rights.has('editor', task.project_id);
  const panel = useRef<HTMLDialogElement>(null);

  // The keyboard's focus comes here, and goes back to the task's link or the page's heading unless it has moved on.
  useEffect(() => {
    panel.current?.focus();
    return () => {
      const find = (selector: string) => document.querySelector<HTMLElement>(`main ${selector}`);
      if (document.activeElement === document.body)
        (find(`a[href$="${CSS.escape(id)}"]`) ?? find('h1'))?.focus();
    };
  }, [id]);

  /** Several buttons here go away when they are pressed, and would take the focus with them. */
  function keepFocus() {
    requestAnimationFrame(
      () => document.activeElement === document.body && panel.current?.focus({ preventScroll: true }),
    );
  }

  function remove(task: Task) {
    deleteTask(task);
    close();
  }

  return (
    <dialog
      open
      className="stack"
      aria-label="Task"
      tabIndex={-1}
      ref={panel}
      onClick={keepFocus}
      onKeyDown={({ key }: KeyboardEvent) => key === 'Escape' && close()}
    >
      <div className="row">
        {task && canEdit && (
          <button
            type="button"
            onClick={({ nativeEvent }) => isSecondClick(nativeEvent) || setCompleted(task, !task.completed)}
          >
            {task.completed ? 'Reopen' : 'Complete'}
          </button>
        )}
        {task && mayDelete(rights, task) && (
          <button type="button" onClick={({ nativeEvent }) => isSecondClick(nativeEvent) || remove(task)}>
            Delete
          </button>
        )}
        <button type="button" className="quiet close" onClick={close}>
          Close
        </button>
      </div>
      {parent && (
        <Link to={linkTo(parent.id)}>
          Part of <bdi>{parent.title}</bdi>
        </Link>
      )}
      {!task && (
        <p>{isLoaded ? 'This task has been deleted, or you can no longer see it.' : 'Still loading…'}</p>
      )}
      {task && (
        <>
          <fieldset className="stack" disabled={!canEdit}>
            <Fields task={task} />
            <Repeat task={task} />
            <Reminders task={task} />
          </fieldset>
          <Blockers task={task} canEdit={canEdit} />
          <h2>Subtasks</h2>
          {subtasks.length > 0 && <Rows tasks={subtasks} />}
          <NewTask
            label="New subtask"
            fields={{ parent_id: id, project_id: task.project_id, section_id: task.section_id }}
          />
          <Files task={task} />
          <Comments task={task} />
          <History task={task} />
        </>
      )}
    </dialog>
  );
}
