import { fold } from '../../../lib/fold.ts';
import type { Draft } from '../read/draft.ts';
import type { Reader } from '../read/fields.ts';
import { projectNamed } from '../read/hierarchy.ts';
import {
  type Batches,
  forEachItem,
  type ImportSource,
  mapBatches,
  type ReadContext,
} from '../read/source.ts';
import { type Cells, lookAhead, parentsByTitle, tableSource } from '../read/table-source.ts';
import { openCsvTitledFirst } from '../syntax/csv.ts';
import { hasColumns, type Table } from '../syntax/table.ts';
import { addBlockers, addStart } from '../values/planning.ts';

/** A relation is `Title (link)`, and several are joined by commas. The link is an address, or the path of a page. */
const LINK =
  /\((?:https:\/\/(?:[\w-]{1,60}\.)?notion\.[^\s()]{1,2000}|(?:[^\s()]|\([^\s()]{0,200}\)){0,1000}[\da-f]{32}\.md)\)/;
/** Notion ends the name of each file with the id of its page. */
const FILE_NAME = /^(.+) [\da-f]{32}(?:_all)?\.csv$/;
const PARENT_COLUMNS = ['parentitem', 'parenttask'];

/** The titles of a cell's first two relations, and the text after them. */
const relationsIn = (cell: string) => cell.slice(0, 5000).split(LINK, 3);
const firstRelated = (cell: string) => relationsIn(cell)[0]?.trim() ?? '';

const readBlockers: Reader = (draft, column, value) => {
  draft.keepInMetadata(column, String(value));
  const titles = String(value).slice(0, 50_000).split(LINK);
  addBlockers(draft, column, titles.length > 1 ? titles.map((title) => title.replace(/^,/, '')) : value);
};

function isRecognised({ header, sample }: Table, name = ''): boolean {
  const isNotions = (cell: string) =>
    cell.length < 2000 &&
    (LINK.test(cell) ||
      /^[\w ,/.-]{1,30}\d{4}[\w :]{0,30} → .*\d|^\d{4}\/[\d/]+ → |:\d\d( [AP]M)? \((GMT[+-][\d:]+|[A-Z]{3,4})\)$/.test(
        cell,
      ));
  return (
    FILE_NAME.test(name) ||
    header.some((cell) => /^(parent item|sub-item|parent-task)$/i.test(cell.trim())) ||
    sample.some(({ cells }) =>
      cells.some(
        (cell, index) => isNotions(cell) && !/^(notes?|description)$/.test(fold(header[index] ?? '')),
      ),
    )
  );
}

const database = tableSource({
  format: 'notion',
  requiredColumns: [],
  // A table that lists each row's tasks is one of projects.
  isRecognised: (table, name) => isRecognised(table, name) && !hasColumns(table, 'tasks'),
  fields: { blockedby: readBlockers },
  readAs: { parent_id: PARENT_COLUMNS.join(' '), blocked_by: 'blockedby' },
  async prepare(table, context, fileName = '') {
    const columnOf = (field: string) => table.columns.find((column) => column.field === field)?.key ?? '';
    const [title, project] = [columnOf('title'), columnOf('project')];
    const parent = PARENT_COLUMNS.find((name) => hasColumns(table, name)) ?? 'parentitem';
    const titled = ({ row, text }: Cells) => ({
      row,
      title: text(title),
      parentTitle: firstRelated(text(parent)),
      project: project && firstRelated(text(project)),
    });
    const link = await parentsByTitle(() => mapBatches(lookAhead(table), titled), context);

    return (draft, cells) => {
      const row = titled(cells);
      const inherited = link(draft, cells.column(parent), row);
      const name = row.project || inherited || FILE_NAME.exec(fileName)?.[1];
      if (name !== draft.task.project?.name) draft.task.project = name ? projectNamed(name) : null;
      if (project && relationsIn(cells.text(project)).length > 2)
        draft.keepAllProjects(cells.column(project), cells.text(project));
      for (const date of [...draft.rawDates]) {
        const { column, text } = date;
        date.mayBeFreeText = true;
        if (!text.includes('→')) continue;
        draft.keepInMetadata(column, text);
        const start = text.slice(0, text.indexOf('→')).trim();
        date.text = date.field === 'day' ? start : endOfRange(text);
        if (date.field === 'due' && !cells.text(columnOf('start_date') || ' '))
          addStart(draft, { column, text: start.replace(/ \d\d?:\d\d.*/, '') });
      }
    };
  },
});

export const notion: ImportSource = {
  ...database,
  open(content, isRequested) {
    const { text, table, json, name = '' } = content;
    if ((table && !table.hasWeakTitle) || json || !text) return database.open(content, isRequested);
    // Users rename the column of titles. A list that only links to a page must not be taken for such a table.
    const renamed = openCsvTitledFirst(text);
    const isCertain = renamed && (isRequested || isRecognised({ ...renamed, sample: [] }, name));
    return database.open(isCertain ? { name, table: renamed } : content, isRequested);
  },
};

/** A range's end omits its day if the start has the same, and the offset is written only once. */
function endOfRange(range: string): string {
  const [start = '', end = ''] = range.split('→').map((part) => part.trim());
  const day = /\d{4}/.test(end) ? '' : (/^(.*?) \d\d?:\d\d/.exec(start)?.[1] ?? '');
  const offset = end.includes(':') && !end.endsWith(')') ? (/\([^()]*\)$/.exec(start)?.[0] ?? '') : '';
  return [day, end, offset].filter(Boolean).join(' ');
}

/**
 * A linked view is exported as one more table, with the tasks of its database again. The database itself ranks higher:
 * it has a folder with a page for each row, and a second file that ends in `_all`.
 */
export function rankOfTable(path: string, folders: Set<string>): number {
  const [, name, id, isWhole] = /^(.+)( [\da-f]{32})(_all)?\.csv$/.exec(path) ?? [];
  const hasPages = name !== undefined && (folders.has(name) || folders.has(name + id));
  return (hasPages ? 2 : 0) + (isWhole ? 1 : 0);
}

/** Gives a function that tells if a table of higher rank has all of this one's titles. It must see the highest first. */
export function viewFinder({ reserveMemory }: ReadContext) {
  const ranks = new Map<string, number>();
  return async (drafts: Batches<Draft>, rank: number): Promise<boolean> => {
    let isView = true;
    await forEachItem(drafts, ({ task: { title } }) => {
      isView &&= (ranks.get(title) ?? 0) > rank;
      if (ranks.has(title)) return;
      reserveMemory(title.length);
      ranks.set(title, rank);
    });
    return isView;
  };
}
