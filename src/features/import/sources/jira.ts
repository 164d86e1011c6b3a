import { parseDateParts } from '../../prose/date-text.ts';
import type { Reader } from '../read/fields.ts';
import { tableSource } from '../read/table-source.ts';
import { hasColumns } from '../syntax/table.ts';
import { readEstimate } from '../values/planning.ts';
import { isClosedState, isOpenState, readBoolean } from '../values/words.ts';

/** As in 05/Mar/26. */
const DEFAULT_DATE = /^\d\d?\/\p{L}/u;

/** A comment is `date;author;text`. */
const readComment: Reader = (draft, column, value) => {
  const [, created_at = '', body = ''] = /^([^;]*);[^;]*;(.*)$/s.exec(String(value)) ?? [];
  if (!parseDateParts(created_at)) return draft.addComment(column, String(value));
  draft.addComment(column, body, { created_at });
  draft.loses('authors', column);
};

const SIGNS = ['issueid', 'issuetype', 'statuscategory', 'projectkey', 'resolved'];

export const jira = tableSource({
  format: 'jira',
  requiredColumns: ['summary'],
  isRecognised: (table) =>
    hasColumns(table, 'issuekey')
      ? SIGNS.some((name) => hasColumns(table, name))
      : hasColumns(table, 'issueid', 'issuetype'),
  // Teams name their own statuses.
  fields: { status: null, labels: 'tags', comment: readComment, inwardissuelinkblocks: 'blocked_by' },
  readAs: {
    id: 'issueid',
    status: 'status statuscategory',
    comments: 'comment',
    completed_at: 'resolved',
    estimate_minutes: 'originalestimate',
  },
  finish(draft, { text, code, column }) {
    const { task } = draft;
    const usesKeys = !code('issueid') && !task.ref;
    task.ref = code('issueid') || task.ref || text('issuekey') || null;
    task.parentRef = code('parentid') || code('parent') || (usesKeys && text('parentkey')) || task.parentRef;
    // Links name an issue by its key.
    task.alias = text('issuekey');
    readEstimate(draft, column('originalestimate'), text('originalestimate'), 1 / 60);
    if (text('attachment')) draft.loses('files', column('attachment'));

    const [status, category] = [text('status'), text('statuscategory')];
    // The category's name is in the user's language.
    const isDone = isOpenState(category) ? false : isClosedState(category) || readBoolean(category);
    if (isDone !== undefined) draft.setCompleted(isDone);
    draft.seemsCompleted ||= isClosedState(status);
    if (isDone !== false)
      draft.addDate({
        field: 'completed_at',
        column: column('resolved'),
        text: text('resolved'),
        mayBeFreeText: true,
      });
    for (const date of draft.rawDates) if (DEFAULT_DATE.test(date.text)) date.order = 'dmy';
  },
});
