import type { ChangeEvent } from 'react';
import { Link } from 'react-router';
import type { Task } from '../api/service.ts';
import { useStore } from '../api/store.ts';
import { nameOf, useRights } from '../api/workspace.ts';
import { dueOf, formatWhen, today } from '../ui/dates.ts';
import { isSecondClick, setCompleted } from './actions.ts';
import { useOpenTask } from './open-task.ts';

interface Props {
  task: Task;
  showProject?: boolean;
  showParent?: boolean;
}

export function TaskRow({ task, ...shown }: Props) {
  const { id, title, completed, priority } = task;
  const { linkTo } = useOpenTask();
  const canEdit = useRights().has('editor', task.project_id);

  function tick({ nativeEvent, currentTarget }: ChangeEvent<HTMLInputElement>) {
    if (isSecondClick(nativeEvent)) return;
    keepFocusNear(currentTarget);
    setCompleted(task, !completed);
  }

  return (
    <div className="task" data-priority={priority}>
      <input
        type="checkbox"
        aria-label={`Done: ${title}`}
        checked={completed}
        disabled={!canEdit}
        onChange={tick}
      />
      <Link to={linkTo(id)} dir="auto">
        {title}
      </Link>
      <Facts task={task} {...shown} />
    </div>
  );
}

/** A ticked row usually leaves its list, and would take the keyboard's focus with it. */
function keepFocusNear(box: HTMLElement): void {
  const screen = box.closest<HTMLElement>('main, dialog');
  const boxes = [...(screen?.querySelectorAll<HTMLElement>('.task > input:enabled') ?? [])];
  const at = boxes.indexOf(box);
  const next = boxes[at + 1] ?? boxes[at - 1] ?? screen?.querySelector<HTMLElement>('h1');
  requestAnimationFrame(
    () => document.activeElement === document.body && next?.focus({ preventScroll: true }),
  );
}

const counted = (count: number, noun: string) =>
  count > 0 && <span>{`${count} ${noun}${count === 1 ? '' : 's'}`}</span>;

function Facts({ task, showProject, showParent }: Props) {
  const { id, completed, completed_at, priority, recurrence, start_date } = task;
  const project = useStore((store) => store.projects().find(({ id }) => id === task.project_id));
  const assignee = useStore((store) => store.members().find(({ user_id }) => user_id === task.assignee_id));
  const parent = useStore((store) => store.task(task.parent_id ?? ''));
  const subtasks = useStore((store) => store.subtasks(id));
  const commentCount = useStore((store) => store.comments(id).length);
  const fileCount = useStore((store) => store.attachments(id).length);
  const isBlocked = useStore((store) =>
    task.blocked_by.some((each) => store.task(each)?.completed === false),
  );
  const isUnsent = useStore((store) => store.unsentEdits().some(({ objectId }) => objectId === id));
  const due = task.due_at ?? task.due_date;
  return (
    <small className="facts">
      {completed_at && <time dateTime={completed_at}>done {formatWhen(completed_at)}</time>}
      {!completed && start_date && start_date > today() && (
        <time dateTime={start_date}>starts {formatWhen(start_date)}</time>
      )}
      {!completed && due && (
        <time className={dueOf(task) < today() ? 'error' : undefined} dateTime={due}>
          {formatWhen(due)}
        </time>
      )}
      {!completed && isBlocked && <span className="error">blocked</span>}
      {recurrence && <span>repeats</span>}
      {priority !== 'none' && <span className="priority">{priority}</span>}
      {subtasks.length > 0 && (
        <span>{`${subtasks.filter((each) => each.completed).length}/${subtasks.length} subtasks`}</span>
      )}
      {counted(commentCount, 'comment')}
      {counted(fileCount, 'file')}
      {assignee && <bdi>@{nameOf(assignee)}</bdi>}
      {showParent && parent && (
        <span className="parent">
          part of <bdi>{parent.title}</bdi>
        </span>
      )}
      {showProject && project && <bdi>{project.name}</bdi>}
      {task.tags.map((tag) => (
        <Link
          key={tag}
          className="tag"
          dir="auto"
          to={`/filter?${new URLSearchParams({ filter: `not completed and tag = ${JSON.stringify(tag)}` })}`}
        >
          {tag}
        </Link>
      ))}
      {isUnsent && <em className="late">not sent yet</em>}
    </small>
  );
}
