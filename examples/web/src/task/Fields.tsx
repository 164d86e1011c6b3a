import type { Task } from '../api/service.ts';
import { nameOf, useMembers, useProjects } from '../api/workspace.ts';
import { updateTask } from '../outbox/actions.ts';
import type { Changes } from '../outbox/edit.ts';
import { dueOf } from '../ui/dates.ts';
import { TypedField } from './TypedField.tsx';

const PRIORITIES = ['none', 'low', 'medium', 'high', 'urgent'] as const;

/** A task is due on a day or at a time. Without either, it cannot repeat. */
function dueChanges(day: string, time: string): Changes {
  if (!day) return { due_date: null, due_at: null, recurrence: null };
  return time
    ? { due_date: null, due_at: new Date(`${day}T${time}`).toISOString() }
    : { due_date: day, due_at: null };
}

const splitTags = (text: string) => [...new Set(text.split(',').map((tag) => tag.trim()))].filter(Boolean);

export function Fields({ task }: { task: Task }) {
  const [day = '', time = ''] = dueOf(task).split('T');
  const members = useMembers();
  const projects = useProjects()?.filter(({ id, archived }) => !archived || id === task.project_id);
  return (
    <div className="fields">
      <TypedField
        task={task}
        label="Title"
        className="wide title"
        required
        maxLength={500}
        value={task.title}
        changes={(title) => ({ title })}
      />
      <TypedField
        task={task}
        label="Notes"
        className="wide"
        type="textarea"
        maxLength={20_000}
        value={task.description ?? ''}
        changes={(text) => ({ description: text || null })}
      />
      <TypedField
        task={task}
        label="Due date"
        type="date"
        max="9999-12-31"
        value={day}
        changes={(day) => dueChanges(day, time)}
      />
      <TypedField
        task={task}
        label="Due time"
        type="time"
        disabled={!day}
        value={time}
        changes={(time) => dueChanges(day, time)}
      />
      <label>
        Priority
        <select
          value={task.priority}
          onChange={({ target }) => updateTask(task, { priority: PRIORITIES[target.selectedIndex] })}
        >
          {PRIORITIES.map((priority) => (
            <option key={priority}>{priority}</option>
          ))}
        </select>
      </label>
      <label>
        Assignee
        <select
          value={task.assignee_id ?? ''}
          onChange={({ target }) => updateTask(task, { assignee_id: target.value || null })}
        >
          <option value="">Nobody</option>
          {members.map((member) => (
            <option key={member.user_id} value={member.user_id}>
              {nameOf(member)}
            </option>
          ))}
        </select>
      </label>
      <label>
        Project
        <select
          value={task.project_id ?? ''}
          onChange={({ target }) => updateTask(task, { project_id: target.value || null, section_id: null })}
        >
          <option value="">Inbox</option>
          {projects?.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <TypedField
        task={task}
        label="Tags"
        placeholder="errand, quick"
        value={task.tags.join(', ')}
        changes={(text) => ({ tags: splitTags(text) })}
      />
    </div>
  );
}
