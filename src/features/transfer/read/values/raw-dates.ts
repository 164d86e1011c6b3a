import { FIRST_INSTANT, LAST_INSTANT } from '../../../../lib/time/clock.ts';
import { isDate } from '../../../../lib/time/formats.ts';
import { localInstant } from '../../../../lib/time/local-time.ts';
import { dayOf, startOfDay } from '../../../../lib/time/zones.ts';
import { type Draft, quote, type RawDate } from '../draft.ts';
import type { DateOrders } from './date-order.ts';
import { dayExists, impliedOrder, parseDateParts } from './date-text.ts';

const STORED_FORM = /^\d{4}-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z)?$/;
const DAY_LENGTH = '2026-03-05'.length;

const isStoredForm = (text: string) =>
  STORED_FORM.test(text) && dayExists(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8, 10));

const pad = (number: number, length: number) => String(number).padStart(length, '0');

type Fault = { type: string; says: string };

const NO_DATE = { type: 'date', says: 'is not a date such as 2026-03-05 or 2026-03-05 14:30.' };
const NO_SUCH_DAY = { type: 'date', says: 'is not a day that exists.' };
const AMBIGUOUS = {
  type: 'ambiguous_date',
  says: 'may have the day or the month first, and the other dates do not settle it. Set "date_order" to dmy or mdy.',
};

/** A day or an instant, in the form in which it is stored. */
function resolve(draft: Draft, rawDate: RawDate, zone: string, orders: DateOrders): string | Fault {
  const { text, column } = rawDate;
  if (isStoredForm(text)) return text;
  const parts = parseDateParts(text);
  if (!parts) return NO_DATE;
  let { year, month, day, time, offset } = parts;
  if (parts.unordered) {
    const shown = impliedOrder(parts);
    const order = orders.given ?? (shown === 'ambiguous' ? orders.of(column, draft) : shown);
    if (!order) return AMBIGUOUS;
    if (order === 'mdy') [day, month] = [month, day];
    if (orders.given && month > 12) return { type: 'date', says: `does not fit "date_order" ${order}.` };
  }
  if (!dayExists(year, month, day)) return NO_SUCH_DAY;
  if (parts.assumption) draft.warnOnce(column, parts.assumption);

  const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  // Spreadsheets add a midnight to plain days.
  const isBareMidnight = time === 0 && offset === undefined && draft.columnOf('due_at') !== column;
  if (time === undefined || (isBareMidnight && rawDate.field === 'due')) return date;
  if (rawDate.allDay) offset ??= 0;
  const { at, isAmbiguous } =
    offset === undefined
      ? localInstant(date, time, zone)
      : { at: Date.parse(date) + time - offset * 60_000, isAmbiguous: false };
  if (at < FIRST_INSTANT || at > LAST_INSTANT)
    return { type: 'date', says: 'is outside the years 1 to 9999.' };
  const instant = new Date(at).toISOString();
  if (isAmbiguous)
    draft.warn(column, `The clocks in ${zone} skip or repeat ${quote(text)}. It was read as ${instant}.`);
  return instant;
}

function setDue(draft: Draft, rawDate: RawDate, value: string, zone: string): void {
  const { task } = draft;
  if (task.due_date || task.due_at)
    draft.fail(
      rawDate.column,
      'due_conflict',
      'A task has a due date or a due time, never both. Empty one of them.',
    );
  else if (value.length === DAY_LENGTH) task.due_date = value;
  else if (!rawDate.allDay) task.due_at = value;
  else {
    task.due_date = dayOf(value, zone);
    if (!isDate(task.due_date))
      draft.fail(rawDate.column, 'date', `${quote(rawDate.text)} ${NO_SUCH_DAY.says}`);
  }
}

/** Reads a draft's dates into its task. */
export function readDates(draft: Draft, tz: string, orders: DateOrders): void {
  const { task } = draft;
  for (const rawDate of draft.rawDates) {
    const { field, column, text, zone = tz } = rawDate;
    const value = resolve(draft, rawDate, zone, orders);
    if (typeof value !== 'string') {
      if (rawDate.mayBeFreeText) draft.keepInMetadata(column, text, `${quote(text)} ${value.says}`);
      else draft.fail(column, value.type, `${quote(text)} ${value.says}`);
    } else if (field === 'due') setDue(draft, rawDate, value, zone);
    else {
      const instant = value.length === DAY_LENGTH ? startOfDay(value, zone) : value;
      if (field !== 'completed_at') (rawDate.comment ?? task)[field] = instant;
      else if (draft.statesCompletion && !task.completed)
        draft.keepInMetadata(column, text, 'A task that is not completed has no time of completion.');
      else {
        task.completed = true;
        task.completed_at = instant;
      }
    }
  }
}
