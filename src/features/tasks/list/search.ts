// The comparisons on text, comments and metadata. PostgreSQL folds what is wanted just as it folded the tasks' text.
import type { Expression } from 'kysely';
import { phrasesIn, WHITE_SPACE, wordsIn } from '../../../filter/words.ts';
import {
  anyOf,
  arrayOf,
  computedOnce,
  fence,
  hiddenId,
  literal,
  typed,
  unnest,
} from '../../../platform/db/expressions.ts';
import { builder } from '../../../platform/db/prepared.ts';
import { type QueryScope, rowsOfAllWorkspaces, Scope } from '../../../platform/workspace/scope.ts';
import { selectUnindexed } from '../search-index.ts';
import { type Condition, eb, type QueryWithStats, type SearchIndex, type Term } from './query.ts';

/** A shorter word matches so many of the index's keys that looking it up costs more than it saves. */
const MIN_SELECTIVE_BYTES = 3;

/** More words would narrow a lookup no further. */
const MAX_SEARCH_WORDS = 6;
/** Nor would more of a long value. */
const MAX_SEARCH_LENGTH = 40;

/** The longest words: those that are long enough, or else one. */
const selectiveWords = (words: string[]) =>
  words
    .toSorted((a, b) => Buffer.byteLength(b) - Buffer.byteLength(a))
    .filter((word, index) => index === 0 || Buffer.byteLength(word) >= MIN_SELECTIVE_BYTES)
    .slice(0, MAX_SEARCH_WORDS);

type Text = Expression<string | null>;

const foldedLoosely = (text: Text) => eb.fn<string>('fold_loosely', [eb.fn('fold_text', [text])]);
const folded = (text: string) => eb.fn<string>('fold_text', [typed('text', text)]);
const wanted = (text: string) => foldedLoosely(typed('text', text));

const contains = (text: Text, part: Expression<string>) =>
  eb(eb.fn<number>('strpos', [text, computedOnce(part)]), '>', eb.lit(0));

/** A statement can take only 1,600 values, so more parts than this are sent as one. */
const MAX_PARTS_APART = 4;

function containsAll(text: Text, parts: string[]): Condition[] {
  if (parts.length <= MAX_PARTS_APART) return parts.map((part) => contains(text, wanted(part)));
  const patterns = builder
    .selectFrom(unnest('parts', { part: ['text', typed('text[]', parts)] }))
    .select(({ fn, ref }) => {
      const escaping = [String.raw`[\\%_]`, String.raw`\\\&`, 'g'].map(literal);
      const escaped = fn('regexp_replace', [foldedLoosely(ref('parts.part')), ...escaping]);
      return fn<string>('concat', [literal('%'), escaped, literal('%')]).as('pattern');
    });
  return [eb(text, 'like', eb.fn<string>('all', [arrayOf(patterns)]))];
}

/** Whether a loosely folded text has each word and phrase of the input. */
function hasWords(text: Text, input: string): Condition {
  const spaces = [typed('text', `[${WHITE_SPACE}]+`), literal(' '), literal('g')];
  const singlySpaced = eb.fn<string>('regexp_replace', [text, ...spaces]);
  // The words come first, so that few texts need their spacing changed for a phrase.
  return eb.and([...containsAll(text, wordsIn(input)), ...containsAll(singlySpaced, phrasesIn(input))]);
}

/** The same for a text that is stored unfolded. The subquery has it folded once, however many words there are. */
export const hasWordsUnfolded = (text: Text, input: string): Condition =>
  eb.exists(
    eb
      .selectFrom(builder.selectNoFrom(foldedLoosely(text).as('text')).$call(fence).as('folded'))
      .select('folded.text')
      .where(({ ref }) => hasWords(ref('folded.text'), input)),
  );

function searchTerm(
  condition: Condition,
  index: SearchIndex,
  searchKeys: Expression<unknown>[],
  { stats }: QueryWithStats,
): Term {
  const isIndexed = searchKeys.length > 0 && stats.searchIndexes.includes(index);
  return { condition, searchKeys, indexKey: isIndexed ? index : undefined };
}

const keysOfWords = (input: string) => selectiveWords(wordsIn(input)).map(wanted);

const LOOSE_TEXT = eb.fn.coalesce('loose_text', 'search_text');

/** The stored text is the title, an X, and the description. Folding leaves no other capital letter. */
const loosePart = (nth: 1 | 2) => eb.fn<string>('split_part', [LOOSE_TEXT, literal('X'), literal(nth)]);

export const HAS_DESCRIPTION = eb('description', '<>', literal(''));

export const containsText = (text: string, query: QueryWithStats) =>
  searchTerm(contains(eb.ref('search_text'), folded(text)), 'text', [folded(text)], query);

export const textHasWords = (input: string, query: QueryWithStats) =>
  searchTerm(hasWords(LOOSE_TEXT, input), 'text', keysOfWords(input), query);

export const titleHasWords = (input: string, query: QueryWithStats) =>
  searchTerm(hasWords(loosePart(1), input), 'text', keysOfWords(input), query);

export const descriptionHasWords = (input: string, query: QueryWithStats) =>
  searchTerm(eb.and([HAS_DESCRIPTION, hasWords(loosePart(2), input)]), 'text', keysOfWords(input), query);

export function descriptionIs(texts: string[], query: QueryWithStats): Term {
  const [only, ...others] = texts;
  const start = (text: string) => eb.fn('left', [folded(text), literal(MAX_SEARCH_LENGTH)]);
  const condition = eb.and([HAS_DESCRIPTION, eb('description', '=', anyOf(typed('text[]', texts)))]);
  return searchTerm(condition, 'text', only && others.length === 0 ? [start(only)] : [], query);
}

export function commentHasWords(input: string, query: QueryWithStats): Term {
  // Whoever sees a task sees its comments. The fence keeps this one lookup for each task.
  const comments = Scope.template({ workspaceId: eb.ref('tasks.workspace_id') })
    .rows('comments')
    .select('comments.id')
    .where('comments.task_id', '=', eb.ref('tasks.id'))
    .where(({ ref }) => hasWordsUnfolded(ref('comments.body'), input))
    .$call(fence);
  return searchTerm(eb.exists(comments), 'comment', keysOfWords(input), query);
}

const metadataAt = (key: string) =>
  eb.fn<string | null>('jsonb_object_field_text', [eb.ref('metadata'), typed('text', key)]);

/** The index has each key alone and as `key=value`, and finds the tasks with any of these entries. */
const metadataTerm = (condition: Condition, entries: string[], query: QueryWithStats) =>
  searchTerm(condition, 'metadata', [typed('text[]', entries)], query);

const hasKey = (key: string) => eb(metadataAt(key), 'is not', null);

export const metadataHas = (key: string, query: QueryWithStats) => metadataTerm(hasKey(key), [key], query);

export const metadataIs = ({ key, values }: { key: string; values: string[] }, query: QueryWithStats) =>
  metadataTerm(
    eb(metadataAt(key), '=', anyOf(typed('text[]', values))),
    values.map((text) => `${key}=${text}`),
    query,
  );

export const metadataHasWords = ({ key, words }: { key: string; words: string }, query: QueryWithStats) =>
  metadataTerm(eb.and([hasKey(key), hasWordsUnfolded(metadataAt(key), words)]), [key], query);

/** Those that the index finds, and those that it has yet to see. */
function selectByTrigrams(scope: QueryScope, index: 'text' | 'comment', strings: Expression<unknown>[]) {
  const unindexed = scope.db.selectFrom(selectUnindexed(scope.unrestricted(), index).as('unindexed'));
  return rowsOfAllWorkspaces(scope.db, index === 'text' ? 'task_search' : 'comment_search')
    .select('task_id as id')
    .where(({ and, eb, fn }) => {
      const keys = fn('search_keys', ['workspace_id', 'search_text']);
      const conditions = strings.map((text) => fn('search_condition', [hiddenId(scope.workspaceId), text]));
      return and(conditions.map((each) => eb(keys, '@@', computedOnce(each))));
    })
    .unionAll(unindexed.select('task_id as id'));
}

const selectByMetadata = (scope: QueryScope, entryLists: Expression<unknown>[]) =>
  rowsOfAllWorkspaces(scope.db, 'tasks')
    .select('id')
    .where(({ and, eb, fn }) => {
      const keys = fn('metadata_keys', ['workspace_id', 'metadata']);
      const hashes = entryLists.map((list) => fn('metadata_hashes', [hiddenId(scope.workspaceId), list]));
      return and([
        eb(eb.cast<string>('metadata', 'jsonb'), '<>', literal('{}')),
        ...hashes.map((each) => eb(keys, '&&', computedOnce(each))),
      ]);
    });

/**
 * The ids of the tasks that may have all the keys. The caller must look them up in its scope: each index has the
 * workspace within its keys, and a condition on that column would let PostgreSQL choose the primary key instead.
 */
export const selectCandidates = (
  scope: QueryScope,
  index: SearchIndex,
  keys: Expression<unknown>[],
): Expression<{ id: string }> =>
  index === 'metadata' ? selectByMetadata(scope, keys) : selectByTrigrams(scope, index, keys);
