import type { PlainField, Task } from '../tasks/fields.ts';

export interface PortableProject {
  /** Tells apart projects of one name within a file. Null where the file has only names. */
  ref: string | null;
  name: string;
  description: string | null;
  color: string | null;
  archived: boolean;
  position: string | null;
}

export interface PortableSection {
  /** Tells apart sections of one name within a project. */
  ref: string | null;
  name: string;
  position: string | null;
}

export interface PortableComment {
  body: string;
  created_at: string | null;
  updated_at: string | null;
}

/** A task without the ids that tie it to a workspace: what every format reads, and what an export writes. */
export interface PortableTask extends Pick<Task, PlainField> {
  /** The task's id in its file. A UUID, in lower case, also identifies it across imports. */
  ref: string | null;
  parentRef: string | null;
  /** The task that completing this one created. */
  nextRef: string | null;
  project: PortableProject | null;
  /** Only with a project. */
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

export interface ImportRow extends PortableTask {
  /** The line of the file on which it starts, from 1. In a JSON array, its place in the array. */
  row: number;
  /** Set on a row that is no task, but carries some of the next task's comments, which are too many for one row. */
  isCommentsOnly?: true;
}

export interface ReadOptions {
  format?: 'csv' | 'json' | 'jsonl' | 'todoist' | 'ticktick' | 'taskwarrior';
  /** The zone of times that name none. */
  tz: string;
  date_order?: 'dmy' | 'mdy';
  encoding?: string;
}

export interface ReadFile {
  format: NonNullable<ReadOptions['format']>;
  batches: AsyncIterable<ImportRow[]>;
}
