// Step 3 of a list: from a plan to Kysely queries. Nothing here chooses a way, or runs a query.
import type { AliasableExpression, Expression, RawBuilder, SqlBool } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import {
  anyOf,
  arrayOf,
  fence,
  literal,
  oneOrAnyOf,
  opaque,
  unionAll,
} from '../../../platform/db/expressions.ts';
import { type Condition, eb } from './condition.ts';
import { comesAfter } from './keyset.ts';
import { columnsOf, sortedBy } from './order.ts';
import type { Path } from './paths.ts';
import type { Resolved, ResolvedList } from './resolve.ts';
import { selectTextCandidates } from './search.ts';
import { allHold } from './term.ts';

/** Rows with a task's id, and with whichever other columns the list's order has. */
export type Candidates = AliasableExpression<{ id: string; gave_up: SqlBool }>;

export const NOT_GIVEN_UP = literal(false).as('gave_up');

export const tasksOf = (db: Database, { workspaceId }: Resolved) =>
  db.selectFrom('tasks').where('tasks.workspace_id', '=', workspaceId);

export const isInStates = (states: boolean[]): Condition => eb('completed', 'in', states.map(literal));

/** What a task in a path's range must pass as well. The search index only finds candidates. */
export const otherConditions = ({ terms, states }: Resolved, path: Path): Condition[] => [
  ...(path.index.mixesStates && states.length === 1 ? [isInStates(states)] : []),
  ...terms.filter((term) => term.on === 'text' || !path.terms.includes(term)).map(({ holds }) => holds),
];

/** Hidden from PostgreSQL's planner, which might otherwise use another index for them than the plan names. */
export const testedOnEach = (conditions: Condition[]): Condition =>
  conditions.length > 0 ? opaque(eb.and(conditions)) : eb.lit(true);

/** The range of a path along tags. A link has its task's id and creation time, here under the task's own names. */
export function fromLinks(
  db: Database,
  { workspaceId, tags }: Resolved,
  { terms: [tagged, ...bounds] }: Path,
) {
  const ids = [...tags.values()].filter(({ name }) => tagged?.facet?.keys.includes(name)).map(({ id }) => id);
  const links = db
    .selectFrom('task_tags')
    .select(['task_created_at as created_at', 'task_id as id'])
    .where('workspace_id', '=', workspaceId)
    .where('tag_id', '=', oneOrAnyOf(ids));
  return db.selectFrom(links.as('links')).where(allHold(bounds));
}

/** Conditions that are each one range of the path's index. */
function rangesOfSource(db: Database, query: Resolved, path: Path): Condition[] {
  // PostgreSQL sorts an array of ids and drops repeats, which makes this much quicker than a join.
  const isAmong = (ids: Expression<{ id: string }>) => [eb('id', '=', anyOf(arrayOf(ids)))];
  if (path.index.key === 'tag') return isAmong(fromLinks(db, query, path).select('id'));
  if (path.index.key === 'text') return isAmong(selectTextCandidates(db, query));
  const inRange = allHold(path.terms);
  return path.index.mixesStates
    ? [inRange]
    : query.states.map((state) => eb.and([isInStates([state]), inRange]));
}

/** Every match, in no order. The caller selects the columns. */
export function fromMatches(db: Database, query: Resolved, source: Path) {
  const tasks = tasksOf(db, query)
    .selectAll()
    .where(testedOnEach(otherConditions(query, source)));
  const ranges = rangesOfSource(db, query, source).map((range) => tasks.where(range));
  return db.selectFrom(unionAll(ranges).as('matches'));
}

/** The matches that come after the cursor, for `selectPage` to sort. */
export const selectMatchesAfterCursor = (db: Database, query: ResolvedList, source: Path): Candidates =>
  fromMatches(db, query, source)
    .select([...columnsOf(query.order), NOT_GIVEN_UP])
    .where(testedOnEach(query.after ? [comesAfter(query)] : []))
    .$call(fence);

/** Skips among the sort keys alone, and works out `value` only for the tasks of the page. */
export function selectPage<Value>(
  db: Database,
  query: ResolvedList,
  candidates: Candidates,
  value: RawBuilder<Value>,
) {
  const keys = db.selectFrom(candidates.as('candidates')).selectAll();
  return db
    .selectFrom(keys.$call(sortedBy(query)).offset(query.skip).limit(query.limit).as('page'))
    .crossJoinLateral((outer) =>
      outer
        .selectFrom('tasks')
        .select(value.as('value'))
        .where('workspace_id', '=', query.workspaceId)
        .whereRef('tasks.id', '=', 'page.id')
        .$call(fence)
        .as('task'),
    )
    .select(['id', 'gave_up', 'value'])
    .$call(sortedBy(query));
}
