// The reader of dates and repeats in prose. It finds them in a title, or reads a text that is nothing else.
import { isDate } from '../../lib/time/instants.ts';
import { addDays, dayOf, nearestInstant } from '../../lib/time/zones.ts';
import { tryParseRule } from '../recurrence/rule.ts';
import { occurrences } from '../recurrence/series.ts';
import { type Due, dayPart, dueAt, localTime, timePart, wallClockAt } from '../recurrence/wall-clock.ts';
import { type DatePhrase, readDate, type Span, withComingWeekday } from './dates.ts';
import { Doubts, type DueDate, isHalfRead, withoutTaken } from './doubts.ts';
import type { Language } from './languages.ts';
import { findRepeats, type RepeatPhrase } from './repeats.ts';

export interface Clock {
  now: string;
  tz: string;
}

export interface Schedule extends Due {
  recurrence: Pick<RepeatPhrase, 'rule' | 'from'> | null;
}

/** The phrases that make up a schedule. `time` is for a time that stands apart from its day. */
interface Phrases {
  repeat?: RepeatPhrase;
  day?: DatePhrase;
  time?: DatePhrase;
  until?: DatePhrase;
}

/** The first occurrence from `from` on. "Every other friday" starts on the next Friday, in whichever week that is. */
function firstOccurrence(text: string, from: string, tz: string): string | undefined {
  const rule = tryParseRule(text);
  const [first] = rule ? occurrences({ rule: { ...rule, interval: 1 }, start: from, tz }) : [];
  return first;
}

/** `earliest` is the local time before which nothing that recurs is due. */
function scheduleOf(
  { repeat, day, time = day, until }: Phrases,
  { now, tz }: Clock,
  earliest: string,
): Schedule | undefined {
  const atInstant = (instant: number) => wallClockAt(nearestInstant(instant), tz);
  let local = (day?.day ?? dayPart(earliest)) + (time?.time ?? '');
  if (day?.kind === 'delay') local = atInstant(Date.parse(now) + day.delayMs);
  else if (time?.time && time.offset !== undefined)
    local = atInstant(localTime(local) - time.offset * 60_000);
  if (timePart(local) && local < earliest && (!day || day.kind === 'weekday'))
    local = addDays(dayPart(local), day ? 7 : 1) + timePart(local);
  if (!isDate(dayPart(local))) return undefined;

  if (!repeat) {
    // The wall clock cannot tell the halves of a repeated hour apart.
    const instant = day?.kind === 'delay' && nearestInstant(Date.parse(now) + day.delayMs);
    return { ...(instant ? { due_date: null, due_at: instant } : dueAt(local, tz)), recurrence: null };
  }
  const rule = repeat.rule + (until ? `;UNTIL=${until.day.replaceAll('-', '')}` : '');
  const first = firstOccurrence(rule, local, tz);
  return first ? { ...dueAt(first, tz), recurrence: { rule, from: repeat.from } } : undefined;
}

const ENDS_REPEAT = /^(until|till|ending)/;

const BARE_HOUR = /(?<![\d:.+-])(?:1[0-2]|[1-9])(?:[:.]\d\d)?(?: uhr)?(?: tonight)?$/i;
const MORNING = /\b(morning|breakfast|wake)\b/i;
const EVENING = /\b(afternoon|evening|night|tonight|dinner)\b/i;

/** Settles a time that says neither am nor pm by the rest of the text, or else by the usual hours of a day. */
function withMeridiem(date: DueDate, text: string): DueDate {
  const hour = Number(date.time.slice(1, 3)) % 12;
  const isBare = date.time !== '' && BARE_HOUR.test(date.text);
  // Whoever has until midnight on Friday has all of Friday.
  if (/midnight/i.test(date.text) || (isBare && hour === 0 && /night/i.test(date.text)))
    return { ...date, time: 'T23:59:00' };
  if (!isBare || hour === 0) return date;
  const isAfternoon =
    !MORNING.test(text) && (EVENING.test(text) || hour <= (/[:.]\d\d$/.test(date.text) ? 5 : 6));
  return { ...date, time: `T${String(hour + (isAfternoon ? 12 : 0)).padStart(2, '0')}${date.time.slice(3)}` };
}

export interface FoundSchedule extends Schedule {
  /** Where the text says each part. */
  spans: (Span & { field: keyof Schedule })[];
}

/** For a title. Of several dates, the last counts. */
export function findSchedule(text: string, language: Language, clock: Clock): FoundSchedule | undefined {
  const earliest = wallClockAt(clock.now, clock.tz);
  const doubts = new Doubts(language, dayPart(earliest));
  const phrases: Phrases = {};
  for (const repeat of findRepeats(text)) {
    if (!doubts.isRepeat(text, repeat)) continue;
    phrases.repeat = repeat;
    break;
  }
  const { repeat } = phrases;
  for (const found of doubts.findDues(repeat ? withoutTaken(text, repeat) : text, {
    isRepeating: !!repeat,
  })) {
    const date = withMeridiem(found, text);
    const role = date.kind === 'time' ? 'time' : repeat && ENDS_REPEAT.test(date.lead) ? 'until' : 'day';
    phrases[role] ??= date;
    if (phrases.day && (phrases.day.time || phrases.time) && (!repeat || phrases.until)) break;
  }
  if (phrases.day?.time) phrases.time = undefined;
  const { day, time, until } = phrases;
  const schedule = (repeat || day || time) && scheduleOf(phrases, clock, earliest);
  if (!schedule) return undefined;
  const spansOf = (field: keyof Schedule, spans: (Span | undefined)[]) =>
    spans.flatMap((span) => (span ? { field, start: span.start, end: span.end } : []));
  const dueField = schedule.due_at ? 'due_at' : 'due_date';
  const spans = [...spansOf('recurrence', [repeat, until]), ...spansOf(dueField, [day, time])];
  return isHalfRead(text, spans) ? undefined : { ...schedule, spans };
}

const MAX_LENGTH = 200;
const REPEAT_CLAUSES =
  /^(?:\s*@)?(.*?)(?:\b(?:starting|from)(?: on)? (.+?))?(?:\b(?:until|ending)(?: on)? (.+))?$/is;

/**
 * For a text that is known to be a date or a repeat, such as a cell of a file. All of it must be understood. It may
 * have been written some time ago, so a day without a year is the nearest, also in the past.
 */
export function readSchedule(text: string, language: Language, clock: Clock): Schedule | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const today = dayOf(clock.now, clock.tz);
  const [repeat] = findRepeats(text);
  const [, ...clauses] = repeat?.start === 0 ? (REPEAT_CLAUSES.exec(text.slice(repeat.end)) ?? []) : [];
  const read = (words = '') => {
    // Numbers alone could have the day or the month first.
    const date = /^[\d\s]*\d[/.]\d/.test(words) ? undefined : readDate(language.chrono, words, today);
    return date && withComingWeekday(language.chrono, date, today);
  };
  if (clauses.length === 0) {
    const date = read(text);
    return date && scheduleOf(date.kind === 'time' ? { time: date } : { day: date }, clock, today);
  }
  const [time, day, until] = clauses.map((words) => (words?.trim() ? (read(words) ?? null) : undefined));
  if (time === null || day === null || until === null || (time && time.kind !== 'time')) return undefined;
  return scheduleOf({ repeat, time, day, until }, clock, today);
}
