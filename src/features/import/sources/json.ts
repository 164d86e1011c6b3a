// Any list of objects with titles, a page of the API, and Taskwright's own JSON Lines.
import { fold } from '../../../lib/fold.ts';
import { isExportHeader } from '../../export/writers.ts';
import { REFERENCE_FIELDS } from '../../tasks/fields.ts';
import { MAX_SUBTASK_DEPTH } from '../../tasks/hierarchy.ts';
import { type Column, planColumns } from '../read/columns.ts';
import { type Draft, quote } from '../read/draft.ts';
import { readFields } from '../read/fields.ts';
import {
  type ImportSource,
  mapBatches,
  memoizeByKeys,
  type ReadContext,
  type ReadDrafts,
} from '../read/source.ts';
import { unreadable } from '../report.ts';
import type { JsonFile, JsonLayout } from '../syntax/json-file.ts';
import { isObject, type JsonObject, objectIn } from '../syntax/json-stream.ts';

/** What the API shows of a task that means nothing in another workspace. A parent or a blocker can be in the same file. */
const WORKSPACE_KEYS = [
  'workspace_id',
  'owner_id',
  'owner',
  'counts',
  'version',
  ...REFERENCE_FIELDS.filter((field) => field !== 'parent_id' && field !== 'blocked_by'),
];

const SUBTASK_LISTS = /^(subtasks|children|checklist|checklistitems)$/;

const isFromApi = (keys: string[]) =>
  keys.includes('workspace_id') && keys.includes('version') && !keys.includes('project');

/** What can be told from an object's keys. */
function shapeOf(keys: string[], { mapping }: ReadContext) {
  const isOwn = isFromApi(keys) || isExportHeader(keys);
  const columns = mapping.apply(planColumns(keys, isOwn));
  return {
    columns,
    isOwn,
    findContents: contentsFinder(isOwn ? [] : keys, columns),
    subtaskKeys: isOwn ? [] : keys.filter((key) => SUBTASK_LISTS.test(fold(key))),
  };
}

function taskReader(context: ReadContext) {
  const { report } = context;
  const knownShapeOf = memoizeByKeys((keys) => shapeOf(keys, context));

  return function read(row: number, value: JsonObject, depth = 0): Draft {
    const keys = Object.keys(value);
    const { columns, isOwn, findContents, subtaskKeys } = knownShapeOf(keys);
    const content = depth === 0 && findContents(value);
    if (content) throw unknownShape(`Line ${row}: The object holds ${quote(content)}`);

    const left = isFromApi(keys) ? WORKSPACE_KEYS.filter((key) => (value[key] ?? null) !== null) : [];
    for (const key of left) value[key] = null;
    // Of an embedded assignee, only the username can mean something here, as in an export.
    if (left.includes('assignee_id')) value.assignee &&= objectIn(value.assignee).username ?? value.assignee;
    const draft = readFields(row, columns, Object.values(value), report);
    draft.isOwn = isOwn;
    for (const key of left)
      draft.warnOnce(key, 'This belongs to the workspace that the tasks came from, and was left out.');

    // Anything else in such a list, such as an id, is only kept in metadata.
    const hasTitle = (item: JsonObject) =>
      knownShapeOf(Object.keys(item)).columns.some(({ field }) => field === 'title');
    const items = depth > MAX_SUBTASK_DEPTH ? [] : subtaskKeys.flatMap((key) => value[key]);
    for (const item of items)
      if (isObject(item) && hasTitle(item)) draft.subtasks.push(read(row, item, depth + 1));
    return draft;
  };
}

const readJson =
  ({ layout, records }: JsonFile): ReadDrafts =>
  (context) => {
    refuseListsOfLists(layout);
    const read = taskReader(context);
    return mapBatches(records(context.report), ({ row, value, isCommentsOnly }) => {
      const draft = read(row, value);
      if (isCommentsOnly) draft.task.kind = 'comments';
      return draft;
    });
  };

export const json: ImportSource = { format: 'json', open: ({ json }) => json && readJson(json) };

export const jsonLines: ImportSource = {
  format: 'jsonl',
  open: ({ json }, isRequested) =>
    json && (isRequested || json.layout.kind === 'lines') ? readJson(json) : undefined,
};

const GROUPS = /^(lists|tasklists|boards|columns|buckets|lanes|sections|projects|folders|groups|namespaces)$/;
const TASKS = /^(tasks|todos|cards|issues)$/;
const ITEMS = /^(items|entries|list)$/;
const TASK_SIGNS = /^(completed|status|priority|due_date|due_at|completed_at)$/;

const unknownShape = (found: string) =>
  unreadable(
    'unknown_shape',
    `${found}, so the JSON is a board or a set of lists, in a shape that no known tool writes. ` +
      'Send a flat array of tasks, each with its "project".',
  );

const membersOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : Object.values(objectIn(value));

const hasTasks = (group: unknown) =>
  Object.entries(objectIn(group)).some(
    ([key, value]) => Array.isArray(value) && (TASKS.test(fold(key)) || ITEMS.test(fold(key))),
  );

/** Whether a member holds tasks or lists. The test is stricter for a task-like object, which may name its own lists. */
function isContents(name: string, value: unknown, isLikeTask: boolean): boolean {
  const members = membersOf(value);
  if (TASKS.test(name))
    return isLikeTask ? members.some(isObject) : Array.isArray(value) || members.some(isObject);
  if (ITEMS.test(name))
    return (
      !isLikeTask && Array.isArray(value) && (name === 'list' ? members.some(isObject) : members.length > 0)
    );
  return members.some((member) =>
    isLikeTask ? hasTasks(member) : isObject(member) || Array.isArray(member),
  );
}

/** Keeps a board or a list from becoming a task. Gives a function that finds the key under which an object holds tasks. */
function contentsFinder(keys: string[], columns: Column[]) {
  const isLikeTask = columns.some(
    ({ field, isAlsoMetadata }) => !isAlsoMetadata && TASK_SIGNS.test(field ?? ''),
  );
  const suspects = keys.filter((key) => [GROUPS, TASKS, ITEMS].some((names) => names.test(fold(key))));
  return (object: JsonObject) => suspects.find((key) => isContents(fold(key), object[key], isLikeTask));
}

function refuseListsOfLists(layout: JsonLayout): void {
  if (layout.kind !== 'wrapper') return;
  const { key, rivals } = layout;
  if (GROUPS.test(fold(key)) || rivals.length > 0)
    throw unknownShape(`The file holds ${[key, ...rivals.slice(0, 5)].map(quote).join(' and ')}`);
}
