// A list that is sorted first by something with few values is the same as one list for each value, one after the other.
// Each of those can use an index that the whole cannot. Nothing here touches the database.
import { evaluate, type Filter, NO_TASK, PRIORITIES } from '../../../filter/tree.ts';
import type { ListInput, SortField, SortValueName } from './query.ts';
import { narrowed } from './terms.ts';

interface Part {
  /** The first sort values of all its tasks, as a cursor holds them. */
  values: string[];
  filter: Filter;
}

/** The tasks that lack a value come last, and all have the same stand-in for it. */
const byPresence = (has: Filter, standIn: string): Part[] => [
  { values: ['true'], filter: has },
  { values: ['false', standIn], filter: { not: has } },
];

function byField(
  { key, choices }: SortField,
  filter: Filter,
  inOrder: (ascending: Part[]) => Part[],
): Part[] {
  const has: Filter = { field: 'fields', op: 'has', value: key };
  const ifPossible = (value: string | null, own: Filter) =>
    evaluate(filter, { field: { key, value } }) === false ? NO_TASK : own;
  const ofChoices = choices?.map((choice, rank) => ({
    values: ['true', String(rank), ''],
    filter: ifPossible(choice, { field: 'fields', op: 'equals', value: { key, values: [choice] } }),
  }));
  return [
    ...(ofChoices ? inOrder(ofChoices) : [{ values: ['true'], filter: has }]),
    { values: ['false', '0', ''], filter: ifPossible(null, { not: has }) },
  ];
}

function partsOf({ order: [first, second], states, filter }: ListInput): Part[] {
  const inOrder = (ascending: Part[], key = first) =>
    key?.direction === 'asc' ? ascending : ascending.toReversed();
  if (first?.field) return byField(first.field, filter, (parts) => inOrder(parts, second));
  if (first?.by === 'has_start')
    return byPresence({ field: 'start_date', op: 'exists', value: true }, 'infinity');
  if (first?.by === 'has_estimate')
    return byPresence({ field: 'estimate_minutes', op: 'exists', value: true }, '0');
  if (first?.by === 'completed')
    return inOrder(
      [false, true].map((value) => ({
        values: [String(value)],
        filter: states.includes(value) ? { field: 'completed', op: 'is', value } : NO_TASK,
      })),
    );
  return inOrder(
    PRIORITIES.map((priority) => ({
      values: [priority],
      filter:
        evaluate(filter, { priority }) === false
          ? NO_TASK
          : { field: 'priority', op: 'in', value: [priority] },
    })),
  );
}

/** No index has these values, so only a split can avoid sorting every match. */
export const needsSplit = (by: SortValueName | undefined) =>
  by === 'has_start' || by === 'has_estimate' || by === 'has_field';

/** The lists from the cursor's on that can have a match. */
export function* splitByFirstKey(input: ListInput): Generator<ListInput> {
  const { order, after } = input;
  const parts = partsOf(input);
  const reached = parts.findIndex(({ values }) => values.every((value, at) => value === after?.[at]));
  // The cursor's task may be of another workspace, in which the field has other options or another type.
  const isAhead = ({ values: [has, rank] }: Part) =>
    !after || has === 'false' || Number(rank) > Number(after[1]) === (order[1]?.direction === 'asc');
  const start = reached >= 0 ? reached : Math.max(0, parts.findIndex(isAhead));
  for (const [at, { values, filter }] of parts.entries()) {
    if (at < start || filter === NO_TASK) continue;
    const rest = {
      order: order.slice(values.length),
      after: at === reached ? after?.slice(values.length) : undefined,
    };
    yield narrowed({ ...input, ...rest }, filter);
  }
}
