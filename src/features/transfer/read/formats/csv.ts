import { isExportHeader } from '../../write/csv.ts';
import { unescapeFormula } from '../../write/formula-escape.ts';
import { planColumns } from '../columns.ts';
import type { Format } from '../draft.ts';
import { readFields } from '../fields.ts';
import type { CsvLayout, CsvRecord } from '../syntax/csv-records.ts';
import { fitsHeader, trimmed } from './table.ts';

const exact = (cell: string) => (cell === '' ? null : unescapeFormula(cell));

export function csvFormat(layout: CsvLayout): Format<CsvRecord> {
  const isOwn = isExportHeader(layout.header);
  const columns = planColumns(layout.header, isOwn);
  // In our own export, spaces around text belong to it, and an apostrophe before it only escapes a formula.
  const read = isOwn ? exact : trimmed;
  return async function* (batches, report) {
    for await (const records of batches) {
      yield records
        .filter((record) => fitsHeader(record, layout, report))
        .map(({ row, cells }) => readFields(row, columns, cells.map(read), report));
    }
  };
}
