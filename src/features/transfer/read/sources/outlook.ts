import { hasColumns } from '../syntax/table.ts';
import { tableSource } from '../table-source.ts';
import { readBoolean } from '../values/words.ts';

/** Outlook's day for "never". */
const NO_DATE = /\b4501\b/;

export const outlook = tableSource({
  format: 'outlook',
  needs: ['subject'],
  isIt: (table) => hasColumns(table, 'reminderonoff'),
  finish(draft, { text, column }) {
    if (readBoolean(text('reminderonoff')) && text('reminderdate')) {
      const time = `${text('reminderdate').replace(/ 00:00(:00)?$/, '')} ${text('remindertime')}`.trim();
      draft.addDate({ field: 'reminder', column: column('reminderdate'), text: time, mayBeFreeText: true });
    }
    const dates = draft.rawDates.splice(0).filter((date) => !NO_DATE.test(date.text));
    draft.rawDates.push(...dates);
  },
});
