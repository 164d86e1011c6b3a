import { isDeepStrictEqual } from 'node:util';
import { newId } from '../../lib/ids.ts';
import { pick } from '../../lib/objects.ts';
import { laterThan } from '../../lib/time/clock.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import {
  INITIAL_VALUES,
  REPLACED_FIELDS,
  type Task,
  type TaskFields,
  type TaskInput,
  WRITABLE_FIELDS,
} from './fields.ts';

export const MAX_TAGS = 50;
export const MAX_METADATA_KEYS = 50;

export function newTask({ workspaceId, userId, now }: Write, input: TaskInput): Task {
  return {
    id: newId(),
    workspace_id: workspaceId,
    owner_id: userId,
    ...INITIAL_VALUES,
    ...pick(input, WRITABLE_FIELDS),
    completed_at: input.completed ? now : null,
    created_at: now,
    updated_at: now,
    version: 1,
  };
}

/** The changes that a PUT asks for. Its body may hold read-only fields, which are ignored. */
export function replacementOf(input: TaskInput): Partial<TaskFields> {
  return { ...pick(INITIAL_VALUES, REPLACED_FIELDS), ...pick(input, WRITABLE_FIELDS) };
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
