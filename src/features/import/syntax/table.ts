// Rows of cells under a header, from a CSV file or from a sheet of a workbook.

import type { FileRange } from '../../../lib/files.ts';
import { fold, planColumns } from '../read/columns.ts';
import type { Report } from '../report.ts';
import { decoded, linesOf } from './text.ts';

export interface TableRecord {
  row: number;
  cells: string[];
}

export interface Header {
  record: TableRecord;
  /** How many of its columns are fields. */
  known: number;
  above: TableRecord[];
  /** The first records below it. */
  sample: TableRecord[];
}

export interface Table {
  header: string[];
  /** The header's line. */
  row: number;
  sample: TableRecord[];
  isSheet: boolean;
  /** The records that hold data, in batches. The report says why others are skipped. Each call starts again. */
  records(report: Report): AsyncIterable<TableRecord[]>;
}

export const HEADER_SEARCH_RECORDS = 60;
const MAX_COLUMNS = 16_384;

export const isBlank = (text: string): boolean => !/\S/.test(text);

export const widthOf = (cells: string[]) => cells.filter((cell) => !isBlank(cell)).length;

/** The first record that names a title column. */
export function findHeader(records: TableRecord[]): Header | undefined {
  const filled = records.filter(({ cells }) => widthOf(cells) > 0);
  const widest = Math.max(...filled.map(({ cells }) => widthOf(cells)));
  const headers = filled.flatMap((record, index) => {
    const fields = planColumns(record.cells.slice(0, MAX_COLUMNS)).flatMap(({ field }) => field ?? []);
    if (!fields.includes('title')) return [];
    return { record, known: fields.length, above: filled.slice(0, index), sample: filled.slice(index + 1) };
  });
  // A lone heading such as "Task" may come before the real header, so prefer a row that looks like a full header.
  return headers.find(({ known, record }) => known > 1 || widthOf(record.cells) === widest) ?? headers[0];
}

/** `readBelow` gives the records after the header that are not blank. */
export function tableOf(
  { record: { row, cells: header }, above, sample }: Header,
  isSheet: boolean,
  readBelow: (report: Report) => AsyncIterable<TableRecord[]>,
): Table {
  // Joined files repeat their header. With one column, that could as well be a task.
  const repeatsHeader = ({ cells }: TableRecord) =>
    header.length > 1 && header.every((name, index) => name.trim() === cells[index]?.trim());

  async function* records(report: Report) {
    for (const record of above.filter(({ cells }) => widthOf(cells) > 1 || widthOf(header) === 1))
      report.warn(record.row, null, `The row stands above the header in line ${row}, and was not imported.`);
    for await (const batch of readBelow(report)) {
      for (const record of batch.filter(repeatsHeader))
        report.skip(record.row, null, 'The row repeats the header.');
      yield batch.filter((record) => !repeatsHeader(record));
    }
  }
  return { header, row, sample, isSheet, records };
}

/** `names` must be folded: see `fold`. */
export function hasColumns({ header }: Table, ...names: string[]): boolean {
  const given = header.map(fold);
  return names.every((name) => given.includes(name));
}

async function* recordsOf(sheet: FileRange): AsyncGenerator<TableRecord[]> {
  for await (const lines of linesOf(decoded(sheet, 'utf-8')))
    yield lines.flatMap(({ text }): TableRecord[] => (text ? [JSON.parse(text)] : []));
}

/** Reads a sheet as workbook-process.ts has written it. Undefined if it has no title column. */
export async function openSheet(sheet: FileRange): Promise<Table | undefined> {
  const first: TableRecord[] = [];
  for await (const records of recordsOf(sheet)) if (first.push(...records) >= HEADER_SEARCH_RECORDS) break;
  const header = findHeader(first.slice(0, HEADER_SEARCH_RECORDS));
  if (!header) return undefined;

  // A column without a name is as wide as the cells under it.
  const { row, cells } = header.record;
  const width = Math.max(...header.sample.map((record) => record.cells.length), cells.length);
  const record = { row, cells: Array.from({ length: width }, (_, index) => cells[index] ?? '') };
  return tableOf({ ...header, record }, true, async function* (report) {
    for await (const records of recordsOf(sheet)) {
      const below = records.filter((each) => each.row > row && widthOf(each.cells) > 0);
      for (const each of below.filter(({ cells }) => widthOf(cells.slice(width)) > 0))
        report.warn(each.row, null, 'The cells to the right of the last column were left out.');
      yield below;
    }
  });
}
