import type { PortableProject } from '../../export/portable-task.ts';
import { containerDraft, projectNamed } from '../read/hierarchy.ts';
import {
  type Fields,
  forEachItem,
  type ImportSource,
  mapBatches,
  notKept,
  objectReader,
  type ReadContext,
} from '../read/source.ts';
import type { Report } from '../report.ts';
import type { JsonFile } from '../syntax/json-file.ts';
import { type JsonObject, objectsIn, textIn } from '../syntax/json-stream.ts';

const [LIST, TASK] = ['$.items', '$.items.items'];
const LISTS = /^\$\.items(\.items)?$/;

const FIELDS: Fields = {
  id: 'id',
  title: 'title',
  notes: 'description',
  status: 'status',
  parent: 'parent_id',
  created: 'created_at',
  updated: 'updated_at',
  completed: 'completed_at',
  // `hidden` only marks a completed task that was cleared from view.
  ...notKept('kind etag selflink tasktype hidden deleted due position'),
};

function taskReader(report: Report) {
  const read = objectReader(FIELDS, report);
  return (row: number, task: JsonObject, project: PortableProject | null) => {
    const draft = read(row, task);
    draft.task.project = project;
    draft.task.position = /^\d{1,40}$/.exec(textIn(task.position))?.[0] ?? null;
    const scheduled = objectsIn(task.scheduled_time).find(({ current }) => current)?.start;
    if (task.due) draft.addDate({ field: 'due', column: 'due', text: textIn(task.due), form: 'midnight' });
    else draft.addDate({ field: 'due', column: 'scheduled_time', text: textIn(scheduled), form: 'either' });
    if (task.deleted) draft.skipReason = { kind: 'deleted', column: 'deleted' };
    if (task.task_recurrence_id)
      draft.warn('task_recurrence_id', "Google's repeat was not imported. Set it again.");
    return draft;
  };
}

/** A list's title may follow its tasks, so the titles are read first. */
async function* readLists(json: JsonFile, { report, reserveMemory }: ReadContext) {
  const projects: PortableProject[] = [];
  await forEachItem(json.items(LISTS, [LIST]), ({ value: { title } }) => {
    reserveMemory(textIn(title).length);
    projects.push(projectNamed(textIn(title), String(projects.length)));
  });
  const readTask = taskReader(report);
  let [row, listIndex] = [0, 0];
  yield* mapBatches(json.items(LISTS, [LIST, TASK]), ({ path, value }) =>
    path === TASK
      ? readTask(++row, value, projects[listIndex] ?? null)
      : containerDraft(row || 1, report, projects[listIndex++] ?? null),
  );
}

export const googleTasks: ImportSource = {
  format: 'google_tasks',
  isTool: true,
  open({ json }, isRequested) {
    if (!json?.keys.includes('items')) return undefined;
    const kind = json.keys.includes('kind') ? /"kind"\s*:\s*"tasks#(\w+)"/.exec(json.head)?.[1] : undefined;
    if (kind !== 'tasks' || json.head.includes('"tasks#taskLists"'))
      return kind || isRequested ? (context) => readLists(json, context) : undefined;
    // The API gives one list's tasks at a time, without its name.
    return ({ report }) => {
      const readTask = taskReader(report);
      return mapBatches(json.records(report), ({ row, value }) => readTask(row, value, null));
    };
  },
};
