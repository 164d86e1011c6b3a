import { NOT_KEPT } from '../read/fields.ts';
import { tableSource } from '../read/table-source.ts';
import { hasColumns } from '../syntax/table.ts';
import { isClosedState } from '../values/words.ts';

/** Linear puts an apostrophe before what a spreadsheet could take for a formula. */
const unescaped = (text: string) => text.replace(/^'(?=[-@\p{Sm}])/u, '');

export const linear = tableSource({
  format: 'linear',
  requiredColumns: ['id', 'title'],
  isRecognised: (table) => hasColumns(table, 'team', 'status', 'canceled', 'archived'),
  // Teams name their own statuses.
  fields: { status: null, completed: NOT_KEPT, duedate: NOT_KEPT, parentissue: 'parent_id' },
  // An estimate is in points.
  missingFields: ['estimate_minutes'],
  readAs: { status: 'status', completed_at: 'completed canceled', due_date: 'duedate' },
  finish(draft, { text, column }) {
    const { task } = draft;
    task.title = unescaped(task.title);
    task.description &&= unescaped(task.description);
    task.tags = task.tags.map(unescaped);
    if (task.project) task.project.name = unescaped(task.project.name);
    const ending = text('completed') ? 'completed' : 'canceled';
    draft.seemsCompleted = isClosedState(text('status'));
    draft.addDate({ field: 'completed_at', column: column(ending), text: text(ending) });
    draft.addDate({ field: 'due', column: column('duedate'), text: text('duedate'), form: 'midnight' });
    if (text('archived')) draft.skipReason = { kind: 'archived', column: column('archived') };
  },
});
