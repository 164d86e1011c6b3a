import { planColumns } from '../columns.ts';
import { tryJson } from './json-records.ts';
import { LINE_END } from './text.ts';

/** An object a line; objects that span lines; an array; or an array under `key` of a wrapper. */
export type JsonLayout = { kind: 'lines' | 'objects' | 'array' } | { kind: 'wrapper'; key: string };

export const looksLikeJson = (head: string): boolean => /^\s*(?:\[\s*(?:[[{\]"]|$)|\{\s*["}])/.test(head);

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$))(\s*:\s*(?=(\[\s*[{\]])?))?|[[\]{}]/gs;
const TASK_LIST = /^(tasks|todos)$/i;
const ANY_LIST = /^(data|items|results|records|rows|value)$/i;

/** The keys of the first object, as far as the head shows them. */
function firstObject(head: string) {
  const keys: string[] = [];
  const lists: string[] = [];
  let depth = 0;
  for (const { 0: token, 1: text, 2: colon, 3: list, index } of head.matchAll(TOKEN)) {
    if (text === undefined) {
      depth += token === '{' || token === '[' ? 1 : -1;
      if (depth === 0) return { keys, lists, end: index + 1 };
    } else if (depth === 1 && colon) {
      keys.push(text.slice(1, -1));
      if (list) lists.push(text.slice(1, -1));
    }
  }
  return { keys, lists, end: head.length };
}

export function detectJsonLayout(head: string): JsonLayout {
  if (/^\s*\[/.test(head)) return { kind: 'array' };
  const { keys, lists, end } = firstObject(head);
  const isTask = keys.includes('uuid') || planColumns(keys).some(({ field }) => field === 'title');
  const key =
    lists.find((name) => TASK_LIST.test(name)) ??
    (isTask ? undefined : (lists.find((name) => ANY_LIST.test(name)) ?? lists[0]));
  if (key !== undefined && !/\S/.test(head.slice(end))) return { kind: 'wrapper', key };
  const first = head.slice(0, end).trim();
  return { kind: LINE_END.test(first) && tryJson(first) !== undefined ? 'objects' : 'lines' };
}
