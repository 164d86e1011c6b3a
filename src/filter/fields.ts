// The fields that a filter can name, and what each comparison means in the tree.
import { parseUuid } from '../lib/ids.ts';
import { contentOf, fail, keywordOf, oneOf, unexpected, type Value } from './syntax.ts';
import { type Clock, spanOf } from './times.ts';
import { type Filter, isPriority, NO_TASK, PRIORITIES } from './tree.ts';

/** What the meaning of a filter depends on. */
export interface FilterContext extends Clock {
  /** Whom `me` stands for. */
  userId: string;
}

export type Ordering = '<' | '<=' | '>' | '>=';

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

/** For a value that is no time. */
function withoutShifts(value: Value): Value {
  const [shift] = value.shifts;
  return shift ? fail('expected no offset, because only a time takes one', shift.at) : value;
}

export const isNull = (value: Value) => keywordOf(value) === 'null' && !!withoutShifts(value);

export const stringOf = (value: Value, expected = 'a string in double quotes') =>
  value.kind === 'string' ? contentOf(withoutShifts(value)) : unexpected(value, expected);

function flag(isTrue: Filter): Field {
  function equals(value: Value): Filter {
    const word = keywordOf(withoutShifts(value));
    if (word !== 'true' && word !== 'false') unexpected(value, 'true or false');
    return word === 'true' ? isTrue : { not: isTrue };
  }
  return { alone: isTrue, equalsOneOf: (values) => ({ any: values.map(equals) }) };
}

const A_PRIORITY = oneOf(PRIORITIES.map((priority) => `"${priority}"`));

function priorityOf(value: Value) {
  const word = stringOf(value, A_PRIORITY);
  return isPriority(word) ? word : unexpected(value, A_PRIORITY);
}

const priority: Field = {
  equalsOneOf: (values) => ({ field: 'priority', op: 'in', value: values.map(priorityOf) }),
  compares(op, value) {
    const rank = PRIORITIES.indexOf(priorityOf(value));
    const cut = op === '<' || op === '>=' ? rank : rank + 1;
    const wanted = op.startsWith('<') ? PRIORITIES.slice(0, cut) : PRIORITIES.slice(cut);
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

function id(field: 'id' | `${'project' | 'section' | 'parent' | 'owner' | 'assignee'}_id`): Field {
  const isPerson = field === 'owner_id' || field === 'assignee_id';
  const expected = `${isPerson ? 'me, or ' : ''}a UUID in double quotes`;
  const idOf = (value: Value, userId: string) =>
    isPerson && keywordOf(withoutShifts(value)) === 'me'
      ? userId
      : (parseUuid(stringOf(value, expected)) ?? unexpected(value, expected));
  return {
    isAbsent: field === 'id' ? NO_TASK : { field, op: 'exists', value: false },
    equalsOneOf: (values, { userId }) => ({
      field,
      op: 'in',
      value: values.map((each) => idOf(each, userId)),
    }),
  };
}

const stringsOf = (values: Value[]) => values.map((value) => stringOf(value));

const text = (field: 'title' | 'description', isAbsent?: Filter): Field => ({
  isAbsent,
  equalsOneOf: (values) => ({ field, op: 'in', value: stringsOf(values) }),
  hasWords: (value) => ({ field, op: '~', value }),
});

/** A function stands for a field that takes a key, as in `metadata.key`. */
export const FIELDS: Record<string, Field | ((key: string) => Field)> = {
  completed: flag({ field: 'completed', op: 'is', value: true }),
  overdue: flag({ field: 'overdue', op: 'is', value: true }),
  recurring: flag({ field: 'recurrence', op: 'exists', value: true }),
  project_archived: flag({ field: 'project_archived', op: 'is', value: true }),
  title: text('title'),
  description: text('description', { field: 'description', op: 'exists', value: false }),
  metadata: (key) => ({
    isAbsent: { not: { field: 'metadata', op: 'has', value: key } },
    equalsOneOf: (values) => ({ field: 'metadata', op: 'equals', value: { key, texts: stringsOf(values) } }),
    hasWords: (words) => ({ field: 'metadata', op: 'matches', value: { key, words } }),
  }),
  text: { hasWords: (value) => ({ field: 'text', op: '~', value }) },
  comment: { hasWords: (value) => ({ field: 'comment', op: '~', value }) },
  priority,
  due: time('due', { field: 'due', op: 'exists', value: false }),
  created_at: time('created_at'),
  updated_at: time('updated_at'),
  completed_at: time('completed_at', { field: 'completed', op: 'is', value: false }),
  id: id('id'),
  project_id: id('project_id'),
  section_id: id('section_id'),
  parent_id: id('parent_id'),
  owner_id: id('owner_id'),
  assignee_id: id('assignee_id'),
  tag: {
    isAbsent: { field: 'tag', op: 'exists', value: false },
    equalsOneOf: (values) => ({ field: 'tag', op: 'in', value: stringsOf(values) }),
  },
};
