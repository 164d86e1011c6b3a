import type { Reader } from '../fields.ts';
import { hasColumns } from '../syntax/table.ts';
import { tableSource } from '../table-source.ts';
import { parseDateParts } from '../values/date-text.ts';
import { isOpenState, readBoolean, readEnding } from '../values/words.ts';

/** As in 05/Mar/26. */
const DEFAULT_DATE = /^\d\d?\/\p{L}/u;

/** A comment is `date;author;text`. */
const readComment: Reader = (draft, column, value) => {
  const [, created_at = '', body = ''] = /^([^;]*);[^;]*;(.*)$/s.exec(String(value)) ?? [];
  if (parseDateParts(created_at)) draft.addComment(column, body, { created_at });
  else draft.addComment(column, String(value));
};

export const jira = tableSource({
  format: 'jira',
  needs: ['summary'],
  isIt: (table) => hasColumns(table, 'issuekey') || hasColumns(table, 'issueid'),
  // Teams name their own statuses.
  fields: { status: null, labels: 'tags', comment: readComment },
  finish(draft, { text, code, column }) {
    const { task } = draft;
    task.ref = code('issueid') || text('issuekey') || null;
    task.parentRef =
      code('parentid') || code('parent') || (code('issueid') ? null : text('parentkey') || null);

    const status = text('status');
    // The category's name is in the user's language.
    const isDone = isOpenState(text('statuscategory')) ? false : readBoolean(text('statuscategory'));
    draft.setCompleted(
      isDone ?? Boolean(text('resolved') || readBoolean(status) || readEnding(status) === 'cancelled'),
    );
    if (task.completed)
      draft.addDate({ field: 'completed_at', column: column('resolved'), text: text('resolved') });
    for (const date of draft.rawDates) if (DEFAULT_DATE.test(date.text)) date.order = 'dmy';
  },
});
