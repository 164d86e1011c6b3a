import type { FileRange } from '../../../lib/files.ts';
import type { ColumnMapping } from '../read/mapping.ts';
import { findHeader, likelyHeader, noTitleColumn } from './header.ts';
import { HEADER_SEARCH_RECORDS, type Table, type TableRecord, tableOf, widthOf } from './table.ts';
import { decoded, linesOf } from './text.ts';

async function* recordsOf(sheet: FileRange): AsyncGenerator<TableRecord[]> {
  for await (const lines of linesOf(decoded(sheet, 'utf-8')))
    yield lines.flatMap(({ text }): TableRecord[] => (text ? [JSON.parse(text)] : []));
}

/** Reads a sheet as workbook-process.ts has written it. */
export async function openSheet(sheet: FileRange, mapping: ColumnMapping): Promise<Table> {
  const first: TableRecord[] = [];
  for await (const records of recordsOf(sheet)) if (first.push(...records) >= HEADER_SEARCH_RECORDS) break;
  first.splice(HEADER_SEARCH_RECORDS);
  const header = findHeader(first, mapping);
  if (!header) throw noTitleColumn(likelyHeader(first));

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
