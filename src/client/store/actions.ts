// Turns what an app asks for into edits, with the values that its user had in view.
import { newId } from '../../lib/ids.ts';
import { now } from '../../lib/time/instants.ts';
import type { Action, EditableType } from './edit.ts';
import { agree, fieldsIn, groupsIn, only, type Values } from './fields.ts';
import type { Objects, Schemas, Task } from './objects.ts';
import { isGuarded } from './outbox.ts';
import { type Surroundings, type TaskValues, withImplied } from './task.ts';
import type { Workspace } from './workspace.ts';

/** A deletion is held back if someone else has changed one of these. */
const CONTENT: Record<EditableType, string[]> = {
  task: [
    'title',
    'description',
    'completed',
    'priority',
    'due_date',
    'due_at',
    'tags',
    'start_date',
    'estimate_minutes',
    'metadata',
    'fields',
  ],
  project: ['name', 'description'],
  section: ['name'],
  comment: ['body'],
};

/** For a value that was typed over a while: the object as it was when the typing began. */
export interface Expecting<Type extends EditableType> {
  expected?: Partial<Objects[Type]>;
}

/** Stored as JSON, and so without what is undefined. */
const asStored = <Given>(given: Given): Given => JSON.parse(JSON.stringify(given));

const labelOf = ({ title, name }: Values) => String(title ?? name ?? '');

/** `enqueue` shows an edit at once, and resolves when it is stored. */
export function createActions(workspace: () => Workspace, enqueue: (action: Action) => Promise<void>) {
  function find<Type extends EditableType>(type: Type, id: string): Objects[Type] {
    const object = workspace().get(type, id);
    if (!object) throw new Error(`This device has no ${type} ${id}.`);
    return object;
  }

  /** With `expected`, the object may have gone meanwhile. The edit is then refused, and so keeps what was typed. */
  const viewOf = <Type extends EditableType>(
    type: Type,
    id: string,
    expected?: Partial<Objects[Type]>,
  ): Partial<Objects[Type]> => (expected ? { ...workspace().get(type, id), ...expected } : find(type, id));

  function surroundings(): Surroundings {
    const shown = workspace();
    const { userId, tz } = shown.owner;
    return {
      now: now(),
      tz,
      projectOfSection: (id) => shown.get('section', id)?.project_id,
      inheritedFrom(parentId) {
        const project = shown.get('project', shown.get('task', parentId)?.project_id);
        return project && (project.private || shown.get('member', userId)?.guest) ? project.id : null;
      },
    };
  }

  async function create<Type extends EditableType>(action: Action & { type: Type }): Promise<Objects[Type]> {
    const { type, objectId }: { type: Type; objectId: string } = action;
    if (workspace().get(type, objectId)) throw new Error(`The id ${objectId} is taken.`);
    const stored = enqueue(action);
    const object = workspace().get(type, objectId);
    await stored;
    return object ?? find(type, objectId);
  }

  const creation = <Input extends { id?: string }>(input: Input, label: string) =>
    ({
      kind: 'create',
      objectId: input.id?.toLowerCase() ?? newId(),
      values: asStored(input),
      seen: {},
      label,
    }) as const;

  /** A form may send back values that nobody changed. They are left out, so that they cannot conflict. */
  function update<Seen extends Values, Changes extends Values>(
    objectId: string,
    seen: Seen,
    changes: Changes,
    keepsAll = false,
  ) {
    const fields = groupsIn(changes)
      .filter((group) => keepsAll || !agree(group, changes, seen))
      .flat();
    const values = only(changes, fields);
    return {
      kind: 'update',
      objectId,
      values,
      seen: only(seen, fields.filter(isGuarded)),
      label: labelOf(seen),
    } as const;
  }

  const enqueueIfAny = async (action: Action) =>
    fieldsIn(action.values).length > 0 ? enqueue(action) : undefined;

  function deletion<Type extends EditableType>(type: Type, objectId: string) {
    const object = find(type, objectId);
    const content = Object.entries(object).filter(([field]) => CONTENT[type].includes(field));
    const seen = only(object, fieldsIn(Object.fromEntries(content)));
    return { type, kind: 'delete', objectId, values: {}, seen, label: labelOf(object) } as const;
  }

  const move = <Type extends 'project' | 'section'>(
    type: Type,
    objectId: string,
    placement: Schemas['Placement'],
  ) =>
    ({
      type,
      kind: 'move',
      objectId,
      values: {},
      seen: {},
      placement,
      label: find(type, objectId).name,
    }) as const;

  /** A comment goes by its task's title. */
  const onTask = (taskId = '') => ({ taskId, label: workspace().get('task', taskId)?.title ?? '' });

  return {
    async createTask({ after_id, before_id, ...input }: Schemas['TaskCreate']): Promise<Task> {
      const placement = after_id || before_id ? { after_id, before_id } : undefined;
      return create({
        type: 'task',
        ...creation(withImplied({}, asStored(input), surroundings()), input.title),
        placement,
      });
    },

    async updateTask(
      id: string,
      { expected, ...changes }: TaskValues & Expecting<'task'>,
      { cascade }: { cascade?: boolean } = {},
    ): Promise<void> {
      const seen = viewOf('task', id, expected);
      const values = asStored(withImplied(seen, asStored(changes), surroundings()));
      await enqueueIfAny({ type: 'task', ...update(id, seen, values, cascade), cascade });
    },

    async moveTask(id: string, { after_id, before_id, ...place }: Schemas['TaskMove']): Promise<void> {
      const task = find('task', id);
      const values = asStored(withImplied(task, asStored(place), surroundings()));
      const [seen, placement] = [only(task, fieldsIn(values)), { after_id, before_id }];
      await enqueue({ type: 'task', kind: 'move', objectId: id, values, seen, placement, label: task.title });
    },

    deleteTask: async (id: string) => enqueue(deletion('task', id)),

    /** The trash is not on the device. Pass the `task`, and it shows before the service has answered. */
    restoreTask: async (id: string, task?: Task) =>
      enqueue({
        type: 'task',
        kind: 'restore',
        objectId: id,
        values: { task },
        seen: {},
        label: task?.title ?? '',
      }),

    createComment: async (taskId: string, input: Schemas['CommentCreate']) =>
      create({ type: 'comment', ...creation(input, ''), ...onTask(taskId) }),

    async updateComment(
      id: string,
      { expected, ...changes }: Schemas['CommentChanges'] & Expecting<'comment'>,
    ) {
      const seen = viewOf('comment', id, expected);
      await enqueueIfAny({
        type: 'comment',
        ...update(id, seen, asStored(changes)),
        ...onTask(seen.task_id),
      });
    },

    deleteComment: async (id: string) =>
      enqueue({ ...deletion('comment', id), ...onTask(find('comment', id).task_id) }),

    createProject: async (input: Schemas['ProjectCreate']) =>
      create({ type: 'project', ...creation(input, input.name) }),

    updateProject: async (
      id: string,
      { expected, ...changes }: Schemas['ProjectChanges'] & Expecting<'project'>,
    ) => enqueueIfAny({ type: 'project', ...update(id, viewOf('project', id, expected), asStored(changes)) }),

    moveProject: async (id: string, placement: Schemas['Placement']) =>
      enqueue(move('project', id, placement)),

    deleteProject: async (id: string) => enqueue(deletion('project', id)),

    createSection: async (input: Schemas['SectionCreate']) =>
      create({ type: 'section', ...creation(input, input.name) }),

    updateSection: async (
      id: string,
      { expected, ...changes }: Schemas['SectionChanges'] & Expecting<'section'>,
    ) => enqueueIfAny({ type: 'section', ...update(id, viewOf('section', id, expected), asStored(changes)) }),

    moveSection: async (id: string, placement: Schemas['Placement']) =>
      enqueue(move('section', id, placement)),

    deleteSection: async (id: string) => enqueue(deletion('section', id)),
  };
}
