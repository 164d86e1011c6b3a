// Reads reminders and repeats, and helps sources to write their tools' repeats as RRULEs.
import { invalidAt } from '../../../lib/errors.ts';
import { isDate, now } from '../../../lib/time/instants.ts';
import { dayOf, nearestInstant, startOfDay } from '../../../lib/time/zones.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { completeRecurrence } from '../../recurrence/recurrence.ts';
import { parseRule } from '../../recurrence/rule.ts';
import { firstOccurrences } from '../../recurrence/series.ts';
import type { Due } from '../../recurrence/wall-clock.ts';
import { completeReminder, hasOneTime, NEEDS_ONE_TIME } from '../../tasks/write/task.ts';
import { type Draft, quote } from '../read/draft.ts';
import { tryParseJson } from '../syntax/json-stream.ts';
import { readByContract } from './by-contract.ts';

export const MAX_REMINDERS = 10;
const MAX_BEFORE_MINUTES = 525_600;

export function readReminders(draft: Draft, column: string, value: unknown): void {
  readByContract(draft, column, 'reminders', value, {
    store({ reminders = [] }) {
      if (!reminders.every(hasOneTime))
        throw invalidAt([], 'exclusive', `has a reminder that ${NEEDS_ONE_TIME}`);
      draft.task.reminders = reminders.map(completeReminder);
    },
  });
}

export function addReminder(draft: Draft, reminder: Schemas['ReminderInput']): void {
  const { task } = draft;
  if (task.reminders.length < MAX_REMINDERS) task.reminders = [...task.reminders, completeReminder(reminder)];
  else draft.warn(null, `A reminder was left out, since a task has at most ${MAX_REMINDERS}.`);
}

/** `before_minutes` would wait for a due time, so on a due day a reminder becomes an instant. */
export function readRelativeReminders(draft: Draft, tz: string): void {
  const { task } = draft;
  for (const { column, text, seconds } of draft.rawReminders) {
    const due = task.due_at ?? (task.due_date && startOfDay(task.due_date, draft.zone ?? tz));
    if (seconds === undefined || !due) {
      const fault = due
        ? 'is not a length of time such as -PT30M'
        : 'is a reminder on a task that is not due';
      draft.keepInMetadata(column, text, `${quote(text)} ${fault}.`);
      continue;
    }
    const before_minutes = Math.abs(Math.round(seconds / 60));
    const isRelative = task.due_at && seconds <= 0 && before_minutes <= MAX_BEFORE_MINUTES;
    const reminder = isRelative
      ? { before_minutes }
      : { at: nearestInstant(Date.parse(due) + seconds * 1000) };
    addReminder(draft, reminder);
  }
}

function firstDueOf(rule: string, time: string | undefined, tz: string): Due {
  const start = dayOf(now(), tz) + (time ? `T${time}` : '');
  const [first = ''] = firstOccurrences({ rule: parseRule(rule), start, tz }, 1, []);
  return isDate(first) ? { due_date: first, due_at: null } : { due_date: null, due_at: first };
}

/** A recurrence is written as the API has it, or as a bare RRULE. If it names no zone, it gets the row's. */
export function readRecurrence(draft: Draft, importZone: string): void {
  if (!draft.rawRecurrence) return;
  const { column, value, text, firstDue } = draft.rawRecurrence;
  if (value === undefined) {
    draft.keepInMetadata(
      column,
      text ?? '',
      `${quote(text ?? '')} is not a repeat that Taskwright can follow.`,
    );
    return;
  }
  const tz = draft.zone ?? importZone;
  readByContract(draft, column, 'recurrence', value, {
    text,
    parse: (given) => tryParseJson(given) ?? { rule: given },
    store({ recurrence }) {
      if (!recurrence) return;
      if (firstDue) Object.assign(draft.task, firstDueOf(recurrence.rule, firstDue.time, tz));
      draft.task.recurrence = completeRecurrence({ tz, ...recurrence }, draft.task, () => []);
    },
  });
}

const WEEKDAY_NAMES = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

export const ORDINALS = new Map(Object.entries({ first: 1, second: 2, third: 3, fourth: 4, last: -1 }));

export const ON_WORKDAYS = 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR';

const UNITS = {
  day: ['DAILY', 1],
  week: ['WEEKLY', 1],
  month: ['MONTHLY', 1],
  quarter: ['MONTHLY', 3],
  year: ['YEARLY', 1],
} as const;

type Unit = keyof typeof UNITS;

const UNIT_SPELLINGS: [RegExp, Unit][] = [
  [/^d(ays?)?$/, 'day'],
  [/^w(ks?|eeks?)?$/, 'week'],
  [/^m(os?|ths?|nths?|onths?)?$/, 'month'],
  [/^q(trs?|rtrs?|uarters?)?$/, 'quarter'],
  [/^y(rs?|ears?)?$/, 'year'],
];

export const unitOf = (word: string): Unit | undefined =>
  UNIT_SPELLINGS.find(([spelling]) => spelling.test(word))?.[1];

/** The RRULE for every `count` units, with further parts. Empty parts are left out. */
export function every(count: number, unit: Unit, ...parts: (string | false)[]): string {
  const [frequency, factor] = UNITS[unit];
  return plainRule([`FREQ=${frequency}`, `INTERVAL=${count * factor}`, ...parts].filter(Boolean).join(';'));
}

/** Drops the prefix and the redundant INTERVAL=1 that many tools write. */
export const plainRule = (rule: string) =>
  rule
    .trim()
    .replace(/^RRULE:/i, '')
    .replace(/;INTERVAL=1(?=;|$)/i, '');

/** Turns an English weekday, or its first letters, into a code such as `MO`. */
export function weekdayOf(word: string): string | undefined {
  const name =
    word.length < 3 ? undefined : WEEKDAY_NAMES.find((each) => each.startsWith(word) || `${each}s` === word);
  return name?.slice(0, 2).toUpperCase();
}

const DURATION =
  /^([+-])?P(?=\d|T\d)(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,8})M)?(?:(\d{1,9})S)?)?$/i;
const SECONDS_IN_PARTS = [604_800, 86_400, 3600, 60, 1];

/** The seconds in a duration such as `-PT30M`. */
export function secondsIn(duration: string): number | undefined {
  const [matched, sign, ...parts] = DURATION.exec(duration) ?? [];
  const seconds = SECONDS_IN_PARTS.reduce((sum, each, index) => sum + each * Number(parts[index] ?? 0), 0);
  return matched === undefined ? undefined : sign === '-' ? -seconds : seconds;
}
