// An edit is one request that the service has yet to get, with what its author saw when they made it.
import { newId, parseUuid } from '../../lib/ids.ts';
import { now } from '../../lib/time/instants.ts';
import { fieldsIn, type Values } from './fields.ts';
import type { Objects, Schemas, Task } from './objects.ts';
import type { TaskValues } from './task.ts';

interface Creations {
  task: Omit<Schemas['TaskCreate'], keyof Schemas['Placement']>;
  project: Schemas['ProjectCreate'];
  section: Schemas['SectionCreate'];
  comment: Schemas['CommentCreate'];
}

interface Updates {
  task: TaskValues;
  project: Schemas['ProjectChanges'];
  section: Schemas['SectionChanges'];
  comment: Schemas['CommentChanges'];
}

export type EditableType = keyof Creations;
type Place = Omit<Schemas['TaskMove'], keyof Schemas['Placement']>;
type Nothing = Record<never, never>;

interface ActionOf<Type extends EditableType, Kind, Sent> {
  type: Type;
  kind: Kind;
  objectId: string;
  /** What is sent. For a restore, the task to show meanwhile. */
  values: Sent;
  /** The values that this overwrites, as its author saw them. */
  seen: Partial<Objects[Type]>;
  /** For a comment, its task. */
  taskId?: string;
  placement?: Schemas['Placement'];
  /** Whether a task's subtasks follow. */
  cascade?: boolean;
  /** The task's title or the object's name, to tell the edit by once that is out of sight. */
  label: string;
}

export type Action =
  | {
      [Type in EditableType]:
        | ActionOf<Type, 'create', Creations[Type]>
        | ActionOf<Type, 'update', Updates[Type]>
        | ActionOf<Type, 'delete', Nothing>;
    }[EditableType]
  | ActionOf<'task', 'move', Place>
  | ActionOf<'project', 'move', Nothing>
  | ActionOf<'section', 'move', Nothing>
  | ActionOf<'task', 'restore', { task?: Task }>;

export type Edit = Action & {
  /** Also its `Idempotency-Key`, so an edit that becomes another request gets a new one. */
  id: string;
  madeAt: string;
  /** Counted before each is made. With none, the service cannot have the edit. */
  attempts: number;
};

/** Throws for an id that no request could carry, since such an edit would hold up all later ones. */
export function editOf(action: Action): Edit {
  for (const id of [action.objectId, action.taskId])
    if (id !== undefined && !parseUuid(id)) throw new RangeError(`"${id}" is no UUID.`);
  return { ...action, id: newId(), madeAt: now(), attempts: 0 };
}

/** Another request in the place of an edit that is known not to have arrived. */
export function amended<Same extends Edit>(
  edit: Same,
  parts: { values?: object; seen?: object; placement?: object },
): Same {
  return { ...edit, ...parts, id: newId(), attempts: 0 };
}

/** The fields in which an edit must find what its author saw. A deletion also minds custom fields that were empty. */
export function guardedFields({ kind, seen }: Edit, current: Values): string[] {
  const custom = kind === 'delete' ? fieldsIn({ fields: current.fields }) : [];
  return [...new Set([...fieldsIn(seen), ...custom])];
}

/** The objects that must exist for an edit to succeed. */
export function idsNeededBy({ objectId, taskId, values }: Edit): unknown[] {
  const { project_id, section_id, parent_id, blocked_by }: Record<string, unknown> = values;
  return [objectId, taskId, project_id, section_id, parent_id, blocked_by].flat();
}
