import { keysOf } from '../../../lib/objects.ts';
import { instantOf } from '../../../lib/time/local-time.ts';
import { type Condition, eb } from './condition.ts';
import { dueBefore, dueFrom, isOverdue } from './due.ts';
import { GROUPINGS } from './groupings.ts';
import type { TaskFilters } from './query.ts';
import { type Resolved, tagsNamed } from './resolve.ts';
import { containsTerm, containsWords } from './search.ts';
import { COMPLETION_TIME } from './sort-values.ts';

/** For a parameter that filters nothing itself, but changes what other filters mean. */
const MODIFIER = null;

type Values = Required<TaskFilters>;
type FilterTable = {
  [Name in keyof Values]: ((value: Values[Name], query: Resolved) => Condition) | typeof MODIFIER;
};

/** The contract's filters, and `group`. A missing entry, or a column that does not exist, fails to compile. */
const FILTERS: FilterTable = {
  completed: (wanted) => eb('completed', '=', wanted),
  search: (term) => containsTerm(term),
  q: (typed) => containsWords(typed),
  has: (parts) => eb.and(parts.map((part) => HAS[part])),
  lacks: (parts) => eb.and(parts.map((part) => eb.not(HAS[part]))),
  ids: (ids) => eb('id', 'in', ids),
  tag: (names, query) => hasTags(names, query),
  tag_mode: MODIFIER,
  not_tag: (names, query) => eb.not(eb('tags', '&&', eb.val(storedNames(names, query)))),
  priority: (wanted) => eb('priority', 'in', wanted),
  project_id: (id) => eb('project_id', '=', id),
  project_ids: (ids) => eb('project_id', 'in', ids),
  project_archived: (wanted, { workspaceId }) => eb(isInArchivedProject(workspaceId), '=', wanted),
  section_id: (id) => eb('section_id', '=', id),
  parent_id: (id) => eb('parent_id', '=', id),
  assignee_id: (id) => eb('assignee_id', '=', id),
  assignee_ids: (ids) => eb('assignee_id', 'in', ids),
  owner_id: (id) => eb('owner_id', '=', id),
  top_level: (wanted) => eb('parent_id', wanted ? 'is' : 'is not', null),
  created_from: (bound, { filters }) => eb('created_at', '>=', instantOf(bound, filters.tz)),
  created_before: (bound, { filters }) => eb('created_at', '<', instantOf(bound, filters.tz)),
  updated_from: (bound, { filters }) => eb('updated_at', '>=', instantOf(bound, filters.tz)),
  updated_before: (bound, { filters }) => eb('updated_at', '<', instantOf(bound, filters.tz)),
  completed_from: (bound, { filters }) => wasCompleted('>=', instantOf(bound, filters.tz)),
  completed_before: (bound, { filters }) => wasCompleted('<', instantOf(bound, filters.tz)),
  due_from: (bound, query) => dueFrom(bound, query),
  due_before: (bound, query) => dueBefore(bound, query),
  overdue: (wanted, query) => (wanted ? isOverdue(query) : eb.not(isOverdue(query))),
  tz: MODIFIER,
  group: ({ by, key }, query) => GROUPINGS[by].isIn(key, query),
};

/** None of these is ever null, so `lacks` is the exact opposite of `has`. */
const HAS: Record<Values['has'][number], Condition> = {
  project: eb('project_id', 'is not', null),
  section: eb('section_id', 'is not', null),
  assignee: eb('assignee_id', 'is not', null),
  due: eb('due_ascending', '<', 'infinity'),
  tags: eb('tags', '<>', eb.val([])),
  description: eb(eb.fn.coalesce('description', eb.val('')), '<>', ''),
  recurrence: eb('recurrence', 'is not', null),
  reminders: eb(eb.fn<number>('jsonb_array_length', ['reminders']), '>', 0),
};

function isInArchivedProject(workspaceId: string): Condition {
  const archived = eb
    .selectFrom('projects')
    .select('projects.id')
    .where('projects.workspace_id', '=', workspaceId)
    .where('archived', '=', true);
  return eb.fn.coalesce(eb('project_id', 'in', archived), eb.lit(false));
}

const wasCompleted = (operator: '>=' | '<', instant: string) =>
  eb.and([eb('completed', '=', true), eb(COMPLETION_TIME, operator, instant)]);

/** A task stores each tag's own spelling, which may not be the one that was asked for. */
const storedNames = (names: string[], query: Resolved) => tagsNamed(query, names).map(({ name }) => name);

function hasTags(names: string[], query: Resolved): Condition {
  const stored = storedNames(names, query);
  const needsAll = query.filters.tag_mode === 'all';
  const canMatch = needsAll ? stored.length === names.length : stored.length > 0;
  return canMatch ? eb('tags', needsAll ? '@>' : '&&', eb.val(stored)) : eb.lit(false);
}

const FILTER_NAMES = keysOf(FILTERS).filter((name) => FILTERS[name] !== MODIFIER);

export const filtersInUse = (filters: TaskFilters) =>
  FILTER_NAMES.filter((name) => filters[name] !== undefined);

/** Whether a row of `tasks` is in the query's workspace and passes its filters, apart from those in `except`. */
export function passesFilters(
  query: Resolved,
  { except = [] }: { except?: (keyof TaskFilters)[] } = {},
): Condition {
  const conditions = filtersInUse(query.filters)
    .filter((name) => !except.includes(name))
    .flatMap((name) => conditionOf(name, query.filters[name], query) ?? []);
  return eb.and([eb('workspace_id', '=', query.workspaceId), ...conditions]);
}

function conditionOf<Name extends keyof Values>(
  name: Name,
  value: Values[Name] | undefined,
  query: Resolved,
) {
  return value === undefined ? undefined : FILTERS[name]?.(value, query);
}
