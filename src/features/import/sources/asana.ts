// Asana's CSV, and the JSON of its export and its API.

import { MAX_SUBTASK_DEPTH } from '../../tasks/hierarchy.ts';
import { planColumns } from '../read/columns.ts';
import type { Draft } from '../read/draft.ts';
import { projectNamed, sectionNamed } from '../read/hierarchy.ts';
import {
  type Fields,
  forEachItem,
  type ImportSource,
  mapBatches,
  notKept,
  type ReadContext,
  recordReader,
  withFields,
} from '../read/source.ts';
import { type Cells, lookAhead, parentsByTitle, tableSource } from '../read/table-source.ts';
import { type JsonObject, objectIn, objectsIn, textIn } from '../syntax/json-stream.ts';
import { hasColumns, type Table } from '../syntax/table.ts';

const sectionOf = (name: string) =>
  /^(\(no section\)|untitled section)$/i.test(name) ? null : sectionNamed(name);

/**
 * Gives a function that splits a cell into its first two projects. A comma with a space after it may also be within a
 * name, so it separates only if one of the names stands alone in another row.
 */
async function projectSplitter(table: Table, { reserveMemory }: ReadContext) {
  const alone = new Set<string>();
  await forEachItem(lookAhead(table), ({ text }) => {
    const cell = text('projects');
    if (cell.includes(',') || alone.has(cell)) return;
    reserveMemory(cell.length);
    alone.add(cell);
  });
  return ({ text }: Cells) => {
    const [names, spaced] = [text('projects').split(/,(?! )/, 2), text('projects').split(', ', 100)];
    return names.length === 1 && spaced.some((name) => alone.has(name)) ? spaced : names;
  };
}

export const asana = tableSource({
  format: 'asana',
  requiredColumns: ['name'],
  isRecognised: (table) =>
    hasColumns(table, 'taskid', 'sectioncolumn') || hasColumns(table, 'taskid', 'projects', 'parenttask'),
  missingFields: ['completed', 'status'],
  readAs: { section: 'sectioncolumn', parent_id: 'parenttask' },
  async prepare(table, context) {
    const projectsOf = await projectSplitter(table, context);
    const titled = (cells: Cells) => ({
      row: cells.row,
      title: cells.text('name'),
      parentTitle: cells.text('parenttask'),
      project: projectsOf(cells)[0] ?? '',
    });
    const link = await parentsByTitle(() => mapBatches(lookAhead(table), titled), context);
    return (draft, cells) => {
      const { task } = draft;
      const inherited = link(draft, cells.column('parenttask'), titled(cells));
      const [first, second] = projectsOf(cells);
      if (first || inherited) task.project = projectNamed(first || inherited);
      if (second) draft.keepAllProjects(cells.column('projects'), cells.text('projects'));
      task.section ??= sectionOf(cells.text('sectioncolumn'));
    };
  },
});

const FIELDS: Fields = {
  gid: 'id',
  ...notKept('dueon dueat parent projects memberships subtasks customfields'),
};
const READ_AS = {
  due_date: 'dueon',
  due_at: 'dueat',
  parent_id: 'parent',
  project: 'projects',
  section: 'memberships',
};

const nameOf = (value: unknown) => textIn(objectIn(value).name);

function taskReader(context: ReadContext) {
  const read = recordReader((keys) => withFields(planColumns(keys), FIELDS, READ_AS), context);
  return function readTask(row: number, given: JsonObject, depth = 0): Draft {
    const draft = read(row, { ...given, tags: objectsIn(given.tags).map(nameOf) });
    // A due with a time has both.
    draft.addDate({ field: 'due', column: 'due_on', text: textIn(given.due_at ?? given.due_on) });
    draft.task.parentRef = textIn(objectIn(given.parent).gid) || null;
    const [membership] = objectsIn(given.memberships);
    const projects = objectsIn(given.projects).map(nameOf);
    draft.task.project = projectNamed(nameOf(membership?.project) || (projects[0] ?? ''));
    draft.task.section = sectionOf(nameOf(membership?.section));
    if (projects.length > 1) draft.keepAllProjects('projects', projects.join(', '));
    for (const field of objectsIn(given.custom_fields))
      context.mapping.read(draft, nameOf(field), field.display_value);
    for (const subtask of depth > MAX_SUBTASK_DEPTH ? [] : objectsIn(given.subtasks))
      draft.subtasks.push(readTask(row, subtask, depth + 1));
    return draft;
  };
}

export const asanaJson: ImportSource = {
  format: 'asana',
  isTool: true,
  open({ json }, isRequested) {
    if (
      !json ||
      !(isRequested || (json.recordHas('gid') && json.recordHas('completed', 'memberships', 'due_on')))
    )
      return undefined;
    return (context) => {
      const readTask = taskReader(context);
      return mapBatches(json.records(context.report), ({ row, value }) => readTask(row, value));
    };
  },
};
