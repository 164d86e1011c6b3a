// Todoist's CSV, alone or in a backup, with its dates and repeats in prose.
import { now } from '../../../lib/time/instants.ts';
import { mapYielding } from '../../../lib/yielding.ts';
import type { PortableProject, PortableSection } from '../../export/portable-task.ts';
import { parseDateParts } from '../../prose/date-text.ts';
import { type Language, loadLanguage } from '../../prose/languages.ts';
import { readSchedule } from '../../prose/schedule.ts';
import { type Draft, quote, type RawDate } from '../read/draft.ts';
import { codedPriority, readFields } from '../read/fields.ts';
import { containerDraft, projectNamed, sectionNamed } from '../read/hierarchy.ts';
import { type ImportSource, notKept, type ReadContext } from '../read/source.ts';
import { type Cells, cellsIn, lookAhead, type MappedTable, mapTable } from '../read/table-source.ts';
import { objectIn, textIn, tryParseJson } from '../syntax/json-stream.ts';
import { hasColumns, type Table, type TableRecord } from '../syntax/table.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../syntax/text.ts';
import { rowZone } from '../values/dates.ts';
import { readEstimate } from '../values/planning.ts';

const RULES = {
  hasOnlyListedFields: true,
  fields: {
    content: 'title',
    description: 'description',
    priority: codedPriority('Todoist', { 1: 'urgent', 2: 'high', 3: 'medium', 4: 'none' }),
    ...notKept('type indent date datelang timezone'),
  },
  readAs: { priority: 'priority', parent_id: 'indent', due_date: 'date', estimate_minutes: 'duration' },
} as const;

const COUNTED_FROM_TODAY = 'Dates such as "today" or "28 Dec" were counted from the day of the import.';
const MINUTES_IN = new Map(Object.entries({ minute: 1, day: 24 * 60 }));
/** A note ends with its attachment, as JSON. */
const ATTACHMENT = /^\[\[file (\{.*\})\]\]$/s;
/** A label is a word of its own, unlike the @ of an address. */
const LABEL = /(?:^|\s)@(\S+)/g;
/** In a backup, each project is a file `Name [id].csv`. */
const FILE_NAME = /^(.*?)(?: \[(\w+)\])?\.csv$/is;
/** A file does not name its project, but its sections need one. */
const FALLBACK_PROJECT = 'Todoist';

/** Todoist's rows depend on the rows above them: for their section, their parent, or the task that a note is on. */
class Outline {
  /** The latest task, held back since notes may follow. */
  open?: Draft;
  private notesLength = 0;
  private section: PortableSection | null = null;
  private ancestors: { indent: number; ref: string }[] = [];
  private readonly cellsOf: ReturnType<typeof cellsIn>;
  /** By the text of their cell. */
  private readonly languages = new Map<string, Language>();

  constructor(
    private readonly table: MappedTable,
    private readonly project: PortableProject | null,
    private readonly context: ReadContext,
  ) {
    this.cellsOf = cellsIn(table);
  }

  /** Call it before these records are added. */
  async loadLanguagesOf(records: TableRecord[]): Promise<void> {
    const names = records
      .map(this.cellsOf)
      .flatMap(({ text }) => ['date', 'deadline', 'reminderdate'].map((key) => text(`${key}lang`)));
    this.languages.clear();
    for (const name of new Set(['en', ...names])) this.languages.set(name, await loadLanguage(name));
  }

  /** Returns the drafts that are complete once this record has been read. */
  add(record: TableRecord): Draft[] {
    const cells = this.cellsOf(record);
    const { row } = record;
    const [type, content] = [cells.text('type').toLowerCase(), cells.text('content')];
    const { report } = this.context;
    if (type === 'task' || type === 'section') {
      const ended = this.open ? [this.open] : [];
      this.open = type === 'task' ? this.readTask(record, cells) : undefined;
      this.notesLength = 0;
      return type === 'task' ? ended : [...ended, this.startSection(cells)];
    }
    if (type === 'note') this.addNote(cells);
    else if (type === 'reminder') this.addReminder(cells);
    else if (type === 'meta') report.warn(row, 'CONTENT', `The view setting ${quote(content)} was left out.`);
    // Todoist puts blank rows between tasks, and a spreadsheet may have filled a column of its own there.
    else if (type || content)
      report.skip(row, 'TYPE', `Skipped, because the type ${quote(type)} is unknown.`);
    return [];
  }

  private addNote({ row, text }: Cells): void {
    const { open } = this;
    const content = text('content');
    if (!open || !content) {
      this.context.report.skip(row, 'CONTENT', `The note ${quote(content)} is empty or on no task.`);
      return;
    }
    this.notesLength += content.length + 100;
    if (this.notesLength > MAX_RECORD_LENGTH) throw recordTooLong(open.task.row);
    const [file = '', json = ''] =
      ATTACHMENT.exec(content.slice(Math.max(0, content.indexOf('[[file ')))) ?? [];
    const { file_name, file_url } = objectIn(tryParseJson(json));
    const link = [file_name, file_url].map(textIn).filter(Boolean).join(': ');
    const body = link ? `${content.slice(0, -file.length).trim()}\n\n${link}`.trim() : content;
    open.addComment('DATE', body, { created_at: text('date') });
    if (link) open.loses('files', 'CONTENT');
    if (text('author')) open.loses('authors', 'AUTHOR');
  }

  private addReminder(cells: Cells): void {
    const { open } = this;
    const [type, text] = [cells.text('remindertype'), cells.code('reminderoffset')];
    const offset = { days: 0, seconds: -60 * Number(text) };
    if (open && type === 'relative' && /^\d{1,9}$/.test(text))
      open.rawReminders.push({ column: 'REMINDER_OFFSET', text, offset });
    else if (open && cells.text('reminderdate')) this.addDate(open, cells, 'reminderdate', 'reminder');
    else this.context.report.skip(cells.row, 'REMINDER_TYPE', 'The reminder has no time, or is on no task.');
  }

  /** A cell has a date in full, or the words that were typed, in the language that its neighbour names. */
  private addDate(draft: Draft, cells: Cells, key: string, field: RawDate['field']): void {
    const date = { field, isFallback: key === 'deadline' };
    const [column, text] = [cells.column(key), cells.text(key)];
    const clock = { now: now(), tz: draft.zone ?? this.context.tz };
    const read = (language?: Language) => language && readSchedule(text, language, clock);
    const isProse = text !== '' && !parseDateParts(text)?.month;
    const schedule =
      isProse && (read(this.languages.get(cells.text(`${key}lang`))) ?? read(this.languages.get('en')));
    if (!schedule || (schedule.recurrence && key !== 'date')) {
      draft.addDate({ ...date, column, text, mayBeFreeText: true });
      return;
    }
    draft.addDate({ ...date, column, text: schedule.due_date ?? schedule.due_at ?? '' });
    draft.keepInMetadata(column, text);
    if (schedule.recurrence) draft.rawRecurrence = { column, text, value: schedule.recurrence };
    else draft.warnOnce(column, COUNTED_FROM_TODAY, 'prose');
  }

  private startSection({ row, text }: Cells): Draft {
    const { report, newRef } = this.context;
    this.section = sectionNamed(text('content'), newRef());
    this.ancestors = [];
    if (text('description')) report.warn(row, 'DESCRIPTION', "The section's description was left out.");
    return containerDraft(row, report, this.project, this.section);
  }

  private readTask(record: TableRecord, cells: Cells): Draft {
    const values = record.cells.map((cell) => cell.trim() || null);
    const draft = readFields(record.row, this.table.columns, values, this.context.report);
    const { task } = draft;
    for (const [, label = ''] of task.title.matchAll(LABEL)) task.tags.push(label);
    task.title = task.title.replace(LABEL, '').trim() || task.title;
    task.project ??= this.project;
    task.section ??= this.section;
    if (this.section) draft.keepInMetadata('section', this.section.name);

    if (cells.text('date') || cells.text('deadline'))
      draft.zone = rowZone(draft, 'TIMEZONE', cells.text('timezone'));
    this.addDate(draft, cells, 'date', 'due');
    this.addDate(draft, cells, 'deadline', 'due');
    readEstimate(draft, 'DURATION', cells.code('duration'), MINUTES_IN.get(cells.text('durationunit')));
    this.nest(draft, cells.code('indent') || '1');
    return draft;
  }

  private nest(draft: Draft, text: string): void {
    if (!/^\d\d?$/.test(text)) draft.fail('INDENT', 'type', `${quote(text)} is not a level such as 1 or 2.`);
    const indent = Number(text);
    const ref = this.context.newRef();
    this.ancestors = this.ancestors.filter((ancestor) => ancestor.indent < indent);
    draft.task.ref = ref;
    draft.task.parentRef = this.ancestors.at(-1)?.ref ?? null;
    if (indent > 1 && !draft.task.parentRef)
      draft.warn('INDENT', 'No task stands above this one to be its parent.');
    this.ancestors.push({ indent, ref });
  }
}

async function projectOf(table: Table, fileName: string | undefined, context: ReadContext) {
  const [, name, id = null] = FILE_NAME.exec(fileName ?? '') ?? [];
  if (name || context.project) return projectNamed(name || context.project || '', id);
  for await (const rows of lookAhead(table)) {
    const section = rows.find(({ text }) => text('type').toLowerCase() === 'section');
    if (!section) continue;
    context.report.warn(
      section.row,
      null,
      `Sections need a project, so the tasks are in "${FALLBACK_PROJECT}". Set "project" to name it.`,
    );
    return projectNamed(FALLBACK_PROJECT);
  }
  return null;
}

export const todoist: ImportSource = {
  format: 'todoist',
  isTool: true,
  open({ table, name }, isRequested) {
    if (!table || !hasColumns(table, 'type', 'content') || !(isRequested || hasColumns(table, 'indent')))
      return undefined;
    return async function* (context) {
      const project = await projectOf(table, name, context);
      // The row of settings, at the top, has the project's description.
      const meta = table.sample.map(cellsIn(table)).find(({ text }) => text('type') === 'meta');
      const description = meta?.text('description') || null;
      if (project) yield [containerDraft(table.row, context.report, { ...project, description })];
      else if (meta && description)
        context.report.warn(meta.row, 'DESCRIPTION', 'To keep the project\'s description, set "project".');
      const outline = new Outline(await mapTable(table, RULES, context), project, context);
      for await (const records of table.records(context.report)) {
        await outline.loadLanguagesOf(records);
        yield (await mapYielding(records, (record) => outline.add(record))).flat();
      }
      if (outline.open) yield [outline.open];
    };
  },
};
