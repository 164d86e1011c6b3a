// A task on its way in. A source makes a `Draft`, whose raw values are read once the whole row is known, or even the
// whole file. That gives an `ImportRow`.

import { truncate } from '../../../lib/errors.ts';
import { keysOf, pick } from '../../../lib/objects.ts';
import type { Duration } from '../../../lib/time/durations.ts';
import type { PortableComment, PortableTask } from '../../export/portable-task.ts';
import type { DateOrder } from '../../prose/date-text.ts';
import { INITIAL_VALUES, PLAIN_FIELDS } from '../../tasks/fields.ts';
import { MAX_METADATA_KEYS } from '../../tasks/write/task.ts';
import { type Report, unreadable } from '../report.ts';
import type { Column, Field } from './columns.ts';

export interface ImportRow extends PortableTask {
  /** The line of the file on which it starts, from 1. In a JSON document, its index among the tasks. */
  row: number;
  /** Set within an archive or a workbook. */
  file?: string;
  /** Set if an assignee who is no member is to be kept in metadata, under this key. */
  assigneeColumn?: string;
  /** Another name by which other rows may wait for it, besides its `ref` and its title. */
  alias?: string;
  /** The text that was split into `blockerRefs`, in case it is one title with commas in it. */
  blockerTitle?: string;
  /** Set if another tool wrote the row. Its blockers may be titles, and may form cycles. */
  hasLooseBlockers?: boolean;
  /**
   * Set on a row that is no task:
   * - `comments` carries some of the next task's comments, which are too many for one row.
   * - `container` brings a project or a section, which may have no tasks.
   * - `archived` and `deleted` carry the id of a skipped task, so that its subtasks are skipped too.
   */
  kind?: 'comments' | 'container' | 'archived' | 'deleted';
}

/** A date as the file spells it. Its order of day and month may depend on other rows. */
export interface RawDate {
  field: 'due' | 'created_at' | 'updated_at' | 'completed_at' | 'reminder' | 'day';
  column: string;
  text: string;
  /** Takes a `day`, such as the start. */
  store?(day: string): void;
  /** Set if the time is a comment's. */
  comment?: PortableComment;
  /** Overrides the row's zone. */
  zone?: string;
  /** Set if the format says in which order the parts come. */
  order?: DateOrder;
  /** Milliseconds since midnight, from a column of its own. */
  time?: number;
  /** The date lies this long after what the text says. */
  laterBy?: Duration;
  /** Set on a due that counts only if no earlier one could be read. */
  isFallback?: boolean;
  /**
   * What a due's text stands for. Without this, it is a day if it has no time, or midnight without an offset.
   * - `time`: an instant, even at midnight.
   * - `day`: the day on which it falls in the zone.
   * - `midnight`: a day that is written as its midnight, in UTC or in the import's zone. Any other time is a warning.
   * - `either`: a day if it is midnight in the import's zone, and otherwise an instant.
   */
  form?: 'time' | 'day' | 'midnight' | 'either';
  /** Text that is no date is kept in metadata, and does not refuse the file. */
  mayBeFreeText?: boolean;
}

/** A repeat as the file spells it. It is read after the due, on which it depends. */
interface RawRecurrence {
  column: string;
  /** As the API has it, or a bare RRULE. Undefined if the file's words are not understood. */
  value: unknown;
  /** The file's own words, if they differ from the value. They go to metadata if it cannot be used. */
  text?: string;
}

/** A reminder that is relative to the due. */
interface RawReminder {
  column: string;
  text: string;
  /** Negative before the due. Undefined if the text is not understood. */
  offset: Duration | undefined;
}

export const quote = (text: string): string => `"${truncate(text, 60)}"`;

const INITIAL_PLAIN_VALUES = pick({ ...INITIAL_VALUES, title: '' }, PLAIN_FIELDS);

/** A checklist is held in memory whole. */
const MAX_CHECKLIST_ITEMS = 10_000;

const LOSSES = {
  files: 'Attached files are not imported. At most their names and links are kept.',
  authors: "Comments' authors are not imported: every comment is yours.",
};

const warnedOnce = new WeakMap<Report, Set<string>>();

/** A task as a source found it, before its dates are read and its limits checked. */
export class Draft {
  readonly task: ImportRow;
  readonly rawDates: RawDate[] = [];
  rawDueTime: { column: string; text: string } | undefined;
  rawRecurrence: RawRecurrence | undefined;
  readonly rawReminders: RawReminder[] = [];
  /** The zone of the row's own times and repeats, if it names one. */
  zone: string | undefined;
  /** Values that have no field, and go to metadata. */
  readonly extras: [key: string, value: string][] = [];
  /** Whether the file says if the task is done. If not, a time of completion does. */
  statesCompletion = false;
  /** Set by a weaker sign, such as 100% or a cancellation. It counts unless the file says otherwise. */
  seemsCompleted = false;
  /** Set by a status such as "in progress". It outweighs only a time of completion. */
  seemsOpen = false;
  /** Set if the task is to be skipped. An archived task is kept if it is completed. */
  skipReason: { kind: 'archived' | 'deleted'; column: string } | undefined;
  /** Set if Taskwright wrote the row, which must then come back as it is. */
  isOwn = false;
  /** Subtasks within this record, such as a checklist's items. They get the task's project and section. */
  readonly subtasks: Draft[] = [];
  failed = false;

  constructor(
    row: number,
    private readonly report: Report,
    private readonly columns: Column[] = [],
  ) {
    this.task = {
      row,
      ref: null,
      parentRef: null,
      blockerRefs: [],
      nextRef: null,
      ...INITIAL_PLAIN_VALUES,
      tags: [],
      project: null,
      section: null,
      assignee: null,
      position: null,
      created_at: null,
      updated_at: null,
      completed_at: null,
      comments: [],
    };
  }

  /** What the file calls a field. */
  columnOf(field: Field): string {
    return this.columns.find((column) => column.field === field)?.name ?? field;
  }

  columnNamed(name: string): Column | undefined {
    return this.columns.find((column) => column.name === name);
  }

  keepInMetadata(column: string, value: string, why?: string): void {
    const isKept = this.extras
      .slice(0, MAX_METADATA_KEYS)
      .some(([key, kept]) => key === column && kept.trim() === value.trim());
    if (!isKept) this.extras.push([column, value]);
    if (why) this.warn(column, `${why} It is kept in metadata.`);
  }

  /** For a task that is in several projects. `names` is all of them. */
  keepAllProjects(column: string, names: string): void {
    this.keepInMetadata(column, names, 'The task is in the first of these projects.');
  }

  /** A task has one assignee, so the names of several are also kept in metadata. */
  assignToFirst(column: string, usernames: string[]): void {
    this.task.assignee = usernames[0] || null;
    this.task.assigneeColumn = column;
    if (usernames.length > 1) this.keepInMetadata(column, usernames.join(', '));
  }

  /** A blank comment, such as one that was only a picture, is left out. */
  addComment(
    column: string,
    body: string,
    times: Partial<Record<'created_at' | 'updated_at', string>> = {},
  ): void {
    if (!/\S/.test(body)) return;
    const comment = { body, created_at: null, updated_at: null };
    this.task.comments.push(comment);
    for (const field of keysOf(times))
      this.addDate({ field, column, text: times[field] ?? '', comment, mayBeFreeText: true });
  }

  addDate(date: RawDate): void {
    if (date.text) this.rawDates.push(date);
  }

  addSubtask(title: string, completed: boolean): Draft {
    if (this.subtasks.length === MAX_CHECKLIST_ITEMS)
      throw unreadable(
        'too_many',
        `Line ${this.task.row}: The checklist has more than ${MAX_CHECKLIST_ITEMS} items.`,
      );
    const subtask = new Draft(this.task.row, this.report);
    subtask.task.title = title;
    subtask.setCompleted(completed);
    this.subtasks.push(subtask);
    return subtask;
  }

  setCompleted(completed: boolean): void {
    this.statesCompletion = true;
    this.task.completed = completed;
  }

  warn(column: string | null, message: string): void {
    this.report.warn(this.task.row, column, message);
  }

  /** For a warning that is about a whole column, and would repeat in every row. */
  warnOnce(column: string, message: string, topic = column + message): void {
    const warned = warnedOnce.get(this.report) ?? new Set();
    if (warned.has(topic)) return;
    warnedOnce.set(this.report, warned.add(topic));
    this.warn(column, message);
  }

  /** Says once for the whole import that the source has something which does not come along. */
  loses(what: keyof typeof LOSSES, column: string): void {
    this.warnOnce(column, LOSSES[what], what);
  }

  fail(column: string | null, type: string, message: string): void {
    this.failed = true;
    this.report.fail(this.task.row, column, type, message);
  }
}
