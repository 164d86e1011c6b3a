// Reads CSV as a table: finds its delimiter and header, and streams its records.

import { finished } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseSync } from 'csv-parse/sync';
import { fold } from '../../../lib/fold.ts';
import { keysOfHeader, planColumns } from '../read/columns.ts';
import type { ReadOptions } from '../read/source.ts';
import { type Report, unreadable } from '../report.ts';
import { findHeader, likelyHeader } from './header.ts';
import {
  HEADER_SEARCH_RECORDS,
  type Header,
  isBlank,
  type Table,
  type TableRecord,
  tableOf,
  widthOf,
} from './table.ts';
import {
  countLineEnds,
  LINE_END,
  looksLikeList,
  MAX_RECORD_LENGTH,
  recordTooLong,
  type TextFile,
  withoutQuotedCells,
} from './text.ts';

const csvOptions = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // Tolerate stray quotes, as in 5" nails, and a space between a comma and an opening quote.
  relax_quotes: true,
  ltrim: true,
});

const lineSpan = (cells: string[]): number => cells.reduce((lines, cell) => lines + countLineEnds(cell), 1);

/** Yields the non-empty records after the header, in batches. */
async function* csvRecords(file: TextFile, delimiter: string, headerRow: number) {
  const parser = parse(csvOptions(delimiter));
  const records: TableRecord[] = [];
  let row = headerRow;
  let toSkip = offsetOfLine(file.head, headerRow);
  let pendingLength = 0;
  parser.on('data', (cells: string[]) => {
    if (row > headerRow && !cells.every(isBlank)) records.push({ row, cells });
    // Count lines here, because the parser counts a quoted CRLF as two.
    row += lineSpan(cells);
    pendingLength = 0;
  });
  const outcome = finished(parser).catch((error: unknown) => error);

  try {
    for await (const chunk of file.chunks()) {
      const text = chunk.slice(toSkip);
      toSkip = Math.max(0, toSkip - chunk.length);
      pendingLength += text.length;
      if (await new Promise((resolve) => parser.write(text, resolve))) break;
      if (pendingLength > MAX_RECORD_LENGTH) throw recordTooLong(row);
      yield records.splice(0);
    }
    parser.end();
    const error = await outcome;
    if (error instanceof CsvError)
      throw unreadable(
        'csv_syntax',
        `Line ${row}: A quote is opened and not closed, or the file is cut off.`,
      );
    if (error) throw error;
    yield records;
  } finally {
    parser.destroy();
  }
}

// Tab is first so that it wins the tie for a one-column header. Commas then stay part of the titles.
const DELIMITERS = ['\t', ',', ';', '|'];

function offsetOfLine(text: string, line: number): number {
  const ends = new RegExp(LINE_END, 'g');
  for (let passed = 1; passed < line; passed++) ends.exec(text);
  return ends.lastIndex;
}

function firstRecords(head: string, delimiter: string): TableRecord[] {
  let line = 1;
  const options = { ...csvOptions(delimiter), to: HEADER_SEARCH_RECORDS, skip_records_with_error: true };
  return parseSync(head, options).map((cells) => {
    const row = line;
    line += lineSpan(cells);
    return { row, cells };
  });
}

const delimitersOf = (head: string) => /^"?sep=(.)/i.exec(head)?.slice(1) ?? DELIMITERS;

/** For a file without a title column. */
export const likelyCsvHeader = (head: string): string[] =>
  delimitersOf(head)
    .map((delimiter) => likelyHeader(firstRecords(head, delimiter)))
    .reduce((widest, header) => (header.length > widest.length ? header : widest));

/** Picks the delimiter that gives a title column and the most known columns. Undefined if none gives a title column. */
export function openCsv(file: TextFile, { format, mapping }: ReadOptions): Table | undefined {
  const { head } = file;
  const mayBeList = !format && mapping.choices.size === 0;
  const [best] = delimitersOf(head)
    .flatMap((delimiter) => {
      const header = findHeader(firstRecords(head, delimiter), mapping);
      return header ? { delimiter, ...header } : [];
    })
    .sort((a, b) => b.known - a.known || b.record.cells.length - a.record.cells.length);
  return !best || (mayBeList && isLineOfList(best, head)) ? undefined : csvTable(file, best.delimiter, best);
}

/** For a tool whose first column holds the titles, whatever its user has named it. */
export function openCsvTitledFirst(file: TextFile): Table | undefined {
  const [first, ...sample] = firstRecords(file.head, ',');
  if (!first || widthOf(first.cells) < 2) return undefined;
  const keys = keysOfHeader(first.cells).with(0, 'title');
  return csvTable(file, ',', { record: first, keys, known: 1, above: [], sample });
}

/** A task in a list may be a word such as "Text", or end in "skills, summary, photo". */
function isLineOfList({ record: { row, cells }, above, sample }: Header, head: string): boolean {
  const line = head.split(LINE_END, row).at(-1)?.trim() ?? '';
  if (/^(#+|[-*+])\s/.test(line) && !/^#\s*[,;\t|]/.test(line)) return true;
  // With the wrong delimiter, a line within a long cell looks like a record.
  if (!looksLikeList(head))
    return (
      !line.includes('"') &&
      !withoutQuotedCells(head)
        .split(LINE_END, row)
        .some((each) => each.trim() === line)
    );
  if (widthOf(cells) === 1) return above.at(-1)?.row === row - 1 && !/^(title|task)/.test(fold(line));
  const others = [...above, ...sample];
  const isProse = !/[,;](?! )|[\t|]/.test(line) && !planColumns(cells.slice(0, 1))[0]?.field;
  return isProse && others.filter((other) => other.cells.length === cells.length).length < others.length / 2;
}

function csvTable(file: TextFile, delimiter: string, found: Header): Table {
  const { row, cells: header } = found.record;
  return tableOf(found, false, async function* (report) {
    for await (const records of csvRecords(file, delimiter, row))
      yield records.filter((record) => fitsHeader(record, header, delimiter, report));
  });
}

/** Whether a record's cells line up with the header. If not, the report says why. */
function fitsHeader({ row, cells }: TableRecord, header: string[], delimiter: string, report: Report) {
  if (cells.length > header.length && !cells.slice(header.length).every(isBlank)) {
    const counts = `The row has ${cells.length} cells, and the header ${header.length}.`;
    report.fail(row, null, 'too_many_cells', `${counts} Put text that holds the delimiter in double quotes.`);
    return false;
  }
  // The parser keeps an opening quote that nothing closes properly, and reads on to the next quote.
  const isRunaway = (cell: string) =>
    cell.startsWith('"') && countLineEnds(cell) > 0 && cell.split(delimiter).length >= header.length;
  if (cells.some(isRunaway))
    report.warn(
      row,
      null,
      'A cell starts with a quote and spans lines. If it took in other rows, close its quote.',
    );
  return true;
}
