// A task's recurrence: filling in its defaults, and finding the occurrence after this one.
import { invalidAt } from '../../lib/errors.ts';
import { DAY_MS } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { countedDown, parseRule } from './rule.ts';
import { firstOccurrences, occurrences } from './series.ts';
import {
  addToLocal,
  type Due,
  dayPart,
  dueAt,
  instantAt,
  localDue,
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
  const completedOn = dayPart(wallClockAt(completedAt, tz));
  const dueOn = dayPart(localDue(task, tz) ?? scheduled);

  function isNextByCalendar(local: string): boolean {
    if (local <= scheduled) return false;
    if (!timePart(local)) return local > dueOn && local >= completedOn;
    const instant = instantAt(local, tz);
    return (task.due_at ? instant > task.due_at : dayPart(local) > dueOn) && instant >= completedAt;
  }
  const isNext = from === 'due' ? isNextByCalendar : (local: string) => dayPart(local) > completedOn;
  // A day early, since a time that the clocks skip can move into the next day.
  const searchFrom = addToLocal([dayPart(scheduled), dueOn, completedOn].sort().at(-1) ?? dueOn, -DAY_MS);
  const candidates =
    from === 'due'
      ? occurrences({ rule, start, tz }, searchFrom)
      : occurrences({ rule, start: completedOn + timePart(start), tz });

  for (const local of candidates) {
    if (isNext(local))
      return {
        ...dueAt(local, tz),
        recurrence: { ...recurrence, rule: countedDown(rule), scheduled: local },
      };
  }
  return undefined;
}
