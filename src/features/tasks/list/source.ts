// Reads every match along a path: its ranges come from the index, and the other terms are tested on each task.
import type { Expression } from 'kysely';
import { anyOf, arrayOf, typed, unionAll, withoutIndex } from '../../../platform/db/expressions.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import type { Path } from './indexes.ts';
import { ALWAYS, type Condition, eb, type PlannerInput, type SearchIndex } from './query.ts';
import { selectCandidates } from './search.ts';
import { conditionOf, isInStates } from './terms.ts';

/** The outline of a path: where the candidates are, and the test that makes one a match. */
export type Source = { test: Condition } & (
  | { ranges: Condition[] }
  | { tags: Tags; bounds: Condition }
  | { searchIndex: SearchIndex; searchKeys: Expression<unknown>[] }
  | { branches: Source[] }
);

/** Tags by their names. Only the links of a lone tag come in order. */
export type Tags = { name: Expression<string> } | { names: Expression<string[]> };

/** Hidden from PostgreSQL's planner, which might otherwise use another index for them than the plan names. */
export const testedOnEach = (conditions: Condition[]): Condition =>
  conditions.length > 0 ? withoutIndex(eb.and(conditions)) : ALWAYS;

/** What a task in a path's range must pass as well. A search index only finds candidates, so its term is tested too. */
export const otherConditions = ({ terms, states }: PlannerInput, path: Path): Condition[] => [
  ...(path.index.mixesStates && states.length === 1 ? [isInStates(states)] : []),
  ...terms.filter((term) => term.searchKeys || !path.terms.includes(term)).map(({ condition }) => condition),
];

/** For a path through `task_tags`: the tags, and the bounds of the range. */
export function linksAlong({ terms: [tagged, ...bounds] }: Path): { tags: Tags; bounds: Condition } {
  const names = tagged?.facet?.keys ?? [];
  const [name, ...others] = names;
  const tags =
    name && others.length === 0 ? { name: typed('text', name) } : { names: typed('text[]', names) };
  return { tags, bounds: conditionOf(bounds) };
}

export function sourceAlong(input: PlannerInput, path: Path, alsoRequired: Condition[] = []): Source {
  const { index, terms } = path;
  const test = testedOnEach([...alsoRequired, ...otherConditions(input, path)]);
  if (index.key === 'text' || index.key === 'comment' || index.key === 'metadata')
    return { test, searchIndex: index.key, searchKeys: terms.flatMap(({ searchKeys = [] }) => searchKeys) };
  if (index.key === 'tag') return { test, ...linksAlong(path) };
  const inRange = conditionOf(terms);
  if (index.mixesStates) return { test, ranges: [inRange] };
  return { test, ranges: input.states.map((state) => eb.and([isInStates([state]), inRange])) };
}

/** A link has its task's id and creation time, here under the task's own column names. Look the task up in the scope. */
export function selectLinks(scope: QueryScope, tags: Tags) {
  const whole = scope.unrestricted();
  const ids = whole.rows('tags').select('tags.id');
  const tagId =
    'name' in tags
      ? ids.where('tags.name', '=', tags.name).$asScalar()
      : anyOf(arrayOf(ids.where('tags.name', '=', anyOf(tags.names))));
  return whole
    .rows('task_tags')
    .select(['workspace_id', 'task_created_at as created_at', 'task_id as id'])
    .where('tag_id', '=', tagId);
}

function idsOf(scope: QueryScope, source: Exclude<Source, { ranges: unknown }>): Expression<{ id: string }> {
  if ('searchIndex' in source) return selectCandidates(scope, source.searchIndex, source.searchKeys);
  if ('branches' in source)
    return unionAll(source.branches.map((each) => fromSource(scope, each).select('id')));
  return scope.db.selectFrom(selectLinks(scope, source.tags).as('links')).select('id').where(source.bounds);
}

/** PostgreSQL sorts an array of ids and drops repeats, which makes this much quicker than a join. */
const rangesOf = (scope: QueryScope, source: Source): Condition[] =>
  'ranges' in source ? source.ranges : [eb('id', '=', anyOf(arrayOf(idsOf(scope, source))))];

/** Every match, in no order. The caller selects the columns. */
export function fromSource(scope: QueryScope, source: Source) {
  const tasks = scope.rows('tasks').selectAll().where(source.test);
  const ranges = rangesOf(scope, source).map((range) => tasks.where(range));
  return scope.db.selectFrom(unionAll(ranges).as('matches'));
}
