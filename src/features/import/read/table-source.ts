// What the sources that are tables share. Each states only how to recognise its header, and what is special about it.
import { type Report, SilentReport } from '../report.ts';
import { hasColumns, type Table, type TableRecord } from '../syntax/table.ts';
import { isNoValue, isSumLabel, withoutZeroFraction } from '../values/words.ts';
import { type Field, fold, planColumns, unmapped } from './columns.ts';
import { type Draft, quote } from './draft.ts';
import { type ColumnToRead, type Reader, readField, readFields } from './fields.ts';
import {
  type Batches,
  type Content,
  type Fields,
  forEachItem,
  type ImportFormat,
  type ImportSource,
  mapBatches,
  type ReadContext,
  withFields,
} from './source.ts';

/** A record's cells, by the folded names of their columns. */
export interface Cells {
  row: number;
  /** Trimmed. Empty if there is no such column. */
  text(name: string): string;
  /** Like `text`, for an id or a level, which a spreadsheet may write as 1.0. */
  code(name: string): string;
  /** What the file calls the column. */
  column(name: string): string;
}

/** Reads what depends on several cells, or on other rows. */
type Finish = (draft: Draft, cells: Cells, context: ReadContext) => void;

interface TableMapping {
  /** Unlisted columns are read as in any table. With `hasOnlyListedFields`, they go to metadata. */
  fields?: Fields;
  hasOnlyListedFields?: boolean;
  /** Fields that the tool does not have, so that a column of such a name is its user's own, and goes to metadata. */
  missingFields?: Field[];
  /** The tool's words for an empty cell. */
  emptyValues?: string[];
  finish?: Finish;
  /** Replaces `finish`, for a source that must look at the whole table first. */
  prepare?(table: Table, context: ReadContext, name: string | undefined): Promise<Finish>;
}

interface TableSource extends TableMapping {
  format: ImportFormat;
  /** The folded names of the columns that it cannot do without. */
  requiredColumns: string[];
  /** Whether a table with those columns is from this tool. */
  isRecognised(table: Table, name: string | undefined): boolean;
}

export const tableSource = ({
  format,
  requiredColumns,
  isRecognised,
  ...mapping
}: TableSource): ImportSource => ({
  format,
  isTool: true,
  open({ table, name }, isRequested) {
    if (!table || !hasColumns(table, ...requiredColumns) || !(isRequested || isRecognised(table, name)))
      return undefined;
    return (context) => readTable({ table, name }, mapping, context);
  },
});

export function cellsIn({ header }: Table, emptyValues: string[] = []) {
  const indexes = new Map(header.map((name, index) => [fold(name), index] as const).reverse());
  return ({ row, cells }: TableRecord): Cells => {
    function text(name: string) {
      const cell = cells[indexes.get(name) ?? -1]?.trim() ?? '';
      return emptyValues.includes(cell) ? '' : cell;
    }
    const column = (name: string) => header[indexes.get(name) ?? -1]?.trim() ?? name;
    return { row, text, code: (name) => withoutZeroFraction(text(name)), column };
  };
}

/** A pass over the table before the real one. */
export const lookAhead = (table: Table): Batches<Cells> =>
  mapBatches(table.records(new SilentReport()), cellsIn(table));

async function columnsOf(
  table: Table,
  { fields = {}, hasOnlyListedFields, missingFields = [] }: TableMapping,
): Promise<ColumnToRead[]> {
  const { header } = table;
  if (hasOnlyListedFields) return withFields(unmapped(header), fields);
  const percent = missingFields.includes('completed') ? -1 : header.findIndex(isPercentColumn);
  const planned = planColumns(percent < 0 ? header : header.with(percent, ''));
  const columns = withFields(
    planned.map((column) =>
      column.field && missingFields.includes(column.field) ? { ...column, field: null } : column,
    ),
    fields,
  );
  if (percent < 0) return columns;
  const cells = mapBatches(
    withoutSum(table, columns, new SilentReport()),
    (record) => record.cells[percent] ?? '',
  );
  return columns.with(percent, {
    name: header[percent]?.trim() ?? '',
    field: null,
    read: await percentReader(cells),
  });
}

/** A sum has no date and no status, so a task may still be called "Total". */
function isSum({ cells }: TableRecord, columns: ColumnToRead[]): boolean {
  const filled = columns.flatMap(({ field }, index) => {
    const text = cells[index]?.trim() ?? '';
    return isNoValue(text) ? [] : { field, text };
  });
  const label = filled.find(({ field }) => field === 'title') ?? filled[0];
  const others = filled.filter((cell) => cell !== label);
  return (
    Boolean(label && isSumLabel(label.text)) &&
    !others.some(({ field }) => /^(completed|status|due_date|\w+_at)$/.test(field ?? ''))
  );
}

/** Skips the last row if it is a sum. Each row is held back until the next one is seen. */
async function* withoutSum(table: Table, columns: ColumnToRead[], report: Report): Batches<TableRecord> {
  let last: TableRecord[] = [];
  for await (const batch of table.records(report)) {
    const records = last.concat(batch);
    last = records.splice(-1);
    yield records;
  }
  if (last[0] && isSum(last[0], columns))
    report.skip(last[0].row, null, 'The last row is a sum, and no task.');
  else yield last;
}

export async function* readTable(
  { table, name }: Content & { table: Table },
  mapping: TableMapping,
  context: ReadContext,
): Batches<Draft> {
  const { report } = context;
  const { emptyValues = [] } = mapping;
  const columns = await columnsOf(table, mapping);
  const finish = mapping.finish ?? (await mapping.prepare?.(table, context, name));
  const cellsOf = cellsIn(table, emptyValues);

  yield* mapBatches(withoutSum(table, columns, report), (record) => {
    const values = record.cells.map((cell, index) => {
      const text = cell.trim();
      return !text || (emptyValues.includes(text) && columns[index]?.field !== 'title') ? null : text;
    });
    const draft = readFields(record.row, columns, values, report);
    finish?.(draft, cellsOf(record), context);
    return draft;
  });
}

/** Such as "% Complete". Only 100% completes a task. */
const isPercentColumn = (name: string) =>
  /%|percent/i.test(name) && /^(percent(age)?)?(completed?|done|erledigt)(percent(age)?)?$/.test(fold(name));

function parseShare(text: string) {
  const [, number, sign] = /^(\d+(?:[.,]\d+)?)\s*(%)?$/.exec(text.trim()) ?? [];
  return number === undefined
    ? undefined
    : { number: Number(number.replace(',', '.')), isPercent: sign !== undefined };
}

/** The column holds fractions, unless any of its cells shows that it holds percentages. */
async function wholeOf(cells: Batches<string>): Promise<number> {
  for await (const texts of cells)
    if (texts.map(parseShare).some((share) => share && (share.isPercent || share.number > 1))) return 100;
  return 1;
}

async function percentReader(cells: Batches<string>): Promise<Reader> {
  const whole = await wholeOf(cells);
  return (draft, column, value) => {
    const text = String(value);
    const share = parseShare(text);
    if (!share) readField(draft, column, 'status', text);
    else if (share.number >= whole) draft.seemsCompleted = true;
    else if (share.number > 0) draft.keepInMetadata(column, text);
  };
}

interface TitledRow {
  row: number;
  title: string;
  parentTitle: string;
  project: string;
}

const MAX_ANCESTORS = 10;

/**
 * For tables that name a task's parent by its title, which several tasks may share. Gives a function that links a
 * draft to its parent, and returns the project of its nearest ancestor that has one.
 */
export async function parentsByTitle(
  readRows: () => Batches<TitledRow>,
  { reserveMemory, newRef }: ReadContext,
) {
  const byTitle = new Map<string, TitledRow[]>();
  await forEachItem(readRows(), ({ parentTitle }) => {
    if (!parentTitle || byTitle.has(parentTitle)) return;
    reserveMemory(parentTitle.length);
    byTitle.set(parentTitle, []);
  });
  const refs = new Map<number, string>();
  if (byTitle.size > 0) {
    await forEachItem(readRows(), (row) => {
      // Three are enough to tell one candidate from several, even if one of them is the subtask itself.
      const namesakes = byTitle.get(row.title);
      if (!namesakes || namesakes.length === 3) return;
      reserveMemory(row.parentTitle.length + row.project.length);
      namesakes.push(row);
      // A spreadsheet rounds long ids, such as Asana's, so the file's own may not tell tasks apart.
      refs.set(row.row, newRef());
    });
  }
  const candidatesFor = ({ row, parentTitle }: TitledRow) =>
    byTitle.get(parentTitle)?.filter((other) => other.row !== row) ?? [];

  function inheritedProject(row: TitledRow, depth = 0): string {
    const [parent, rival] = candidatesFor(row);
    return !parent || rival || depth > MAX_ANCESTORS
      ? ''
      : parent.project || inheritedProject(parent, depth + 1);
  }

  return (draft: Draft, column: string, row: TitledRow): string => {
    draft.task.ref = refs.get(row.row) ?? draft.task.ref;
    const [parent, rival] = candidatesFor(row);
    if (parent && !rival) draft.task.parentRef = refs.get(parent.row) ?? null;
    else if (row.parentTitle)
      draft.warn(
        column,
        `${rival ? 'Several tasks are' : 'No task is'} named ${quote(row.parentTitle)}, so this one is top-level.`,
      );
    return inheritedProject(row);
  };
}
