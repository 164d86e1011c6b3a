// The comparisons on text. PostgreSQL folds what is wanted just as it folded the tasks' text.
import type { Expression } from 'kysely';
import { computedOnce, hiddenId, literal, typed } from '../../../platform/db/expressions.ts';
import { type QueryScope, rowsOfAllWorkspaces } from '../../../platform/workspace/scope.ts';
import { selectUnindexed } from '../search-index.ts';
import { eb, type QueryWithStats, type Term } from './query.ts';

/** For the brackets of a pattern, in JavaScript and in PostgreSQL: all that Unicode calls white space. */
const WHITE_SPACE = '\\t-\\r \\u0085\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
const QUOTES = '"“”„‟＂';
/** What `fold_loosely` drops: see migrations/0027-invisible-characters.ts. On their own they are no word. */
const INVISIBLE = /(?![\u{e0000}-\u{e007f}])\p{Default_Ignorable_Code_Point}/gu;

const WORD = new RegExp(`[^${WHITE_SPACE}${QUOTES}]+`, 'g');
const QUOTED_OR_WORD = new RegExp(`[${QUOTES}][^${QUOTES}]*[${QUOTES}]|${WORD.source}`, 'g');

const visibleWords = (text: string) => text.replace(INVISIBLE, '').match(WORD) ?? [];

/** The different words that someone typed into a search box, also those within phrases. */
export const wordsIn = (input: string): string[] => [...new Set(visibleWords(input))];

/** Each quoted run of several words, with single spaces between them. */
function phrasesIn(input: string): string[] {
  const parts = Array.from(input.matchAll(QUOTED_OR_WORD), ([part]) => visibleWords(part));
  return parts.filter((words) => words.length > 1).map((words) => words.join(' '));
}

/** A shorter word matches so many of the index's keys that looking it up costs more than it saves. */
const MIN_SELECTIVE_BYTES = 3;

const folded = (text: string) => eb.fn<string>('fold_text', [typed('text', text)]);
const looselyFolded = (text: string) => eb.fn<string>('fold_loosely', [folded(text)]);

const contains = (text: Expression<string>, part: Expression<string>) =>
  eb(eb.fn<number>('strpos', [text, computedOnce(part)]), '>', eb.lit(0));

const LOOSE_TEXT = eb.fn.coalesce('loose_text', 'search_text');
const SINGLY_SPACED = eb.fn<string>('regexp_replace', [
  LOOSE_TEXT,
  typed('text', `[${WHITE_SPACE}]+`),
  literal(' '),
  literal('g'),
]);

export const containsText = (text: string, { stats }: QueryWithStats): Term => ({
  condition: contains(eb.ref('search_text'), folded(text)),
  indexKey: stats.canUseSearchIndex ? 'text' : undefined,
  searchStrings: [folded(text)],
});

export function containsWords(input: string, { stats }: QueryWithStats): Term {
  const words = wordsIn(input);
  return {
    // The words come first, so that few tasks need their spacing changed for a phrase.
    condition: eb.and([
      ...words.map((word) => contains(LOOSE_TEXT, looselyFolded(word))),
      ...phrasesIn(input).map((phrase) => contains(SINGLY_SPACED, looselyFolded(phrase))),
    ]),
    indexKey: stats.canUseSearchIndex && words.length > 0 ? 'text' : undefined,
    searchStrings: selectiveWords(words).map(looselyFolded),
  };
}

/** The words that are long enough, or else the longest. */
const selectiveWords = (words: string[]) =>
  words
    .toSorted((a, b) => Buffer.byteLength(b) - Buffer.byteLength(a))
    .filter((word, index) => index === 0 || Buffer.byteLength(word) >= MIN_SELECTIVE_BYTES);

/**
 * The ids of the tasks that may contain all the strings: those that the search index finds, and those that it has yet
 * to see. The caller must look them up in its scope.
 */
export function selectTextCandidates(scope: QueryScope, strings: Expression<string>[]) {
  // The index's keys start with the workspace. A condition on that column would let PostgreSQL choose the primary key.
  return rowsOfAllWorkspaces(scope.db, 'task_search')
    .select('task_id as id')
    .where(({ and, eb, fn }) => {
      const keys = fn('search_keys', ['workspace_id', 'search_text']);
      const wanted = strings.map((text) => fn('search_condition', [hiddenId(scope.workspaceId), text]));
      return and(wanted.map((each) => eb(keys, '@@', computedOnce(each))));
    })
    .unionAll(scope.db.selectFrom(selectUnindexed(scope.unrestricted()).as('unindexed')).select('id'));
}
