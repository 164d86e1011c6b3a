// A task's recurrence: filling in its defaults, and finding the occurrence after this one.
import { invalidAt } from '../../lib/errors.ts';
import { DAY_MS } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { isOncePerPeriod, matchingDays, periodNumber } from './days.ts';
import { countedDown, parseRule } from './rule.ts';
import { firstOccurrences, occurrences, type Series } from './series.ts';
import {
  addToLocal,
  type Due,
  dayPart,
  dueAt,
  instantAt,
  localDue,
  type Shift,
  timePart,
  wallClockAt,
} from './wall-clock.ts';

export type Recurrence = NonNullable<Schemas['Recurrence']>;

/** Checks a recurrence against its task's due, and gives it every part. `locate` gives the `loc` of an error. */
export function completeRecurrence(
  given: NonNullable<Schemas['RecurrenceInput']>,
  task: Due,
  locate: (...path: string[]) => string[],
): Recurrence {
  const { from = 'due', tz = 'UTC' } = given;
  const rule = parseRule(given.rule, locate('rule'));
  const due = localDue(task, tz);
  if (!due) throw invalidAt(locate(), 'requires', 'needs the task to have a due_date or a due_at');

  // A default takes the form of the part that was given.
  const form = timePart(given.start ?? given.scheduled ?? due);
  const fallback = dayPart(due) + (form && (timePart(due) || form));
  const { start = fallback, scheduled = fallback } = given;
  if (start.length !== scheduled.length)
    throw invalidAt(locate('scheduled'), 'form', 'must be a day if start is one, and otherwise a time');

  firstOccurrences({ rule, start, tz }, 1, locate('rule'));
  return { rule: rule.text, from, tz, start, scheduled };
}

/** The due and the recurrence of the task that follows a completed one, unless the series ends with it. */
export function nextOccurrence(
  task: Due,
  recurrence: Recurrence,
  completedAt: string,
): (Due & { recurrence: Recurrence }) | undefined {
  const { from, tz, start, scheduled } = recurrence;
  const rule = parseRule(recurrence.rule);
  if (rule.count === 1) return undefined;
  const completion = {
    scheduled,
    dueAt: task.due_at,
    dueOn: dayPart(localDue(task, tz) ?? scheduled),
    completedAt,
    completedOn: dayPart(wallClockAt(completedAt, tz)),
  };
  const next = (from === 'due' ? nextByCalendar : nextFromCompletion)({ rule, start, tz }, completion);
  if (!next) return undefined;
  return { ...dueAt(next, tz), recurrence: { ...recurrence, rule: countedDown(rule), scheduled: next } };
}

/** The dues of the tasks that follow one, if it is completed at that time and each later one when it is due. */
export function duesAfter(task: Due, recurrence: Recurrence, completedAt: string, limit: number): string[] {
  const next = limit > 0 ? nextOccurrence(task, recurrence, completedAt) : undefined;
  const due = next && (next.due_at ?? next.due_date);
  if (!due) return [];
  return [due, ...duesAfter(next, next.recurrence, next.due_at ?? instantAt(due, recurrence.tz), limit - 1)];
}

/** A series that is moved starts afresh at its present occurrence, and its UNTIL moves along. The days that it names stay. */
export function shiftRecurrence(recurrence: Recurrence, shift: Shift): Recurrence {
  const scheduled = shift.local(recurrence.scheduled);
  if (scheduled === recurrence.scheduled) return recurrence;
  const rule = recurrence.rule.replace(/(?<=UNTIL=)(\d{4})(\d\d)(\d\d)/, (_, ...parts: string[]) =>
    shift.local(parts.slice(0, 3).join('-')).replaceAll('-', ''),
  );
  // "Every 7 days, on Mondays" never matches if it starts on a Tuesday.
  const isBarren = matchingDays(parseRule(rule), dayPart(scheduled)).next().done;
  return { ...recurrence, rule, start: isBarren ? recurrence.start : scheduled, scheduled };
}

/** The occurrence that was completed. `dueOn` and `completedOn` are days in the series' zone. */
interface Completion {
  scheduled: string;
  dueAt: string | null;
  dueOn: string;
  completedAt: string;
  completedOn: string;
}

const latest = (...days: string[]) => days.sort().at(-1) ?? '';

function findOccurrence(series: Series, fromDay: string, isWanted: (local: string) => boolean) {
  for (const local of occurrences(series, fromDay)) if (isWanted(local)) return local;
  return undefined;
}

function nextByCalendar(series: Series, completion: Completion): string | undefined {
  const { scheduled, dueAt, dueOn, completedAt, completedOn } = completion;
  // A day early, since a time that the clocks skip can move into the next day.
  const fromDay = addToLocal(latest(dayPart(scheduled), dueOn, completedOn), -DAY_MS);
  return findOccurrence(series, fromDay, (local) => {
    if (local <= scheduled) return false;
    if (!timePart(local)) return local > dueOn && local >= completedOn;
    const instant = instantAt(local, series.tz);
    return (dueAt ? instant > dueAt : dayPart(local) > dueOn) && instant >= completedAt;
  });
}

function nextFromCompletion(series: Series, { dueOn, completedOn }: Completion): string | undefined {
  const { rule } = series;
  const afresh = { ...series, start: completedOn + timePart(series.start) };
  if (rule.filters.length === 0)
    return findOccurrence(afresh, completedOn, (local) => dayPart(local) > completedOn);

  // "Every 12 months, in March" never matches if it starts in April. Such a series goes on from its own start.
  const followed = matchingDays(rule, completedOn).next().done ? series : afresh;
  // The completion stands for its period's one occurrence, even if that day is still to come.
  const skipsPeriod = rule.interval > 1 && isOncePerPeriod(rule, dayPart(followed.start));
  const skippedPeriod = skipsPeriod ? periodNumber(rule, completedOn) : undefined;
  const lastDoneDay = latest(dueOn, completedOn);
  return findOccurrence(
    followed,
    lastDoneDay,
    (local) => dayPart(local) > lastDoneDay && periodNumber(rule, dayPart(local)) !== skippedPeriod,
  );
}
