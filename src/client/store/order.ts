// Sorts tasks as the service does. features/tasks/list/sort-values.ts has the same values in SQL.
import { parseSortKey, type SortValue, totalOrder } from '../../filter/sorts.ts';
import { PRIORITIES } from '../../filter/tree.ts';
import { dayOf } from '../../lib/time/zones.ts';
import { valueAt } from './fields.ts';
import { compareText, type Task } from './objects.ts';
import { COLLATOR } from './task.ts';

export type Compare = (a: Task, b: Task) => number;

export interface SortContext {
  zone: string;
  /** The custom field that `field` stands for. A select or a boolean has its values in order. */
  field: { key: string; choices: string[] };
}

/** Stand-ins for a missing time, which sort before and after every real one. */
const [FIRST, LAST] = ['', '~'];

const by =
  (read: (task: Task) => string): Compare =>
  (a, b) =>
    compareText(read(a), read(b));
const byNumber =
  (read: (task: Task) => number | boolean): Compare =>
  (a, b) =>
    Number(read(a)) - Number(read(b));
const byWords =
  (read: (task: Task) => string): Compare =>
  (a, b) =>
    COLLATOR.compare(read(a), read(b)) || compareText(read(a), read(b));

/** A day counts as its midnight in UTC, and so ties with that instant. */
const dueInUtc = (never: string) => () =>
  by(
    ({ due_date, due_at }) =>
      due_date ?? (due_at?.endsWith('T00:00:00.000Z') ? due_at.slice(0, 10) : due_at) ?? never,
  );

const dueDay =
  (never: string) =>
  ({ zone }: SortContext) => {
    const days = new Map<string, string>();
    const dayAt = (instant: string) =>
      days.get(instant) ?? days.set(instant, dayOf(instant, zone)).get(instant);
    return by(({ due_date, due_at }) => (due_at ? dayAt(due_at) : due_date) ?? never);
  };

/** Whatever its type, a custom field sorts as a number and then a label. A choice is its place, without a label. */
function customValue(task: Task, { key, choices }: SortContext['field']): { number: number; label: string } {
  const value = valueAt(task, `fields.${key}`) ?? 0;
  if (typeof value === 'number') return { number: value, label: '' };
  const rank = choices.indexOf(String(value));
  return rank >= 0 ? { number: rank, label: '' } : { number: 0, label: String(value) };
}

/** Each compares in rising order. */
const COMPARISONS: Record<SortValue, (context: SortContext) => Compare> = {
  id: () => (a, b) => compareText(a.id, b.id),
  created_at: () => (a, b) => compareText(a.created_at, b.created_at),
  updated_at: () => (a, b) => compareText(a.updated_at, b.updated_at),
  title: () => byWords((task) => task.title),
  position: () => (a, b) => compareText(a.position, b.position),
  completed: () => (a, b) => Number(a.completed) - Number(b.completed),
  priority: () => byNumber((task) => PRIORITIES.indexOf(task.priority)),
  completion_time: () => (a, b) => compareText(a.completed_at ?? LAST, b.completed_at ?? LAST),
  due_ascending: dueInUtc(LAST),
  due_descending: dueInUtc(FIRST),
  due_day_ascending: dueDay(LAST),
  due_day_descending: dueDay(FIRST),
  due_time: () => (a, b) => compareText(a.due_at ?? FIRST, b.due_at ?? FIRST),
  has_start: () => byNumber((task) => task.start_date !== null),
  start_date: () => by((task) => task.start_date ?? LAST),
  has_estimate: () => byNumber((task) => task.estimate_minutes !== null),
  estimate_minutes: () => byNumber((task) => task.estimate_minutes ?? 0),
  has_field: ({ field }) => byNumber((task) => Object.hasOwn(task.fields, field.key)),
  field_number: ({ field }) => byNumber((task) => customValue(task, field).number),
  field_label: ({ field }) => byWords((task) => customValue(task, field).label),
};

export function comparerOf(sort: readonly string[], context: SortContext): Compare {
  const keys = sort.map((text) => {
    const key = parseSortKey(text);
    if (!key) throw new RangeError(`${text} is no sort key.`);
    return key;
  });
  return totalOrder(keys)
    .map(({ by, direction }): Compare => {
      const rising = COMPARISONS[by](context);
      return direction === 'asc' ? rising : (a, b) => rising(b, a);
    })
    .reduceRight((later, earlier) => (a, b) => earlier(a, b) || later(a, b));
}
