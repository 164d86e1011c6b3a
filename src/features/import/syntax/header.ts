// Finds the header among a table's first records. In doubt there is none, and the caller is shown the likely one.
import { keysOfHeader, listed, planColumns, unmapped } from '../read/columns.ts';
import type { ColumnMapping } from '../read/mapping.ts';
import { unreadable } from '../report.ts';
import { readBoolean } from '../values/words.ts';
import { type Header, isBlank, type TableRecord, widthOf } from './table.ts';
import { countLineEnds } from './text.ts';

const MAX_COLUMNS = 16_384;
/** These hold the titles only where nothing else does. */
const WEAK_TITLE = /^(taskdescription|actionitems?|tasksummary|aufgabenname|nomdelatache|nombredelatarea)$/;

/** Unlike "Project:, Shed, Date:, 3.4.2027" above a table. */
const isName = (cell: string) => isBlank(cell) || (/\p{L}/u.test(cell) && !/:\s*$/.test(cell));

/** A row of data may say "Task" too. It then follows a row of names as wide as itself, with no gap between the rows. */
function mayBeData(
  { row, cells }: TableRecord,
  above: TableRecord[],
  below: TableRecord[],
  isTitleFirst: boolean,
): boolean {
  const previous = above.at(-1);
  const follows = previous && previous.row + countLineEnds(previous.cells.join(' ')) === row - 1;
  const hasRival = above.some(
    (other) => widthOf(other.cells) >= Math.max(2, widthOf(cells)) && other.cells.every(isName),
  );
  const hasValues =
    cells.some((cell) => /\d/.test(cell)) ||
    below.some((other) => other.cells[0] === cells[0] && other.cells[1] !== cells[1]);
  return Boolean(follows) && hasRival && (!isTitleFirst || hasValues);
}

/** The first record that names a title column. */
export function findHeader(records: TableRecord[], mapping: ColumnMapping): Header | undefined {
  const filled = records.filter(({ cells }) => widthOf(cells) > 0);
  const widest = Math.max(...filled.map(({ cells }) => widthOf(cells)));
  const candidates = filled.flatMap((record, index) => {
    const names = record.cells.slice(0, MAX_COLUMNS);
    const [keys, width, above] = [keysOfHeader(names), widthOf(names), filled.slice(0, index)];
    const known = planColumns(names, false, keys).filter(
      ({ name, field }) => field || mapping.chosenFor(name),
    );
    const isChosen = known.some(({ name }) => mapping.chosenFor(name) === 'title');
    const hasTitle = isChosen || known.some(({ field }) => field === 'title');
    const weak = hasTitle || known.length < 2 ? -1 : keys.findIndex((key) => WEAK_TITLE.test(key));
    if (weak >= 0) keys[weak] = 'title';
    const sample = filled.slice(index + 1);
    const isSure =
      isChosen || known.filter(({ name }) => readBoolean(name) === undefined).length >= (width > 6 ? 3 : 2);
    if (
      !(hasTitle || weak >= 0) ||
      (!isSure && mayBeData(record, above, sample, known[0]?.field === 'title' && known[0].key === keys[0]))
    )
      return [];
    const rank = isChosen ? 2 : hasTitle ? 1 : 0;
    return {
      record,
      keys,
      rank,
      hasWeakTitle: !hasTitle,
      known: known.length,
      above,
      sample,
    };
  });
  const headers = candidates.filter(({ rank }) => candidates.every((other) => other.rank <= rank));
  // A lone heading such as "Task" may come before the real header, so prefer a row that looks like a full header.
  return headers.find(({ known, record }) => known > 1 || widthOf(record.cells) === widest) ?? headers[0];
}

/** The first record that is not much narrower than the others. */
export function likelyHeader(records: TableRecord[]): string[] {
  const widest = Math.max(0, ...records.map(({ cells }) => widthOf(cells)));
  return records.find(({ cells }) => widthOf(cells) > widest / 2)?.cells ?? [];
}

export function noTitleColumn(header: string[], otherwise = '') {
  const names = listed(unmapped(header).map(({ name }) => name)) || 'missing';
  const advice = `Name it with "column", as in column=HEADER=title${otherwise}.`;
  return unreadable(
    'no_title_column',
    `The title column is not known. The headers are ${names}. ${advice}`,
    'column',
  );
}
