// Finds the days and times in a text. chrono-node knows no IANA zones, so it gets only today's date, and gives parts.
import type { Chrono, ParsedComponents, ParsedResult } from 'chrono-node';
import { isDate } from '../../lib/time/instants.ts';
import { addDays } from '../../lib/time/zones.ts';
import { localTime } from '../recurrence/wall-clock.ts';

export interface Span {
  start: number;
  end: number;
}

export interface DatePhrase extends Span {
  text: string;
  /**
   * - `date`: "3 March 2027", and also "tomorrow".
   * - `yearless`: "3 March". Its day is in the nearest year.
   * - `weekday`: "friday", which may be the nearest one in the past, or "next friday".
   * - `relative`: "in 3 days".
   * - `delay`: "in 2 hours".
   * - `time`: "3pm", without a day.
   */
  kind: 'date' | 'yearless' | 'weekday' | 'relative' | 'delay' | 'time';
  day: string;
  /** Such as `T15:00:00`. Empty if it names none, or only a part of the day. */
  time: string;
  /** Minutes east of UTC, if it names a zone. */
  offset: number | undefined;
  /** For a `delay`. */
  delayMs: number;
}

/** The library counts on the process's own clock. At noon, no change of the clocks is near. */
const NOON = 'T12:00:00';

const pad = (number: number | null, length = 2) => String(number).padStart(length, '0');

const dayIn = (parts: ParsedComponents) =>
  `${pad(parts.get('year'), 4)}-${pad(parts.get('month'))}-${pad(parts.get('day'))}`;

const timeIn = (parts: ParsedComponents) =>
  `T${pad(parts.get('hour'))}:${pad(parts.get('minute'))}:${pad(parts.get('second'))}`;

/** Undefined for what is too vague for a due, such as "March" or "evening". */
function kindOf({ start, text }: ParsedResult): DatePhrase['kind'] | undefined {
  const has = start.isCertain.bind(start);
  const isRelative = start.tags().has('result/relativeDate');
  if (has('millisecond') && (isRelative || !/\d/.test(text))) return 'delay';
  if (isRelative) return 'relative';
  if (has('day') && has('month')) return has('year') ? 'date' : 'yearless';
  if (has('day') || has('month') || has('year')) return undefined;
  return has('weekday') ? 'weekday' : has('hour') ? 'time' : undefined;
}

/** Without one, a range such as "from 1 to 2.3" is of versions or pages. */
const CLOCK_SIGN = /:|\d\s?([ap]\.?m|uhr|h)\b/i;

/** Of a range of times, the start counts. A range of days is no due. */
export function findDates(chrono: Chrono, text: string, today: string): DatePhrase[] {
  return chrono.parse(text, new Date(today + NOON)).flatMap((result) => {
    const { start: parts, end: until, index } = result;
    const [kind, day] = [kindOf(result), dayIn(parts)];
    if (!kind || !isDate(day) || (until && (dayIn(until) !== day || !CLOCK_SIGN.test(result.text))))
      return [];
    const time = parts.isCertain('hour') ? timeIn(parts) : '';
    // Some of the library's patterns take in the space or the comma beside a date.
    const [, before = '', own = ''] = /^([\s,]*)(.*?)[\s,.]*$/s.exec(result.text) ?? [];
    const spelled = /[ap]\.m$/i.test(own) ? result.text.trim() : own;
    const start = index + before.length;
    return {
      start,
      end: start + spelled.length,
      text: spelled,
      kind,
      day,
      time,
      offset: parts.isCertain('timezoneOffset') ? (parts.get('timezoneOffset') ?? undefined) : undefined,
      delayMs: localTime(day + time) - localTime(today + NOON),
    };
  });
}

/** The date that a text is, with nothing else in it. */
export function readDate(chrono: Chrono, text: string, today: string): DatePhrase | undefined {
  const [date] = findDates(chrono, text, today);
  return date && !/[^\s,.]/.test(text.slice(0, date.start) + text.slice(date.end)) ? date : undefined;
}

/** Moves a weekday that has passed to its next time. "Last friday" stays: read on that day, it names yet another. */
export function withComingWeekday<Phrase extends DatePhrase>(
  chrono: Chrono,
  date: Phrase,
  today: string,
): Phrase {
  const { kind, text, day } = date;
  const hasPassed = kind === 'weekday' && day < today && readDate(chrono, text, day)?.day === day;
  return hasPassed ? { ...date, day: addDays(day, 7) } : date;
}
