import { type Report, unreadable } from '../../report.ts';
import type { JsonLayout } from './json-layout.ts';
import { splitOffComments } from './json-long-records.ts';
import { addRecord, isObject, type JsonRecord, tryParseJson } from './json-records.ts';
import { type Chunks, MAX_RECORD_LENGTH, recordTooLong } from './text.ts';

const [QUOTE, BACKSLASH, COMMA, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] =
  Buffer.from('"\\,[]{}');

/** Splits a document into tasks by counting brackets, and leaves the parsing to the much faster JSON.parse. */
class Splitter {
  /** The text around the list of tasks. */
  envelope = '';
  pending = '';
  row = 0;
  private depth = 0;
  private inString = false;
  private escaped = false;
  private listState: 'before' | 'inside' | 'after' = 'before';

  constructor(
    private readonly layout: JsonLayout,
    private readonly report: Report,
  ) {}

  push(chunk: string): JsonRecord[] {
    const records: JsonRecord[] = [];
    const { kind } = this.layout;
    const listDepth = kind === 'wrapper' ? 2 : 1;
    let start = 0;
    const take = (end: number, next: number) => {
      const text = this.pending + chunk.slice(start, end);
      this.pending = '';
      start = next;
      return text;
    };
    const add = (text: string) => {
      if (/\S/.test(text)) addRecord(records, ++this.row, text, this.report);
    };

    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (this.escaped) this.escaped = false;
      else if (code === QUOTE) this.inString = !this.inString;
      else if (this.inString) this.escaped = code === BACKSLASH;
      else if (code === COMMA) {
        if (this.listState === 'inside' && this.depth === listDepth) add(take(at, at + 1));
        else if (kind === 'objects' && this.depth === 0) add(take(at, at + 1));
      } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
        if (++this.depth === listDepth && code === OPEN_BRACKET && this.listState === 'before')
          this.openList(take(at, at));
        if (this.depth === listDepth && this.listState === 'inside') start = at + 1;
      } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
        if (--this.depth === 0 && kind === 'objects') add(take(at + 1, at + 1));
        else if (this.listState === 'inside' && this.depth < listDepth) {
          add(take(at, at));
          this.listState = 'after';
        }
      }
    }
    this.pending += chunk.slice(start);
    const isInTask = this.listState === 'inside' || kind === 'objects';
    if (isInTask) this.pending = splitOffComments(this.pending, this.row + 1, records);
    if (this.pending.length > MAX_RECORD_LENGTH || this.envelope.length > MAX_RECORD_LENGTH)
      throw recordTooLong(this.row + 1);
    return records;
  }

  private openList(before: string): void {
    const { layout } = this;
    this.envelope += before;
    if (layout.kind === 'wrapper' && !before.trimEnd().slice(0, -1).trimEnd().endsWith(`"${layout.key}"`))
      return;
    this.envelope += '[';
    this.listState = 'inside';
  }
}

const PAGING_KEYS = ['next_cursor', 'total', 'count'];

export async function* jsonDocument(
  chunks: Chunks,
  layout: JsonLayout,
  report: Report,
): AsyncGenerator<JsonRecord[]> {
  const splitter = new Splitter(layout, report);
  for await (const chunk of chunks) yield splitter.push(chunk);

  const rest = splitter.envelope + splitter.pending;
  if (layout.kind === 'objects' && !/\S/.test(rest)) return;
  const envelope = tryParseJson(rest);
  if (envelope === undefined || layout.kind === 'objects') {
    report.throwIfFailed();
    throw unreadable('json_syntax', `The JSON is cut off or not valid after ${splitter.row} tasks.`);
  }
  if (layout.kind !== 'wrapper' || !isObject(envelope)) return;
  for (const key of Object.keys(envelope))
    if (key !== layout.key && !PAGING_KEYS.includes(key))
      report.warn(1, key, `Only the tasks under "${layout.key}" were imported, and this was not.`);
}
