import { LRUCache } from 'lru-cache';
import { REFERENCE_FIELDS } from '../../../tasks/fields.ts';
import { isExportHeader } from '../../write/csv.ts';
import { type Column, planColumns } from '../columns.ts';
import type { Format } from '../draft.ts';
import { readFields } from '../fields.ts';
import type { JsonRecord } from '../syntax/json-records.ts';

/** What the API shows of a task that means nothing in another workspace. A parent can be in the same file. */
const WORKSPACE_KEYS = [
  'workspace_id',
  'owner_id',
  'owner',
  'counts',
  'version',
  ...REFERENCE_FIELDS.filter((field) => field !== 'parent_id'),
];

const isFromApi = (keys: string[]) =>
  keys.includes('workspace_id') && keys.includes('version') && !keys.includes('project');

export const jsonFormat: Format<JsonRecord> = async function* (batches, report) {
  const plans = new LRUCache<string, Column[]>({ maxSize: 2 ** 18 });
  let lastKeys: string[] = [];
  let columns: Column[] = [];

  function planFor(keys: string[]): Column[] {
    if (keys.length === lastKeys.length && keys.every((key, index) => key === lastKeys[index]))
      return columns;
    const shape = JSON.stringify(keys);
    lastKeys = keys;
    columns = plans.get(shape) ?? planColumns(keys, isFromApi(keys) || isExportHeader(keys));
    plans.set(shape, columns, { size: shape.length });
    return columns;
  }

  for await (const records of batches) {
    yield records.map(({ row, value, isCommentsOnly }) => {
      const keys = Object.keys(value);
      const left = isFromApi(keys) ? WORKSPACE_KEYS.filter((key) => (value[key] ?? null) !== null) : [];
      for (const key of left) value[key] = null;
      // Of an embedded assignee, only the username can mean something here, as in an export.
      if (left.includes('assignee_id') && value.assignee)
        value.assignee = Object(value.assignee).username ?? value.assignee;
      const draft = readFields(row, planFor(keys), Object.values(value), report);
      if (isCommentsOnly) draft.task.isCommentsOnly = true;
      for (const key of left)
        draft.warnOnce(key, 'This belongs to the workspace that the tasks came from, and was left out.');
      return draft;
    });
  }
};
