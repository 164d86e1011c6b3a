// The tasks of one list, as Microsoft Graph gives them.
import { shortMonthParts } from '../../recurrence/days.ts';
import { every, ORDINALS, weekdayOf } from '../../recurrence/write-rule.ts';
import type { Draft, RawDate } from '../read/draft.ts';
import { type Fields, type ImportSource, mapBatches, notKept, objectReader } from '../read/source.ts';
import { type JsonObject, objectIn, objectsIn, textIn, textOf } from '../syntax/json-stream.ts';
import { loadZoneNames, rowZone } from '../values/dates.ts';
import { loadHtmlReader } from '../values/html.ts';
import { addStart } from '../values/planning.ts';

const FIELDS: Fields = {
  id: 'id',
  title: 'title',
  status: 'status',
  importance: 'priority',
  categories: 'tags',
  createddatetime: 'created_at',
  lastmodifieddatetime: 'updated_at',
  ...notKept('body duedatetime completeddatetime isreminderon reminderdatetime recurrence checklistitems'),
  ...notKept('odataetag checklistitemsodatacontext linkedresourcesodatacontext'),
};

/** A pattern has every key, and zeros in those that its type does not use. */
function ruleOf({ pattern, range }: JsonObject): string | undefined {
  const { type, interval, month, dayOfMonth, daysOfWeek, firstDayOfWeek, index } = objectIn(pattern);
  const count = Number(textIn(interval)) || 1;
  const days = [daysOfWeek ?? []].flat().map((name) => weekdayOf(textIn(name).toLowerCase()));
  const onDays = days.length > 0 && `BYDAY=${days}`;
  const onNthDay = [onDays, `BYSETPOS=${ORDINALS.get(textIn(index)) ?? 1}`];
  // A month that lacks the day has the task on its last.
  const date = Number(textIn(dayOfMonth));
  const onDate = date > 28 ? shortMonthParts(date) : [date > 0 && `BYMONTHDAY=${date}`];
  const inMonth = `BYMONTH=${textIn(month)}`;
  const weekStart = count > 1 && `WKST=${weekdayOf(textIn(firstDayOfWeek)) ?? 'SU'}`;

  const { type: ending, endDate, numberOfOccurrences } = objectIn(range);
  const end =
    ending === 'endDate'
      ? `UNTIL=${textIn(endDate).replaceAll('-', '')}`
      : ending === 'numbered' && `COUNT=${textIn(numberOfOccurrences)}`;
  const rules = {
    daily: every(count, 'day', end),
    weekly: every(count, 'week', onDays, weekStart, end),
    absoluteMonthly: every(count, 'month', ...onDate, end),
    relativeMonthly: every(count, 'month', ...onNthDay, end),
    absoluteYearly: every(count, 'year', inMonth, ...onDate, end),
    relativeYearly: every(count, 'year', inMonth, ...onNthDay, end),
  };
  return new Map(Object.entries(rules)).get(textIn(type));
}

function readChecklist(draft: Draft, items: unknown): void {
  for (const { displayName, isChecked, createdDateTime, checkedDateTime } of objectsIn(items)) {
    const subtask = draft.addSubtask(textIn(displayName), isChecked === true);
    subtask.addDate({ field: 'created_at', column: 'checklistItems', text: textIn(createdDateTime) });
    if (isChecked)
      subtask.addDate({ field: 'completed_at', column: 'checklistItems', text: textIn(checkedDateTime) });
  }
}

export const microsoftToDo: ImportSource = {
  format: 'microsoft_todo',
  isTool: true,
  open({ json }, isRequested) {
    if (!json) return undefined;
    const has = json.recordHas;
    const isRecognised =
      has('title') &&
      (has('isReminderOn') ||
        (has('importance') &&
          /"(due|completed)DateTime"\s*:\s*\{|graph\.microsoft\.com.{0,400}todo/i.test(json.head)));
    if (!isRequested && !isRecognised) return undefined;

    return async function* ({ report }) {
      const [fromHtml, zoneOf] = await Promise.all([loadHtmlReader(), loadZoneNames()]);
      const read = objectReader(FIELDS, report);
      yield* mapBatches(json.records(report), ({ row, value: task }) => {
        const draft = read(row, task);
        function dateIn(column: string): Omit<RawDate, 'field'> {
          const { dateTime = task[column], timeZone } = objectIn(task[column]);
          return {
            column,
            text: textIn(dateTime),
            zone: rowZone(draft, `${column}.timeZone`, textIn(timeZone), zoneOf),
          };
        }
        draft.addDate({ field: 'due', form: 'midnight', ...dateIn('dueDateTime') });
        draft.addDate({ field: 'completed_at', ...dateIn('completedDateTime') });
        if (task.isReminderOn) draft.addDate({ field: 'reminder', ...dateIn('reminderDateTime') });
        addStart(draft, dateIn('startDateTime'));
        if (task.hasAttachments) draft.loses('files', 'hasAttachments');

        const { content = task.body, contentType } = objectIn(task.body);
        const text = contentType === 'html' ? fromHtml(draft, 'body', textIn(content)) : textIn(content);
        draft.task.description = /\S/.test(text) ? text : null;
        if (task.recurrence)
          draft.rawRecurrence = {
            column: 'recurrence',
            text: textOf(task.recurrence),
            value: ruleOf(objectIn(task.recurrence)),
          };
        readChecklist(draft, task.checklistItems);
        return draft;
      });
    };
  },
};
