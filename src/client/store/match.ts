// From a filter's tree to a test of one task. features/tasks/list/terms.ts has the same meanings in SQL.
import type { Clock, Span } from '../../filter/times.ts';
import type { Comparison, Fields, Filter, Ordering } from '../../filter/tree.ts';
import { dayOf, firstDayFrom, instantOf } from '../../lib/time/zones.ts';
import type { Row } from './copy.ts';
import { valueAt } from './fields.ts';
import type { Task } from './objects.ts';
import { foldTag, foldText, searchFor } from './text.ts';
import type { Workspace } from './workspace.ts';

type Test = (row: Row) => boolean;

export interface Context extends Clock {
  workspace: Workspace;
}

export function testOf(filter: Filter, context: Context): Test {
  if ('field' in filter) return testOfComparison(filter, context);
  if ('not' in filter) {
    const test = testOf(filter.not, context);
    return (row) => !test(row);
  }
  const [first, ...others] = ('all' in filter ? filter.all : filter.any).map((part) => testOf(part, context));
  if (!first) return () => 'all' in filter;
  return others.reduce(
    (a, b) => ('all' in filter ? (row) => a(row) && b(row) : (row) => a(row) || b(row)),
    first,
  );
}

function testOfComparison({ field, op, value }: Comparison, context: Context): Test {
  // The table's type pairs each operator with its value, which the compiler cannot follow through two lookups.
  const operators: Record<string, { bivariant(value: unknown, context: Context): Test }['bivariant']> =
    TESTS[field];
  const makeTest = operators[op];
  if (!makeTest) throw new Error(`The store cannot filter by ${field}.`);
  return makeTest(value, context);
}

type Read<Value> = (task: Task) => Value | null;

const flag = (read: (task: Task, context: Context) => boolean) => ({
  is:
    (wanted: boolean, context: Context): Test =>
    ({ task }) =>
      read(task, context) === wanted,
});

const optional = (read: Read<unknown>) => ({
  exists:
    (wanted: boolean): Test =>
    ({ task }) =>
      !!read(task) === wanted,
});

const isOneOf =
  <Value>(read: Read<Value>) =>
  (values: Value[]): Test => {
    const wanted = new Set<Value | null>(values);
    return ({ task }) => wanted.has(read(task));
  };

const id = (read: Read<string>) => ({ ...optional(read), in: isOneOf(read) });

const ORDERINGS: Record<Ordering, <Value>(own: Value, bound: Value) => boolean> = {
  '<': (own, bound) => own < bound,
  '<=': (own, bound) => own <= bound,
  '>': (own, bound) => own > bound,
  '>=': (own, bound) => own >= bound,
};

const compares =
  <Value>(read: Read<Value>) =>
  ({ op, bound }: { op: Ordering; bound: Value }): Test => {
    const holds = ORDERINGS[op];
    return ({ task }) => {
      const own = read(task);
      return own !== null && holds(own, bound);
    };
  };

const sparse = <Value>(read: Read<Value>) => ({
  ...optional(read),
  equals: isOneOf(read),
  compares: compares(read),
});

/** A task has an instant or a day, which counts as its first instant in the zone. Both forms sort as text. */
function time(instant: Read<string>, day: Read<string> = () => null) {
  const side =
    (op: '<' | '>=') =>
    (bound: string, { zone }: Context): Test => {
      // A day past the year 9999 begins with a plus sign, which as text would sort first.
      const [timed, allDay] = [instantOf(bound, zone), firstDayFrom(bound, zone).replace('+', '~')];
      return ({ task }) => {
        const own = instant(task);
        if (own !== null) return own < timed === (op === '<');
        const ownDay = day(task);
        return ownDay !== null && ownDay < allDay === (op === '<');
      };
    };
  function within(spans: Span[], context: Context): Test {
    const sides = spans.map(({ start, end }) => [
      side('>=')(start, context),
      ...(end ? [side('<')(end, context)] : []),
    ]);
    return (row) => sides.some((tests) => tests.every((test) => test(row)));
  }
  return { '<': side('<'), '>=': side('>='), within };
}

const hasWords =
  (read: Read<string>) =>
  (typed: string): Test => {
    const matches = searchFor(typed);
    return ({ task }) => {
      const text = read(task);
      return text !== null && matches(foldText(text));
    };
  };

const description: Read<string> = (task) => task.description || null;
const metadataAt =
  (key: string): Read<string> =>
  ({ metadata }) =>
    Object.hasOwn(metadata, key) ? (metadata[key] ?? null) : null;

/** The tree has a boolean as text. */
const customField =
  (key: string): Read<string | number> =>
  (task) => {
    const value = valueAt(task, `fields.${key}`);
    return typeof value === 'number' || value === null ? value : String(value);
  };

/** A workspace has few tags, and each stands on many tasks. */
function hasTag(names: string[]): Test {
  const [wanted, known] = [new Set(names.map(foldTag)), new Map<string, boolean>()];
  const isWanted = (name: string) => known.get(name) ?? known.set(name, wanted.has(foldTag(name))).get(name);
  return ({ task }) => task.tags.some(isWanted);
}

/** Only the service knows who watches a task. The other fields that are missing here come only from its parameters. */
const TESTS: {
  [Field in keyof Fields]: {
    [Op in keyof Fields[Field]]?: (value: Fields[Field][Op], context: Context) => Test;
  };
} = {
  completed: flag((task) => task.completed),
  overdue: {
    is(wanted, { now, zone }) {
      const today = dayOf(now, zone);
      return ({ task: { completed, due_date, due_at } }) =>
        (!completed && (due_date ? due_date < today : due_at !== null && due_at < now)) === wanted;
    },
  },
  blocked: flag((task, { workspace }) =>
    task.blocked_by.some((each) => workspace.get('task', each)?.completed === false),
  ),
  project_archived: {
    is(wanted, { workspace }) {
      const archived = new Set<string | null>(
        workspace.all('project').flatMap((each) => (each.archived ? each.id : [])),
      );
      return ({ task }) => archived.has(task.project_id) === wanted;
    },
  },
  id: id((task) => task.id),
  owner_id: id((task) => task.owner_id),
  priority: id((task) => task.priority),
  project_id: id((task) => task.project_id),
  section_id: id((task) => task.section_id),
  assignee_id: id((task) => task.assignee_id),
  parent_id: id((task) => task.parent_id),
  tag: { ...optional((task) => task.tags.length), in: hasTag },
  blocked_by: {
    ...optional((task) => task.blocked_by.length),
    in:
      (ids) =>
      ({ task }) =>
        task.blocked_by.some((each) => ids.includes(each)),
  },
  watcher_id: {},
  subscriber_id: {},
  start_date: sparse((task) => task.start_date),
  estimate_minutes: sparse((task) => task.estimate_minutes),
  created_at: time((task) => task.created_at),
  updated_at: time((task) => task.updated_at),
  completed_at: time((task) => task.completed_at),
  due: {
    ...time(
      (task) => task.due_at,
      (task) => task.due_date,
    ),
    ...optional((task) => task.due_at ?? task.due_date),
  },
  due_day: {},
  title: { in: isOneOf((task) => task.title), '~': hasWords((task) => task.title) },
  description: { ...id(description), '~': hasWords(description) },
  metadata: {
    has:
      (key) =>
      ({ task }) =>
        Object.hasOwn(task.metadata, key),
    equals: ({ key, values }) => isOneOf(metadataAt(key))(values),
    matches: ({ key, words }) => hasWords(metadataAt(key))(words),
  },
  fields: {
    has:
      (key) =>
      ({ task }) =>
        Object.hasOwn(task.fields, key),
    equals: ({ key, values }) => isOneOf(customField(key))(values),
    compares: ({ key, ...bound }) => compares(customField(key))(bound),
    matches: ({ key, words }) => hasWords((task) => customField(key)(task)?.toString() ?? null)(words),
  },
  recurrence: optional((task) => task.recurrence),
  reminders: {},
  text: {
    '~'(typed) {
      const matches = searchFor(typed);
      return (row) => matches(row.foldedText);
    },
  },
  comment: {
    '~'(typed, { workspace }) {
      const matches = searchFor(typed);
      const found = workspace.all('comment').filter(({ body }) => matches(foldText(body)));
      return isOneOf((task) => task.id)(found.map(({ task_id }) => task_id));
    },
  },
};
