// The fields that a filter can name, and what each comparison means in the tree.
import { closest } from 'fastest-levenshtein';
import type { components } from '../../generated/api.ts';
import { parseUuid } from '../lib/ids.ts';
import { addDays, daysBetween } from '../lib/time/zones.ts';
import { excerpt, fail, keywordOf, oneOf, unexpected, type Value } from './syntax.ts';
import { type Clock, daysIn, spanOf } from './times.ts';
import { EVERY_TASK, type Filter, isPriority, NO_TASK, type Ordering, PRIORITIES } from './tree.ts';
import { booleanOf, numberOf, stringOf, stringsOf, withoutShifts } from './values.ts';

export interface CustomField {
  key: string;
  type: components['schemas']['FieldType'];
  /** Their keys, in order. */
  options: string[];
}

/** What the meaning of a filter depends on. */
export interface FilterContext extends Clock {
  /** Whom `me` stands for. */
  userId: string;
  fields?: CustomField[];
  /** Whether a custom field that is unknown, or does not fit its comparison, counts as absent and not as a mistake. */
  mayBeAbsent?(key: string): boolean;
}

/** A field takes the operators for which it has a function. `!=`, `in` and `not in` follow from `equalsOneOf`. */
export interface Field {
  /** No value is null. There is at least one. */
  equalsOneOf?(values: Value[], context: FilterContext): Filter;
  compares?(op: Ordering, value: Value, context: FilterContext): Filter;
  hasWords?(words: string): Filter;
  /** The meaning of `= null`. Without it, every task has a value. */
  isAbsent?: Filter;
  /** The meaning of the field's name alone. */
  alone?: Filter;
}

function flag(isTrue: Filter): Field {
  const equals = (value: Value): Filter => (booleanOf(value) ? isTrue : { not: isTrue });
  return { alone: isTrue, equalsOneOf: (values) => ({ any: values.map(equals) }) };
}

/** Of some choices in rising order, those that compare in this way with one of them. */
function choicesWhere(choices: string[], op: Ordering, choice: string): string[] {
  const cut = choices.indexOf(choice) + (op === '<' || op === '>=' ? 0 : 1);
  return op.startsWith('<') ? choices.slice(0, cut) : choices.slice(cut);
}

const A_PRIORITY = oneOf(PRIORITIES.map((priority) => `"${priority}"`));

function priorityOf(value: Value) {
  const word = stringOf(value, A_PRIORITY);
  return isPriority(word) ? word : unexpected(value, A_PRIORITY);
}

const priority: Field = {
  equalsOneOf: (values) => ({ field: 'priority', op: 'in', value: values.map(priorityOf) }),
  compares(op, value) {
    const wanted = choicesWhere(PRIORITIES, op, priorityOf(value));
    return wanted.length > 0 ? { field: 'priority', op: 'in', value: wanted } : NO_TASK;
  },
};

/** Each of so few can be a range of an index. More make one comparison, which keeps the statement small. */
const MAX_SPANS_APART = 2;

function time(field: 'due' | 'created_at' | 'updated_at' | 'completed_at', isAbsent = NO_TASK): Field {
  const from = (value: string | undefined): Filter => (value ? { field, op: '>=', value } : NO_TASK);
  const before = (value: string | undefined): Filter =>
    value ? { field, op: '<', value } : { not: isAbsent };
  return {
    isAbsent,
    equalsOneOf(values, clock) {
      const spans = values.map((value) => spanOf(value, clock));
      if (spans.length > MAX_SPANS_APART) return { field, op: 'within', value: spans };
      return { any: spans.map(({ start, end }) => ({ all: [from(start), before(end)] })) };
    },
    compares(op, value, clock) {
      const { start, end } = spanOf(value, clock);
      const bound = op === '<' || op === '>=' ? start : end;
      return op.startsWith('<') ? before(bound) : from(bound);
    },
  };
}

/** How a field that holds a day or a number appears in the tree. */
interface Sparse<Held> {
  exists: Filter;
  equals(values: Held[]): Filter;
  compares(op: Ordering, bound: Held): Filter;
}

const number = ({ exists, equals, compares }: Sparse<number>): Field => ({
  isAbsent: { not: exists },
  equalsOneOf: (values) => equals(values.map(numberOf)),
  compares: (op, value) => compares(op, numberOf(value)),
});

const day = ({ exists, equals, compares }: Sparse<string>): Field => ({
  isAbsent: { not: exists },
  equalsOneOf(values, clock) {
    const days = values.flatMap((value) => {
      const { start, end = '+010000-01-01' } = daysIn(value, clock);
      return start ? Array.from({ length: daysBetween(start, end) }, (_, n) => addDays(start, n)) : [];
    });
    return days.length > 0 ? equals([...new Set(days)]) : NO_TASK;
  },
  compares(op, value, clock) {
    const { start, end } = daysIn(value, clock);
    const bound = op === '<' || op === '>=' ? start : end;
    if (op.startsWith('<')) return bound ? compares('<', bound) : exists;
    return bound ? compares('>=', bound) : NO_TASK;
  },
});

/** What a custom field is in a workspace that lacks it. */
export const ABSENT_FIELD: Field = {
  isAbsent: EVERY_TASK,
  equalsOneOf: () => NO_TASK,
  compares: () => NO_TASK,
  hasWords: () => NO_TASK,
  alone: NO_TASK,
};

function customField(key: string, at: number, { fields = [], mayBeAbsent }: FilterContext): Field {
  const { type, options } = fields.find((field) => field.key === key) ?? unknownKey(key, at, fields);
  const tree: Sparse<string | number> = {
    exists: { field: 'fields', op: 'has', value: key },
    equals: (values) => ({ field: 'fields', op: 'equals', value: { key, values } }),
    compares: (op, bound) => ({ field: 'fields', op: 'compares', value: { key, op, bound } }),
  };
  const { equals } = tree;
  const isAbsent = { not: tree.exists };
  function optionOf(value: Value): string {
    const option = stringOf(value);
    if (options.includes(option)) return option;
    return unexpected(
      value,
      options.length > 0 ? `an option such as "${closest(excerpt(option), options)}"` : 'null',
    );
  }
  switch (type) {
    case 'number':
      return number(tree);
    case 'date':
      return day(tree);
    case 'boolean':
      return {
        isAbsent,
        alone: equals(['true']),
        equalsOneOf: (values) => equals(values.map(booleanOf).map(String)),
      };
    case 'text':
      return {
        isAbsent,
        equalsOneOf: (values) => equals(stringsOf(values)),
        hasWords: (words) => ({ field: 'fields', op: 'matches', value: { key, words } }),
      };
    case 'select':
      return {
        isAbsent,
        // A deleted option must not spoil the rest of its list.
        equalsOneOf: (values) => equals(mayBeAbsent?.(key) ? stringsOf(values) : values.map(optionOf)),
        compares: (op, value) => equals(choicesWhere(options, op, optionOf(value))),
      };
  }
}

function unknownKey(key: string, at: number, fields: CustomField[]): never {
  const keys = fields.map((field) => field.key);
  const hint = keys.length > 0 ? `The nearest is ${closest(excerpt(key), keys)}` : 'This workspace has none';
  fail(`expected a custom field, but found ${excerpt(key)}. ${hint}`, at);
}

/** With a `userId`, a value may also be `me`. */
function idsOf(values: Value[], userId?: string): string[] {
  const expected = `${userId ? 'me, or ' : ''}a UUID in double quotes`;
  return values.map((value) =>
    userId && keywordOf(withoutShifts(value)) === 'me'
      ? userId
      : (parseUuid(stringOf(value, expected)) ?? unexpected(value, expected)),
  );
}

function id(
  field: 'id' | 'blocked_by' | `${'project' | 'section' | 'parent' | 'owner' | 'assignee'}_id`,
): Field {
  const isPerson = field === 'owner_id' || field === 'assignee_id';
  return {
    isAbsent: field === 'id' ? NO_TASK : { field, op: 'exists', value: false },
    equalsOneOf: (values, { userId }) => ({
      field,
      op: 'in',
      value: idsOf(values, isPerson ? userId : undefined),
    }),
  };
}

const watcher: Field = {
  isAbsent: { field: 'watcher_id', op: 'exists', value: false },
  equalsOneOf(values, { userId }) {
    const value = idsOf(values, userId);
    // Every watcher has one of these reasons, and each of them has an index.
    const reasons = (['owner_id', 'assignee_id', 'subscriber_id'] as const).map(
      (field): Filter => ({ field, op: 'in', value }),
    );
    return { all: [{ any: reasons }, { field: 'watcher_id', op: 'in', value }] };
  },
};

const text = (field: 'title' | 'description', isAbsent?: Filter): Field => ({
  isAbsent,
  equalsOneOf: (values) => ({ field, op: 'in', value: stringsOf(values) }),
  hasWords: (value) => ({ field, op: '~', value }),
});

/** A function stands for a field that takes a key, as in `metadata.key`. */
export const FIELDS: Record<string, Field | ((key: string, at: number, context: FilterContext) => Field)> = {
  completed: flag({ field: 'completed', op: 'is', value: true }),
  overdue: flag({ field: 'overdue', op: 'is', value: true }),
  blocked: flag({ field: 'blocked', op: 'is', value: true }),
  recurring: flag({ field: 'recurrence', op: 'exists', value: true }),
  project_archived: flag({ field: 'project_archived', op: 'is', value: true }),
  title: text('title'),
  description: text('description', { field: 'description', op: 'exists', value: false }),
  metadata: (key) => ({
    isAbsent: { not: { field: 'metadata', op: 'has', value: key } },
    equalsOneOf: (values) => ({ field: 'metadata', op: 'equals', value: { key, values: stringsOf(values) } }),
    hasWords: (words) => ({ field: 'metadata', op: 'matches', value: { key, words } }),
  }),
  fields: customField,
  text: { hasWords: (value) => ({ field: 'text', op: '~', value }) },
  comment: { hasWords: (value) => ({ field: 'comment', op: '~', value }) },
  priority,
  due: time('due', { field: 'due', op: 'exists', value: false }),
  start_date: day({
    exists: { field: 'start_date', op: 'exists', value: true },
    equals: (value) => ({ field: 'start_date', op: 'equals', value }),
    compares: (op, bound) => ({ field: 'start_date', op: 'compares', value: { op, bound } }),
  }),
  estimate_minutes: number({
    exists: { field: 'estimate_minutes', op: 'exists', value: true },
    equals: (value) => ({ field: 'estimate_minutes', op: 'equals', value }),
    compares: (op, bound) => ({ field: 'estimate_minutes', op: 'compares', value: { op, bound } }),
  }),
  created_at: time('created_at'),
  updated_at: time('updated_at'),
  completed_at: time('completed_at', { field: 'completed', op: 'is', value: false }),
  id: id('id'),
  project_id: id('project_id'),
  section_id: id('section_id'),
  parent_id: id('parent_id'),
  owner_id: id('owner_id'),
  assignee_id: id('assignee_id'),
  blocked_by: id('blocked_by'),
  watcher_id: watcher,
  tag: {
    isAbsent: { field: 'tag', op: 'exists', value: false },
    equalsOneOf: (values) => ({ field: 'tag', op: 'in', value: stringsOf(values) }),
  },
};
