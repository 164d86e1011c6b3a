import { type Report, unreadable } from '../../report.ts';
import type { JsonLayout } from './json-layout.ts';
import { splitOffComments } from './json-long-records.ts';
import { addRecord, isObject, type JsonObject, type JsonRecord, tryParseJson } from './json-records.ts';
import { JsonSplitter, ROOT, ROOT_LIST } from './json-splitter.ts';
import { type Chunks, MAX_RECORD_LENGTH, recordTooLong } from './text.ts';

const PAGING_KEYS = /^(next_cursor|total|count|@odata\.context)$/;

const cutOff = (count: number) =>
  unreadable('json_syntax', `The JSON is cut off or not valid after ${count} tasks.`);

/** The tasks of a document that has one list of them, or of several documents that each are one. */
export async function* jsonDocument(
  chunks: Chunks,
  layout: JsonLayout,
  report: Report,
): AsyncGenerator<JsonRecord[]> {
  const tasksPath =
    layout.kind === 'wrapper' ? `${ROOT}.${layout.key}` : layout.kind === 'array' ? ROOT_LIST : ROOT;
  const splitter = new JsonSplitter((path) => path === tasksPath);
  let envelope: unknown;
  let row = 0;
  function refuse(): never {
    report.throwIfFailed();
    throw cutOff(row);
  }

  for await (const chunk of chunks) {
    const records: JsonRecord[] = [];
    for (const { path, text } of splitter.push(chunk)) {
      if (envelope !== undefined) refuse();
      if (path === tasksPath) addRecord(records, ++row, text, report);
      else envelope = tryParseJson(text) ?? refuse();
    }
    const { open } = splitter;
    if (open.path === tasksPath) open.text = splitOffComments(open.text, row + 1, records);
    if (open.text.length > MAX_RECORD_LENGTH) throw recordTooLong(row + 1);
    yield records;
  }
  if (!splitter.isComplete) refuse();
  if (layout.kind !== 'wrapper' || !isObject(envelope)) return;
  for (const key of Object.keys(envelope))
    if (key !== layout.key && !PAGING_KEYS.test(key))
      report.warn(1, key, `Only the tasks under "${layout.key}" were imported, and this was not.`);
}

export interface JsonItem {
  path: string;
  value: JsonObject;
  /** Of its text. */
  length: number;
}

/**
 * The objects at the `wanted` paths of a document with several lists. The lists at the paths that match `lists` may
 * have any length. Any other is part of the object that holds it.
 */
export async function* jsonItems(
  chunks: Chunks,
  lists: RegExp,
  wanted: string[],
): AsyncGenerator<JsonItem[]> {
  const splitter = new JsonSplitter((path) => lists.test(path));
  const invalid = (path: string) =>
    unreadable(
      'json_syntax',
      `The JSON is cut off or not valid, in ${path.replace(/^\$(\[\])?\.?/, '') || 'its outermost part'}.`,
    );
  let hasEnded = false;

  for await (const chunk of chunks) {
    yield splitter.push(chunk).flatMap(({ path, text }) => {
      if (hasEnded) throw invalid(ROOT);
      hasEnded = path === ROOT;
      if (path !== ROOT && !wanted.includes(path)) return [];
      const value = tryParseJson(text);
      if (value === undefined || (path !== ROOT && !isObject(value))) throw invalid(path);
      return wanted.includes(path) && isObject(value) ? { path, value, length: text.length } : [];
    });
    if (splitter.open.text.length > MAX_RECORD_LENGTH)
      throw unreadable(
        'record_too_long',
        'An object in the JSON is longer than 8 MiB. Is a quote or a bracket left open?',
      );
  }
  if (!splitter.isComplete) throw invalid(splitter.open.path);
}
