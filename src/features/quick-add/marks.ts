// Finds `+project`, `#tag`, `@assignee` and `p1` in a text, and the quotations in which nothing counts.
import type { Span } from '../prose/dates.ts';
import { MAX_TAG_LENGTH } from '../tasks/write/task.ts';

export interface Mark extends Span {
  field: 'project_id' | 'tags' | 'assignee_id' | 'priority' | 'title';
  /** Without its sign and its quotes. */
  name: string;
}

const SIGNS: Record<string, Mark['field']> = { '+': 'project_id', '#': 'tags', '@': 'assignee_id' };

/** Phones curl the quotes as one types. */
const QUOTED = '["“„](?<quoted>[^"“”„]*)["“”]';
/** The punctuation of the sentence is no part of a name. */
const NAME = '(?<name>[^\\s"“”„]*[^\\s"“”„,;:.!?)])';
const MARK = new RegExp(
  `(?<!\\S)(?:(?<sign>[+#@])(?:${QUOTED}|${NAME})|[pP](?<level>[1-4])(?=[,;.!?]*(?!\\S)))|["“„][^"“”„]*["“”]|\`[^\`]*\``,
  'gu',
);

/** `#12` and `#12-fix` are an issue's number, unless they are in quotes. */
const isTag = (name: string, isQuoted: boolean) =>
  (isQuoted ? /\S/ : /^(?!#|\d+-).*[\p{L}\p{Extended_Pictographic}]/u).test(name) &&
  [...name].length <= MAX_TAG_LENGTH;

export function findMarks(text: string): Mark[] {
  return [...text.matchAll(MARK)].map(
    ({ 0: whole, index: start, groups: { sign = '', quoted, name, level } = {} }) => {
      const given = (quoted ?? name ?? level ?? '').trim();
      const field = level ? 'priority' : (SIGNS[sign] ?? 'title');
      const isText = field === 'tags' && !isTag(given, quoted !== undefined);
      return { field: isText ? 'title' : field, name: given, start, end: start + whole.length };
    },
  );
}
