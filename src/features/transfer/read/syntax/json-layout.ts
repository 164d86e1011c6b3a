import { planColumns } from '../columns.ts';
import { tryParseJson } from './json-records.ts';
import { LINE_END } from './text.ts';

/**
 * One object per line, a sequence of multi-line objects, an array, or an array under `key` in a wrapper object.
 * `rivals` are the wrapper's other lists, if no key says which of them has the tasks.
 */
export type JsonLayout =
  { kind: 'lines' | 'objects' | 'array' } | { kind: 'wrapper'; key: string; rivals: string[] };

export const looksLikeJson = (head: string): boolean =>
  /^\s*(?:\[\s*(?:[{"]|\[\s*[[{"\]\d]|\]\s*(?:[[{]|$)|$)|\{\s*["}])/.test(head);

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$))(\s*:\s*(?=(\[\s*[{\]])?))?|[[\]{}]/gs;
const TASK_LIST_KEY = /^(tasks|todos)$/i;
const GENERIC_LIST_KEY = /^(data|items|results|records|rows|value)$/i;

/** The first object's keys, those of them that hold lists, and where it ends, as far as `head` reaches. */
export function scanFirstObject(head: string) {
  const keys: string[] = [];
  const listKeys: string[] = [];
  let depth = 0;
  for (const { 0: token, 1: text, 2: colon, 3: list, index } of head.matchAll(TOKEN)) {
    if (text === undefined) {
      depth += token === '{' || token === '[' ? 1 : -1;
      if (depth === 0) return { keys, listKeys, end: index + 1 };
    } else if (depth === 1 && colon) {
      keys.push(text.slice(1, -1));
      if (list) listKeys.push(text.slice(1, -1));
    }
  }
  return { keys, listKeys, end: head.length };
}

export function detectJsonLayout(head: string): JsonLayout {
  if (/^\s*\[/.test(head)) return { kind: 'array' };
  const { keys, listKeys, end } = scanFirstObject(head);
  const isTask = keys.includes('uuid') || planColumns(keys).some(({ field }) => field === 'title');
  const key =
    listKeys.find((name) => TASK_LIST_KEY.test(name)) ??
    (isTask ? undefined : (listKeys.find((name) => GENERIC_LIST_KEY.test(name)) ?? listKeys[0]));
  if (key !== undefined && !/\S/.test(head.slice(end))) {
    const isNamed = TASK_LIST_KEY.test(key) || GENERIC_LIST_KEY.test(key);
    return { kind: 'wrapper', key, rivals: isNamed ? [] : listKeys.slice(1) };
  }
  const first = head.slice(0, end).trim();
  return { kind: LINE_END.test(first) && tryParseJson(first) !== undefined ? 'objects' : 'lines' };
}
