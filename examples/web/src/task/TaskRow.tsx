import { Link } from 'react-router';
import type { Task } from '../api/service.ts';
import { nameOf, useCanEdit, useMembers, useProjects } from '../api/workspace.ts';
import { setCompleted } from '../outbox/actions.ts';
import { dueOf, formatWhen, today } from '../ui/dates.ts';
import { linkToTask } from './open-task.ts';

const isSecondClick = (event: Event) => event instanceof MouseEvent && event.detail > 1;

export function TaskRow({ task, showProject = false }: { task: Task; showProject?: boolean }) {
  const { id, title, completed, priority, recurrence, counts } = task;
  const project = useProjects()?.find(({ id }) => id === task.project_id);
  const assignee = useMembers().find(({ user_id }) => user_id === task.assignee_id);
  const due = task.due_at ?? task.due_date;
  return (
    <div className="task" data-priority={priority}>
      <input
        type="checkbox"
        aria-label={`Done: ${title}`}
        checked={completed}
        disabled={!useCanEdit()}
        // The row leaves at once, so the second half of a double click would tick the next one.
        onChange={({ nativeEvent }) => isSecondClick(nativeEvent) || setCompleted(task, !completed)}
      />
      <Link to={linkToTask(id)} dir="auto">
        {title}
      </Link>
      <small className="facts">
        {due && (
          <time className={!completed && dueOf(task) < today() ? 'error' : undefined} dateTime={due}>
            {formatWhen(due)}
          </time>
        )}
        {recurrence && <span>repeats</span>}
        {priority !== 'none' && <span className="priority">{priority}</span>}
        {!!counts?.subtasks && <span>{`${counts.completed_subtasks}/${counts.subtasks} subtasks`}</span>}
        {!!counts?.comments && (
          <span>{counts.comments === 1 ? '1 comment' : `${counts.comments} comments`}</span>
        )}
        {assignee && <bdi>@{nameOf(assignee)}</bdi>}
        {showProject && project && <bdi>{project.name}</bdi>}
        {task.tags.map((tag) => (
          <bdi key={tag} className="tag">
            {tag}
          </bdi>
        ))}
      </small>
    </div>
  );
}
