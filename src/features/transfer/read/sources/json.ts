// Any list of objects with titles, a page of the API, and Taskwright's own JSON Lines.
import { LRUCache } from 'lru-cache';
import { REFERENCE_FIELDS } from '../../../tasks/fields.ts';
import { MAX_SUBTASK_DEPTH } from '../../../tasks/hierarchy.ts';
import { type Report, unreadable } from '../../report.ts';
import { isExportHeader } from '../../write/csv.ts';
import { type Column, fold, planColumns } from '../columns.ts';
import { type Draft, quote } from '../draft.ts';
import { readFields } from '../fields.ts';
import { mapBatches, type Read, type Source } from '../source.ts';
import type { JsonFile } from '../syntax/json-file.ts';
import { isObject, type JsonObject, objectIn } from '../syntax/json-records.ts';

/** What the API shows of a task that means nothing in another workspace. A parent can be in the same file. */
const WORKSPACE_KEYS = [
  'workspace_id',
  'owner_id',
  'owner',
  'counts',
  'version',
  ...REFERENCE_FIELDS.filter((field) => field !== 'parent_id'),
];

const CONTAINERS =
  /^(lists|tasklists|boards|columns|buckets|lanes|sections|projects|folders|groups|namespaces)$/;
const TASK_LISTS = /^(tasks|todos|cards|issues)$/;
const SUBTASK_LISTS = /^(subtasks|children|checklist|checklistitems)$/;
const TASK_SIGNS = /^(completed|status|priority|due_date|due_at|completed_at)$/;

const isFromApi = (keys: string[]) =>
  keys.includes('workspace_id') && keys.includes('version') && !keys.includes('project');

/** What can be told from an object's keys. */
interface Shape {
  columns: Column[];
  isOwn: boolean;
  /** Keys that may hold the tasks of a board or a list, which is then no task itself. */
  contentKeys: string[];
  subtaskKeys: string[];
}

function shapeOf(keys: string[]): Shape {
  const isOwn = isFromApi(keys) || isExportHeader(keys);
  const columns = planColumns(keys, isOwn);
  const matching = (test: (name: string) => boolean) => (isOwn ? [] : keys.filter((key) => test(fold(key))));
  const isLikeTask = columns.some(({ field }) => TASK_SIGNS.test(field ?? ''));
  const mayHoldTasks = (name: string) => name === 'items' || CONTAINERS.test(name);
  return {
    columns,
    isOwn,
    contentKeys: matching((name) => TASK_LISTS.test(name) || (!isLikeTask && mayHoldTasks(name))),
    subtaskKeys: matching((name) => SUBTASK_LISTS.test(name)),
  };
}

function holdsItems(key: string, value: unknown): boolean {
  if (Array.isArray(value) && TASK_LISTS.test(fold(key))) return true;
  return (Array.isArray(value) ? value : Object.values(objectIn(value))).some(
    (item) => typeof item === 'object' && item,
  );
}

const unknownShape = (found: string) =>
  unreadable(
    'unknown_shape',
    `${found}, so the JSON is a board or a set of lists, in a shape that no known tool writes. ` +
      'Send a flat array of tasks, each with its "project".',
  );

function recordReader(report: Report) {
  const shapes = new LRUCache<string, Shape>({ maxSize: 2 ** 18 });
  let last = { keys: Array.of<string>(), shape: shapeOf([]) };

  function knownShapeOf(keys: string[]): Shape {
    if (keys.length === last.keys.length && keys.every((key, index) => key === last.keys[index]))
      return last.shape;
    const name = JSON.stringify(keys);
    last = { keys, shape: shapes.get(name) ?? shapeOf(keys) };
    shapes.set(name, last.shape, { size: name.length });
    return last.shape;
  }

  return function read(row: number, value: JsonObject, depth = 0): Draft {
    const keys = Object.keys(value);
    const { columns, isOwn, contentKeys, subtaskKeys } = knownShapeOf(keys);
    const content = depth === 0 && contentKeys.find((key) => holdsItems(key, value[key]));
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
  ({ layout, records }: JsonFile): Read =>
  ({ report }) => {
    if (layout.kind === 'wrapper' && CONTAINERS.test(fold(layout.key)))
      throw unknownShape(`The file holds ${quote(layout.key)}`);
    const read = recordReader(report);
    return mapBatches(records(report), ({ row, value, isCommentsOnly }) => {
      const draft = read(row, value);
      if (isCommentsOnly) draft.task.kind = 'comments';
      return draft;
    });
  };

export const json: Source = { format: 'json', open: ({ json }) => json && readJson(json) };

export const jsonLines: Source = {
  format: 'jsonl',
  open: ({ json }, isNamed) =>
    json && (isNamed || json.layout.kind === 'lines') ? readJson(json) : undefined,
};
