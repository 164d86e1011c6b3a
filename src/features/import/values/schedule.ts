// Reads reminders and repeats.
import { invalidAt } from '../../../lib/errors.ts';
import { secondsOf } from '../../../lib/time/durations.ts';
import { startOfDay } from '../../../lib/time/zones.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { completeRecurrence } from '../../recurrence/recurrence.ts';
import { addDuration } from '../../recurrence/wall-clock.ts';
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
  for (const { column, text, offset } of draft.rawReminders) {
    const zone = draft.zone ?? tz;
    const due = task.due_at ?? (task.due_date && startOfDay(task.due_date, zone));
    if (!offset || !due) {
      const fault = due
        ? 'is not a length of time such as -PT30M'
        : 'is a reminder on a task that is not due';
      draft.keepInMetadata(column, text, `${quote(text)} ${fault}.`);
      continue;
    }
    const seconds = secondsOf(offset);
    const before_minutes = Math.abs(Math.round(seconds / 60));
    const isRelative = task.due_at && seconds <= 0 && before_minutes <= MAX_BEFORE_MINUTES;
    const reminder = isRelative ? { before_minutes } : { at: addDuration(due, offset, zone) };
    addReminder(draft, reminder);
  }
}

/** A recurrence is written as the API has it, or as a bare RRULE. If it names no zone, it gets the row's. */
export function readRecurrence(draft: Draft, importZone: string): void {
  if (!draft.rawRecurrence) return;
  const { column, value, text } = draft.rawRecurrence;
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
      draft.task.recurrence = completeRecurrence({ tz, ...recurrence }, draft.task, () => []);
    },
  });
}
