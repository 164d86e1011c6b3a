import { isDeepStrictEqual } from 'node:util';
import type { Selectable } from 'kysely';
import type { TaskPriority, Tasks } from '../../../generated/tables.ts';
import { newId } from '../../lib/ids.ts';
import { laterThan } from '../../lib/time/clock.ts';
import type { Write } from '../../platform/db/workspace-write.ts';

export const MAX_TAGS = 50;
export const MAX_METADATA_KEYS = 50;

const PRIORITIES: TaskPriority[] = ['none', 'low', 'medium', 'high', 'urgent'];

export const isPriority = (text: string): text is TaskPriority =>
  PRIORITIES.some((priority) => priority === text);

/** The columns that a task shows. */
export const TASK_COLUMNS = [
  'id',
  'workspace_id',
  'owner_id',
  'title',
  'description',
  'completed',
  'completed_at',
  'priority',
  'due_date',
  'due_at',
  'tags',
  'project_id',
  'parent_id',
  'assignee_id',
  'metadata',
  'created_at',
  'updated_at',
  'version',
] as const;

export type Task = Pick<Selectable<Tasks>, (typeof TASK_COLUMNS)[number]>;

type ReadOnly = 'id' | 'workspace_id' | 'owner_id' | 'completed_at' | 'created_at' | 'updated_at' | 'version';
export type TaskFields = Omit<Task, ReadOnly>;
export type TaskInput = Partial<TaskFields> & { title: string };

/**
 * What a create or a PUT means, with defaults for all that it omits. A field added after the first release
 * must not join this list: a PUT from an older client would erase it.
 */
export function withDefaults(input: TaskInput): TaskFields {
  return {
    title: input.title,
    description: input.description ?? null,
    completed: input.completed ?? false,
    priority: input.priority ?? 'none',
    due_date: input.due_date ?? null,
    due_at: input.due_at ?? null,
    tags: input.tags ?? [],
    project_id: input.project_id ?? null,
    parent_id: input.parent_id ?? null,
    assignee_id: input.assignee_id ?? null,
    metadata: input.metadata ?? {},
  };
}

export function newTask({ workspaceId, userId, now }: Write, input: TaskInput): Task {
  return {
    id: newId(),
    workspace_id: workspaceId,
    owner_id: userId,
    ...withDefaults(input),
    completed_at: input.completed ? now : null,
    created_at: now,
    updated_at: now,
    version: 1,
  };
}

/** The task with the changes made, or the very same object if they change nothing. */
export function changedTask(task: Task, changes: Partial<TaskFields>, now: string, version: number): Task {
  const next = { ...task, ...changes };
  if (changes.due_date) next.due_at = null;
  if (changes.due_at) next.due_date = null;
  if (isDeepStrictEqual(next, task)) return task;
  return {
    ...next,
    completed_at: next.completed ? (task.completed_at ?? now) : null,
    updated_at: laterThan(task.updated_at, now),
    version,
  };
}
