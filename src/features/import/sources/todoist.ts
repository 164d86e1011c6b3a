// Todoist's CSV, alone or in a backup, with its repeats in English prose.
import type { PortableProject, PortableSection } from '../../export/portable-task.ts';
import { unmapped } from '../read/columns.ts';
import { type Draft, type ImportRow, quote } from '../read/draft.ts';
import { type ColumnToRead, readFields } from '../read/fields.ts';
import { containerDraft, projectNamed, sectionNamed } from '../read/hierarchy.ts';
import { type ImportSource, notKept, type ReadContext, withFields } from '../read/source.ts';
import { type Cells, cellsIn, lookAhead } from '../read/table-source.ts';
import { hasColumns, type Table, type TableRecord } from '../syntax/table.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../syntax/text.ts';
import { parseDateParts, parseTimeOfDay } from '../values/date-text.ts';
import { rowZone } from '../values/dates.ts';
import { every, ON_WORKDAYS, ORDINALS, unitOf, weekdayOf } from '../values/schedule.ts';

const PRIORITIES = new Map<string, ImportRow['priority']>([
  ['1', 'urgent'],
  ['2', 'high'],
  ['3', 'medium'],
  ['4', 'none'],
  ['', 'none'],
]);

const FIELDS = {
  content: 'title',
  description: 'description',
  ...notKept('type priority indent date datelang timezone'),
} as const;

/** A label is a word of its own, unlike the @ of an address. */
const LABEL = /(?:^|\s)@(\S+)/g;
/** In a backup, each project is a file `Name [id].csv`. */
const FILE_NAME = /^(.*?)(?: \[(\w+)\])?\.csv$/is;
/** A file does not name its project, but its sections need one. */
const FALLBACK_PROJECT = 'Todoist';

function readDue(draft: Draft, { text }: Cells): void {
  const [column, date] = text('date') ? ['DATE', text('date')] : ['DEADLINE', text('deadline')];
  if (!date) return;
  draft.zone = rowZone(draft, 'TIMEZONE', text('timezone'));
  const repeat = parseTodoistRepeat(date);
  if (!repeat) {
    draft.addDate({ field: 'due', column, text: date, mayBeFreeText: true });
    return;
  }
  const { time, ...value } = repeat;
  draft.rawRecurrence = { column, text: date, value, firstDue: { time } };
  draft.keepInMetadata(column, date);
}

/** Todoist's rows depend on the rows above them: for their section, their parent, or the task that a note is on. */
class Outline {
  /** The latest task, held back since notes may follow. */
  open?: Draft;
  private notesLength = 0;
  private section: PortableSection | null = null;
  private ancestors: { indent: number; ref: string }[] = [];
  private readonly cellsOf: ReturnType<typeof cellsIn>;
  private readonly columns: ColumnToRead[];

  constructor(
    table: Table,
    private readonly project: PortableProject | null,
    private readonly context: ReadContext,
  ) {
    this.cellsOf = cellsIn(table);
    this.columns = withFields(unmapped(table.header), FIELDS);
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
    else if (type === 'meta') report.warn(row, 'CONTENT', `The view setting ${quote(content)} was left out.`);
    // Todoist puts blank rows between tasks, and a spreadsheet may have filled a column of its own there.
    else if (type || content)
      report.fail(row, 'TYPE', 'enum', `${quote(type)} is not task, section, note or meta.`);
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
    open.addComment('DATE', content, { created_at: text('date') });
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
    const draft = readFields(record.row, this.columns, values, this.context.report);
    const { task } = draft;
    task.tags = [...task.title.matchAll(LABEL)].flatMap((match) => match[1] ?? []);
    task.title = task.title.replace(LABEL, '').trim() || task.title;
    task.project = this.project;
    task.section = this.section;
    if (this.section) draft.keepInMetadata('section', this.section.name);

    const priority = cells.code('priority');
    const level = PRIORITIES.get(priority);
    if (level) task.priority = level;
    else
      draft.keepInMetadata('PRIORITY', priority, `${quote(priority)} is not a priority of Todoist (1 to 4).`);
    readDue(draft, cells);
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
      if (project) yield [containerDraft(table.row, context.report, project)];
      const outline = new Outline(table, project, context);
      for await (const records of table.records(context.report))
        yield records.flatMap((record) => outline.add(record));
      if (outline.open) yield [outline.open];
    };
  },
};

const ADVERBS = new Map([
  ['daily', 'day'],
  ['everyday', 'day'],
  ['weekly', 'week'],
  ['monthly', 'month'],
  ['quarterly', 'quarter'],
  ['yearly', 'year'],
]);

const ordinalOf = (word: string) => ORDINALS.get(word) ?? Number(/^(\d\d?)(st|nd|rd|th)?$/.exec(word)?.[1]);

function ruleOf(words: string): string | undefined {
  if (/^(week|work) ?day$/.test(words)) return ON_WORKDAYS;
  if (words === 'weekend') return every(1, 'week', 'BYDAY=SA');
  if (words === 'last day') return every(1, 'month', 'BYMONTHDAY=-1');

  const [, count = '1', rest = ''] = /^(?:(other|\d{1,4}) )?(.*)$/.exec(words) ?? [];
  const interval = count === 'other' ? 2 : Number(count);
  // "every m" could be a minute or a Monday.
  const unit = rest.length > 2 ? unitOf(rest) : undefined;
  if (unit) return every(interval, unit);
  const weekdays = rest.split(/, ?| and /).map(weekdayOf);
  if (weekdays.every(Boolean) && (words === rest || count === 'other'))
    return every(interval, 'week', `BYDAY=${weekdays}`);

  const monthDays = words.split(/, ?| and /).map((word) => (/^\d/.test(word) ? ordinalOf(word) : Number.NaN));
  if (monthDays.every(Boolean)) return every(1, 'month', `BYMONTHDAY=${monthDays}`);
  const [first = '', second = '', third] = words.split(' ');
  if (ordinalOf(first) && weekdayOf(second) && !third)
    return every(1, 'month', `BYDAY=${ordinalOf(first)}${weekdayOf(second)}`);
  const date = parseDateParts(`${words} 2000`);
  return date?.month ? every(1, 'year', `BYMONTH=${date.month}`, `BYMONTHDAY=${date.day}`) : undefined;
}

/** `time` is like `09:00:00`. Undefined if the text is no repeat, or not one of these forms. */
function parseTodoistRepeat(text: string) {
  if (text.length > 200) return undefined;
  const spaced = text.toLowerCase().replace(/\s+/g, ' ');
  const [, phrase = '', clock] =
    /^(.*?)(?: (?:at |@ ?)?(\d\d?:\d\d(?: ?[ap]m)?|\d\d? ?[ap]m))?$/.exec(spaced) ?? [];
  const [, opening, words = ADVERBS.get(phrase)] = /^(every!?|ev!?|after) (.*)$/.exec(phrase) ?? [];
  const rule = words && ruleOf(words);
  const ms = clock && parseTimeOfDay(clock);
  if (!rule || (clock && ms === undefined)) return undefined;
  const from = opening === 'after' || opening?.endsWith('!') ? 'completion' : 'due';
  return { rule, from, time: clock ? new Date(Number(ms)).toISOString().slice(11, 19) : undefined };
}
