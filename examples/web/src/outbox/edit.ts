import type { Schemas } from 'taskwright-client';
import type { Task } from '../api/service.ts';

/** Whole values, as a task shows them, so that they can be laid over one and compared with one. */
export type Changes = Partial<Pick<Task, keyof Schemas['TaskChanges']>>;

/** `task` is the task as the person saw it when they acted. */
export type Action = { task: Task; changes?: Changes } & (
  | { kind: 'create' | 'update' | 'delete' | 'restore' }
  | { kind: 'move'; placement: Schemas['Placement'] }
  | { kind: 'comment'; body: string }
);

export type Edit = Action & {
  /** A UUIDv7, so edits sort by age. For a POST, it is also the `Idempotency-Key`. */
  id: string;
  workspace: string | undefined;
  /** Why it waits for the person's decision. With `theirs`, someone else changed the same thing first. */
  refusal?: { message: string; theirs?: Task };
};

const CONTENT = ['title', 'description', 'completed', 'priority', 'due_date', 'due_at', 'tags'] as const;

/** The fields in which this edit would undo someone else's work. */
export function clashes({ kind, task, changes = {} }: Edit, theirs: Task): string[] {
  const fields = kind === 'delete' ? CONTENT : Object.keys(changes);
  return fields.filter((field) => [task, changes].every((ours) => differ(field, ours, theirs)));
}

/** Whether the task is already as an update would make it, as it is when only the answer was lost. */
export const isMade = ({ kind, changes = {} }: Edit, theirs: Task) =>
  kind === 'update' && !Object.keys(changes).some((field) => differ(field, changes, theirs));

/** Whether this edit sets anew every field of an earlier update, which then needs no decision. */
export const supersedes = ({ id, task, changes = {} }: Edit, earlier: Edit) =>
  earlier.kind === 'update' &&
  earlier.id < id &&
  earlier.task.id === task.id &&
  Object.keys(earlier.changes ?? {}).every((field) => field in changes);

type Fields = Record<string, unknown>;

const differ = (field: string, a: Fields, b: Fields) => canonical(a[field]) !== canonical(b[field]);

/** The service sorts tags, keeps their first spelling, and may order an object's keys otherwise. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return JSON.stringify(value.map((item) => canonical(item).toLowerCase()).sort());
  return JSON.stringify(value && typeof value === 'object' ? Object.entries(value).sort() : value);
}
