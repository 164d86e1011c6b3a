import { unreadable } from '../../report.ts';
import { type JsonRecord, tryJson } from './json-records.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from './text.ts';

/** A string, which may be cut off, or a mark of JSON's structure. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$)|[[\]{},]/gs;

/**
 * Bounds the start of a task that is still being read. A task may have any number of comments, so past the limit
 * those that are complete move to a record of their own, ahead of the task's. Returns the text that is left.
 */
export function shortenRecord(start: string, row: number, records: JsonRecord[]): string {
  if (start.length <= MAX_RECORD_LENGTH) return start;
  const [from, to] = completeComments(start);
  if (to > from) {
    const comments = tryJson(`[${start.slice(from, to)}]`);
    if (!comments) throw unreadable('json_syntax', `Line ${row}: The task's comments are not valid JSON.`);
    records.push({ row, value: { comments }, isPart: true });
  }
  const rest = to > from ? start.slice(0, from) + start.slice(start[to] === ',' ? to + 1 : to) : start;
  // With room to spare, or a record just under the limit would be scanned again for each of its comments.
  if (rest.length > MAX_RECORD_LENGTH / 2) throw recordTooLong(row);
  return rest;
}

/** Where the object's list of comments begins, and the comma or bracket after the last of them that is whole. */
function completeComments(text: string): [from: number, to: number] {
  let [depth, from, to, previous] = [0, 0, 0, ''];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (from > 0 && depth === 2 && token === ']') return [from, index];
    if (from > 0 && depth === 2 && token === ',') to = index;
    if (depth === 1 && token === '[' && previous === '"comments"') from = index + 1;
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    previous = token;
  }
  return [from, to];
}
