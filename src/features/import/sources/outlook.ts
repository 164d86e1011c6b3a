import { parseTimeOfDay } from '../../prose/date-text.ts';
import { tableSource } from '../read/table-source.ts';
import { hasColumns } from '../syntax/table.ts';
import { readEstimate } from '../values/planning.ts';
import { readBoolean } from '../values/words.ts';

/** Outlook's day for "never". */
const NO_DATE = /\b4501\b/;

export const outlook = tableSource({
  format: 'outlook',
  requiredColumns: ['subject'],
  isRecognised: (table) => hasColumns(table, 'reminderonoff'),
  readAs: { reminders: 'reminderdate', estimate_minutes: 'totalwork' },
  finish(draft, { text, column }) {
    readEstimate(draft, column('totalwork'), text('totalwork'), 1);
    if (readBoolean(text('reminderonoff'))) {
      const time = parseTimeOfDay(text('remindertime'));
      draft.addDate({
        field: 'reminder',
        column: column('reminderdate'),
        text: text('reminderdate'),
        time,
        mayBeFreeText: true,
      });
    }
    const dates = draft.rawDates.splice(0).filter((date) => !NO_DATE.test(date.text));
    draft.rawDates.push(...dates);
  },
});
