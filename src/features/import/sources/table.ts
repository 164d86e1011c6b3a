// Any table with a title column, and Taskwright's own CSV.

import { isExportHeader, unescapeFormula } from '../../export/writers.ts';
import { planColumns } from '../read/columns.ts';
import { readFields } from '../read/fields.ts';
import { type ImportSource, mapBatches, type ReadDrafts } from '../read/source.ts';
import { readTable } from '../read/table-source.ts';
import type { Table } from '../syntax/table.ts';

/** In our own export, spaces around text belong to it, and an apostrophe before it only escapes a formula. */
const exact = (cell: string) => (cell === '' ? null : unescapeFormula(cell));

function readAnyTable(table: Table): ReadDrafts {
  if (!isExportHeader(table.header)) return (context) => readTable({ table }, {}, context);
  return ({ report, mapping }) => {
    const columns = mapping.apply(planColumns(table.header, true));
    return mapBatches(table.records(report), ({ row, cells }) =>
      Object.assign(readFields(row, columns, cells.map(exact), report), { isOwn: true }),
    );
  };
}

export const csv: ImportSource = { format: 'csv', open: ({ table }) => table && readAnyTable(table) };

export const sheet: ImportSource = {
  format: 'xlsx',
  open: ({ table }) => (table?.isSheet ? readAnyTable(table) : undefined),
};
