// What each sort key means, for the service's SQL and for the SDK's store alike.
import type { components } from '../../generated/api.ts';
import { keysOf } from '../lib/objects.ts';

type Direction = 'asc' | 'desc';
type SortKey = Exclude<components['schemas']['SortKey'], `-${string}`>;

/** The values that tasks are compared by. A sort key of the contract stands for up to three of them. */
export type SortValue =
  | 'id'
  | 'created_at'
  | 'updated_at'
  | 'title'
  | 'position'
  | 'completed'
  | 'priority'
  | 'completion_time'
  | 'due_ascending'
  | 'due_descending'
  | 'due_day_ascending'
  | 'due_day_descending'
  | 'due_time'
  | 'has_start'
  | 'start_date'
  | 'has_estimate'
  | 'estimate_minutes'
  | 'has_field'
  | 'field_number'
  | 'field_label';

export interface SortStep {
  by: SortValue;
  direction: Direction;
}

export interface DirectedKey {
  key: SortKey;
  direction: Direction;
}

export const DEFAULT_SORT = ['-created_at'];

const byItself = (by: SortValue) => (direction: Direction) => [{ by, direction }];

const absentLast =
  (has: SortValue, ...values: SortValue[]) =>
  (direction: Direction): SortStep[] => [
    { by: has, direction: 'desc' },
    ...values.map((by) => ({ by, direction })),
  ];

/** One entry for each sort key of the contract. */
const SORTS: Record<SortKey, (direction: Direction) => SortStep[]> = {
  start_date: absentLast('has_start', 'start_date'),
  estimate_minutes: absentLast('has_estimate', 'estimate_minutes'),
  field: absentLast('has_field', 'field_number', 'field_label'),
  created_at: byItself('created_at'),
  updated_at: byItself('updated_at'),
  title: byItself('title'),
  completed: byItself('completed'),
  priority: byItself('priority'),
  position: byItself('position'),
  completed_at: (direction) => [
    { by: 'completed', direction: 'desc' },
    { by: 'completion_time', direction },
  ],
  due: (direction) => [{ by: direction === 'asc' ? 'due_ascending' : 'due_descending', direction }],
  due_local: (direction) => [
    { by: direction === 'asc' ? 'due_day_ascending' : 'due_day_descending', direction },
    { by: 'due_time', direction },
  ],
};

/** Many tasks tie on these keys, so their indexes break ties by creation time. */
const KEYS_WITH_TIES: SortKey[] = ['completed', 'priority', 'start_date', 'estimate_minutes', 'field'];

/** Undefined for a text that is no sort key. */
export function parseSortKey(text: string): DirectedKey | undefined {
  const key = keysOf(SORTS).find((each) => text === each || text === `-${each}`);
  return key && { key, direction: text === key ? 'asc' : 'desc' };
}

/** The values to compare in turn. They end with `id`, so no two tasks tie. */
export function totalOrder(keys: DirectedKey[]): SortStep[] {
  const order = keys
    .flatMap(({ key, direction }) => SORTS[key](direction))
    // Two keys can share a value, and only its first use counts.
    .filter(({ by }, index, all) => index === all.findIndex((other) => other.by === by));
  const direction = keys.at(-1)?.direction ?? 'desc';
  if (keys.every(({ key }) => KEYS_WITH_TIES.includes(key))) order.push({ by: 'created_at', direction });
  return [...order, { by: 'id', direction }];
}

export const isOfCustomField = ({ by }: SortStep) => SORTS.field('asc').some((step) => step.by === by);
