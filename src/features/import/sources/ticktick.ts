import { durationIn } from '../../../lib/time/durations.ts';
import { plainRule } from '../../recurrence/write-rule.ts';
import { type Draft, quote } from '../read/draft.ts';
import { codedPriority } from '../read/fields.ts';
import { positionOf, sectionNamed, takeChecklist } from '../read/hierarchy.ts';
import { notKept } from '../read/source.ts';
import { type Cells, lookAhead, tableSource } from '../read/table-source.ts';
import { hasColumns, type Table } from '../syntax/table.ts';
import { ianaZone, rowZone } from '../values/dates.ts';
import { addStart } from '../values/planning.ts';
import { readBoolean } from '../values/words.ts';

const ITEM = /^\s*([▪▫])\ufe0f?\s*(\S.*)$/;

async function firstZoneIn(table: Table): Promise<string | undefined> {
  for await (const rows of lookAhead(table)) {
    const zone = rows.map(({ text }) => text('timezone')).find(ianaZone);
    if (zone) return zone;
  }
  return undefined;
}

function readState(draft: Draft, { code }: Cells): void {
  const status = code('status');
  // 1 is completed, 2 is archived after that, and -1 is "won't do".
  if (status) draft.setCompleted(['1', '2', '-1'].includes(status));
  if (!/^[012]?$/.test(status))
    draft.keepInMetadata(
      'Status',
      status,
      status === '-1' ? undefined : `${quote(status)} is not known to mean completed.`,
    );
}

function readSchedule(draft: Draft, { text, column }: Cells, otherRowsZone: string | undefined): void {
  const isAllDay = readBoolean(text('isallday'));
  draft.zone =
    rowZone(draft, 'Timezone', text('timezone')) ??
    (isAllDay && !text('timezone') ? otherRowsZone : undefined);
  // A task without a start of its own has its due there.
  const [start, rule] = [text('startdate'), text('repeat')];
  if (start !== text('duedate')) addStart(draft, { column: column('startdate'), text: start });
  for (const date of draft.rawDates) if (isAllDay && /^(due|day)$/.test(date.field)) date.form = 'day';
  if (rule) draft.rawRecurrence = { column: column('repeat'), text: rule, value: plainRule(rule) };
  for (const trigger of text('reminder').match(/[^\s,;]+/g) ?? [])
    draft.rawReminders.push({
      column: column('reminder'),
      text: trigger,
      offset: durationIn(trigger.replace(/^TRIGGER:/i, '')),
    });
}

export const tickTick = tableSource({
  format: 'ticktick',
  requiredColumns: ['title', 'listname'],
  isRecognised: (table) => hasColumns(table, 'ischecklist') || hasColumns(table, 'isallday'),
  hasOnlyListedFields: true,
  fields: {
    title: 'title',
    content: 'description',
    listname: 'project',
    tags: 'tags',
    duedate: 'due_date',
    createdtime: 'created_at',
    completedtime: 'completed_at',
    priority: codedPriority('TickTick', { 0: 'none', 1: 'low', 3: 'medium', 5: 'high' }),
    ...notKept('taskid parentid status timezone isallday'),
  },
  readAs: {
    id: 'taskid',
    parent_id: 'parentid',
    priority: 'priority',
    status: 'status',
    section: 'columnname',
    start_date: 'startdate',
    recurrence: 'repeat',
    reminders: 'reminder',
  },
  async prepare(table) {
    const otherRowsZone = await firstZoneIn(table);
    return (draft, cells) => {
      const { task } = draft;
      const { text, code } = cells;
      task.ref = code('taskid') || task.ref;
      task.parentRef = code('parentid') || task.parentRef;
      // Lists in different folders may have the same name.
      if (task.project) task.project.ref = text('foldername') || null;
      task.section ??= sectionNamed(text('columnname'), null, positionOf(code('columnorder')));
      task.position = positionOf(code('order'));
      readState(draft, cells);
      readSchedule(draft, cells, otherRowsZone);
      if (readBoolean(text('ischecklist')) || /^checklist$/i.test(text('kind')))
        takeChecklist(draft, ITEM, '▪');
    };
  },
});
