import { unreadable } from '../../report.ts';
import { type JsonRecord, tryParseJson } from './json-records.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from './text.ts';

/** A string, possibly cut off, or a JSON bracket, brace or comma. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$)|[[\]{},]/gs;

/**
 * Limits the memory held by a partly read task, which may have any number of comments. Past the limit, its complete
 * comments move to a record of their own, ahead of the task's record. Returns the remaining text.
 */
export function splitOffComments(partial: string, row: number, records: JsonRecord[]): string {
  if (partial.length <= MAX_RECORD_LENGTH) return partial;
  const [from, to] = findCompleteComments(partial);
  if (to > from) {
    const comments = tryParseJson(`[${partial.slice(from, to)}]`);
    if (!comments) throw unreadable('json_syntax', `Line ${row}: The task's comments are not valid JSON.`);
    records.push({ row, value: { comments }, isCommentsOnly: true });
  }
  const rest =
    to > from ? partial.slice(0, from) + partial.slice(partial[to] === ',' ? to + 1 : to) : partial;
  // Require half the limit to be free, or a record just under it would be scanned again for each of its comments.
  if (rest.length > MAX_RECORD_LENGTH / 2) throw recordTooLong(row);
  return rest;
}

/** Returns where the `comments` array's contents start, and the comma or bracket after its last complete item. */
function findCompleteComments(text: string): [from: number, to: number] {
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
