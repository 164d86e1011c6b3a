// Rows of cells under a header, from a CSV file or from a sheet of a workbook.

import type { Report } from '../report.ts';

export interface TableRecord {
  row: number;
  cells: string[];
}

export interface Header {
  record: TableRecord;
  keys: string[];
  /** Set if the titles are in a column such as "Task Description", for want of a better one. */
  hasWeakTitle?: boolean;
  /** How many of its columns are fields. */
  known: number;
  above: TableRecord[];
  /** The first records below it. */
  sample: TableRecord[];
}

export interface Table extends Pick<Header, 'keys' | 'hasWeakTitle'> {
  header: string[];
  /** The header's line. */
  row: number;
  sample: TableRecord[];
  isSheet: boolean;
  /** The records that hold data, in batches. The report says why others are skipped. Each call starts again. */
  records(report: Report): AsyncIterable<TableRecord[]>;
}

export const HEADER_SEARCH_RECORDS = 60;

export const isBlank = (text: string): boolean => !/\S/.test(text);

export const widthOf = (cells: string[]) => cells.filter((cell) => !isBlank(cell)).length;

/** `readBelow` gives the records after the header that are not blank. */
export function tableOf(
  { record: { row, cells: header }, keys, hasWeakTitle, above, sample }: Header,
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
  return {
    header,
    keys: header.map((_, index) => keys[index] ?? ''),
    hasWeakTitle,
    row,
    sample,
    isSheet,
    records,
  };
}

export const hasColumns = ({ keys }: Table, ...wanted: string[]): boolean =>
  wanted.every((key) => keys.includes(key));
