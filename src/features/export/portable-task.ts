// A task as a file holds it, and the columns in which it is written. The import reads the same shape back.
import { pick } from '../../lib/objects.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { PLAIN_FIELDS, type PlainField, type ReferenceField, type Task } from '../tasks/fields.ts';

export interface PortableProject {
  /** Tells apart projects that have the same name. Null if the file has only names. */
  ref: string | null;
  name: string;
  description: string | null;
  color: string | null;
  archived: boolean;
  private?: boolean;
  metadata?: Task['metadata'];
  position: string | null;
}

export interface PortableSection {
  /** Tells apart a project's sections that have the same name. */
  ref: string | null;
  name: string;
  position: string | null;
}

export interface PortableComment {
  body: string;
  created_at: string | null;
  updated_at: string | null;
}

export type PortableField = Omit<Schemas['FieldCreate'], 'id'>;

export const portableFieldOf = (field: PortableField): PortableField =>
  pick(field, ['key', 'name', 'type', 'options']);

/** A task without the ids that tie it to a workspace. */
export interface PortableTask extends Pick<Task, PlainField> {
  /** The task's id in its file. A UUID, in lower case, also identifies it across imports. */
  ref: string | null;
  parentRef: string | null;
  blockerRefs: string[];
  /** Only a file's first task has these: the custom fields of its workspace. */
  field_definitions?: PortableField[];
  /** The next occurrence, which was created when this task was completed. */
  nextRef: string | null;
  project: PortableProject | null;
  /** Set only if `project` is. */
  section: PortableSection | null;
  /** A username. */
  assignee: string | null;
  /** Orders the tasks of a file among themselves. Without it, the file's own order does. */
  position: string | null;
  created_at: string | null;
  updated_at: string | null;
  completed_at: string | null;
  comments: PortableComment[];
}

/** The first release's columns keep their places, for programs that count on them. Newer columns follow. */
export const V1_COLUMNS = [
  'id',
  'title',
  'description',
  'completed',
  'priority',
  'due_date',
  'due_at',
  'tags',
  'project',
  'project_id',
  'project_description',
  'project_archived',
  'parent_id',
  'assignee',
  'metadata',
  'created_at',
  'updated_at',
  'completed_at',
] as const;

/** So do those that release 1.1 added. */
const V2_COLUMNS = [
  'recurrence',
  'reminders',
  'section',
  'section_id',
  'section_position',
  'position',
  'next_id',
  'project_color',
  'project_position',
] as const;

/** Columns that only our own files have. Another tool would mean something else by these names. */
export const OWN_COLUMNS = [
  'section_id',
  'section_position',
  'position',
  'next_id',
  'project_color',
  'project_position',
  'project_private',
  'project_metadata',
  'blocked_by',
  'fields',
  'field_definitions',
] as const;

/** The columns that are not simply the task's field of the same name. */
const DERIVED = {
  id: (task) => task.ref,
  project: (task) => task.project?.name ?? null,
  project_id: (task) => task.project?.ref ?? null,
  project_description: (task) => task.project?.description,
  project_archived: (task) => task.project?.archived,
  project_color: (task) => task.project?.color,
  project_position: (task) => task.project?.position,
  project_private: (task) => task.project?.private,
  project_metadata: (task) => task.project?.metadata,
  blocked_by: (task) => task.blockerRefs,
  section: (task) => task.section?.name ?? null,
  section_id: (task) => task.section?.ref ?? null,
  section_position: (task) => task.section?.position ?? null,
  parent_id: (task) => task.parentRef,
  next_id: (task) => task.nextRef,
} satisfies Record<string, (task: PortableTask) => unknown>;

/** An id means nothing in another workspace, so each reference needs a column that an import can resolve. */
const REFERENCE_COLUMNS = {
  project_id: 'project',
  section_id: 'section',
  parent_id: 'parent_id',
  assignee_id: 'assignee',
  blocked_by: 'blocked_by',
} as const satisfies Record<ReferenceField, keyof PortableTask | keyof typeof DERIVED>;

const isDerived = (name: string): name is keyof typeof DERIVED => name in DERIVED;

const names = new Set([
  ...V1_COLUMNS,
  ...V2_COLUMNS,
  ...PLAIN_FIELDS,
  ...Object.values(REFERENCE_COLUMNS),
  ...OWN_COLUMNS,
]);

export const EXPORT_COLUMNS = [...names].map((name) => ({
  name,
  read: isDerived(name) ? DERIVED[name] : (task: PortableTask): unknown => task[name],
}));

/** In iCalendar, this property holds the columns that have no standard one, as JSON. */
export const OWN_PROPERTY = 'x-taskwright-task';
