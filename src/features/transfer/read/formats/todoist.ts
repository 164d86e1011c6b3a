import type { Report } from '../../report.ts';
import type { ImportRow } from '../../row.ts';
import type { Column } from '../columns.ts';
import { type Draft, type Format, quote } from '../draft.ts';
import { readFields } from '../fields.ts';
import type { CsvLayout, CsvRecord } from '../syntax/csv-records.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../syntax/text.ts';
import { cellTaker, fitsHeader, fixedColumns, hasColumns, trimmed } from './table.ts';
import { rowZone } from './zone.ts';

const PRIORITIES = new Map<string, ImportRow['priority']>([
  ['1', 'urgent'],
  ['2', 'high'],
  ['3', 'medium'],
  ['4', 'none'],
  ['', 'none'],
]);

/** A label is a word of its own, unlike the @ of an address. */
const LABEL = /(?:^|\s)@(\S+)/g;

export const isTodoist = (header: string[]): boolean => hasColumns(header, ['type', 'content', 'indent']);

/** Todoist's rows depend on the rows above them: for their section, their parent, or the task that a note is on. */
class Outline {
  /** The latest task, held back since notes may follow. */
  open?: Draft;
  private notesLength = 0;
  private section?: { row: number; name: string; used: boolean };
  private ancestors: { indent: number; ref: string }[] = [];
  private readonly take: ReturnType<typeof cellTaker>;
  private readonly columns: Column[];

  constructor(
    header: string[],
    private readonly report: Report,
  ) {
    this.take = cellTaker(header);
    this.columns = fixedColumns(header, { content: 'title', description: 'description' });
  }

  /** Returns the task that this record brings to an end, if any. */
  add({ row, cells }: CsvRecord): Draft[] {
    const values = cells.map(trimmed);
    const type = this.take(values, 'type').toLowerCase();
    const { open, report } = this;
    if (type === 'task' || type === 'section') {
      this.open = type === 'task' ? this.readTask(row, values) : undefined;
      if (type === 'section') this.startSection(row, values);
      this.notesLength = 0;
      return open ? [open] : [];
    }
    const content = this.take(values, 'content');
    if (type === 'meta') report.warn(row, 'CONTENT', `The view setting ${quote(content)} was left out.`);
    else if (type !== 'note')
      report.fail(row, 'TYPE', 'enum', `${quote(type)} is not task, section, note or meta.`);
    else if (!open || !content)
      report.skip(row, 'CONTENT', `The note ${quote(content)} is empty or on no task.`);
    else {
      this.notesLength += content.length + 100;
      if (this.notesLength > MAX_RECORD_LENGTH) throw recordTooLong(open.task.row);
      open.task.comments.push({ body: content, created_at: null, updated_at: null });
    }
    return [];
  }

  endSection(): void {
    const { section } = this;
    if (section?.name && !section.used)
      this.report.warn(
        section.row,
        'CONTENT',
        `The section ${quote(section.name)} has no tasks, and was left out.`,
      );
  }

  private startSection(row: number, values: (string | null)[]): void {
    this.endSection();
    this.section = { row, name: this.take(values, 'content'), used: false };
    this.ancestors = [];
    if (this.take(values, 'description'))
      this.report.warn(row, 'DESCRIPTION', "The section's description was left out.");
  }

  private readTask(row: number, values: (string | null)[]): Draft {
    const [priority = '', indent = '', date, zoneName = ''] = [
      'priority',
      'indent',
      'date',
      'timezone',
      'datelang',
    ].map((name) => this.take(values, name));
    const draft = readFields(row, this.columns, values, this.report);
    const { task } = draft;

    task.tags = [...task.title.matchAll(LABEL)].flatMap((match) => match[1] ?? []);
    task.title = task.title.replace(LABEL, '').trim() || task.title;
    const level = PRIORITIES.get(priority);
    if (level) task.priority = level;
    else
      draft.keepInMetadata('PRIORITY', priority, `${quote(priority)} is not a priority of Todoist (1 to 4).`);
    if (date) {
      const zone = rowZone(draft, 'TIMEZONE', zoneName);
      draft.rawDates.push({ field: 'due', column: 'DATE', text: date, zone, mayBeFreeText: true });
    }
    if (this.section?.name) {
      this.section.used = true;
      draft.keepInMetadata('section', this.section.name);
    }
    this.nest(draft, indent || '1');
    return draft;
  }

  private nest(draft: Draft, text: string): void {
    if (!/^\d\d?$/.test(text)) draft.fail('INDENT', 'type', `${quote(text)} is not a level such as 1 or 2.`);
    const indent = Number(text);
    const ref = `line ${draft.task.row}`;
    this.ancestors = this.ancestors.filter((ancestor) => ancestor.indent < indent);
    draft.task.ref = ref;
    draft.task.parentRef = this.ancestors.at(-1)?.ref ?? null;
    if (indent > 1 && !draft.task.parentRef)
      draft.warn('INDENT', 'No task stands above this one to be its parent.');
    this.ancestors.push({ indent, ref });
  }
}

export const todoistFormat = (layout: CsvLayout): Format<CsvRecord> =>
  async function* (batches, report) {
    const outline = new Outline(layout.header, report);
    for await (const records of batches)
      yield records.flatMap((record) => (fitsHeader(record, layout, report) ? outline.add(record) : []));
    outline.endSection();
    if (outline.open) yield [outline.open];
  };
