// Tells the filters that take long to test, which must not delay other workspaces.
import { type Comparison, comparisonsIn, type Filter } from '../../../filter/tree.ts';
import { wordsIn } from '../../../filter/words.ts';
import type { TaskQuery } from './query.ts';

/** About what the other parameters can reach together. */
const MAX_LIGHT_WEIGHT = 16;
/** Comments and metadata are folded while they are searched. */
const FOLDING_WEIGHT = MAX_LIGHT_WEIGHT;
/** Each watcher's access is looked up. */
const WATCHER_WEIGHT = 10;
const LISTED_VALUES_PER_WEIGHT = 10;

/** About how long a comparison takes on one task, where comparing two ids takes 1. */
function weightOf({ field, op, value }: Comparison): number {
  if (field === 'watcher_id') return WATCHER_WEIGHT;
  if (op === 'matches') return FOLDING_WEIGHT + wordsIn(value.words).length;
  if (op === '~') return (field === 'comment' ? FOLDING_WEIGHT : 0) + 1 + wordsIn(value).length;
  const listed = Array.isArray(value) ? value : op === 'equals' ? value.values : [];
  return 1 + Math.floor(listed.length / LISTED_VALUES_PER_WEIGHT);
}

export const isCostly = (filter: Filter) =>
  comparisonsIn(filter).reduce((sum, comparison) => sum + weightOf(comparison), 0) > MAX_LIGHT_WEIGHT;

/** Such a query must wait its turn, before it takes a connection. */
export const isCostlyQuery = ({ filter, isWritten }: TaskQuery) => !!isWritten && isCostly(filter);
