// Reads every match along a path: its ranges come from the index, and the other terms are tested on each task.
import type { AliasableExpression, Expression } from 'kysely';
import { anyOf, arrayOf, typed, unionAll, withoutIndex } from '../../../platform/db/expressions.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import type { Path } from './indexes.ts';
import { ALWAYS, type Condition, eb, type Link, type PlannerInput, type SearchIndex } from './query.ts';
import { selectCandidates } from './search.ts';
import { conditionOf, isInStates } from './terms.ts';

/** The outline of a path: where the candidates are, and the test that makes one a match. */
export type Source = { test: Condition } & (
  | { ranges: Condition[] }
  | { links: Links; bounds: Condition }
  | { searchIndex: SearchIndex; searchKeys: Expression<unknown>[] }
  | { branches: Source[] }
);

/** Tags by their names. Only the links of a lone tag come in order. */
type Tags = { name: Expression<string> } | { names: Expression<string[]> };

/** Rows of another table, which each lead to a task. */
export type Links = Tags | Pick<Link, 'table' | 'condition'>;

/** Hidden from PostgreSQL's planner, which might otherwise use another index for them than the plan names. */
export const testedOnEach = (conditions: Condition[]): Condition =>
  conditions.length > 0 ? withoutIndex(eb.and(conditions)) : ALWAYS;

/** What a task in a path's range must pass as well. A search index only finds candidates, so its term is tested too. */
export const otherConditions = ({ terms, states }: PlannerInput, path: Path): Condition[] => [
  ...(path.index.mixesStates && states.length === 1 ? [isInStates(states)] : []),
  ...terms.filter((term) => term.searchKeys || !path.terms.includes(term)).map(({ condition }) => condition),
];

/** For a path through another table: its rows, and the bounds of the range. */
export function linksAlong({
  terms: [first, ...others],
}: Path): { links: Links; bounds: Condition } | undefined {
  const { link, facet } = first ?? {};
  if (link) return { links: { table: link.table, condition: link.condition }, bounds: conditionOf(others) };
  if (facet?.name !== 'tag') return undefined;
  const [name] = facet.keys;
  const links =
    name && facet.keys.length === 1 ? { name: typed('text', name) } : { names: typed('text[]', facet.keys) };
  return { links, bounds: conditionOf(others) };
}

export function sourceAlong(input: PlannerInput, path: Path, alsoRequired: Condition[] = []): Source {
  const { index, terms } = path;
  const test = testedOnEach([...alsoRequired, ...otherConditions(input, path)]);
  if (index.key === 'text' || index.key === 'comment' || index.key === 'metadata')
    return { test, searchIndex: index.key, searchKeys: terms.flatMap(({ searchKeys = [] }) => searchKeys) };
  const linked = linksAlong(path);
  if (linked) {
    const { links, bounds } = linked;
    return { test, links, bounds: index.mixesStates ? bounds : eb.and([isInStates(input.states), bounds]) };
  }
  const inRange = conditionOf(terms);
  if (index.mixesStates) return { test, ranges: [inRange] };
  return { test, ranges: input.states.map((state) => eb.and([isInStates([state]), inRange])) };
}

/** What a link that can be scanned has of its task. */
const LINK_COLUMNS = ['workspace_id', 'task_created_at as created_at', 'task_id as id'] as const;

/** The columns that a link has of its task go by the task's own names. Look the task up in the scope. */
export function selectLinks(scope: QueryScope, links: Links): AliasableExpression<{ id: string }> {
  const whole = scope.unrestricted();
  if ('table' in links)
    return links.table !== 'task_values'
      ? whole.rowsAs(links.table, 'link').select('link.task_id as id').where(links.condition)
      : whole
          .rows('task_values')
          .select([...LINK_COLUMNS, 'completed', 'number', 'label'])
          .where(links.condition);
  const ids = whole.rows('tags').select('tags.id');
  const tagId =
    'name' in links
      ? ids.where('tags.name', '=', links.name).$asScalar()
      : anyOf(arrayOf(ids.where('tags.name', '=', anyOf(links.names))));
  return whole.rows('task_tags').select(LINK_COLUMNS).where('tag_id', '=', tagId);
}

function idsOf(scope: QueryScope, source: Exclude<Source, { ranges: unknown }>): Expression<{ id: string }> {
  if ('searchIndex' in source) return selectCandidates(scope, source.searchIndex, source.searchKeys);
  if ('branches' in source)
    return unionAll(source.branches.map((each) => fromSource(scope, each).select('id')));
  return scope.db.selectFrom(selectLinks(scope, source.links).as('links')).select('id').where(source.bounds);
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
