import type { Changes } from '../api/leftovers.ts';
import type { Task } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { nameOf, usePeopleWhoSee, useRights } from '../api/workspace.ts';
import { dueOf, today, tz } from '../ui/dates.ts';
import { isConfirmed } from '../ui/Form.tsx';
import { CustomField } from './CustomField.tsx';
import { TypedField } from './TypedField.tsx';

const PRIORITIES = ['none', 'low', 'medium', 'high', 'urgent'] as const;

/** A task is due on a day or at a time. Without either, it cannot repeat. */
function dueChanges(day: string, time: string): Changes {
  if (!day) return { due_date: null, due_at: null };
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

const splitTags = (text: string) =>
  text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);

const DAYS = { type: 'date', min: '1900-01-01', max: '9999-12-31' };

export function Fields({ task }: { task: Task }) {
  const [day = '', time = ''] = dueOf(task).split('T');
  const people = usePeopleWhoSee(task.project_id);
  const assignee = useStore((store) => store.members().find(({ user_id }) => user_id === task.assignee_id));
  const fields = useStore((store) => store.fields());
  const projects = useStore((store) => store.projects());
  const { has } = useRights();
  const parent = useStore((store) => store.task(task.parent_id ?? ''));
  const isPrivate = (projectId?: string | null) =>
    projects.some((each) => each.id === projectId && each.private);
  // Only a manager takes a task out of a private project, and a subtask there needs its parent with it.
  const canLeave = (projectId: string | null) => !isPrivate(projectId) || has('manager', projectId);
  const canEnter = (id: string) =>
    has('editor', id) && !(task.parent_id && isPrivate(id) && parent?.project_id !== id);
  const offered = projects.filter(
    ({ id, archived }) => id === task.project_id || (!archived && canEnter(id)),
  );
  const offersInbox = !task.project_id || (has('editor', null) && !isPrivate(parent?.project_id));
  const update = (changes: Changes) =>
    store.updateTask(task.id, changes, { cascade: 'project_id' in changes });

  function moveTo(project_id: string | null) {
    if (
      isConfirmed(
        !canLeave(project_id) && 'Only a manager of that private project can take it out again. Move it?',
      )
    )
      update({ project_id });
  }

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
        {...DAYS}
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
      <TypedField
        task={task}
        label="Start date"
        {...DAYS}
        value={task.start_date ?? ''}
        changes={(day) => ({ start_date: day || null })}
      />
      <TypedField
        task={task}
        label="Estimate in minutes"
        type="number"
        min={1}
        max={1_000_000}
        value={String(task.estimate_minutes ?? '')}
        changes={(text) => ({ estimate_minutes: text ? Number(text) : null })}
      />
      <label>
        Priority
        <select
          value={task.priority}
          onChange={({ target }) => update({ priority: PRIORITIES[target.selectedIndex] })}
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
          onChange={({ target }) => update({ assignee_id: target.value || null })}
        >
          <option value="">Nobody</option>
          {[...new Set([assignee ?? [], people].flat())].map((member) => (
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
          disabled={!canLeave(task.project_id)}
          onChange={({ target }) => moveTo(target.value || null)}
        >
          {offersInbox && <option value="">Inbox</option>}
          {offered.map(({ id, name }) => (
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
      {fields.map((field) => (
        <CustomField key={field.id} task={task} field={field} />
      ))}
    </div>
  );
}
