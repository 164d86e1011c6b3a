import type { Field } from '../columns.ts';
import type { Format } from '../draft.ts';
import { readFields } from '../fields.ts';
import type { JsonObject, JsonRecord } from '../syntax/json-records.ts';

const FIELDS = new Map<string, Field>([
  ['uuid', 'id'],
  ['description', 'title'],
  ['status', 'status'],
  ['priority', 'priority'],
  ['project', 'project'],
  ['tags', 'tags'],
  ['due', 'due_date'],
  ['entry', 'created_at'],
  ['modified', 'updated_at'],
  ['end', 'completed_at'],
  ['annotations', 'comments'],
]);

export const isTaskwarrior = (task: JsonObject): boolean =>
  'description' in task &&
  !('title' in task) &&
  !('name' in task) &&
  ('entry' in task || ('uuid' in task && 'status' in task));

export const taskwarriorFormat: Format<JsonRecord> = async function* (batches, report) {
  for await (const records of batches) {
    yield records.flatMap(({ row, value }) => {
      // Taskwarrior stores neither of these, but works them out anew for each listing.
      const { id: _id, urgency: _urgency, ...task } = value;
      if (task.status === 'deleted') {
        report.skip(row, 'status', 'The task was deleted in Taskwarrior.');
        return [];
      }
      const columns = Object.keys(task).map((name) => ({ name, field: FIELDS.get(name) ?? null }));
      const draft = readFields(row, columns, Object.values(task), report);
      if (task.recur) draft.warn('recur', 'Tasks do not repeat here. The rule is kept in metadata.');
      return [draft];
    });
  }
};
