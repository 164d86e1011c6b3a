import { projectNamed, sectionNamed } from '../groups.ts';
import { parentsByTitle } from '../parents-by-title.ts';
import { mapBatches } from '../source.ts';
import { hasColumns } from '../syntax/table.ts';
import { type Cells, lookAhead, tableSource } from '../table-source.ts';

const NO_SECTION = /^(\(no section\)|untitled section)$/i;

const titled = (cells: Cells) => ({
  row: cells.row,
  title: cells.text('name'),
  // A spreadsheet rounds Asana's ids, which have 16 digits, so they may not tell tasks apart.
  ref: '',
  parentTitle: cells.text('parenttask'),
  project: cells.text('projects'),
});

export const asana = tableSource({
  format: 'asana',
  needs: ['name'],
  isIt: (table) =>
    hasColumns(table, 'taskid', 'sectioncolumn') || hasColumns(table, 'taskid', 'projects', 'parenttask'),
  async prepare(table, context) {
    const link = await parentsByTitle(() => mapBatches(lookAhead(table), titled), context);
    return (draft, cells) => {
      const { task } = draft;
      const inherited = link(draft, cells.column('parenttask'), titled(cells));
      if (inherited) task.project ??= projectNamed(inherited);
      const section = cells.text('sectioncolumn');
      if (!NO_SECTION.test(section)) task.section ??= sectionNamed(section);
    };
  },
});
