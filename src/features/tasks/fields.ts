import { type AliasableExpression, sql } from 'kysely';
import type { Signatures } from '../../../generated/routes.ts';
import { keysOf, objectOf } from '../../lib/objects.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { type ColumnKind, jsonBytes, jsonText } from '../../platform/db/json.ts';
import type { QueryScope } from '../../platform/workspace/scope.ts';

/** Something that a task's field can name by its id. */
interface Reference {
  /** Completes the error "is not a … of this workspace". */
  noun: string;
  /** The rows that a task may name. `project_id` is the project that a row is, or is in. */
  rows(scope: QueryScope): AliasableExpression<{ id: string; project_id: string | null }>;
}

const projects: Reference = {
  noun: 'project',
  rows: (scope) => scope.rows('projects').select(['id', 'id as project_id']),
};
const sections: Reference = {
  noun: 'section',
  rows: (scope) => scope.rows('sections').select(['id', 'project_id']),
};
const tasks: Reference = { noun: 'task', rows: (scope) => scope.rows('tasks').select(['id', 'project_id']) };
const members: Reference = {
  noun: 'member',
  rows: ({ db, workspaceId }) =>
    db
      .selectFrom('memberships')
      .select(['user_id as id', sql<null>`null::uuid`.as('project_id')])
      .where('workspace_id', '=', workspaceId)
      // Someone who has left keeps a row, without a role.
      .where('role', 'is not', null),
};

/** What `expand` can add to a task. It is looked up, and not stored. */
export type Expansion = NonNullable<Signatures['getTask']['query']['expand']>[number];

export type Task = Required<Omit<Schemas['Task'], Expansion>>;
type StoredField = keyof Task;
/** The service gives these their values, unless a client that was offline brings its own. A PUT ignores them. */
type GeneratedField = 'id' | 'completed_at';
type WritableField = Exclude<StoredField & keyof Schemas['TaskCreate'], GeneratedField>;
type PatchableField = WritableField | 'completed_at';

export type CopyKind = 'repeat' | 'duplicate';

/**
 * What the next task of a repeat, or a duplicate, has in a field:
 * - `same`: the original's value.
 * - `fresh`: that of any new task.
 * - `moved`: the original's, with its days and times moved as far as the due, or by `shift_days`.
 * - `relinked`: the copy of what it names. If that has none, a single id stays, and a list drops it.
 */
type CopyRule = 'same' | 'fresh' | 'moved' | 'relinked';

const ONLY_IN_A_REPEAT = { repeat: 'same', duplicate: 'fresh' } as const;

/**
 * Every field of a task, each with a column of the same name. Storing, reading, PUT, copies, export and import
 * follow this table, and the compiler holds it against the contract's `Task` and `TaskCreate`. A `kind` says how the column is
 * written as JSON. A string is 'id', 'day' or 'instant' if the contract gives it that format, and otherwise 'text'.
 */
export const TASK_FIELDS = {
  id: { kind: 'id', write: 'generated', copy: 'fresh' },
  workspace_id: { kind: 'id', write: 'never', copy: 'same' },
  owner_id: { kind: 'id', write: 'never', copy: ONLY_IN_A_REPEAT },
  title: { kind: 'text', write: 'required', copy: 'same' },
  description: { kind: 'text', write: 'replaced', copy: 'same', initial: null },
  completed: { kind: 'boolean', write: 'replaced', copy: 'fresh', initial: false },
  completed_at: { kind: 'instant', write: 'generated', copy: 'fresh' },
  priority: { kind: 'enum', write: 'replaced', copy: 'same', initial: 'none' },
  due_date: { kind: 'day', write: 'replaced', copy: 'moved', initial: null },
  due_at: { kind: 'instant', write: 'replaced', copy: 'moved', initial: null },
  recurrence: { kind: 'map', write: 'kept', copy: 'moved', initial: null },
  reminders: { kind: 'list', write: 'kept', copy: 'moved', initial: [] },
  tags: { kind: 'list', write: 'replaced', copy: 'same', initial: [] },
  project_id: { kind: 'id', write: 'replaced', copy: 'relinked', initial: null, references: projects },
  section_id: { kind: 'id', write: 'kept', copy: 'relinked', initial: null, references: sections },
  parent_id: { kind: 'id', write: 'replaced', copy: 'relinked', initial: null, references: tasks },
  assignee_id: { kind: 'id', write: 'replaced', copy: 'same', initial: null, references: members },
  metadata: { kind: 'map', write: 'replaced', copy: 'same', initial: {} },
  start_date: { kind: 'day', write: 'kept', copy: 'moved', initial: null },
  estimate_minutes: { kind: 'number', write: 'kept', copy: 'same', initial: null },
  blocked_by: { kind: 'list', write: 'kept', copy: 'relinked', initial: [], references: tasks },
  fields: { kind: 'map', write: 'kept', copy: 'moved', initial: {} },
  position: { kind: 'text', write: 'never', copy: ONLY_IN_A_REPEAT },
  next_id: { kind: 'id', write: 'never', copy: 'fresh' },
  created_at: { kind: 'instant', write: 'never', copy: 'fresh' },
  updated_at: { kind: 'instant', write: 'never', copy: 'fresh' },
  version: { kind: 'number', write: 'never', copy: 'fresh' },
} satisfies { [Field in StoredField]: FieldRule<Field> };

type FieldRule<Field extends StoredField> = {
  kind: ColumnKind<Task[Field]>;
  copy: CopyRule | Record<CopyKind, CopyRule>;
} & (Field extends WritableField
  ? undefined extends Schemas['TaskCreate'][Field]
    ? OptionalField<Task[Field]>
    : { write: 'required' }
  : { write: Field extends GeneratedField ? 'generated' : 'never' });

interface OptionalField<Value> {
  /**
   * What a PUT that omits the field does to it: 'replaced' puts back `initial`, and 'kept' leaves it alone.
   * A new field must be 'kept', or a PUT from an older client would erase it.
   */
  write: 'replaced' | 'kept';
  /** The value of a new task that was given none. */
  initial: Value;
  /** For an id, or a list of them, that must name something in the task's workspace. */
  references?: Reference;
}

// The rest of this file is derived from the table.

type Rules = typeof TASK_FIELDS;
type FieldWhere<Rule> = { [Field in StoredField]: Rules[Field] extends Rule ? Field : never }[StoredField];

export type TaskInput = Omit<Schemas['TaskCreate'], keyof Schemas['Placement']>;
/** What a PATCH can change, and the position that a move has found. */
export type TaskChanges = Pick<Schemas['TaskChanges'], PatchableField> & Partial<Pick<Task, 'position'>>;
/** The same, with maps that may name only some keys. */
export type TaskPatch = Pick<Schemas['TaskMergePatch'], PatchableField> & Partial<Pick<Task, 'position'>>;
export type ExpectedValues = Pick<Schemas['TaskExpected'], PatchableField>;
export type MapField = FieldWhere<{ kind: 'map' }>;
export type ReferenceField = FieldWhere<{ references: Reference }>;
/** The writable fields that mean the same in any workspace, which export and import carry as they are. */
export type PlainField = Exclude<WritableField, ReferenceField>;
type DefaultedField = FieldWhere<{ initial: unknown }>;

export const TASK_COLUMNS = keysOf(TASK_FIELDS);

export const WRITABLE_FIELDS = TASK_COLUMNS.filter(
  (field): field is WritableField => !['never', 'generated'].includes(TASK_FIELDS[field].write),
);
export const PATCHABLE_FIELDS = TASK_COLUMNS.filter(
  (field): field is PatchableField => field !== 'id' && TASK_FIELDS[field].write !== 'never',
);
export const isMapField = (field: StoredField): field is MapField => TASK_FIELDS[field].kind === 'map';
export const REPLACED_FIELDS = TASK_COLUMNS.filter(
  (field): field is FieldWhere<{ write: 'replaced' }> => TASK_FIELDS[field].write === 'replaced',
);
export const REFERENCE_FIELDS = TASK_COLUMNS.filter(
  (field): field is ReferenceField => 'references' in TASK_FIELDS[field],
);
export const PLAIN_FIELDS = WRITABLE_FIELDS.filter(
  (field): field is PlainField => !('references' in TASK_FIELDS[field]),
);

export function copyRuleOf(field: StoredField, kind: CopyKind): CopyRule {
  const { copy } = TASK_FIELDS[field];
  return typeof copy === 'string' ? copy : copy[kind];
}

const defaulted: { [Field in DefaultedField]: { initial: Task[Field] } } = TASK_FIELDS;

export const INITIAL_VALUES = objectOf<Pick<Task, DefaultedField>>(
  TASK_COLUMNS.filter((field): field is DefaultedField => 'initial' in TASK_FIELDS[field]),
  (field) => defaulted[field].initial,
);

// Every new task shares these, so a change to its empty list or map must fail rather than reach the next task.
for (const value of Object.values(INITIAL_VALUES)) Object.freeze(value);

/**
 * A row of `tasks` as the API shows it, written by PostgreSQL on one line. Parsing a page's values and serialising
 * them again would be most of this process's work for a list.
 */
export const TASK_JSON = jsonOfFields(TASK_COLUMNS);

export function jsonOfFields(columns: typeof TASK_COLUMNS) {
  return jsonText(
    'tasks',
    columns.map((column) => ({ column, kind: TASK_FIELDS[column].kind })),
  );
}

/** Roughly the size of a task as JSON. Only the kinds of field that can be large count. */
export const TASK_BYTES = jsonBytes(
  'tasks',
  TASK_COLUMNS.filter((column) => ['text', 'list', 'map'].includes(TASK_FIELDS[column].kind)),
);
