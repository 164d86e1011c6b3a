// Lists the sources, and finds the one that can read a file.

import type { FileRange } from '../../../lib/files.ts';
import { type Report, unreadable } from '../report.ts';
import { asana, asanaJson } from '../sources/asana.ts';
import { calendar } from '../sources/calendar.ts';
import { clickUp } from '../sources/clickup.ts';
import { gitHub } from '../sources/github.ts';
import { googleTasks } from '../sources/google-tasks.ts';
import { jira } from '../sources/jira.ts';
import { json, jsonLines } from '../sources/json.ts';
import { linear } from '../sources/linear.ts';
import { markdown, plainList } from '../sources/lists.ts';
import { microsoftToDo } from '../sources/microsoft-todo.ts';
import { notion } from '../sources/notion.ts';
import { outlook } from '../sources/outlook.ts';
import { csv, sheet } from '../sources/table.ts';
import { taskwarrior } from '../sources/taskwarrior.ts';
import { tickTick } from '../sources/ticktick.ts';
import { todoTxt } from '../sources/todo-txt.ts';
import { todoist } from '../sources/todoist.ts';
import { trello } from '../sources/trello.ts';
import { vikunja } from '../sources/vikunja.ts';
import { likelyCsvHeader, openCsv } from '../syntax/csv.ts';
import { noTitleColumn } from '../syntax/header.ts';
import { looksLikeJson, openJson } from '../syntax/json-file.ts';
import { openSheet } from '../syntax/sheet.ts';
import { openText } from '../syntax/text.ts';
import { planColumns } from './columns.ts';
import type { Content, ImportFormat, ImportSource, ReadDrafts, ReadOptions } from './source.ts';

/** The first source that recognises a file reads it, so each general format comes after the tools that write it. */
export const SOURCES: ImportSource[] = [
  calendar,

  googleTasks,
  trello,
  vikunja,
  microsoftToDo,
  gitHub,
  asanaJson,
  taskwarrior,
  jsonLines,
  json,

  markdown,
  todoist,
  tickTick,
  asana,
  jira,
  linear,
  clickUp,
  outlook,
  notion,
  sheet,
  csv,

  todoTxt,
  plainList,
];

/** An upload, or a part of one. */
interface File {
  bytes: FileRange;
  name?: string;
  isSheet?: boolean;
}

export interface Detection {
  source: ImportSource;
  read: ReadDrafts;
  /** How certain it is that the file holds tasks. A table with only a name column could also list people or projects. */
  certainty: 'tool' | 'tasks' | 'names';
}

const MARKUP = /^\s*<(\?xml|!doctype|html|table)/i;
const WRAPPED_DATA = /^\s*(```|\/\/.*\s+[[{])/;

async function contentOf(
  { bytes, name, isSheet }: File,
  options: ReadOptions,
  report: Report,
): Promise<Content> {
  if (isSheet) return { name, table: await openSheet(bytes, options.mapping) };
  const text = await openText(bytes, options, report);
  const { head } = text;
  if (MARKUP.test(head))
    throw unreadable('wrong_format', 'The file is XML or HTML. Save the tasks as CSV or JSON.');
  // An export of no tasks as JSON Lines is an empty file.
  const isBlank = !/\S/.test(head);
  if (isBlank && head.length < 1000) report.warn(1, null, 'The file is empty.');
  if (isBlank || looksLikeJson(head)) return { name, text, json: await openJson(text) };
  if (WRAPPED_DATA.test(head)) return { name, text };
  // Damaged JSON gets an error about its syntax if the caller says that it is JSON.
  const mayBeJson = options.format !== undefined && options.format !== 'csv' && /^\s*[[{]/.test(head);
  return {
    name,
    text,
    table: openCsv(text, options),
    json: mayBeJson ? await openJson(text) : undefined,
  };
}

function whyUnreadable({ text, json }: Content, given: ImportFormat | undefined) {
  const head = text?.head ?? '';
  if (WRAPPED_DATA.test(head))
    return unreadable(
      'wrong_format',
      'The file starts with a Markdown fence or a // comment. Remove those lines.',
    );
  if (given && (json || !(given === 'csv' || given === 'xlsx') || (given === 'xlsx' && text)))
    return unreadable(
      'wrong_format',
      `The file is not in the format ${given}. Leave out "format" to have it detected.`,
      'format',
    );
  return noTitleColumn(likelyCsvHeader(head), ', or set "format" to text to have a task for each line');
}

function certaintyOf({ isTool }: ImportSource, { table }: Content): Detection['certainty'] {
  // People and projects have starts too.
  const known = planColumns(table?.header ?? []).filter(({ field, key }) => field && !/start|end/.test(key));
  return isTool ? 'tool' : known.length === 1 && known[0]?.key === 'name' ? 'names' : 'tasks';
}

/** Detects a file's source from its content, unless its format is given. */
export async function detectSource(file: File, options: ReadOptions, report: Report): Promise<Detection> {
  const content = await contentOf(file, options, report);
  const { format, mapping } = options;
  // Whoever maps columns has a table, so one whose title column is still missing is not read as a list.
  const mayFit = (source: ImportSource) =>
    format ? source.format === format : !(mapping.choices.size > 0 && source === plainList);
  for (const source of SOURCES.filter(mayFit)) {
    const read = source.open(content, format !== undefined);
    if (read) return { source, read, certainty: certaintyOf(source, content) };
    // Whatever its format, a blank file has no tasks.
    if (format && content.json && !/\S/.test(content.json.head))
      return { source, async *read() {}, certainty: 'names' };
  }
  throw whyUnreadable(content, format);
}
