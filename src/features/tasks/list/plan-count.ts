// Step 2 for totals and groups: whether the counts that are kept can answer, so that no task need be read.
import type { Condition } from './condition.ts';
import type { GroupBy } from './query.ts';
import type { Term } from './term.ts';

/** The rows of `task_counts` that count some terms' matches, each once. */
export interface KeptCounts {
  /** Undefined for the whole workspace. */
  facet: Term['facet'];
  traits: Condition[];
}

/** Any mix of traits is counted, within at most one facet. */
function keptCountsOf(terms: Term[]): KeptCounts | undefined {
  const [first, ...others] = terms.filter(({ trait }) => !trait);
  const facet = first?.facet;
  if (others.length > 0 || (first && !facet)) return undefined;
  // A task with two of the tags would count twice.
  if (facet?.name === 'tag' && facet.keys.length > 1) return undefined;
  return { facet, traits: terms.flatMap(({ trait }) => trait ?? []) };
}

/** The matches are those of `all`, without those that meet the terms of `except`. */
export function planTotal(terms: Term[]): { all: KeptCounts; except?: Term[] } | undefined {
  const negation = terms.find(({ negates }) => negates);
  const others = terms.filter((term) => term !== negation);
  const all = keptCountsOf(others);
  return all && { all, except: negation?.negates && [...others, ...negation.negates] };
}

/** Counts within one facet can be split by a trait, and a project's by its sections, but by no other facet. */
export function planGroupCounts(terms: Term[], groupBy: GroupBy): KeptCounts | undefined {
  const kept = groupBy === 'due_day' ? undefined : keptCountsOf(terms);
  const within = kept?.facet?.name;
  return !within || groupBy === 'priority' || (within === 'project' && groupBy === 'section')
    ? kept
    : undefined;
}
