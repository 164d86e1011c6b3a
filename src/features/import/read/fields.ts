// Reads each field of a task from a cell or a JSON value.
import { parseUuid } from '../../../lib/ids.ts';
import {
  type PortableComment,
  type PortableProject,
  type PortableSection,
  portableFieldOf,
} from '../../export/portable-task.ts';
import { parseDateParts } from '../../prose/date-text.ts';
import { withoutNulls } from '../../tasks/custom-fields.ts';
import type { Report } from '../report.ts';
import { isAbsent, isObject, type JsonObject, textOf, tryParseJson } from '../syntax/json-stream.ts';
import { fitsSchema, readByContract } from '../values/by-contract.ts';
import { addBlockers, addStart, readEstimate } from '../values/planning.ts';
import { readReminders } from '../values/schedule.ts';
import {
  isNoValue,
  isOpenState,
  readBoolean,
  readEnding,
  readNumber,
  readPriority,
  withoutZeroFraction,
} from '../values/words.ts';
import type { Column, CommonField, Field, OwnField } from './columns.ts';
import { Draft, type ImportRow, quote, type RawDate } from './draft.ts';
import { projectNamed } from './hierarchy.ts';
import { isName } from './limits.ts';

export type Reader = (draft: Draft, column: string, value: unknown) => void;

/** For a column that the source reads in another way, or that holds only the tool's own bookkeeping. */
export const NOT_KEPT: Reader = () => {};

/** For a column that is not free text, where spaces around a value do not count, and words such as NULL mean none. */
const trimmedText =
  (read: (draft: Draft, column: string, text: string) => void): Reader =>
  (draft, column, value) => {
    const text = textOf(value).trim();
    if (!isNoValue(text)) read(draft, column, text);
  };

const date = (field: RawDate['field']) =>
  trimmedText((draft, column, text) => draft.rawDates.push({ field, column, text }));

function setCompleted(draft: Draft, column: string, completed: boolean): void {
  if (draft.statesCompletion && draft.task.completed !== completed)
    draft.fail(column, 'conflict', 'One column says that the task is completed, and another that it is not.');
  draft.setCompleted(completed);
}

function projectOf({ task }: Draft): PortableProject {
  task.project ??= projectNamed('');
  return task.project;
}

function sectionOf({ task }: Draft): PortableSection {
  task.section ??= { ref: null, name: '', position: null };
  return task.section;
}

/** For a text that must have a certain form. Any other is kept in metadata. */
const matching = (form: RegExp, noun: string, read: (draft: Draft, text: string) => void) =>
  trimmedText((draft, column, text) => {
    if (form.test(text)) read(draft, text);
    else draft.keepInMetadata(column, text, `${quote(text)} is not ${noun}.`);
  });

/** A short run of visible ASCII. */
const TOKEN = /^[!-~]{1,100}$/;

const position = (holderOf: (draft: Draft) => { position: string | null }) =>
  matching(TOKEN, 'a position', (draft, text) => {
    holderOf(draft).position = text;
  });

/** For a value that a cell has as JSON. If `read` does not take it, it is kept in metadata. */
const json =
  (noun: string, read: (draft: Draft, value: unknown) => boolean): Reader =>
  (draft, column, value) => {
    const parsed = typeof value === 'string' && /^\s*[[{]/.test(value) ? tryParseJson(value) : value;
    if (!read(draft, parsed))
      draft.keepInMetadata(column, textOf(value), `${quote(textOf(value))} is not ${noun}.`);
  };

/** Gives the reader for a column of shares, in which `whole` completes a task. */
export const shareReader = (whole: number) =>
  trimmedText((draft, column, text) => {
    const share = readNumber(text.replace(/\s*%$/, '').replace(',', '.'));
    if (share === undefined) readField(draft, column, 'status', text);
    else if (share >= whole) draft.seemsCompleted = true;
    else if (share > 0) draft.keepInMetadata(column, text);
  });

/** For a tool that writes its priorities as numbers. */
export const codedPriority =
  (tool: string, levels: Record<number, ImportRow['priority']>): Reader =>
  (draft, column, value) => {
    const code = withoutZeroFraction(textOf(value));
    const level = /^\d$/.test(code) && levels[Number(code)];
    if (level) draft.task.priority = level;
    else
      draft.keepInMetadata(
        column,
        code,
        `${quote(code)} is not a priority of ${tool} (${Object.keys(levels).join(', ')}).`,
      );
  };

const READERS: Record<CommonField | OwnField | 'recurrence' | 'reminders' | 'percent_complete', Reader> = {
  title(draft, column, value) {
    if (typeof value === 'object') draft.fail(column, 'type', 'The title must be text.');
    draft.task.title = textOf(value);
  },
  description(draft, _, value) {
    draft.task.description = textOf(value);
  },
  completed: trimmedText((draft, column, text) => {
    const completed = readBoolean(text);
    if (completed !== undefined) setCompleted(draft, column, completed);
    else if (isOpenState(text)) readField(draft, column, 'status', text);
    else if (parseDateParts(text)) draft.rawDates.push({ field: 'completed_at', column, text });
    else draft.fail(column, 'boolean', `${quote(text)} is not a yes or a no. Write true or false.`);
  }),
  status: trimmedText((draft, column, text) => {
    const completed = readBoolean(text);
    const ending = readEnding(text);
    if (completed !== undefined) return setCompleted(draft, column, completed);
    if (ending === 'closed') draft.seemsCompleted = true;
    else if (ending) draft.skipReason = { kind: ending, column };
    draft.seemsOpen ||= isOpenState(text) ?? false;
    const isKnown = ending || isOpenState(text);
    draft.keepInMetadata(
      column,
      text,
      isKnown ? undefined : `${quote(text)} is not known to mean completed.`,
    );
  }),
  priority: trimmedText((draft, column, text) => {
    const priority = readPriority(text);
    if (priority) draft.task.priority = priority;
    else
      draft.keepInMetadata(
        column,
        text,
        `${quote(text)} is not a priority such as low, medium, high or urgent.`,
      );
  }),
  due_date: date('due'),
  due_at: date('due'),
  due_time: trimmedText((draft, column, text) => {
    draft.rawDueTime = { column, text };
  }),
  start_date: trimmedText((draft, column, text) => addStart(draft, { column, text })),
  estimate_minutes: trimmedText((draft, column, text) => {
    const isInMinutes = /min/i.test(column) || draft.columnNamed(column)?.isChosen;
    readEstimate(draft, column, text, /hours|\b(h|hrs)\b/i.test(column) ? 60 : isInMinutes ? 1 : undefined);
  }),
  percent_complete: shareReader(100),
  created_at: date('created_at'),
  updated_at: date('updated_at'),
  completed_at: date('completed_at'),
  tags(draft, column, value) {
    for (const tag of readTags(draft, column, value)) draft.task.tags.push(tag);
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
  project_id: trimmedText((draft, _, text) => {
    projectOf(draft).ref = text;
  }),
  project_description(draft, _, value) {
    projectOf(draft).description = textOf(value);
  },
  project_archived: trimmedText((draft, column, text) => {
    const archived = readBoolean(text);
    if (archived === undefined) draft.keepInMetadata(column, text, `${quote(text)} is not a yes or a no.`);
    else projectOf(draft).archived = archived;
  }),
  // Whatever is not a clear no keeps the project private.
  project_private: trimmedText((draft, _, text) => {
    if (readBoolean(text) !== false) projectOf(draft).private = true;
  }),
  project_color: matching(/^#[\da-f]{6}$/i, 'a colour such as #2e7d32', (draft, text) => {
    projectOf(draft).color = text;
  }),
  project_position: position(projectOf),
  section(draft, column, value) {
    const name = isObject(value) ? value.name : value;
    if (isName(name)) sectionOf(draft).name = name;
    else draft.keepInMetadata(column, textOf(value), `${quote(textOf(value))} is not the name of a section.`);
  },
  section_id: matching(TOKEN, 'an id', (draft, text) => {
    sectionOf(draft).ref = text;
  }),
  next_id: matching(TOKEN, 'an id', ({ task }, text) => {
    task.nextRef = parseUuid(text) ?? text;
  }),
  recurrence(draft, column, value) {
    draft.rawRecurrence = { column, value };
  },
  reminders: readReminders,
  section_position: position(sectionOf),
  position: position(({ task }) => task),
  id: trimmedText(({ task }, _, text) => {
    task.ref = text;
  }),
  parent_id: trimmedText(({ task }, _, text) => {
    task.parentRef = text;
  }),
  assignee(draft, column, value) {
    draft.task.assignee = nameOf(draft, column, value).trim() || null;
  },
  metadata: readMetadata,
  project_metadata: json('metadata', (draft, value) => {
    if (!fitsSchema('Metadata', value)) return false;
    projectOf(draft).metadata = value;
    return true;
  }),
  blocked_by: addBlockers,
  fields: json('the values of custom fields', ({ task }, value) => {
    if (!fitsSchema('FieldValuesInput', value)) return false;
    task.fields = { ...withoutNulls(value), ...task.fields };
    return true;
  }),
  field_definitions: json('a list of custom fields', ({ task }, value) => {
    if (!Array.isArray(value) || !value.every((each) => fitsSchema('FieldCreate', each))) return false;
    task.field_definitions = value.map(portableFieldOf);
    return true;
  }),
  comments: readComments,
};

const hasReader = (field: Field): field is keyof typeof READERS => field in READERS;

/** A column, perhaps with a reader of its source's own. */
export type ColumnToRead = Column & { read?: Reader };

export function readField(draft: Draft, column: string, field: Field, value: unknown): void {
  // Earlier releases put such a column into metadata without a warning, and it still goes there.
  if (!hasReader(field))
    readByContract(draft, column, field, value, { isQuiet: draft.extras.at(-1)?.[0] === column });
  else if (value !== '' || field === 'description' || field === 'project_description')
    READERS[field](draft, column, value);
}

export function readColumn(
  draft: Draft,
  { name, field, read, isAlsoMetadata }: ColumnToRead,
  value: unknown,
): void {
  if (value === null || value === undefined) return;
  if ((isAlsoMetadata || !(field || read)) && value !== '') draft.extras.push([name, textOf(value)]);
  if (read && value !== '') read(draft, name, value);
  else if (field) readField(draft, name, field, value);
}

/** Reads the values of one record, each as its column says. */
export function readFields(row: number, columns: ColumnToRead[], values: unknown[], report: Report): Draft {
  const draft = new Draft(row, report, columns);
  for (const [index, column] of columns.entries()) readColumn(draft, column, values[index]);
  return draft;
}

/** The name of a thing that is given as an object, whose other members go to metadata. */
function nameOf(draft: Draft, column: string, value: unknown): string {
  if (!isObject(value)) return textOf(value);
  const key = ['username', 'name', 'title'].find((name) => typeof value[name] === 'string');
  if (!key) return textOf(value);
  keepOthers(draft, column, value, [key]);
  return textOf(value[key]);
}

function keepOthers(draft: Draft, column: string, object: JsonObject, used: string[]): void {
  for (const [key, value] of Object.entries(object))
    if (!used.includes(key) && !isAbsent(value)) draft.keepInMetadata(`${column}.${key}`, textOf(value));
}

function readTags(draft: Draft, column: string, value: unknown): string[] {
  const list = typeof value === 'string' && value.startsWith('[') ? tryParseJson(value) : value;
  if (Array.isArray(list))
    return list.filter((tag) => !isAbsent(tag)).map((tag) => nameOf(draft, column, tag));
  return nameOf(draft, column, value)
    .split(/[,;|\r\n]/)
    .map((tag) => tag.trim())
    .filter(Boolean);
}

function readMetadata(draft: Draft, column: string, value: unknown): void {
  const object = typeof value === 'string' ? tryParseJson(value) : value;
  if (!isObject(object)) draft.keepInMetadata(column, textOf(value));
  else
    draft.task.metadata = Object.fromEntries(
      Object.entries(object).map(([key, item]) => [key, textOf(item)]),
    );
}

const COMMENT_TEXT = ['body', 'text', 'content', 'description'];
const COMMENT_TIMES = [
  ['created_at', 'created_at'],
  ['entry', 'created_at'],
  ['updated_at', 'updated_at'],
] as const;

function readComments(draft: Draft, column: string, value: unknown): void {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  for (const item of items) {
    if (isAbsent(item)) continue;
    const given = isObject(item) ? item : { body: item };
    const key = COMMENT_TEXT.find((name) => name in given);
    const body = textOf(key ? (given[key] ?? '') : given);
    const comment: PortableComment = { body, created_at: null, updated_at: null };
    draft.task.comments.push(comment);
    let used = 1;
    for (const [name, field] of COMMENT_TIMES) {
      if (name in given) used++;
      if (!isAbsent(given[name])) draft.rawDates.push({ field, column, text: textOf(given[name]), comment });
    }
    if (key && Object.keys(given).length > used)
      draft.warnOnce(column, 'Only the text and the times of comments were imported.', 'authors');
  }
}
