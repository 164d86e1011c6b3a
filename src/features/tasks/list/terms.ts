// From a filter to terms: SQL conditions, with what the planner needs to know of each.
import assert from 'node:assert';
import type { Expression } from 'kysely';
import type { TaskCounts, TaskFacet } from '../../../../generated/tables.ts';
import type { Span } from '../../../filter/times.ts';
import {
  type Comparison,
  conjunctsOf,
  evaluate,
  type FieldName,
  type Fields,
  type Filter,
  isPriority,
  possibleStates,
} from '../../../filter/tree.ts';
import { instantOf } from '../../../lib/time/zones.ts';
import { anyOf, literal, oneOrAnyOf, typed, withoutIndex } from '../../../platform/db/expressions.ts';
import {
  dueKeyOf,
  hasDue,
  isDueBefore,
  isDueFrom,
  isDueOn,
  isDueWithin,
  isOverdue,
  isWithin,
} from './due.ts';
import {
  ESTIMATE,
  fieldCompares,
  fieldEquals,
  fieldExists,
  fieldHasWords,
  hasBlockers,
  isBlocked,
  isBlockedBy,
  START,
  sparseColumn,
} from './planning-terms.ts';
import {
  ALWAYS,
  type Condition,
  countInStates,
  countsEb,
  eb,
  type IndexKey,
  type Link,
  type PlannerInput,
  type QueryWithStats,
  sizeIn,
  type TaskQuery,
  type Term,
} from './query.ts';
import {
  commentHasWords,
  containsText,
  descriptionHasWords,
  descriptionIs,
  HAS_DESCRIPTION,
  metadataHas,
  metadataHasWords,
  metadataIs,
  textHasWords,
  titleHasWords,
} from './search.ts';
import { COMPLETION_TIME } from './sort-values.ts';
import { hasSubscriber, hasWatchers, isWatchedBy } from './watcher-terms.ts';

/** Method syntax lets `termsOfComparison` call any entry. The type `Comparison` gives each the right value. */
type Compare<Value> = { compare(value: Value, query: QueryWithStats): Term | Term[] }['compare'];

/** How each field is compared, and which index finds it. A missing field or operator fails to compile. */
const FIELDS: { [Field in FieldName]: { [Op in keyof Fields[Field]]: Compare<Fields[Field][Op]> } } = {
  completed: {
    is: (wanted) => ({ condition: isInStates([wanted]), countsCondition: isInStates([wanted]) }),
  },
  overdue: { is: trueOrFalse(isOverdue) },
  blocked: { is: trueOrFalse(isBlocked) },
  blocked_by: { in: isBlockedBy, exists: trueOrFalse(hasBlockers) },
  watcher_id: { in: isWatchedBy, exists: trueOrFalse(hasWatchers) },
  subscriber_id: { in: hasSubscriber },
  start_date: sparseColumn('start_date', 'date', START),
  estimate_minutes: sparseColumn('estimate_minutes', 'float8', ESTIMATE),
  fields: { has: fieldExists, equals: fieldEquals, compares: fieldCompares, matches: fieldHasWords },
  project_archived: {
    is: trueOrFalse(({ stats }) => [facetTerm('project', stats.archivedProjectIds)]),
  },
  id: {
    in: (ids) => ({
      condition: eb('id', '=', anyOf(typed('uuid[]', ids))),
      indexKey: 'id',
      size: ids.length,
    }),
  },
  owner_id: {
    in: belongsTo('owner'),
    exists: (wanted) => ({
      condition: eb('owner_id', wanted ? 'is not' : 'is', null),
      indexKey: wanted ? undefined : 'owner',
    }),
  },
  priority: { in: hasPriority },
  project_id: {
    in: belongsTo('project'),
    exists: (wanted) => ({
      indexKey: wanted ? undefined : 'no_project',
      ...counted(wanted, eb('project_id', 'is not', null), 'has_project'),
    }),
  },
  section_id: {
    in: belongsTo('section'),
    exists: (wanted) => counted(wanted, eb('section_id', 'is not', null), 'has_section'),
  },
  assignee_id: {
    in: belongsTo('assignee'),
    exists: (wanted) => counted(wanted, eb('assignee_id', 'is not', null), 'has_assignee'),
  },
  parent_id: {
    in: (ids) => ({ condition: eb('parent_id', '=', oneOrAnyOf(ids)), indexKey: 'parent' }),
    exists: (wanted) => counted(wanted, eb('parent_id', 'is not', null), 'has_parent'),
  },
  tag: {
    in: hasAnyTag,
    exists: (wanted) => counted(wanted, eb(eb.fn('cardinality', ['tags']), '>', literal(0)), 'has_tags'),
  },
  created_at: timeField('created_at', eb.ref('created_at')),
  updated_at: timeField('updated_at', eb.ref('updated_at')),
  completed_at: timeField('completion_time', COMPLETION_TIME, eb.ref('completed')),
  due: {
    '>=': isDueFrom,
    '<': isDueBefore,
    within: withinSpans(isDueFrom, isDueBefore, isDueWithin),
    exists: (wanted, query) => ({ indexKey: dueKeyOf(query), ...counted(wanted, hasDue(query), 'has_due') }),
  },
  due_day: { '=': isDueOn },
  title: {
    in: (texts) => ({ condition: eb('title', '=', anyOf(typed('text[]', texts))), indexKey: 'title' }),
    '~': titleHasWords,
  },
  description: {
    in: descriptionIs,
    '~': descriptionHasWords,
    exists: trueOrFalse(() => [{ condition: HAS_DESCRIPTION }]),
  },
  metadata: { has: metadataHas, equals: metadataIs, matches: metadataHasWords },
  recurrence: {
    exists: trueOrFalse(() => [{ condition: eb('recurrence', 'is not', null), indexKey: 'recurrence' }]),
  },
  reminders: {
    exists: trueOrFalse(() => [
      { condition: eb(eb.cast<string>('reminders', 'jsonb'), '<>', literal('[]')), indexKey: 'reminders' },
    ]),
  },
  text: { contains: containsText, '~': textHasWords },
  comment: { '~': commentHasWords },
};

function trueOrFalse(termsIfTrue: (query: QueryWithStats) => Term[]) {
  return (wanted: boolean, query: QueryWithStats) =>
    wanted ? termsIfTrue(query) : negate(termsIfTrue(query), query);
}

/** For a condition that is never null, and whose result is a column of `task_counts`. */
function counted(wanted: boolean, condition: Condition, column: keyof TaskCounts & `has_${string}`): Term {
  return wanted
    ? { condition, countsCondition: countsEb.ref(column) }
    : { condition: eb.not(condition), countsCondition: eb.not(countsEb.ref(column)) };
}

type Bound = (time: string, query: QueryWithStats) => Term | Term[];

/** An index finds the range from the first span to the last. */
function withinSpans(from: Bound, before: Bound, test: (spans: Span[], query: QueryWithStats) => Condition) {
  return (spans: Span[], query: QueryWithStats): Term[] => {
    const sorted = (bounds: string[]) => bounds.map((each) => instantOf(each, query.zone)).sort();
    const [first] = sorted(spans.map(({ start }) => start));
    const last = sorted(spans.flatMap(({ end }) => end ?? []))[spans.length - 1];
    const range = [first ? from(first, query) : [], last ? before(last, query) : []];
    return [...range.flat(), { condition: test(spans, query) }];
  };
}

/** `hasValue` is for a time whose index also holds the tasks that lack it. */
function timeField(indexKey: IndexKey, value: Expression<string>, hasValue?: Condition) {
  const bound =
    (operator: '>=' | '<'): Bound =>
    (time, { zone }) => {
      const inRange = eb(value, operator, typed('timestamptz', instantOf(time, zone)));
      return { condition: hasValue ? eb.and([hasValue, inRange]) : inRange, indexKey };
    };
  const within = withinSpans(bound('>='), bound('<'), (spans, { zone }) =>
    isWithin(value, spans, (time) => instantOf(time, zone)),
  );
  return { '>=': bound('>='), '<': bound('<'), within };
}

function facetTerm(name: Exclude<TaskFacet, 'tag'>, keys: string[], size?: number): Term {
  return { condition: eb(`${name}_id`, '=', oneOrAnyOf(keys)), indexKey: name, facet: { name, keys }, size };
}

function belongsTo(name: Exclude<TaskFacet, 'tag'>) {
  return (ids: string[], { stats, states }: QueryWithStats) => {
    const named = stats.facetSizes.filter(({ facet, key }) => facet === name && ids.includes(key));
    return facetTerm(name, ids, sizeIn(states, named));
  };
}

/** A task stores each tag's own spelling, which may not be the one that was asked for. */
function hasAnyTag(names: string[], { stats }: QueryWithStats): Term {
  const tags = new Map(stats.tags.filter(({ given }) => names.includes(given)).map((tag) => [tag.id, tag]));
  const keys = [...new Set(Array.from(tags.values(), ({ name }) => name))];
  return {
    condition: eb('tags', '&&', typed('text[]', keys)),
    indexKey: 'tag',
    facet: { name: 'tag', keys },
    size: [...tags.values()].reduce((sum, tag) => sum + tag.task_count, 0),
  };
}

function hasPriority(wanted: string[]): Term {
  const condition = eb('priority', '=', anyOf(typed('task_priority[]', wanted.filter(isPriority))));
  return { condition, countsCondition: condition, indexKey: 'priority' };
}

export const isInStates = (states: boolean[]): Condition => eb('completed', 'in', states.map(literal));

export const conditionOf = (terms: Term[]): Condition => eb.and(terms.map(({ condition }) => condition));

/** Undefined unless `task_counts` can test every term. */
function countsConditionOf(terms: Term[]): Condition | undefined {
  const conditions = terms.flatMap(({ countsCondition }) => countsCondition ?? []);
  return conditions.length === terms.length ? eb.and(conditions) : undefined;
}

function negate(terms: Term[], query: QueryWithStats): Term {
  const countsCondition = countsConditionOf(terms);
  const [{ facet, size } = {}, ...others] = terms;
  // A tag's size is not that of the query's states alone.
  const isCounted = facet && facet.name !== 'tag' && size !== undefined && others.length === 0;
  return {
    // `withoutIndex` also turns null into false, so that a task without a value matches the negation.
    condition: eb.not(withoutIndex(conditionOf(terms))),
    countsCondition: countsCondition && eb.not(eb.parens(countsCondition)),
    size: isCounted ? countInStates(query) - size : undefined,
  };
}

/** As one term, alternatives are tested on each task. branches.ts lets each use an index of its own. */
function anyTerm(alternatives: Term[][]): Term {
  const countsConditions = alternatives.flatMap((terms) => countsConditionOf(terms) ?? []);
  const most = alternatives.reduce(
    (sum, terms) => sum + Math.min(...terms.map(({ size }) => size ?? Number.POSITIVE_INFINITY)),
    0,
  );
  return {
    condition: eb.or(alternatives.toSorted((a, b) => slowness(a) - slowness(b)).map(conditionOf)),
    countsCondition: countsConditions.length === alternatives.length ? eb.or(countsConditions) : undefined,
    size: Number.isFinite(most) ? most : undefined,
  };
}

/** Conditions are tested in order, and those on text take the longest. */
const slowness = (terms: Term[]) => Number(terms.some(({ searchKeys }) => searchKeys));

function termsOfComparison({ field, op, value }: Comparison, query: QueryWithStats) {
  const operators: Partial<Record<Comparison['op'], Compare<unknown>>> = FIELDS[field];
  const compare = operators[op];
  assert(compare, `${field} has no operator ${op}`);
  return compare(value, query);
}

function termsOf(filter: Filter, query: QueryWithStats): Term[] {
  const terms = conjunctsOf(filter).flatMap((part) => {
    if ('not' in part) return negate(termsOf(part.not, query), query);
    if ('any' in part) return anyTerm(part.any.map((each) => termsOf(each, query)));
    return termsOfComparison(part, query);
  });
  return mergeRanges(terms).sort((a, b) => slowness([a]) - slowness([b]));
}

/** More would narrow a lookup no further. */
const MAX_SEARCH_KEYS = 12;

/** Equal for the terms on one value. Two on comments, tags or blockers may each be met by another one. */
function rangeOf(term: Term): unknown {
  const { indexKey, facet, link } = term;
  if (link?.field) return `fields.${link.field.key}`;
  return indexKey && !facet && !link && indexKey !== 'comment' ? indexKey : term;
}

function mergedLink(links: Link[]): Link | undefined {
  const first = links.find(({ field }) => field?.isOneValue) ?? links[0];
  return first && { ...first, condition: eb.and(links.map(({ condition }) => condition)) };
}

/** The bounds on one value become one term, because they are one range of its index. */
function mergeRanges(terms: Term[]): Term[] {
  const ranges = new Map<unknown, Term[]>();
  for (const term of terms) {
    const range = rangeOf(term);
    ranges.set(range, [...(ranges.get(range) ?? []), term]);
  }
  return [...ranges.values()].flatMap((bounds) => {
    if (bounds.length === 1) return bounds;
    return {
      condition: conditionOf(bounds),
      countsCondition: countsConditionOf(bounds),
      indexKey: bounds[0]?.indexKey,
      searchKeys:
        bounds[0]?.searchKeys &&
        bounds.flatMap(({ searchKeys = [] }) => searchKeys).slice(0, MAX_SEARCH_KEYS),
      link: mergedLink(bounds.flatMap(({ link }) => link ?? [])),
      dueBefore: bounds.find(({ dueBefore }) => dueBefore)?.dueBefore,
    };
  });
}

/** The scope already leaves a guest only these projects. As a term, they also give the planner an index. */
function ownProjectsTerm({ stats: { ownProjects }, states }: QueryWithStats): Term[] {
  if (!ownProjects) return [];
  const ids = ownProjects.map(({ id }) => id);
  return [{ ...facetTerm('project', ids, sizeIn(states, ownProjects)), countsCondition: ALWAYS }];
}

/** Unlike an empty `any`, this is a range of an index. */
const NO_ID: Filter = { field: 'id', op: 'in', value: [] };

export const FACET_OF_FIELD: Partial<Record<FieldName, TaskFacet>> = {
  project_id: 'project',
  section_id: 'section',
  assignee_id: 'assignee',
  owner_id: 'owner',
};

/** For a part that every match meets. It drops what leads only to hidden tasks, which would each be read in vain. */
function withinSight(part: Filter, { stats }: QueryWithStats): Filter {
  if (!('field' in part)) return part;
  if (stats.ownProjects && part.field === 'project_id' && part.op === 'exists' && !part.value) return NO_ID;
  const named = stats.facetSizes.filter(({ facet }) => facet === FACET_OF_FIELD[part.field]);
  if (part.op !== 'in' || !named.some(({ isAllHidden }) => isAllHidden)) return part;
  const isInSight = (id: string) => named.some(({ key, isAllHidden }) => key === id && !isAllHidden);
  return { ...part, value: part.value.filter(isInSight) };
}

/**
 * The query with the states and terms of a filter. `stats` must have been read for that filter, or for one that names
 * all that it does. Nearly every index keeps pending and completed tasks apart, so what `states` says needs no term.
 */
export function withFilter<Query extends TaskQuery & Omit<QueryWithStats, 'states'>>(
  query: Query,
  filter: Filter,
): PlannerInput<Query> {
  const states = possibleStates(filter);
  // Node 20 gives a spread that then gains keys a new hidden class each time, which slows every later read of it.
  const input = Object.assign({}, query, { filter, states: states.length > 0 ? states : [false] });
  if (states.length === 0) return Object.assign(input, { terms: termsOf(NO_ID, input) });
  const isImplied = (part: Filter) => states.every((completed) => evaluate(part, { completed }));
  const all = conjunctsOf(filter)
    .filter((part) => !isImplied(part))
    .map((part) => withinSight(part, input));
  return Object.assign(input, { terms: [...termsOf({ all }, input), ...ownProjectsTerm(input)] });
}

/** The same query for those of its matches that also meet this filter, which names nothing that needs statistics. */
export const narrowed = <Input extends PlannerInput>(input: Input, filter: Filter): Input =>
  withFilter(input, { all: [input.filter, filter] });
