// The issues as `gh issue list --json` or the REST API gives them.

import { planColumns } from '../read/columns.ts';
import { type Reader, readField } from '../read/fields.ts';
import { type Fields, type ImportSource, mapBatches, recordReader, withFields } from '../read/source.ts';
import { isObject, objectIn, objectsIn, textIn } from '../syntax/json-stream.ts';

const readLabels: Reader = (draft, column, labels) =>
  readField(
    draft,
    column,
    'tags',
    Array.isArray(labels) ? labels.map((label) => objectIn(label).name ?? label) : labels,
  );

const readComments: Reader = (draft, column, comments) => {
  if (typeof comments !== 'number') {
    if (objectsIn(comments).some(({ author }) => author)) draft.loses('authors', column);
    const timed = (comment: unknown) =>
      isObject(comment) && comment.createdAt
        ? { body: comment.body, created_at: comment.createdAt }
        : comment;
    readField(
      draft,
      column,
      'comments',
      [comments]
        .flat()
        .filter((comment) => objectIn(comment).body !== '')
        .map(timed),
    );
  } else if (comments > 0)
    draft.keepInMetadata(column, String(comments), "The file has only the number of the issue's comments.");
};

const readAssignee: Reader = (draft, column, user) =>
  readField(draft, column, 'assignee', objectIn(user).login ?? user);

const FIELDS: Fields = { labels: readLabels, comments: readComments, assignee: readAssignee };
const READ_AS = {
  tags: 'labels',
  comments: 'comments',
  assignee: 'assignee assignees',
  completed_at: 'closedat',
};

export const gitHub: ImportSource = {
  format: 'github',
  isTool: true,
  open({ json }, isRequested) {
    if (!json) return undefined;
    const has = json.recordHas;
    const isRecognised =
      has('title') &&
      ((has('number') && has('state', 'closed')) || has('closedAt', 'stateReason', 'state_reason'));
    if (!isRequested && !isRecognised) return undefined;
    return (context) => {
      const read = recordReader((keys) => withFields(planColumns(keys), FIELDS, READ_AS), context);
      return mapBatches(json.records(context.report), ({ row, value: issue, isCommentsOnly }) => {
        const draft = read(row, issue);
        if (isCommentsOnly) draft.task.kind = 'comments';
        draft.seemsCompleted ||= issue.closed === true || issue.state === 'MERGED';
        const closedAt = 'closedAt' in issue ? 'closedAt' : 'closed_at';
        draft.addDate({
          field: 'completed_at',
          column: closedAt,
          text: textIn(issue[closedAt]),
          mayBeFreeText: true,
        });
        const [assignee, another] = objectsIn(issue.assignees);
        if (assignee && !another)
          Object.assign(draft.task, {
            assignee: textIn(assignee.login) || null,
            assigneeColumn: 'assignees',
          });
        return draft;
      });
    };
  },
};
