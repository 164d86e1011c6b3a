// Which tasks a request wants, as a tree of plain data. Both its parameters and its `filter` become one.
import type { components } from '../../generated/api.ts';
import { keysOf } from '../lib/objects.ts';
import type { Span } from './times.ts';

type Priority = components['schemas']['Priority'];

/** From the lowest to the highest. */
export const PRIORITIES = keysOf({
  none: true,
  low: true,
  medium: true,
  high: true,
  urgent: true,
} satisfies Record<Priority, true>);

export const isPriority = (text: string): text is Priority => PRIORITIES.some((each) => each === text);

type Flag = { is: boolean };
/** For a field with several values, such as `tag`, one of them is enough. */
type OneOf = { in: string[] };
/** Whether the field has a value. An empty text or list counts as none. */
type Optional = { exists: boolean };
/** A bound is a day, a local time or an instant. The first two are read in the query's zone. */
type Time = { '>=': string; '<': string; within: Span[] };
export type Ordering = '<' | '<=' | '>' | '>=';
/** For a day or a number, which many tasks lack. */
type Sparse<Value> = Optional & { equals: Value[]; compares: { op: Ordering; bound: Value } };
/** Each word and each quoted phrase must occur. */
type Words = { '~': string };

/** The operators of each field, and the value that each takes. features/tasks/list/terms.ts has their SQL. */
export interface Fields {
  completed: Flag;
  overdue: Flag;
  blocked: Flag;
  project_archived: Flag;
  id: OneOf;
  owner_id: OneOf & Optional;
  priority: OneOf;
  project_id: OneOf & Optional;
  section_id: OneOf & Optional;
  assignee_id: OneOf & Optional;
  parent_id: OneOf & Optional;
  tag: OneOf & Optional;
  blocked_by: OneOf & Optional;
  watcher_id: OneOf & Optional;
  /** Those who watch for another reason than that they own the task or are assigned to it. */
  subscriber_id: OneOf;
  start_date: Sparse<string>;
  estimate_minutes: Sparse<number>;
  created_at: Time;
  updated_at: Time;
  completed_at: Time;
  due: Time & Optional;
  /** The day on which the task is due in the query's zone. */
  due_day: { '=': string };
  title: OneOf & Words;
  description: OneOf & Words & Optional;
  metadata: {
    has: string;
    equals: { key: string; values: string[] };
    matches: { key: string; words: string };
  };
  /** The values of one comparison are all numbers or all strings. A boolean is the string 'true' or 'false'. */
  fields: {
    has: string;
    equals: { key: string; values: (string | number)[] };
    compares: { key: string; op: Ordering; bound: string | number };
    matches: { key: string; words: string };
  };
  recurrence: Optional;
  reminders: Optional;
  /** The title and the description. `contains` wants the text as it is. */
  text: Words & { contains: string };
  /** Any one of the task's comments. */
  comment: Words;
}

export type FieldName = keyof Fields;

export type Comparison = {
  [Field in FieldName]: {
    [Op in keyof Fields[Field]]: { field: Field; op: Op; value: Fields[Field][Op] };
  }[keyof Fields[Field]];
}[FieldName];

/**
 * A filter is true or false for every task. A task without a value fails every comparison with a value, and so matches
 * its negation. An empty `all` matches every task, and an empty `any` matches none.
 */
export type Filter = { all: Filter[] } | { any: Filter[] } | { not: Filter } | Comparison;

export const NO_TASK: Filter = { any: [] };
export const EVERY_TASK: Filter = { all: [] };

/** An `any` in which the lists of one field are joined, as an index and the counts can serve them together. */
export function anyOfFilters(parts: Filter[]): Filter {
  const any: Filter[] = [];
  for (const part of parts.flatMap((each) => ('any' in each ? each.any : each))) {
    const at = any.findIndex((other) => isList(part) && isList(other) && other.field === part.field);
    const other = any[at];
    if (other && isList(other) && isList(part))
      any[at] = { ...other, value: [...other.value, ...part.value] };
    else any.push(part);
  }
  return any.length === 1 && any[0] ? any[0] : { any };
}

const isList = (filter: Filter) => 'op' in filter && filter.op === 'in';

/** Every comparison in a filter, at any depth. */
export function comparisonsIn(filter: Filter): Comparison[] {
  if ('field' in filter) return [filter];
  if ('not' in filter) return comparisonsIn(filter.not);
  return ('all' in filter ? filter.all : filter.any).flatMap(comparisonsIn);
}

/** The parts of a filter that must all be true, split as far as possible, so that an index can serve each. */
export function conjunctsOf(filter: Filter): Exclude<Filter, { all: Filter[] }>[] {
  if ('field' in filter) return [filter];
  if ('all' in filter) return filter.all.flatMap(conjunctsOf);
  if ('any' in filter) return filter.any.length === 1 ? filter.any.flatMap(conjunctsOf) : [filter];

  const opposite = withoutNot(filter.not);
  return opposite ? conjunctsOf(opposite) : [filter];
}

/** The parts of a filter of which one must be true, split as far as possible. */
export function alternativesOf(filter: Filter): Filter[] {
  if ('field' in filter) return [filter];
  if ('any' in filter) return filter.any.flatMap(alternativesOf);
  if ('all' in filter) return filter.all.length === 1 ? filter.all.flatMap(alternativesOf) : [filter];
  const opposite = withoutNot(filter.not);
  return opposite ? alternativesOf(opposite) : [filter];
}

/** The negation of a filter, with its `not` moved inward or gone. Undefined for a comparison that has no opposite. */
function withoutNot(filter: Filter): Filter | undefined {
  if ('not' in filter) return filter.not;
  if ('all' in filter) return { any: filter.all.map((not) => ({ not })) };
  if ('any' in filter) return { all: filter.any.map((not) => ({ not })) };
  if (filter.op === 'is' || filter.op === 'exists') return { ...filter, value: !filter.value };
  if (filter.field === 'priority')
    return { ...filter, value: PRIORITIES.filter((each) => !filter.value.includes(each)) };
  if (filter.op !== '<' && filter.op !== '>=') return undefined;

  const otherSide: Filter = { ...filter, op: filter.op === '<' ? '>=' : '<' };
  if (filter.field === 'due') return { any: [otherSide, { field: 'due', op: 'exists', value: false }] };
  if (filter.field === 'completed_at')
    return { any: [otherSide, { field: 'completed', op: 'is', value: false }] };
  return otherSide;
}

/** Some of a task's fields. */
interface PartialTask {
  completed?: boolean;
  priority?: string;
  /** One custom field. Null if the task has no value in it. */
  field?: { key: string; value: string | null };
}

/** Whether every task with these values matches, or none does. Undefined if that depends on other fields. */
export function evaluate(filter: Filter, task: PartialTask): boolean | undefined {
  if ('field' in filter) return evaluateComparison(filter, task);
  if ('not' in filter) {
    const result = evaluate(filter.not, task);
    return result === undefined ? undefined : !result;
  }
  // One true part decides an `any`, and one false part decides an `all`.
  const deciding = 'any' in filter;
  const results = ('any' in filter ? filter.any : filter.all).map((each) => evaluate(each, task));
  if (results.includes(deciding)) return deciding;
  return results.includes(undefined) ? undefined : !deciding;
}

function evaluateComparison(
  { field, op, value }: Comparison,
  { completed, priority, field: own }: PartialTask,
) {
  if (field === 'fields' && op === 'has' && own?.key === value) return own.value !== null;
  if (field === 'fields' && op === 'equals' && own?.key === value.key)
    return own.value !== null && value.values.includes(own.value);
  if (field === 'priority' && priority !== undefined) return value.includes(priority);
  if (field === 'completed' && completed !== undefined) return value === completed;
  if (field === 'completed_at' && completed === false) return false;
  if (field === 'overdue' && completed === true) return !value;
  return undefined;
}

/** The values of `completed` that a match can have. */
export const possibleStates = (filter: Filter): boolean[] =>
  [false, true].filter((completed) => evaluate(filter, { completed }) !== false);
