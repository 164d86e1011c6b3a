// Writes tasks as CSV and as JSON Lines, and lists the formats.
import { stringify } from 'csv-stringify/sync';
import { EXPORT_COLUMNS, type PortableComment, type PortableTask, V1_COLUMNS } from './portable-task.ts';

export interface FormatWriter {
  /** What the file starts with, even if it has no tasks. */
  header: string;
  /** Takes the place of the tasks if there are none. */
  whenEmpty?: string;
  footer?: string;
  render(tasks: PortableTask[]): string;
  /** Only in a format that has comments: writes a task whose comments may not fit in memory together. */
  renderWithStreamedComments?(
    task: PortableTask,
    comments: AsyncIterable<PortableComment[]>,
  ): AsyncIterable<string>;
}

/** A CSV row describes one task, so it leaves out these details of a project. */
const isInCsv = (name: string) =>
  !['project_description', 'project_archived', 'project_metadata'].includes(name);

const CSV_COLUMNS = EXPORT_COLUMNS.filter(({ name }) => isInCsv(name));

const V1_CSV_COLUMNS = V1_COLUMNS.filter(isInCsv);

/** Every release's exports, in both formats, have the columns of the first release's CSV. */
export const isExportHeader = (names: string[]) => V1_CSV_COLUMNS.every((name) => names.includes(name));

// A spreadsheet takes a cell that starts with an apostrophe as text, and not as a formula. Escaping a leading
// apostrophe too makes that reversible, and escaping empty text tells it apart from no value.
const NEEDS_ESCAPE = /^(?:[\t\r\n']|\s*[=+\-@＝＋－＠]|$)/;

const escapeFormula = (text: string): string => (NEEDS_ESCAPE.test(text) ? `'${text}` : text);

export const unescapeFormula = (cell: string): string =>
  cell.startsWith("'") && NEEDS_ESCAPE.test(cell.slice(1)) ? cell.slice(1) : cell;

const isPlainTag = (tag: string) => !/^[\s[]|[,;|\r\n]|\s$/.test(tag);

function cellOf(column: string, value: unknown): string {
  if (typeof value === 'string') return escapeFormula(value);
  if (value === null || value === undefined || (typeof value === 'object' && Object.keys(value).length === 0))
    return '';
  const isPlainList = column === 'tags' && Array.isArray(value) && value.every(isPlainTag);
  return escapeFormula(isPlainList ? value.join(', ') : JSON.stringify(value));
}

const csvRecord = (task: PortableTask) => CSV_COLUMNS.map(({ name, read }) => cellOf(name, read(task)));

const csvWriter: FormatWriter = {
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  header: `\ufeff${CSV_COLUMNS.map(({ name }) => name).join(',')}\r\n`,
  render: (tasks) =>
    // Semicolons and tabs are quoted too, since some spreadsheets split on them.
    stringify(tasks.map(csvRecord), { record_delimiter: '\r\n', quoted_match: /[\r\n\t;]|^\s|\s$/ }),
};

function jsonLine(task: PortableTask): string {
  const record: Record<string, unknown> = {};
  for (const { name, read } of EXPORT_COLUMNS) record[name] = read(task);
  record.comments = task.comments;
  return `${JSON.stringify(record)}\n`;
}

const AFTER_COMMENTS = ']}\n';

/** Writes the same text as `jsonLine`, in pieces. */
async function* renderWithStreamedComments(task: PortableTask, batches: AsyncIterable<PortableComment[]>) {
  yield jsonLine({ ...task, comments: [] }).slice(0, -AFTER_COMMENTS.length);
  let separator = '';
  for await (const comments of batches) {
    yield separator + JSON.stringify(comments).slice(1, -1);
    separator = ',';
  }
  yield AFTER_COMMENTS;
}

const jsonlWriter: FormatWriter = {
  header: '',
  render: (tasks) => tasks.map(jsonLine).join(''),
  renderWithStreamedComments,
};

/** `open` gives a writer for one file. The calendar's libraries are loaded only when they are needed. */
export const WRITERS = {
  csv: { mediaType: 'text/csv', open: async () => csvWriter },
  jsonl: { mediaType: 'application/x-ndjson', open: async () => jsonlWriter },
  ics: {
    mediaType: 'text/calendar',
    open: async (zone: string) => (await import('./icalendar.ts')).calendarWriter(zone),
  },
} satisfies Record<string, { mediaType: string; open(zone: string): Promise<FormatWriter> }>;
