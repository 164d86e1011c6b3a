// From a request's parameters to a query: a filter, a total order and a cursor. No later step reads the parameters.
import type { Signatures } from '../../../../generated/routes.ts';
import type { FilterContext } from '../../../filter/fields.ts';
import { parseFilter } from '../../../filter/parse.ts';
import { DEFAULT_SORT, totalOrder } from '../../../filter/sorts.ts';
import { FilterError } from '../../../filter/syntax.ts';
import type { Filter } from '../../../filter/tree.ts';
import { wordsIn } from '../../../filter/words.ts';
import { invalidAt } from '../../../lib/errors.ts';
import type { JsonText } from '../../../lib/json-text.ts';
import { keysOf } from '../../../lib/objects.ts';
import { encodeToken, isInstant, pageOf, sliceFor, type ValueCheck } from '../../../lib/paging.ts';
import { now } from '../../../lib/time/instants.ts';
import type { Task } from '../fields.ts';
import type { Asker } from './asker.ts';
import { groupFieldOf, sortFieldOf, summandOf } from './field-keys.ts';
import { groupingOf } from './groupings.ts';
import { keysetOf, parseSort } from './order.ts';
import type { GroupsQuery, ListQuery, Order, TaskQuery } from './query.ts';

type ParametersOf<Id extends keyof Signatures> = Signatures[Id]['query'];

type AllParameters = Omit<
  ParametersOf<'listTasks'> &
    ParametersOf<'listTasksByCursor'> &
    ParametersOf<'listTaskGroups'> &
    ParametersOf<'exportTasks'>,
  | 'sort'
  | 'sort_field'
  | 'group_field'
  | 'sum'
  | 'sort_by'
  | 'order'
  | 'group_by'
  | 'skip'
  | 'limit'
  | 'cursor'
  | 'include_total'
  | 'expand'
  | 'format'
>;

export type FilterParameters = Partial<AllParameters>;

type Values = Required<Omit<AllParameters, 'filter' | 'view_id'>>;

/** For a parameter that filters nothing itself, but changes what others mean. */
const MODIFIER = null;

const FIELD_OF_PART = {
  project: 'project_id',
  section: 'section_id',
  assignee: 'assignee_id',
  due: 'due',
  tags: 'tag',
  description: 'description',
  recurrence: 'recurrence',
  reminders: 'reminders',
} as const;

const partsExist = (parts: Values['has'], value: boolean): Filter => ({
  all: parts.map((part) => ({ field: FIELD_OF_PART[part], op: 'exists', value })),
});

const hasAnyTag = (value: string[]): Filter => ({ field: 'tag', op: 'in', value });

/** One entry for each filter parameter of the contract. A missing entry fails to compile. */
const PARAMETERS: {
  [Name in keyof Values]: ((value: Values[Name], others: FilterParameters) => Filter) | typeof MODIFIER;
} = {
  completed: (value) => ({ field: 'completed', op: 'is', value }),
  has: (parts) => partsExist(parts, true),
  lacks: (parts) => partsExist(parts, false),
  ids: (value) => ({ field: 'id', op: 'in', value }),
  tag: (names, { tag_mode = 'all' }) =>
    tag_mode === 'all' ? { all: names.map((name) => hasAnyTag([name])) } : hasAnyTag(names),
  tag_mode: MODIFIER,
  not_tag: (names) => ({ not: hasAnyTag(names) }),
  priority: (value) => ({ field: 'priority', op: 'in', value }),
  project_id: (id) => ({ field: 'project_id', op: 'in', value: [id] }),
  project_ids: (value) => ({ field: 'project_id', op: 'in', value }),
  project_archived: (value) => ({ field: 'project_archived', op: 'is', value }),
  section_id: (id) => ({ field: 'section_id', op: 'in', value: [id] }),
  parent_id: (id) => ({ field: 'parent_id', op: 'in', value: [id] }),
  assignee_id: (id) => ({ field: 'assignee_id', op: 'in', value: [id] }),
  assignee_ids: (value) => ({ field: 'assignee_id', op: 'in', value }),
  owner_id: (id) => ({ field: 'owner_id', op: 'in', value: [id] }),
  top_level: (wanted) => ({ field: 'parent_id', op: 'exists', value: !wanted }),
  created_from: (value) => ({ field: 'created_at', op: '>=', value }),
  created_before: (value) => ({ field: 'created_at', op: '<', value }),
  updated_from: (value) => ({ field: 'updated_at', op: '>=', value }),
  updated_before: (value) => ({ field: 'updated_at', op: '<', value }),
  completed_from: (value) => ({ field: 'completed_at', op: '>=', value }),
  completed_before: (value) => ({ field: 'completed_at', op: '<', value }),
  due_from: (value) => ({ field: 'due', op: '>=', value }),
  due_before: (value) => ({ field: 'due', op: '<', value }),
  overdue: (value) => ({ field: 'overdue', op: 'is', value }),
  tz: MODIFIER,
  search: (value) => ({ field: 'text', op: 'contains', value }),
  q: (value) => ({ field: 'text', op: '~', value }),
};

const PARAMETER_NAMES = keysOf(PARAMETERS);

type Normalized = FilterParameters & { tz: string };

/** A blank `q` or `filter` counts as absent. A cursor's checksum covers the result, which must stay as it is. */
function normalized({ q, filter, tz, ...others }: FilterParameters, asker: Asker): Normalized {
  const hasFilter = !!filter?.trim();
  // A spread would give each result a hidden class of its own: see `withFilter`.
  return Object.assign(others, q && wordsIn(q).length > 0 ? { q } : {}, hasFilter ? { filter } : {}, {
    tz: tz ?? ((hasFilter || asker.view) && asker.tz ? asker.tz : 'UTC'),
  });
}

/** `loc` is where the request has the text. */
export function readFilter(text: string, context: FilterContext, loc: string[]): Filter {
  try {
    return parseFilter(text, context);
  } catch (error) {
    throw error instanceof FilterError ? invalidAt(loc, 'filter', error.describeIn(text)) : error;
  }
}

export const parseFilters = (given: FilterParameters, asker: Asker, order: Order = []) =>
  queryOf(normalized(given, asker), asker, order);

function queryOf(parameters: Normalized, asker: Asker, order: Order, moment = now()): TaskQuery {
  const { filter, tz: zone } = parameters;
  const filterOf = <Name extends keyof Values>(name: Name, value: Values[Name] | undefined) =>
    value === undefined ? undefined : PARAMETERS[name]?.(value, parameters);
  // In the table's order, so that the order in the URL does not change the statement.
  const all = PARAMETER_NAMES.map((name) => filterOf(name, parameters[name])).filter((each) => !!each);

  const { userId, view, fields, fieldsElsewhere } = asker;
  const read = (text: string, name: string, mayBeAbsent: FilterContext['mayBeAbsent']) =>
    all.push(readFilter(text, { userId, zone, now: moment, fields, mayBeAbsent }, ['query', name]));
  if (view) read(view.filter, 'view_id', () => true);
  if (filter) read(filter, 'filter', (key) => !!fieldsElsewhere?.some((field) => field.key === key));
  return {
    filter: { all },
    order,
    zone,
    now: moment,
    isWritten: !!(filter || asker.view),
    userId: asker.userId,
  };
}

interface SortParameters {
  sort?: string[];
  sort_field?: string;
}

/** A request's own sort wins over its view's. A cursor belongs to the `identity`. */
function sortOf({ sort, sort_field }: SortParameters, asker: Asker) {
  const keys = sort ?? (asker.view?.sort.length ? asker.view.sort : undefined);
  const order = parseSort(keys ?? DEFAULT_SORT, () => sortFieldOf(sort_field, asker));
  const field = order.find((value) => value.field)?.field;
  if (sort_field && !field)
    throw invalidAt(['query', 'sort_field'], 'requires', 'needs the sort key field or -field');
  return { order, isGiven: !!keys, identity: [...(keys ?? DEFAULT_SORT), ...(field ? [field.key] : [])] };
}

export function parseExport(
  { sort, sort_field, ...filters }: FilterParameters & SortParameters,
  asker: Asker,
) {
  const { order, isGiven } = sortOf({ sort, sort_field }, asker);
  return parseFilters(filters, asker, isGiven ? order : [{ by: 'id', direction: 'asc' }]);
}

export function parseOffsetList(parameters: ParametersOf<'listTasks'>, asker: Asker): ListQuery {
  const { sort_by, order: direction, skip, limit, expand: _, ...filters } = parameters;
  return { skip, limit, ...parseFilters(filters, asker, totalOrder([{ key: sort_by, direction }])) };
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);

/** Far from the years at which times end. */
const isMoment = (text: string) => isInstant(text) && text.startsWith('2');

/**
 * Reads a query and its cursor, which holds a value for each of `leadingChecks`, and then the last task's sort values.
 * With a `filter` or a view, it ends with the first page's moment, so that `now` and `today` stay what they were.
 */
function parsePaged(
  list: unknown[],
  { limit, cursor, ...given }: FilterParameters & { limit: number; cursor?: string },
  asker: Asker,
  order: Order,
  { leadingChecks = [], moment }: { leadingChecks?: ValueCheck[]; moment?: string },
) {
  const filters = normalized(given, asker);
  const identity = [...list, Object.entries(filters).sort(byKey), ...(asker.view ? [asker.view.filter] : [])];
  const keepsMoment = !!(filters.filter || asker.view);
  const { checks, valuesOf } = keysetOf(order, filters.tz);
  const allChecks = [...leadingChecks, ...checks, ...(keepsMoment ? [isMoment] : [])];
  const values = sliceFor({ limit, cursor }, identity, { checks: allChecks }).after;
  const tasks = queryOf(filters, asker, order, (keepsMoment && values?.pop()) || moment);
  const cursorValuesOf = (task: Task) => [...valuesOf(task), ...(keepsMoment ? [tasks.now] : [])];
  return { tasks, values, identity, cursorValuesOf };
}

type ListParameters = Omit<ParametersOf<'listTasksByCursor'>, keyof SortParameters>;

/** The query reads one task more than the page. `toPage` drops that task, and makes the next cursor if it was there. */
function parseList(list: unknown[], parameters: ListParameters, asker: Asker, order: Order, moment?: string) {
  const { include_total: _total, expand: _expand, ...paged } = parameters;
  const { tasks, values, identity, cursorValuesOf } = parsePaged(list, paged, asker, order, { moment });
  const query: ListQuery = { skip: 0, limit: paged.limit + 1, after: values, ...tasks };
  const keyset = { valuesOf: (json: JsonText<Task>) => cursorValuesOf(json.parse()) };
  return { query, toPage: (rows: JsonText<Task>[]) => pageOf(rows, paged.limit, identity, keyset) };
}

export function parseCursorList(
  workspaceId: string,
  parameters: ParametersOf<'listTasksByCursor'>,
  asker: Asker,
) {
  const { sort, sort_field, ...others } = parameters;
  const { order, identity } = sortOf({ sort, sort_field }, asker);
  return parseList(['tasks', workspaceId, identity], others, asker, order);
}

/** `queryIn` gives the query for one workspace, in which a custom field may be another or none. */
export function parseListAcross(parameters: ParametersOf<'listMyTasks'>, asker: Asker) {
  const { sort, sort_field, ...others } = parameters;
  const { fields = [] } = asker;
  function parseIn(workspaceId: string | undefined, moment?: string) {
    const own = {
      ...asker,
      fields: fields.filter((field) => field.workspace_id === workspaceId),
      fieldsElsewhere: fields.filter((field) => field.workspace_id !== workspaceId),
    };
    const { order, identity } = sortOf({ sort, sort_field }, own);
    if (order.some(({ by }) => by === 'position'))
      throw invalidAt(['query', 'sort'], 'required', 'is required, because the view sorts by position');
    // Two workspaces can hold the same id.
    order.push({ by: 'workspace_id', direction: order.at(-1)?.direction ?? 'asc' });
    return parseList(['my tasks', asker.userId, identity], others, own, order, moment);
  }
  const { query, toPage } = parseIn(undefined);
  const queryIn = (id: string) =>
    fields.some(({ workspace_id }) => workspace_id === id) ? parseIn(id, query.now).query : query;
  return { query, queryIn, toPage };
}

/** Stands for the null key in a cursor. No other key is empty. */
const NO_KEY = '';

/** A group's cursor holds the group's key, and then the same values as a list's cursor. */
export function parseGroups(workspaceId: string, parameters: ParametersOf<'listTaskGroups'>, asker: Asker) {
  const { group_by: groupBy, group_field, sum, sort, sort_field, expand: _, ...paged } = parameters;
  const { limit } = paged;
  const groupField = groupBy === 'field' ? groupFieldOf(group_field, asker) : undefined;
  if (group_field && !groupField)
    throw invalidAt(['query', 'group_field'], 'requires', 'needs group_by=field');
  const { isKey, filterOf } = groupingOf({ groupBy, groupField });
  const leadingChecks = [(text: string) => text === NO_KEY || isKey(text)];
  const sorting = sortOf({ sort, sort_field }, asker);
  const list = ['groups', workspaceId, groupField ? `fields.${groupField.key}` : groupBy, sorting.identity];
  const { tasks, values, identity, cursorValuesOf } = parsePaged(list, paged, asker, sorting.order, {
    leadingChecks,
  });
  const [text, ...after] = values ?? [];

  const query: GroupsQuery = { groupBy, groupField, summand: summandOf(sum, asker), limit, ...tasks };
  if (text !== undefined) {
    if (limit === 0) throw invalidAt(['query', 'limit'], 'minimum', 'must be at least 1 with a cursor');
    const key = text === NO_KEY ? null : text;
    query.filter = { all: [tasks.filter, filterOf(key)] };
    query.cursor = { key, after };
  }
  const cursorAfter = (key: string | null, task: Task) =>
    encodeToken(identity, [key ?? NO_KEY, ...cursorValuesOf(task)]);
  return { query, cursorAfter };
}
