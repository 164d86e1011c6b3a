import type { Report } from '../report.ts';
import type { PortableProject } from '../row.ts';
import type { Column, CommonField, Field } from './columns.ts';
import { Draft, quote, type Stamp } from './draft.ts';
import { isObject } from './syntax/json-records.ts';
import { readByContract } from './values/by-contract.ts';
import { splitDate } from './values/date-text.ts';
import {
  isAbsent,
  keepOthers,
  nameOf,
  readComments,
  readMetadata,
  readTags,
  textOf,
} from './values/structures.ts';
import { isNoValue, isOpenState, readBoolean, readPriority } from './values/words.ts';

type Reader = (draft: Draft, column: string, value: unknown) => void;

/** For a column of codes, in which surrounding spaces and words such as NULL mean nothing. */
const coded =
  (read: (draft: Draft, column: string, text: string) => void): Reader =>
  (draft, column, value) => {
    const text = textOf(value).trim();
    if (!isNoValue(text)) read(draft, column, text);
  };

const stamp = (field: Stamp['field']) =>
  coded((draft, column, text) => draft.stamps.push({ field, column, text }));

function setCompleted(draft: Draft, column: string, completed: boolean): void {
  if (draft.statesCompletion && draft.task.completed !== completed)
    draft.fail(column, 'conflict', 'One column says that the task is completed, and another that it is not.');
  draft.statesCompletion = true;
  draft.task.completed = completed;
}

function projectOf({ task }: Draft): PortableProject {
  task.project ??= { ref: null, name: '', description: null, archived: false };
  return task.project;
}

const READERS: Record<CommonField, Reader> = {
  title(draft, column, value) {
    if (typeof value === 'object') draft.fail(column, 'type', 'The title must be text.');
    draft.task.title = textOf(value);
  },
  description(draft, _, value) {
    draft.task.description = textOf(value);
  },
  completed: coded((draft, column, text) => {
    const completed = readBoolean(text);
    if (completed !== undefined) setCompleted(draft, column, completed);
    else if (isOpenState(text)) draft.keep(column, text);
    else if (splitDate(text)) draft.stamps.push({ field: 'completed_at', column, text });
    else draft.fail(column, 'boolean', `${quote(text)} is not a yes or a no. Write true or false.`);
  }),
  status: coded((draft, column, text) => {
    const completed = readBoolean(text);
    if (completed !== undefined) setCompleted(draft, column, completed);
    else
      draft.keep(
        column,
        text,
        isOpenState(text) ? undefined : `${quote(text)} is not known to mean completed.`,
      );
  }),
  priority: coded((draft, column, text) => {
    const priority = readPriority(text);
    if (priority) draft.task.priority = priority;
    else draft.keep(column, text, `${quote(text)} is not a priority such as low, medium, high or urgent.`);
  }),
  due_date: stamp('due'),
  due_at: stamp('due'),
  created_at: stamp('created_at'),
  updated_at: stamp('updated_at'),
  completed_at: stamp('completed_at'),
  tags(draft, column, value) {
    draft.task.tags = readTags(draft, column, value);
  },
  project(draft, column, value) {
    if (!isObject(value) || typeof value.name !== 'string')
      projectOf(draft).name = nameOf(draft, column, value);
    else {
      projectOf(draft).name = value.name;
      for (const key of ['id', 'description', 'archived'] as const)
        if (!isAbsent(value[key])) READERS[`project_${key}`](draft, column, value[key]);
      keepOthers(draft, column, value, ['name', 'id', 'description', 'archived']);
    }
  },
  project_id: coded((draft, _, text) => {
    projectOf(draft).ref = text;
  }),
  project_description(draft, _, value) {
    projectOf(draft).description = textOf(value);
  },
  project_archived: coded((draft, column, text) => {
    const archived = readBoolean(text);
    if (archived === undefined) draft.keep(column, text, `${quote(text)} is not a yes or a no.`);
    else projectOf(draft).archived = archived;
  }),
  id: coded(({ task }, _, text) => {
    task.ref = text;
  }),
  parent_id: coded(({ task }, _, text) => {
    task.parentRef = text;
  }),
  assignee(draft, column, value) {
    draft.task.assignee = nameOf(draft, column, value).trim() || null;
  },
  metadata: readMetadata,
  comments: readComments,
};

const isCommon = (field: Field): field is CommonField => field in READERS;

/** Reads the values of one record, each as its column says. */
export function readFields(row: number, columns: Column[], values: unknown[], report: Report): Draft {
  const draft = new Draft(row, report, columns);
  columns.forEach(({ name, field }, index) => {
    const value = values[index];
    if (value === null || value === undefined) return;
    const isEmpty = value === '' && field !== 'description' && field !== 'project_description';
    if (field && !isCommon(field)) readByContract(draft, name, field, value);
    else if (isEmpty) return;
    else if (field) READERS[field](draft, name, value);
    else draft.keep(name, textOf(value));
  });

  const { project } = draft.task;
  if (project && project.name.trim() === '') {
    // A project cannot be made without a name.
    draft.task.project = null;
    if (project.ref) draft.keep(draft.columnOf('project_id'), project.ref);
    if (project.description) draft.keep(draft.columnOf('project_description'), project.description);
  }
  return draft;
}
