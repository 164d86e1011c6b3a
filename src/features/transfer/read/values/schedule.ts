import { invalidAt } from '../../../../lib/errors.ts';
import { completeRecurrence } from '../../../recurrence/recurrence.ts';
import { completeReminder, hasOneTime, NEEDS_ONE_TIME } from '../../../tasks/reminders.ts';
import type { Draft } from '../draft.ts';
import { tryParseJson } from '../syntax/json-records.ts';
import { readByContract } from './by-contract.ts';

export function readReminders(draft: Draft, column: string, value: unknown): void {
  readByContract(draft, column, 'reminders', value, {
    store({ reminders = [] }) {
      if (!reminders.every(hasOneTime))
        throw invalidAt([], 'exclusive', `has a reminder that ${NEEDS_ONE_TIME}`);
      draft.task.reminders = reminders.map(completeReminder);
    },
  });
}

/** A recurrence is written as the API has it, or as a bare RRULE. One that names no zone gets the import's. */
export function readRecurrence(draft: Draft, tz: string): void {
  if (!draft.rawRecurrence) return;
  const { column, value } = draft.rawRecurrence;
  readByContract(draft, column, 'recurrence', value, {
    parse: (text) => tryParseJson(text) ?? { rule: text },
    store({ recurrence }) {
      if (recurrence) draft.task.recurrence = completeRecurrence({ tz, ...recurrence }, draft.task, () => []);
    },
  });
}
