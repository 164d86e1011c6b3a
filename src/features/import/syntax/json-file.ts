// Finds how a JSON file is laid out, and reads it as one list of tasks, as a task on each line, or as several lists.
import { AppError } from '../../../lib/errors.ts';
import { planColumns } from '../read/columns.ts';
import { type Report, SilentReport, unreadable } from '../report.ts';
import {
  isObject,
  type JsonItem,
  type JsonObject,
  type JsonRecord,
  JsonStream,
  ROOT,
  ROOT_LIST,
  tokenizer,
  tryParseJson,
} from './json-stream.ts';
import { type Chunks, LINE_END, linesOf, MAX_RECORD_LENGTH, recordTooLong, type TextFile } from './text.ts';

export interface JsonFile {
  head: string;
  layout: JsonLayout;
  /** The keys of the first object, as far as the head reaches. */
  keys: string[];
  /** Whether the first record has any of these keys. It is the first object, unless the records are in a wrapper. */
  recordHas(...keys: string[]): boolean;
  /** Reads it as one list of tasks. Each call starts again. */
  records(report: Report): AsyncIterable<JsonRecord[]>;
  /** Reads it as a document with several lists: see `jsonItems`. */
  items(lists: RegExp, wanted: string[]): AsyncIterable<JsonItem<JsonObject>[]>;
}

export async function openJson(file: TextFile): Promise<JsonFile> {
  const { head } = file;
  const outline = outlineOf(head);
  const layout = detectJsonLayout(head, outline);
  const records = (chunks: Chunks, report: Report) =>
    layout.kind === 'lines' ? jsonLines(chunks, report) : jsonDocument(chunks, layout, report);
  const recordKeys = await keysOfFirst(records(startOf(file), new SilentReport()));
  return {
    head,
    layout,
    keys: outline.keys,
    recordHas: (...keys) => keys.some((key) => recordKeys.includes(key)),
    records: (report) => records(file.chunks(), report),
    items: (lists, wanted) => jsonItems(file.chunks(), lists, wanted),
  };
}

/** Stops after 8 MiB, so that a file with no valid record is not read to its end. */
async function* startOf(file: TextFile): Chunks {
  let length = 0;
  for await (const chunk of file.chunks()) {
    yield chunk;
    length += chunk.length;
    if (length > MAX_RECORD_LENGTH) return;
  }
}

async function keysOfFirst(batches: AsyncIterable<JsonRecord[]>): Promise<string[]> {
  try {
    for await (const [first] of batches) if (first) return Object.keys(first.value);
  } catch (error) {
    // The real pass reports this error, unless a source reads the file as several lists.
    if (!(error instanceof AppError)) throw error;
  }
  return [];
}

/**
 * One object per line, a sequence of multi-line objects, an array, or an array under `key` in a wrapper object.
 * `rivals` are the wrapper's other lists, if no key says which of them has the tasks.
 */
export type JsonLayout =
  { kind: 'lines' | 'objects' | 'array' } | { kind: 'wrapper'; key: string; rivals: string[] };

export const looksLikeJson = (head: string): boolean =>
  /^\s*(?:\[\s*(?:[{"]|\[\s*[[{"\]\d]|\]\s*(?:[[{]|$)|$)|\{\s*["}])/.test(head);

const TASK_LIST_KEY = /^(tasks|todos)$/i;
const GENERIC_LIST_KEY = /^(data|items|results|records|rows|value)$/i;

/** The first object, as far as the head shows it. It stops at a syntax error, which the real pass will report. */
interface Outline {
  keys: string[];
  /** The keys of lists that are empty or start with an object. */
  listKeys: string[];
  /** Undefined unless the object ends within the head. */
  end?: number;
}

function outlineOf(head: string): Outline {
  const outline: Outline = { keys: [], listKeys: [] };
  const tokensOf = tokenizer();
  const start = Math.max(0, head.indexOf('{'));
  let [depth, previous] = [0, ''];
  try {
    // In short pieces, to lose no key before a fault, and to stop where the object does.
    for (const { 0: text, index } of head.slice(start).matchAll(/[^:{}]*[:{}]?/g)) {
      for (const token of tokensOf(text)) {
        const { name } = token;
        if (depth === 1 && token.name === 'keyValue') outline.keys.push(token.value);
        if (depth === 2 && previous === 'startArray' && (name === 'startObject' || name === 'endArray'))
          outline.listKeys.push(...outline.keys.slice(-1));
        if (name === 'startObject' || name === 'startArray') depth++;
        if (name === 'endObject' || name === 'endArray') depth--;
        if (depth === 0) return { ...outline, end: start + index + text.length };
        previous = name;
      }
    }
  } catch {}
  return outline;
}

function detectJsonLayout(head: string, { keys, listKeys, end }: Outline): JsonLayout {
  if (/^\s*\[/.test(head)) return { kind: 'array' };
  const isTask = keys.includes('uuid') || planColumns(keys).some(({ field }) => field === 'title');
  const key =
    listKeys.find((name) => TASK_LIST_KEY.test(name)) ??
    (isTask ? undefined : (listKeys.find((name) => GENERIC_LIST_KEY.test(name)) ?? listKeys[0]));
  if (key !== undefined && (end === undefined || !/\S/.test(head.slice(end)))) {
    const isNamed = TASK_LIST_KEY.test(key) || GENERIC_LIST_KEY.test(key);
    return { kind: 'wrapper', key, rivals: isNamed ? [] : listKeys.slice(1) };
  }
  return { kind: end !== undefined && LINE_END.test(head.slice(0, end).trim()) ? 'objects' : 'lines' };
}

const PAGING_KEYS = /^(total|count|kind|etag|@odata\.context)$/;
/** Ours, Google's, Microsoft's and Asana's. */
const NEXT_PAGE_KEYS = /^(next_cursor|nextPageToken|@odata\.nextLink|next_page)$/;

/** `value` is undefined if the task's text is not JSON. */
function addRecord(records: JsonRecord[], row: number, value: unknown, report: Report): void {
  if (isObject(value)) records.push({ row, value });
  else if (value === undefined)
    report.fail(row, null, 'json_syntax', 'The task is not valid JSON, or is cut off.');
  else report.fail(row, null, 'type', 'A task must be a JSON object, such as {"title": "Buy milk"}.');
}

/**
 * Turns the items at `tasksPath` into records. A task may have any number of comments, so when those exceed the size
 * of a record, they are sent ahead of the task in a separate record.
 */
function taskStream(tasksPath: string, firstRow: number, records: JsonRecord[], report: Report) {
  let [row, commentsLength] = [firstRow, 0];
  const comments: unknown[] = [];
  let envelope: unknown;
  function refuse(): never {
    report.throwIfFailed();
    throw unreadable('json_syntax', `The JSON is cut off or not valid after ${row - 1} tasks.`);
  }
  const isStreamed = (path: string) => path === tasksPath || path === `${tasksPath}.comments`;
  const json = new JsonStream({ isStreamed }, ({ path, value, length }) => {
    if (envelope !== undefined) refuse();
    if (path === tasksPath) {
      const own = comments.splice(0);
      if (isObject(value) && Array.isArray(value.comments)) value.comments = own;
      addRecord(records, row++, value, report);
    } else if (path === ROOT) envelope = value;
    else {
      commentsLength = comments.push(value) === 1 ? length : commentsLength + length;
      if (commentsLength > MAX_RECORD_LENGTH)
        records.push({ row, value: { comments: comments.splice(0) }, isCommentsOnly: true });
    }
  });

  /** Takes the next text. After the last, it returns what is left of the document without its tasks. */
  return (text: string, isLast = false): unknown => {
    json.write(text);
    if (isLast) json.end();
    if (!json.fault) return envelope;
    if (json.fault === 'too_long') throw recordTooLong(row);
    const isInTask = tasksPath === ROOT || (json.fault === 'syntax' && json.list.path !== ROOT);
    if (isInTask) addRecord(records, row, undefined, report);
    refuse();
  };
}

/** The tasks of a document that has one list of them, or of several documents that each are one. */
async function* jsonDocument(
  chunks: Chunks,
  layout: JsonLayout,
  report: Report,
): AsyncGenerator<JsonRecord[]> {
  const tasksPath =
    layout.kind === 'wrapper' ? `${ROOT}.${layout.key}` : layout.kind === 'array' ? ROOT_LIST : ROOT;
  const records: JsonRecord[] = [];
  const write = taskStream(tasksPath, 1, records, report);
  for await (const chunk of chunks) {
    write(chunk);
    yield records.splice(0);
  }
  const envelope = write('', true);
  if (layout.kind !== 'wrapper' || !isObject(envelope)) return;
  for (const [key, value] of Object.entries(envelope)) {
    if (NEXT_PAGE_KEYS.test(key)) {
      if (value)
        report.warn(1, key, 'This is one page of several, and more tasks exist. Import the other pages too.');
    } else if (key !== layout.key && !PAGING_KEYS.test(key))
      report.warn(1, key, `Only the tasks under "${layout.key}" were imported, and this was not.`);
  }
}

/** Each line is parsed alone, so that the report can name many faults. Only a very long line is streamed. */
async function* jsonLines(chunks: Chunks, report: Report): AsyncGenerator<JsonRecord[]> {
  const records: JsonRecord[] = [];
  let writeLong: ReturnType<typeof taskStream> | undefined;
  function streamIfLong(unfinished: string, row: number) {
    if (unfinished.length > MAX_RECORD_LENGTH) writeLong ??= taskStream(ROOT, row, records, report);
    writeLong?.(unfinished);
    return writeLong ? '' : unfinished;
  }
  for await (const lines of linesOf(chunks, streamIfLong)) {
    for (const { row, text } of lines) {
      // Trimming also removes the byte-order marks of concatenated files. Old Taskwarrior ends lines with a comma.
      const json = text.trim();
      if (writeLong) {
        writeLong(text, true);
        writeLong = undefined;
      } else if (json)
        addRecord(records, row, tryParseJson(json.endsWith(',') ? json.slice(0, -1) : json), report);
    }
    yield records.splice(0);
  }
}

/**
 * The objects at the `wanted` paths of a document with several lists. The lists at the paths that match `lists` may
 * have any length. Any other list is kept whole, within its object.
 */
async function* jsonItems(
  chunks: Chunks,
  lists: RegExp,
  wanted: string[],
): AsyncGenerator<JsonItem<JsonObject>[]> {
  const invalid = (path: string) =>
    unreadable(
      'json_syntax',
      `The JSON is cut off or not valid, in ${path.replace(/^\$(\[\])?\.?/, '') || 'its outermost part'}.`,
    );
  const items: JsonItem<JsonObject>[] = [];
  let hasEnded = false;
  const json = new JsonStream(
    {
      isStreamed: (path) => lists.test(path),
      isUnused: (path) => !wanted.some((each) => each.startsWith(path)),
    },
    ({ path, value, length }) => {
      if (hasEnded) throw invalid(ROOT);
      hasEnded = path === ROOT;
      if (!wanted.includes(path)) return;
      if (isObject(value)) items.push({ path, value, length });
      else if (path !== ROOT) throw invalid(path);
    },
  );
  for await (const chunk of chunks) {
    json.write(chunk);
    if (json.fault) break;
    yield items.splice(0);
  }
  json.end();
  if (json.fault === 'too_long')
    throw unreadable(
      'record_too_long',
      'An object in the JSON is longer than 8 MiB. Is a quote or a bracket left open?',
    );
  if (json.fault) throw invalid(json.list.path);
}
