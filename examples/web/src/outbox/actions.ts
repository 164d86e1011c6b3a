import { newId, type Schemas } from 'taskwright-client';
import { signedInId, type Task, workspaceId } from '../api/service.ts';
import { showToast } from '../ui/toasts.ts';
import type { Changes } from './edit.ts';
import { enqueue } from './outbox.ts';

/** The app chooses the id, so the task can be edited before the service has seen it. */
export function addTask(title: string, changes: Changes, placement?: Schemas['Placement']) {
  const now = new Date().toISOString();
  const task: Task = {
    id: newId(),
    workspace_id: workspaceId ?? '',
    owner_id: signedInId,
    title,
    description: null,
    completed: false,
    completed_at: null,
    priority: 'none',
    due_date: null,
    due_at: null,
    recurrence: null,
    reminders: [],
    tags: [],
    project_id: null,
    section_id: null,
    parent_id: null,
    assignee_id: null,
    metadata: {},
    start_date: null,
    estimate_minutes: null,
    blocked_by: [],
    fields: {},
    // Sorts after every real position. It is only shown, and never sent.
    position: `~${now}`,
    next_id: null,
    created_at: now,
    updated_at: now,
    version: 1,
    ...changes,
  };
  enqueue({ kind: 'create', task, changes, placement });
}

export const updateTask = (task: Task, changes: Changes) => enqueue({ kind: 'update', task, changes });

export function setCompleted(task: Task, completed: boolean) {
  const id = updateTask(task, { completed });
  const undo = () => setCompleted({ ...task, completed }, false);
  if (completed) showToast({ id, text: `Completed: ${task.title}`, undo });
}

/** Puts a task at this index among the other tasks of a section. */
export function moveTask(task: Task, section_id: string | null, shown: Task[], index: number) {
  const others = shown.filter(({ id }) => id !== task.id);
  const placement = index === 0 ? { before_id: others[0]?.id } : { after_id: others[index - 1]?.id };
  enqueue({ kind: 'move', task, changes: { section_id }, placement });
}

export function deleteTask(task: Task) {
  const id = enqueue({ kind: 'delete', task });
  showToast({
    id,
    text: `Deleted: ${task.title}`,
    undo: () => enqueue({ kind: 'restore', task }),
    stays: true,
  });
}
