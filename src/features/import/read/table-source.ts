// What the sources that are tables share. Each states only how to recognise its header, and what is special about it.
import { type Report, SilentReport } from '../report.ts';
import { noTitleColumn } from '../syntax/header.ts';
import { hasColumns, type Table, type TableRecord } from '../syntax/table.ts';
import { isNoValue, isSumLabel, readNumber, withoutZeroFraction } from '../values/words.ts';
import { type Field, planColumns, unmapped } from './columns.ts';
import { type Draft, quote } from './draft.ts';
import { type ColumnToRead, readFields, shareReader } from './fields.ts';
import {
  type Batches,
  type Content,
  type Fields,
  forEachItem,
  type ImportFormat,
  type ImportSource,
  mapBatches,
  type ReadAs,
  type ReadContext,
  withFields,
} from './source.ts';

/** A record's cells, by the keys of their columns. */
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

interface TableRules {
  /** Unlisted columns are read as in any table. With `hasOnlyListedFields`, they go to metadata. */
  fields?: Fields;
  hasOnlyListedFields?: boolean;
  readAs?: ReadAs;
  /** Fields that the tool does not have, so that a column of such a name is its user's own, and goes to metadata. */
  missingFields?: Field[];
  /** The tool's words for an empty cell. */
  emptyValues?: string[];
  finish?: Finish;
  /** Replaces `finish`, for a source that must look at the whole table first. */
  prepare?(table: MappedTable, context: ReadContext, name: string | undefined): Promise<Finish>;
}

interface TableSource extends TableRules {
  format: ImportFormat;
  /** The keys of the columns that it cannot do without. */
  requiredColumns: string[];
  /** Whether a table with those columns is from this tool. */
  isRecognised(table: Table, name: string | undefined): boolean;
}

export const tableSource = ({
  format,
  requiredColumns,
  isRecognised,
  ...rules
}: TableSource): ImportSource => ({
  format,
  isTool: true,
  open({ table, name }, isRequested) {
    if (!table || !hasColumns(table, ...requiredColumns) || !(isRequested || isRecognised(table, name)))
      return undefined;
    return (context) => readTable({ table, name }, rules, context);
  },
});

export function cellsIn({ header, keys }: Table, emptyValues: string[] = []) {
  const indexes = new Map(keys.map((key, index) => [key, index] as const).reverse());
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

export interface MappedTable extends Table {
  columns: ColumnToRead[];
}

/** Such as "% Complete". Only 100% completes a task. */
const isPercentColumn = ({ name, key }: ColumnToRead) =>
  /%|percent/i.test(name) && /^(percent(age)?)?(completed?|done|erledigt)(in)?(percent(age)?)?$/.test(key);

function plannedColumns(
  { header, keys }: Table,
  { hasOnlyListedFields, missingFields = [] }: TableRules,
): ColumnToRead[] {
  const plain = unmapped(header, keys);
  if (hasOnlyListedFields) return plain;
  const percent = missingFields.includes('completed') ? undefined : plain.find(isPercentColumn);
  const others = plain.map((column) => (column === percent ? '' : column.key));
  return planColumns(header, false, others).map((column, index) => {
    // Earlier releases sent "Complete in %" to metadata.
    if (percent && plain[index] === percent)
      return { ...percent, field: 'percent_complete', isAlsoMetadata: /in(percent|$)/.test(percent.key) };
    return column.field && missingFields.includes(column.field) ? { ...column, field: null } : column;
  });
}

/** Settles what each column is: by its name, by what the source knows, and last by the caller's word. */
export async function mapTable(
  table: Table,
  rules: TableRules,
  { mapping }: ReadContext,
): Promise<MappedTable> {
  const columns = mapping.apply(withFields(plannedColumns(table, rules), rules.fields ?? {}, rules.readAs));
  if (!columns.some(({ field }) => field === 'title')) throw noTitleColumn(table.header);
  const percent = columns.findIndex(({ field }) => field === 'percent_complete');
  const shares = columns[percent];
  if (shares) {
    const cells = mapBatches(
      withoutSum(table, columns, new SilentReport()),
      (record) => record.cells[percent] ?? '',
    );
    shares.read = shareReader(await wholeOf(cells));
  }
  return { ...table, keys: columns.map(({ key }) => key), columns };
}

/** The column holds fractions, unless any of its cells shows that it holds percentages. */
async function wholeOf(cells: Batches<string>): Promise<number> {
  const isPercentage = (text: string) =>
    /^[\d.,]+\s*%$/.test(text) || (readNumber(text.replace(',', '.')) ?? 0) > 1;
  for await (const texts of cells) if (texts.some((text) => isPercentage(text.trim()))) return 100;
  return 1;
}

/** A sum has no date and no status, so a task may still be called "Total". */
function isSum({ cells }: TableRecord, columns: ColumnToRead[]): boolean {
  const filled = columns.flatMap(({ field, isAlsoMetadata }, index) => {
    const text = cells[index]?.trim() ?? '';
    return isNoValue(text) ? [] : { field: isAlsoMetadata ? null : field, text };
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
  { table: given, name }: Content & { table: Table },
  rules: TableRules,
  context: ReadContext,
): Batches<Draft> {
  const { report } = context;
  const { emptyValues = [] } = rules;
  const table = await mapTable(given, rules, context);
  const { columns } = table;
  const finish = rules.finish ?? (await rules.prepare?.(table, context, name));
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
    const ref = refs.get(row.row);
    if (ref) Object.assign(draft.task, { ref, alias: draft.task.ref ?? undefined });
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
