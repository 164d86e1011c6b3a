import type { ImportRow } from '../../row.ts';
import { type Format, quote } from '../draft.ts';
import { readFields } from '../fields.ts';
import type { CsvLayout, CsvRecord } from '../syntax/csv-records.ts';
import { readBoolean } from '../values/words.ts';
import { cellTaker, fitsHeader, fixedColumns, hasColumns, trimmed } from './table.ts';
import { rowZone } from './zone.ts';

const PRIORITIES = new Map<string, ImportRow['priority']>([
  ['', 'none'],
  ['0', 'none'],
  ['1', 'low'],
  ['3', 'medium'],
  ['5', 'high'],
]);

export const isTickTick = (header: string[]): boolean =>
  hasColumns(header, ['listname', 'title']) &&
  ['ischecklist', 'isallday'].some((name) => hasColumns(header, [name]));

export function tickTickFormat(layout: CsvLayout): Format<CsvRecord> {
  const take = cellTaker(layout.header);
  const columns = fixedColumns(layout.header, {
    title: 'title',
    content: 'description',
    listname: 'project',
    tags: 'tags',
    duedate: 'due_date',
    createdtime: 'created_at',
    completedtime: 'completed_at',
    taskid: 'id',
    parentid: 'parent_id',
  });

  return async function* (batches, report) {
    function read({ row, cells }: CsvRecord) {
      const values = cells.map(trimmed);
      const priority = take(values, 'priority');
      const status = take(values, 'status');
      const zoneName = take(values, 'timezone');
      const allDay = readBoolean(take(values, 'isallday'));
      const draft = readFields(row, columns, values, report);

      const level = PRIORITIES.get(priority);
      if (level) draft.task.priority = level;
      else
        draft.keepInMetadata(
          'Priority',
          priority,
          `${quote(priority)} is not a priority of TickTick (0, 1, 3 or 5).`,
        );

      draft.statesCompletion = status !== '';
      draft.task.completed = status === '1' || status === '2';
      if (!/^[012]?$/.test(status))
        draft.keepInMetadata('Status', status, `${quote(status)} is not known to mean completed.`);

      const zone = rowZone(draft, 'Timezone', zoneName);
      for (const rawDate of draft.rawDates)
        Object.assign(rawDate, { zone, allDay: allDay && rawDate.field === 'due' });
      for (const [column] of draft.extras)
        if (/^(repeat|reminder)$/i.test(column))
          draft.warn(column, 'This has no effect here. It is kept in metadata.');
      return draft;
    }

    for await (const records of batches)
      yield records.filter((record) => fitsHeader(record, layout, report)).map(read);
  };
}
