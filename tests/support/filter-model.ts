// Random filters, each as its text and as a plain test of one task. Nothing is borrowed from the service.
import fc from 'fast-check';
import { oneOf } from './random-queries.ts';
import { hasWords, PRIORITIES } from './task-model.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const iso = (time) => new Date(time).toISOString();

function memoized(compute) {
  const known = new Map();
  return (...args) => known.get(String(args)) ?? known.set(String(args), compute(...args)).get(String(args));
}

const clockOf = memoized(
  (timeZone) => new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
);

/** What the wall clock shows, as if that were a time in UTC. */
const wallAt = memoized((time, zone) => Date.parse(`${clockOf(zone).format(time).replace(' ', 'T')}Z`));

/** A time that comes twice is its first, and one that is skipped moves on by the gap. */
function instantAt(wall, zone) {
  const [early, late] = [-DAY, DAY].map((side) => wall - (wallAt(wall + side, zone) - (wall + side)));
  return wallAt(early, zone) !== wall && wallAt(late, zone) === wall ? late : early;
}

export const localDay = (instant, zone) => iso(wallAt(Date.parse(instant), zone)).slice(0, 10);

function moved(wall, { amount, unit }) {
  if (unit !== 'mo') return wall + amount * { h: HOUR, d: DAY, w: 7 * DAY }[unit];
  const from = new Date(wall);
  const lastDay = new Date(Date.UTC(from.getUTCFullYear(), from.getUTCMonth() + amount + 1, 0)).getUTCDate();
  return new Date(wall).setUTCMonth(from.getUTCMonth() + amount, Math.min(from.getUTCDate(), lastDay));
}

/** The first instant of what a filter's time stands for, and the first after it. */
function spanOf(written, shift, { now, zone }) {
  const today = Date.parse(localDay(now, zone));
  const days = (wall, amount, unit) => {
    const start = moved(wall, shift);
    return [start, moved(start, { amount, unit })].map((each) => instantAt(each, zone));
  };
  if (written === 'today') return days(today, 1, 'd');
  if (written === 'this_week') return days(today - ((new Date(today).getUTCDay() + 6) % 7) * DAY, 1, 'w');
  if (written === 'this_month') return days(new Date(today).setUTCDate(1), 1, 'mo');
  const text = written === 'now' ? now : JSON.parse(written);
  if (text.length === 10) return days(Date.parse(text), 1, 'd');
  const isLocal = text.length === 16;
  const wall = isLocal ? Date.parse(`${text}Z`) : wallAt(Date.parse(text), zone);
  const start = isLocal || shift.amount ? instantAt(moved(wall, shift), zone) : Date.parse(text);
  return [start, start + 1];
}

const anyCase = (word) => oneOf([word, word, word.toUpperCase()]);
const quoted = (value) => ({ text: JSON.stringify(value), equals: (own) => own === value });

/** `read` gives a task's values: none if it is absent, and several for a set. */
function equalities(name, read, values) {
  const orNull = fc.oneof(
    { arbitrary: values, weight: 4 },
    anyCase('null').map((text) => ({ text })),
  );
  return fc
    .tuple(fc.array(orNull, { minLength: 1, maxLength: 3 }), fc.boolean())
    .map(([list, isNegated]) => ({
      text:
        list.length > 1
          ? `${name} ${isNegated ? 'not in' : 'in'} (${list.map(({ text }) => text).join(', ')})`
          : `${name}${isNegated ? '!=' : ' = '}${list[0].text}`,
      holds(task, context) {
        const own = read(task, context);
        const isMet = ({ equals }) => (equals ? own.some((each) => equals(each, context)) : own.length === 0);
        return list.some(isMet) !== isNegated;
      },
    }));
}

const ORDERINGS = {
  '<': (own, [start]) => own < start,
  '<=': (own, [, end]) => own < end,
  '>': (own, [, end]) => own >= end,
  '>=': (own, [start]) => own >= start,
};

/** Each of the `spans` has its text, and a function that gives its start and end. */
function ordered(name, read, spans) {
  const values = spans.map(({ text, span }) => ({
    text,
    equals: (own, context) => ORDERINGS['>='](own, span(context)) && ORDERINGS['<='](own, span(context)),
  }));
  const ordering = fc.tuple(oneOf(Object.keys(ORDERINGS)), spans).map(([op, { text, span }]) => ({
    text: `${name} ${op} ${text}`,
    holds: (task, context) => read(task, context).some((own) => ORDERINGS[op](own, span(context))),
  }));
  return fc.oneof(equalities(name, read, values), ordering);
}

/** `read` gives lists of texts. All the words must occur in one of those lists. */
const searches = (name, read, words) =>
  words.map((typed) => ({
    text: `${name} ~ ${JSON.stringify(typed)}`,
    holds: (task) => read(task).some((texts) => hasWords(texts, typed)),
  }));

function flags(name, isTrue) {
  const values = fc.boolean().map((value) => quoted(value));
  return fc.oneof(
    fc.constant({ text: name, holds: isTrue }),
    equalities(name, (task, context) => [isTrue(task, context)], values),
  );
}

function timesAmong(instants) {
  const literal = (end, suffix = '') => instants.map((each) => JSON.stringify(each.slice(0, end) + suffix));
  const kinds = [
    [fc.oneof(fc.constant('now'), literal(16), literal(24), literal(16, '+05:45')), ['h', 'd', 'w', 'mo']],
    [fc.oneof(fc.constant('today'), literal(10)), ['d', 'w', 'mo']],
    [fc.constant('this_week'), ['w']],
    [fc.constant('this_month'), ['mo']],
  ];
  return fc
    .oneof(
      ...kinds.map(([written, units]) =>
        fc.tuple(written, oneOf([0, 0, 0, -1, 1, -3, -9, 14]), oneOf(units)),
      ),
    )
    .map(([written, amount, unit]) => {
      const spanIn = memoized((now, zone) => spanOf(written, { amount, unit }, { now, zone }));
      return {
        text: amount ? `${written} ${amount < 0 ? '-' : '+'} ${Math.abs(amount)}${unit}` : written,
        span: ({ now, zone }) => spanIn(now, zone),
      };
    });
}

const present = (value) => (value === null || value === undefined ? [] : [value]);

function isOverdue({ completed, due_date, due_at }, { now, zone }) {
  return !completed && (due_date ? due_date < localDay(now, zone) : due_at !== null && due_at < now);
}

/**
 * The argument has arbitraries for the values that suit a workspace. A filter's `holds` takes a task with its
 * `comments`, `watchers`, `isArchived`, `isBlocked` and `choices`, and `{ now, zone, me }`.
 */
export function randomFilters({ instants, texts, words, ids, people, tags, metadataKeys, numbers, stages }) {
  const times = timesAmong(instants);
  const timeOf = (field) => (task) => present(task[field]).map(Date.parse);
  const dayOf =
    (read) =>
    (task, { zone }) =>
      present(read(task)).map((day) => instantAt(Date.parse(day), zone));
  const dueOf = (task, context) => [...dayOf(() => task.due_date)(task, context), ...timeOf('due_at')(task)];
  const amounts = numbers.map((number) => ({ text: String(number), span: () => [number, number + 0.25] }));
  const inStages = stages.map((stage) => ({
    text: `"${stage}"`,
    span: ({ choices }) => [choices.stage.indexOf(stage), choices.stage.indexOf(stage) + 1],
  }));
  const ofStage = ordered(
    'fields.stage',
    ({ fields, choices }) => present(fields.stage).map((own) => choices.stage.indexOf(own)),
    inStages,
  );
  const priorities = fc
    .nat(4)
    .map((rank) => ({ text: `"${PRIORITIES[rank]}"`, span: () => [rank, rank + 1] }));
  const persons = fc.oneof(
    people.map(quoted),
    anyCase('me').map((text) => ({ text, equals: (own, { me }) => own === me })),
  );
  const textFields = [
    ['title', ({ title }) => [title]],
    ['description', ({ description }) => present(description || null)],
    ['fields.note', ({ fields }) => present(fields.note)],
    ...metadataKeys.map((key) => [
      /^\w+$/.test(key) ? `metadata.${key}` : `metadata[${JSON.stringify(key)}]`,
      ({ metadata }) => present(metadata[key]),
    ]),
  ];
  const comparison = fc.oneof(
    flags('completed', ({ completed }) => completed),
    flags('overdue', isOverdue),
    flags('recurring', ({ recurrence }) => recurrence !== null),
    flags('project_archived', ({ isArchived }) => isArchived),
    flags('blocked', ({ isBlocked }) => isBlocked),
    equalities('blocked_by', (task) => task.blocked_by, ids.id.map(quoted)),
    ordered(
      'start_date',
      dayOf((task) => task.start_date),
      times,
    ),
    ordered(
      'fields.deadline',
      dayOf(({ fields }) => fields.deadline),
      times,
    ),
    ordered('estimate_minutes', (task) => present(task.estimate_minutes), amounts),
    ordered('fields.budget', ({ fields }) => present(fields.budget), amounts),
    ofStage.map(({ text, holds }) => ({ text, holds: (task) => holds(task, task) })),
    fc.constant({ text: 'fields.billable', holds: ({ fields }) => fields.billable === true }),
    equalities('fields.billable', ({ fields }) => present(fields.billable), fc.boolean().map(quoted)),
    ...textFields.map(([name, read]) =>
      fc.oneof(
        equalities(name, read, texts.map(quoted)),
        searches(name, (task) => read(task).map((text) => [text]), words),
      ),
    ),
    searches('text', ({ title, description }) => [[title, description ?? '']], words),
    searches('comment', ({ comments }) => comments.map((body) => [body]), words),
    ordered('priority', ({ priority }) => [PRIORITIES.indexOf(priority)], priorities),
    { arbitrary: ordered('due', dueOf, times), weight: 3 },
    ...['created_at', 'updated_at', 'completed_at'].map((field) => ordered(field, timeOf(field), times)),
    ...Object.entries(ids).map(([field, values]) =>
      equalities(field, (task) => present(task[field]), values.map(quoted)),
    ),
    ...['owner_id', 'assignee_id'].map((field) => equalities(field, (task) => present(task[field]), persons)),
    equalities('watcher_id', (task) => task.watchers, persons),
    equalities(
      'tag',
      (task) => task.tags,
      tags.map((name) => ({
        text: JSON.stringify(name),
        equals: (own) => own.toLowerCase() === name.toLowerCase(),
      })),
    ),
  );
  return combined(comparison, 2);
}

/** Parentheses stand only where precedence needs them. A lower `level` binds more loosely. */
function combined(comparison, depth) {
  if (depth === 0) return comparison;
  const part = combined(comparison, depth - 1);
  const within = (level) => (each) => ((each.level ?? 3) < level ? `(${each.text})` : each.text);
  const joined = (word, level, method) =>
    fc.tuple(fc.array(part, { minLength: 2, maxLength: 3 }), anyCase(word)).map(([parts, keyword]) => ({
      level,
      text: parts.map(within(level)).join(` ${keyword} `),
      holds: (task, context) => parts[method]((each) => each.holds(task, context)),
    }));
  const negated = fc.tuple(
    fc.oneof(part, joined('or', 0, 'some'), joined('and', 1, 'every')),
    anyCase('not'),
  );
  return fc.oneof(
    comparison,
    { arbitrary: joined('or', 0, 'some'), weight: 2 },
    { arbitrary: joined('and', 1, 'every'), weight: 2 },
    negated.map(([inner, keyword]) => ({
      level: 2,
      text: `${keyword} ${within(2)(inner)}`,
      holds: (task, context) => !inner.holds(task, context),
    })),
  );
}
