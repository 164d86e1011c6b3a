import { truncate } from '../../../lib/errors.ts';
import { pick } from '../../../lib/objects.ts';
import { INITIAL_VALUES, PLAIN_FIELDS } from '../../tasks/fields.ts';
import type { Report } from '../report.ts';
import type { ImportRow, PortableComment } from '../row.ts';
import type { Column, Field } from './columns.ts';

/** A date as its file spells it. It is read later, since another row may settle its order of day and month. */
export interface RawDate {
  field: 'due' | 'created_at' | 'updated_at' | 'completed_at';
  column: string;
  text: string;
  /** Set if the time is a comment's. */
  comment?: PortableComment;
  zone?: string;
  /** The text is an instant, and stands for the day that it falls on in the zone. */
  allDay?: boolean;
  /** Text that is no date is kept in metadata, and does not refuse the file. */
  mayBeFreeText?: boolean;
}

export const quote = (text: string): string => `"${truncate(text, 60)}"`;

const INITIAL_PLAIN_VALUES = pick({ ...INITIAL_VALUES, title: '' }, PLAIN_FIELDS);

const warnedOnce = new WeakMap<Report, Set<string>>();

/** A task as a format found it, before its dates are read and its limits checked. */
export class Draft {
  readonly task: ImportRow;
  readonly rawDates: RawDate[] = [];
  /** A recurrence as the file gives it. It is read after the dates, since it depends on the due. */
  rawRecurrence: { column: string; value: unknown } | undefined;
  /** Values without a field, bound for metadata. */
  readonly extras: [key: string, value: string][] = [];
  /** Whether the file says if the task is done. If not, a time of completion does. */
  statesCompletion = false;
  failed = false;

  constructor(
    row: number,
    private readonly report: Report,
    private readonly columns: Column[],
  ) {
    this.task = {
      row,
      ref: null,
      parentRef: null,
      nextRef: null,
      ...INITIAL_PLAIN_VALUES,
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

  keepInMetadata(column: string, value: string, why?: string): void {
    const isKept = this.columns.some(({ name, isAlsoMetadata }) => isAlsoMetadata && name === column);
    if (!isKept) this.extras.push([column, value]);
    if (why) this.warn(column, `${why} It is kept in metadata.`);
  }

  warn(column: string | null, message: string): void {
    this.report.warn(this.task.row, column, message);
  }

  /** For a warning that is about a whole column, and would repeat in every row. */
  warnOnce(column: string, message: string): void {
    const warned = warnedOnce.get(this.report) ?? new Set();
    if (warned.has(column + message)) return;
    warnedOnce.set(this.report, warned.add(column + message));
    this.warn(column, message);
  }

  fail(column: string | null, type: string, message: string): void {
    this.failed = true;
    this.report.fail(this.task.row, column, type, message);
  }
}

/** Turns a file's records into drafts. */
export type Format<Source> = (records: AsyncIterable<Source[]>, report: Report) => AsyncIterable<Draft[]>;
