import { isDate } from '../../../lib/time/instants.ts';
import { type DateOrder, parseDateParts } from '../../prose/date-text.ts';
import { wallClockAt } from '../../recurrence/wall-clock.ts';
import type { Draft } from '../read/draft.ts';
import { NOT_KEPT, type Reader, readField } from '../read/fields.ts';
import { type Cells, tableSource } from '../read/table-source.ts';
import { isObject, objectIn, objectsIn, textIn, tryParseJson } from '../syntax/json-stream.ts';
import { hasColumns } from '../syntax/table.ts';
import { readEstimate } from '../values/planning.ts';
import { withoutZeroFraction } from '../values/words.ts';

const PRIORITIES = new Map([
  ['1', 'urgent'],
  ['2', 'high'],
  ['3', 'medium'],
  ['4', 'low'],
]);

/** The time that ClickUp writes for a due day without one. */
const NO_TIME = 'T04:00:00';

/** A list is `[a,b]`, without quotes. */
const itemsOf = (list: unknown) =>
  String(list)
    .replace(/^\[(.*)\]$/s, '$1')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

const readDescription: Reader = ({ task }, _, value) => {
  task.description = String(value).replaceAll('\\n', '\n');
};

/** Each checklist's name has its items, which are texts or objects. */
const readChecklists: Reader = (draft, column, value) => {
  const checklists = tryParseJson(String(value));
  if (!isObject(checklists))
    return draft.keepInMetadata(column, String(value), 'This is not the JSON of checklists.');
  for (const item of Object.values(checklists).flat())
    draft.addSubtask(textIn(item) || textIn(objectIn(item).name), objectIn(item).resolved === true);
};

/** A date column is in milliseconds. Its "… Text" column may give the user's offset, and otherwise `tz` is used. */
function wallClockOf({ code, text }: Cells, name: string, tz: string): string | undefined {
  if (!/^\d{13}$/.test(code(name))) return undefined;
  const offset = parseDateParts(text(`${name}text`))?.offset;
  const instant = new Date(Number(code(name)) + (offset ?? 0) * 60_000).toISOString();
  return offset === undefined ? wallClockAt(instant, tz) : instant.slice(0, 19);
}

/** A comment's date is only text. The task's two creation columns may show whether the day or the month comes first. */
function dateOrderOf(cells: Cells, tz: string): DateOrder | undefined {
  const written = parseDateParts(cells.text('datecreatedtext'));
  const month = Number(wallClockOf(cells, 'datecreated', tz)?.slice(5, 7));
  if (!written?.unordered || written.day === written.month) return undefined;
  return written.month === month ? 'dmy' : written.day === month ? 'mdy' : undefined;
}

function readComments(draft: Draft, cells: Cells, tz: string): void {
  const [column, text] = [cells.column('comments'), cells.text('comments')];
  if (!text) return;
  const comments = tryParseJson(text);
  if (!Array.isArray(comments)) draft.addComment(column, text);
  for (const comment of objectsIn(comments))
    draft.addComment(column, textIn(comment.text), { created_at: textIn(comment.date) });
  if (objectsIn(comments).some(({ by }) => by)) draft.loses('authors', column);
  const order = dateOrderOf(cells, tz);
  for (const date of draft.rawDates) if (date.comment) date.order = order;
}

export const clickUp = tableSource({
  format: 'clickup',
  requiredColumns: ['taskname'],
  isRecognised: (table) =>
    hasColumns(table, 'taskid') &&
    ['taskcontent', 'spacename', 'datecreatedtext'].some((name) => hasColumns(table, name)),
  emptyValues: ['null', '[]', '{}'],
  fields: {
    taskcontent: readDescription,
    taskdescription: readDescription,
    tags: (draft, column, value) => readField(draft, column, 'tags', itemsOf(value)),
    priority: (draft, column, value) =>
      readField(draft, column, 'priority', PRIORITIES.get(withoutZeroFraction(String(value))) ?? value),
    checklists: readChecklists,
    comments: NOT_KEPT,
    duedate: NOT_KEPT,
  },
  readAs: {
    description: 'taskcontent taskdescription',
    tags: 'tags',
    priority: 'priority',
    comments: 'comments',
    assignee: 'assignees',
    due_date: 'duedate',
    completed_at: 'datedone dateclosed',
    estimate_minutes: 'timeestimated',
  },
  finish(draft, cells, { tz }) {
    const { task } = draft;
    const { text, code, column } = cells;
    task.ref = code('taskid') || task.ref;
    task.parentRef = code('parentid') || task.parentRef;
    // Lists in different folders may have the same name.
    if (task.project)
      task.project.ref = [text('spacename'), text('foldername') || text('foldernamepath')]
        .join('/')
        .slice(0, 200)
        .toWellFormed();
    const [assignee, another] = itemsOf(text('assignees'));
    if (assignee && !another) Object.assign(task, { assignee, assigneeColumn: column('assignees') });

    const day = wallClockOf(cells, 'duedate', tz)?.replace(NO_TIME, '') ?? '';
    draft.addDate({ field: 'due', column: column('duedate'), text: isDate(day) ? day : code('duedate') });
    const ending = code('datedone') ? 'datedone' : 'dateclosed';
    draft.addDate({ field: 'completed_at', column: column(ending), text: code(ending) });
    for (const date of draft.rawDates)
      if (date.column === column('startdate'))
        date.text = wallClockOf(cells, 'startdate', tz)?.slice(0, 10) ?? date.text;
    readEstimate(draft, column('timeestimated'), code('timeestimated'), 1 / 60_000);
    if (text('attachments')) draft.loses('files', column('attachments'));
    readComments(draft, cells, tz);
  },
});
