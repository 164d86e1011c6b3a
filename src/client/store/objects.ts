// The kinds of object that a store keeps.
import type { components } from '../../../generated/api.ts';
import { keysOf } from '../../lib/objects.ts';

export type Schemas = components['schemas'];
export type Task = Schemas['Task'];
export type Change = Schemas['Change'];

export type ObjectType = Exclude<keyof Change, 'type' | 'id' | 'deleted' | 'reminder'>;
export type Objects = { [Type in ObjectType]: NonNullable<Change[Type]> };

/** Something for each type, by id. */
export type Tables<Absent = never> = { [Type in ObjectType]: Map<string, Objects[Type] | Absent> };

export const emptyTables = <Absent = never>(): Tables<Absent> => ({
  task: new Map(),
  project: new Map(),
  section: new Map(),
  comment: new Map(),
  attachment: new Map(),
  tag: new Map(),
  view: new Map(),
  field: new Map(),
  member: new Map(),
});

const TYPES: string[] = keysOf(emptyTables());

/** The feed may gain types, which are passed over. */
export const isObjectType = (type: string): type is ObjectType => TYPES.includes(type);

/** What belongs to a task: its subtasks, comments and files. */
export type PartType = 'task' | 'comment' | 'attachment';

export function taskAbove(object: Objects[ObjectType]): string | null {
  if ('parent_id' in object) return object.parent_id;
  return 'task_id' in object ? object.task_id : null;
}

export const byPosition = (a: { position: string }, b: { position: string }) =>
  compareText(a.position, b.position);

export const compareText = (a: string, b: string) => (a > b ? 1 : a < b ? -1 : 0);
