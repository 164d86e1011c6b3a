// Reads every match along a path: its ranges come from the index, and the other terms are tested on each task.
import type { Expression } from 'kysely';
import { anyOf, arrayOf, oneOrAnyOf, unionAll, withoutIndex } from '../../../platform/db/expressions.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import type { Path } from './indexes.ts';
import { ALWAYS, type Condition, eb, type PlannerInput } from './query.ts';
import { selectTextCandidates } from './search.ts';
import { conditionOf, isInStates } from './terms.ts';

/** The outline of a path: where the candidates are, and the test that makes one a match. */
export type Source = { test: Condition } & (
  | { ranges: Condition[] }
  | { tagId: Expression<string>; bounds: Condition }
  | { searchStrings: Expression<string>[] }
);

/** Hidden from PostgreSQL's planner, which might otherwise use another index for them than the plan names. */
export const testedOnEach = (conditions: Condition[]): Condition =>
  conditions.length > 0 ? withoutIndex(eb.and(conditions)) : ALWAYS;

/** What a task in a path's range must pass as well. The search index only finds candidates, so text is tested too. */
export const otherConditions = ({ terms, states }: PlannerInput, path: Path): Condition[] => [
  ...(path.index.mixesStates && states.length === 1 ? [isInStates(states)] : []),
  ...terms
    .filter((term) => term.indexKey === 'text' || !path.terms.includes(term))
    .map(({ condition }) => condition),
];

/** For a path through `task_tags`: what `tag_id` must equal, and the bounds of the range. */
export function linksAlong({ stats }: PlannerInput, { terms: [tagged, ...bounds] }: Path) {
  const tags = [...stats.tags.values()].filter(({ name }) => tagged?.facet?.keys.includes(name));
  return { tagId: oneOrAnyOf(tags.map(({ id }) => id)), bounds: conditionOf(bounds) };
}

export function sourceAlong(input: PlannerInput, path: Path, alsoRequired: Condition[] = []): Source {
  const { index, terms } = path;
  const test = testedOnEach([...alsoRequired, ...otherConditions(input, path)]);
  if (index.key === 'text') return { test, searchStrings: terms.flatMap((term) => term.searchStrings ?? []) };
  if (index.key === 'tag') return { test, ...linksAlong(input, path) };
  const inRange = conditionOf(terms);
  if (index.mixesStates) return { test, ranges: [inRange] };
  return { test, ranges: input.states.map((state) => eb.and([isInStates([state]), inRange])) };
}

/** A link has its task's id and creation time, here under the task's own column names. Look the task up in the scope. */
export const selectLinks = (scope: QueryScope, tagId: Expression<string>) =>
  scope
    .unrestricted()
    .rows('task_tags')
    .select(['task_created_at as created_at', 'task_id as id'])
    .where('tag_id', '=', tagId);

function rangesOf(scope: QueryScope, source: Source): Condition[] {
  if ('ranges' in source) return source.ranges;
  const ids: Expression<{ id: string }> =
    'tagId' in source
      ? scope.db.selectFrom(selectLinks(scope, source.tagId).as('links')).select('id').where(source.bounds)
      : selectTextCandidates(scope, source.searchStrings);
  // PostgreSQL sorts an array of ids and drops repeats, which makes this much quicker than a join.
  return [eb('id', '=', anyOf(arrayOf(ids)))];
}

/** Every match, in no order. The caller selects the columns. */
export function fromSource(scope: QueryScope, source: Source) {
  const tasks = scope.rows('tasks').selectAll().where(source.test);
  const ranges = rangesOf(scope, source).map((range) => tasks.where(range));
  return scope.db.selectFrom(unionAll(ranges).as('matches'));
}
