// Turns a draft's raw dates into days and instants, given the file's time zones and its order of day and month.

import { LRUCache } from 'lru-cache';
import { FIRST_INSTANT, isDate, LAST_INSTANT } from '../../../lib/time/instants.ts';
import { dayOf, isTimeZone, localInstant, startOfDay } from '../../../lib/time/zones.ts';
import {
  type DateOrder,
  dayExists,
  impliedOrder,
  parseDateParts,
  parseTimeOfDay,
} from '../../prose/date-text.ts';
import { addDuration } from '../../recurrence/wall-clock.ts';
import { type Draft, quote, type RawDate } from '../read/draft.ts';
import { addReminder } from './schedule.ts';

const STORED_FORM = /^\d{4}-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z)?$/;
const DAY_LENGTH = '2026-03-05'.length;

const isStoredForm = (text: string) =>
  STORED_FORM.test(text) && dayExists(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8, 10));

const pad = (number: number, length: number) => String(number).padStart(length, '0');

type Fault = { type: string; message: string };

const NO_DATE = { type: 'date', message: 'is not a date such as 2026-03-05 or 2026-03-05 14:30.' };
const NO_SUCH_DAY = { type: 'date', message: 'is not a day that exists.' };
const AMBIGUOUS = {
  type: 'ambiguous_date',
  message:
    'may have the day or the month first, and the other dates do not settle it. Set "date_order" to dmy or mdy.',
};

/** A day or an instant, in the form in which it is stored. */
function resolve(draft: Draft, rawDate: RawDate, zone: string, orders: DateOrders): string | Fault {
  const { text, column } = rawDate;
  if (isStoredForm(text) && rawDate.time === undefined) return text;
  const parts = parseDateParts(text);
  if (!parts) return NO_DATE;
  let { year, month, day, offset } = parts;
  const time = rawDate.time ?? parts.time;
  if (parts.unordered) {
    const shown = impliedOrder(parts);
    const order =
      orders.given ??
      rawDate.order ??
      (shown === 'ambiguous' ? orders.of(column, draft, parts.isDotted) : shown);
    if (!order) return AMBIGUOUS;
    if (order === 'mdy') [day, month] = [month, day];
    if (orders.given && month > 12) return { type: 'date', message: `does not fit "date_order" ${order}.` };
  }
  if (!dayExists(year, month, day)) return NO_SUCH_DAY;
  if (parts.assumption && !rawDate.order) draft.warnOnce(column, parts.assumption);

  const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  // Spreadsheets add a midnight to plain days.
  const isTime = rawDate.form === 'time' || rawDate.time !== undefined || draft.columnOf('due_at') === column;
  const isBareMidnight = time === 0 && offset === undefined && !isTime;
  if (time === undefined || (isBareMidnight && rawDate.field === 'due')) return date;
  if (rawDate.form === 'day') offset ??= 0;
  const { at, isAmbiguous } =
    offset === undefined
      ? localInstant(date, time, zone)
      : { at: Date.parse(date) + time - offset * 60_000, isAmbiguous: false };
  if (at < FIRST_INSTANT || at > LAST_INSTANT)
    return { type: 'date', message: 'is outside the years 1 to 9999.' };
  const instant = new Date(at).toISOString();
  if (isAmbiguous)
    draft.warn(column, `The clocks in ${zone} skip or repeat ${quote(text)}. It was read as ${instant}.`);
  return instant;
}

/** The day that an instant stands for, if its form says that it does. */
function dayMeant(instant: string, { form }: RawDate, zone: string, tz: string): string | undefined {
  if (form === 'day') return dayOf(instant, zone);
  const zones = form === 'midnight' ? ['UTC', tz] : form === 'either' ? [tz] : [];
  const days = zones.map((each) => ({ day: dayOf(instant, each), zone: each }));
  return days.find(({ day, zone }) => isDate(day) && startOfDay(day, zone) === instant)?.day;
}

function setDue(draft: Draft, rawDate: RawDate, value: string, zone: string, tz: string): void {
  const { task } = draft;
  const { column, text, form } = rawDate;
  const day = value.length === DAY_LENGTH ? value : dayMeant(value, rawDate, zone, tz);
  if (task.due_date || task.due_at)
    draft.fail(column, 'due_conflict', 'A task has a due date or a due time, never both. Empty one of them.');
  else if (day === undefined) task.due_at = value;
  else if (isDate(day)) task.due_date = day;
  else draft.fail(column, 'date', `${quote(text)} ${NO_SUCH_DAY.message}`);
  if (day === undefined && form === 'midnight')
    draft.warnOnce(
      column,
      `A due day is not midnight in ${tz}, and was read as a time. Set "tz" to its zone.`,
    );
}

/** Joins the time from a separate column with the due's day. */
function joinDueTime(draft: Draft): void {
  const { rawDates, rawDueTime } = draft;
  if (!rawDueTime) return;
  const due = rawDates.find(({ field }) => field === 'due');
  const parts = due && parseDateParts(due.text);
  const time = parseTimeOfDay(rawDueTime.text);
  if (parts && !parts.time && parts.offset === undefined && time !== undefined) due.time = time;
  else
    draft.warn(
      rawDueTime.column,
      `${quote(rawDueTime.text)} is not the time of a due day. It is kept in metadata.`,
    );
}

/** Programs write their earliest day for "never". */
const isNever = (text: string) => text.includes('0001') && parseDateParts(text)?.year === 1;

/** Reads a draft's dates into its task. */
export function readDates(draft: Draft, tz: string, orders: DateOrders): void {
  const { task } = draft;
  joinDueTime(draft);
  for (const rawDate of draft.rawDates) {
    const { field, column, text, zone = draft.zone ?? tz, laterBy } = rawDate;
    if ((!draft.isOwn && isNever(text)) || (rawDate.isFallback && (task.due_date || task.due_at))) continue;
    const given = resolve(draft, rawDate, zone, orders);
    if (typeof given !== 'string') {
      // Earlier releases took any text in a column that they sent to metadata.
      if (rawDate.mayBeFreeText || draft.columnNamed(column)?.isAlsoMetadata)
        draft.keepInMetadata(column, text, `${quote(text)} ${given.message}`);
      else draft.fail(column, given.type, `${quote(text)} ${given.message}`);
      continue;
    }
    const value = laterBy ? addDuration(given, laterBy, text.endsWith('Z') ? 'UTC' : zone) : given;
    if (field === 'due') {
      setDue(draft, rawDate, value, zone, tz);
      continue;
    }
    if (field === 'day') {
      const form = rawDate.form ?? 'midnight';
      const day =
        value.length === DAY_LENGTH
          ? value
          : (dayMeant(value, { ...rawDate, form }, zone, tz) ?? dayOf(value, zone));
      if (isDate(day)) rawDate.store?.(day);
      continue;
    }
    const instant = value.length === DAY_LENGTH ? startOfDay(value, zone) : value;
    if (field === 'reminder') addReminder(draft, { at: instant });
    else if (field !== 'completed_at') (rawDate.comment ?? task)[field] = instant;
    else if (draft.statesCompletion ? !task.completed : draft.seemsOpen && !draft.seemsCompleted)
      draft.keepInMetadata(column, text, 'A task that is not completed has no time of completion.');
    else {
      task.completed = true;
      task.completed_at = instant;
    }
  }
}

/** Limits memory use on a JSON file whose records keep introducing new keys. */
const MAX_COLUMNS = 1000;

const datesOf = ({ rawDates, subtasks }: Draft): RawDate[] => rawDates.concat(subtasks.flatMap(datesOf));

function impliedOrderOf({ text, order }: RawDate) {
  if (order) return undefined;
  const parts = /^\D*\d\d?[-/.]/.test(text) ? parseDateParts(text) : undefined;
  return parts?.unordered ? impliedOrder(parts) : undefined;
}

/** Works out whether a file puts the day or the month first, from the dates that can be read only one way. */
export class DateOrders {
  private ordersByColumn?: Map<string, Set<DateOrder>>;

  constructor(
    readonly given: DateOrder | undefined,
    private readonly readAgain: () => AsyncIterable<Draft[]>,
  ) {}

  /** Scans the whole file, the first time that an ambiguous date appears. */
  async prepareFor(drafts: Draft[]): Promise<void> {
    if (this.given || this.ordersByColumn) return;
    if (!drafts.some((draft) => datesOf(draft).some((rawDate) => impliedOrderOf(rawDate) === 'ambiguous')))
      return;
    const ordersByColumn = new Map<string, Set<DateOrder>>();
    for await (const batch of this.readAgain()) {
      for (const rawDate of batch.flatMap(datesOf)) {
        const order = impliedOrderOf(rawDate);
        if ((order === 'dmy' || order === 'mdy') && ordersByColumn.size < MAX_COLUMNS)
          ordersByColumn.set(
            rawDate.column,
            (ordersByColumn.get(rawDate.column) ?? new Set<DateOrder>()).add(order),
          );
      }
    }
    this.ordersByColumn = ordersByColumn;
  }

  /** The order for a column's ambiguous dates. Undefined if the file has evidence for neither order, or for both. */
  of(column: string, draft: Draft, isDotted?: boolean): DateOrder | undefined {
    const columnOrders = this.ordersByColumn?.get(column);
    const [order, other] =
      columnOrders ?? new Set([...(this.ordersByColumn?.values() ?? [])].flatMap((orders) => [...orders]));
    if (!order && isDotted) return 'dmy';
    if (!order || other) return undefined;
    if (!columnOrders)
      draft.warnOnce(
        column,
        `Dates were read as ${order}, as in the other columns. If not, set "date_order".`,
      );
    return order;
  }
}

const isKnownZone = new LRUCache<string, boolean>({ max: 1000, memoMethod: isTimeZone });

/** Gives the IANA zone that a name stands for, if any. */
type ZoneNames = (name: string) => string | undefined;

export const ianaZone: ZoneNames = (name) => (name.length < 100 && isKnownZone.memo(name) ? name : undefined);

/** Also knows the names of Windows, and IANA's behind a program's prefix, as in `/example.org/1/Europe/Berlin`. */
export async function loadZoneNames(): Promise<ZoneNames> {
  const { WINDOWS_TO_IANA_MAP } = await import('windows-iana');
  const main = WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === '001');
  const ofWindows = new Map<string, string>(main.map(({ windowsName, iana }) => [windowsName, iana[0]]));
  return (name) => {
    const endings = name.startsWith('/')
      ? [3, 2, 1].map((length) => name.split('/').slice(-length).join('/'))
      : [];
    return [name, ofWindows.get(name) ?? '', ...endings].find(ianaZone);
  };
}

/** The zone that a row names for its times, if it is one. */
export function rowZone(draft: Draft, column: string, name: string, zoneOf = ianaZone): string | undefined {
  const zone = zoneOf(name);
  if (name && !zone)
    draft.keepInMetadata(column, name, `${quote(name)} is not a time zone, so "tz" was used.`);
  return zone;
}
