import { parse } from 'csv-parse/sync';
import { truncate } from '../../../../lib/errors.ts';
import { type Report, unreadable } from '../../report.ts';
import { planColumns } from '../columns.ts';
import { type CsvLayout, csvOptions, isBlank, lineSpan } from './csv-records.ts';
import { LINE_END } from './text.ts';

// Tab is first so that it wins the tie for a one-column header. Commas then stay part of the titles.
const DELIMITERS = ['\t', ',', ';', '|'];
const HEADER_SEARCH_RECORDS = 60;
const MAX_COLUMNS = 16_384;

const width = (cells: string[]) => cells.filter((cell) => !isBlank(cell)).length;

function offsetOfLine(text: string, line: number): number {
  const ends = new RegExp(LINE_END, 'g');
  for (let passed = 1; passed < line; passed++) ends.exec(text);
  return ends.lastIndex;
}

function findHeader(head: string, delimiter: string) {
  let line = 1;
  const options = { ...csvOptions(delimiter), to: HEADER_SEARCH_RECORDS, skip_records_with_error: true };
  const records = parse(head, options).map((cells) => {
    const fields = planColumns(cells.slice(0, MAX_COLUMNS)).flatMap(({ field }) => field ?? []);
    const row = line;
    line += lineSpan(cells);
    return {
      delimiter,
      cells,
      row,
      width: width(cells),
      knownColumns: fields.includes('title') ? fields.length : 0,
    };
  });
  const widest = Math.max(...records.map((record) => record.width));
  // A lone heading such as "Task" may come before the real header, so prefer a row that looks like a full header.
  const header =
    records.find(
      (record) => record.knownColumns > 1 || (record.knownColumns === 1 && record.width === widest),
    ) ?? records.find((record) => record.knownColumns > 0);
  return header ? [{ ...header, above: records.filter(({ row }) => row < header.row) }] : [];
}

/** Finds the delimiter and the header row. Picks the delimiter that gives a title column and the most known columns. */
export function detectLayout(head: string, report: Report): CsvLayout {
  const declared = /^"?sep=(.)/i.exec(head)?.[1];
  const [best] = (declared ? [declared] : DELIMITERS)
    .flatMap((delimiter) => findHeader(head, delimiter))
    .sort((a, b) => b.knownColumns - a.knownColumns || b.cells.length - a.cells.length);
  if (!best) {
    const first = truncate(head.trimStart().split(LINE_END, 1).join(''), 80);
    throw unreadable(
      'no_title_column',
      `The file is not JSON, and has no CSV header with a title column. It starts with: ${first}. ` +
        'Name a column "title", "name", "task" or "subject".',
    );
  }
  for (const { row } of best.above.filter((record) => record.width > 1))
    report.warn(row, null, `The row stands above the header in line ${best.row}, and was not imported.`);
  return {
    delimiter: best.delimiter,
    header: best.cells,
    row: best.row,
    offset: offsetOfLine(head, best.row),
  };
}
