import type { Report } from '../../report.ts';
import { type Column, type Field, fold } from '../columns.ts';
import { type CsvLayout, type CsvRecord, isBlank } from '../syntax/csv-records.ts';
import { countLineEnds } from '../syntax/text.ts';

export const hasColumns = (header: string[], names: string[]): boolean =>
  names.every((name) => header.some((cell) => fold(cell) === name));

/** The columns of an app's own format: those in `fields` are read as usual, and the others go to metadata. */
export function fixedColumns(header: string[], fields: Record<string, Field>): Column[] {
  const known = new Map(Object.entries(fields));
  return header.map((name, index) => {
    const field = known.get(fold(name)) ?? null;
    known.delete(fold(name));
    return { name: name.trim() || `Column ${index + 1}`, field };
  });
}

export const trimmed = (cell: string): string | null => cell.trim() || null;

/** Returns a function that takes a named cell out of a record, so that it does not also go to metadata. */
export function cellTaker(header: string[]) {
  const indexes = new Map(header.map((name, index) => [fold(name), index]));
  return (values: (string | null)[], name: string): string => {
    const index = indexes.get(name);
    if (index === undefined) return '';
    const value = values[index] ?? '';
    values[index] = null;
    return value;
  };
}

/** Whether a record holds data that lines up with the header. If not, the report says why. */
export function fitsHeader(
  { row, cells }: CsvRecord,
  { header, delimiter }: CsvLayout,
  report: Report,
): boolean {
  if (cells.length > header.length && !cells.slice(header.length).every(isBlank)) {
    const counts = `The row has ${cells.length} cells, and the header ${header.length}.`;
    report.fail(row, null, 'too_many_cells', `${counts} Put text that holds the delimiter in double quotes.`);
    return false;
  }
  // Joined files repeat their header. With one column, that could as well be a task.
  if (header.length > 1 && header.every((name, index) => name.trim() === cells[index]?.trim())) {
    report.skip(row, null, 'The row repeats the header.');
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
