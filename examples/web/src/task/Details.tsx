import { type KeyboardEvent, useEffect, useRef } from 'react';
import { Link } from 'react-router';
import type { Task } from '../api/service.ts';
import { byPosition, useTask } from '../api/tasks.ts';
import { useCanEdit } from '../api/workspace.ts';
import { deleteTask, setCompleted } from '../outbox/actions.ts';
import { ErrorText } from '../ui/Form.tsx';
import { Comments } from './Comments.tsx';
import { Fields } from './Fields.tsx';
import { History } from './History.tsx';
import { linkToTask, useOpenTask } from './open-task.ts';
import { Reminders } from './Reminders.tsx';
import { Repeat } from './Repeat.tsx';
import { NewTask, TaskList } from './TaskList.tsx';

export function Details({ id }: { id: string }) {
  const { task, loaded, error } = useTask(id);
  const { close } = useOpenTask();
  const canEdit = useCanEdit();
  const panel = useRef<HTMLDialogElement>(null);

  // The keyboard's focus comes here, and goes back to the task's link unless it has moved on.
  useEffect(() => {
    panel.current?.focus();
    return () => {
      if (document.activeElement === document.body)
        document.querySelector<HTMLElement>(`main a[href$="${CSS.escape(id)}"]`)?.focus();
    };
  }, [id]);

  function closeOnEscape({ key }: KeyboardEvent) {
    if (key !== 'Escape') return;
    // Leaving a field saves it.
    panel.current?.focus();
    close();
  }

  function remove(task: Task) {
    deleteTask(task);
    close();
  }

  return (
    <dialog open className="stack" aria-label="Task" tabIndex={-1} ref={panel} onKeyDown={closeOnEscape}>
      <div className="row">
        {task && canEdit && (
          <>
            <button type="button" onClick={() => setCompleted(task, !task.completed)}>
              {task.completed ? 'Reopen' : 'Complete'}
            </button>
            <button type="button" onClick={() => remove(task)}>
              Delete
            </button>
          </>
        )}
        {task?.parent_id && <Link to={linkToTask(task.parent_id)}>Parent task</Link>}
        <button type="button" className="quiet close" onClick={close}>
          Close
        </button>
      </div>
      {!task && (loaded ? <p>This task has been deleted.</p> : <ErrorText error={error} />)}
      {task && (
        <>
          <fieldset className="stack" disabled={!canEdit}>
            <Fields task={task} />
            <Repeat task={task} />
            <Reminders task={task} />
          </fieldset>
          <h2>Subtasks</h2>
          <TaskList
            filters={{ parent_id: id, sort: ['position'] }}
            view={{ holds: ({ parent_id }) => parent_id === id, order: byPosition }}
          />
          <NewTask
            label="New subtask"
            fields={{ parent_id: id, project_id: task.project_id, section_id: task.section_id }}
          />
          <Comments task={task} />
          <History id={id} />
        </>
      )}
    </dialog>
  );
}
