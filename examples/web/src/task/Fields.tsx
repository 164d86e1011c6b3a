import type { Task } from '../api/service.ts';
import { nameOf, useMembers, useProjects } from '../api/workspace.ts';
import { updateTask } from '../outbox/actions.ts';
import type { Changes } from '../outbox/edit.ts';
import { dueOf, today, tz } from '../ui/dates.ts';
import { TypedField } from './TypedField.tsx';

const PRIORITIES = ['none', 'low', 'medium', 'high', 'urgent'] as const;

/** A task is due on a day or at a time. Without either, it cannot repeat. */
function dueChanges(day: string, time: string): Changes {
  if (!day) return { due_date: null, due_at: null, recurrence: null };
  return time
    ? { due_date: null, due_at: new Date(`${day}T${time}`).toISOString() }
    : { due_date: day, due_at: null };
}

/** A new day moves this task alone, but a new time is also that of its repeats. */
function timeChanges({ recurrence }: Task, day: string, time: string): Changes {
  if (!recurrence) return dueChanges(day, time);
  const retimed = (local: string) => local.slice(0, 10) + (time && `T${time}:00`);
  const [start, scheduled] = [retimed(recurrence.start), retimed(recurrence.scheduled)];
  return { ...dueChanges(day, time), recurrence: { ...recurrence, tz, start, scheduled } };
}

/** As in the service, names that differ only in case are one tag. */
function splitTags(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].filter(Boolean);
}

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
        min="1900-01-01"
        max="9999-12-31"
        value={day}
        changes={(day) => dueChanges(day, time)}
      />
      <TypedField
        task={task}
        label="Due time"
        type="time"
        value={time}
        changes={(time) => timeChanges(task, day || today(), time)}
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
