// How a search is split into the words and phrases that must each occur.

/** For the brackets of a pattern, in JavaScript and in PostgreSQL: all that Unicode calls white space. */
export const WHITE_SPACE = '\\t-\\r \\u0085\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
const QUOTES = '"“”„‟＂';
/** What `fold_loosely` drops: see migrations/0027-invisible-characters.ts. On their own they are no word. */
export const INVISIBLE = /(?![\u{e0000}-\u{e007f}])\p{Default_Ignorable_Code_Point}/gu;

const WORD = new RegExp(`[^${WHITE_SPACE}${QUOTES}]+`, 'g');
const QUOTED_OR_WORD = new RegExp(`[${QUOTES}][^${QUOTES}]*[${QUOTES}]|${WORD.source}`, 'g');

const visibleWords = (text: string) => text.replace(INVISIBLE, '').match(WORD) ?? [];

/** The different words that someone typed into a search box, also those within phrases. */
export const wordsIn = (input: string): string[] => [...new Set(visibleWords(input))];

/** Each quoted run of several words, with single spaces between them. */
export function phrasesIn(input: string): string[] {
  const parts = Array.from(input.matchAll(QUOTED_OR_WORD), ([part]) => visibleWords(part));
  return parts.filter((words) => words.length > 1).map((words) => words.join(' '));
}
