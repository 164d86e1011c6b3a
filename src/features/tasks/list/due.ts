// A task is due at an instant (`due_at`) or on a day (`due_date`). The indexes hold both in one sort key, in which a
// day is its midnight in UTC, and a task that is never due is ±infinity.
import type { Expression } from 'kysely';
import type { Span } from '../../../filter/times.ts';
import { type DayOffset, dayOffsets } from '../../../lib/time/day-offsets.ts';
import { FIRST_DAY, isDate, LAST_DAY } from '../../../lib/time/instants.ts';
import { dayOf, firstDayFrom, instantOf, startOfDay } from '../../../lib/time/zones.ts';
import { dayAt, literal, typed, unionAll } from '../../../platform/db/expressions.ts';
import type { QueryScope } from '../../../platform/workspace/scope.ts';
import { scopedOutlinedQuery } from '../../../platform/workspace/scoped-queries.ts';
import type { Task } from '../fields.ts';
import { type Condition, eb, type QueryWithStats, type TaskQuery, type Term } from './query.ts';

export const IS_UNDATED = eb('due_ascending', '=', literal('infinity'));

/** Both keys are the same for a task that is due. Using the one that the list sorts by lets one index do both. */
export const dueKeyOf = ({ order }: TaskQuery) =>
  order.some(({ by }) => by === 'due_descending') ? 'due_descending' : 'due_ascending';

export const hasDue = (query: TaskQuery): Condition =>
  dueKeyOf(query) === 'due_ascending'
    ? eb('due_ascending', '<', literal('infinity'))
    : eb('due_descending', '>', literal('-infinity'));

/** One point in time, as the sort key of a task that is due at that instant, and of one that is due on a day. */
interface DueBound {
  timed: string;
  allDay: string;
}

const boundOf = (instant: string, day: string): DueBound => ({
  timed: instant,
  allDay: startOfDay(day, 'UTC'),
});

/** A day counts as its first instant in the zone, so a bound within a day falls before the next day. */
const dueBound = (bound: string, zone: string) => boundOf(instantOf(bound, zone), firstDayFrom(bound, zone));

export const isDueFrom = (bound: string, query: TaskQuery) =>
  compareDue('>=', dueBound(bound, query.zone), query);

export const isDueBefore = (bound: string, query: TaskQuery) =>
  compareDue('<', dueBound(bound, query.zone), query);

/** Whether an instant is in one of the spans. One without an end never ends. */
export function isWithin(
  instant: Expression<string | null>,
  spans: Span[],
  instantOf: (bound: string) => string,
) {
  const ranges = spans.map(({ start, end }) => `[${instantOf(start)},${end ? instantOf(end) : ''})`);
  return eb(instant, '<@', typed('tstzmultirange', `{${ranges}}`));
}

export const isDueWithin = (spans: Span[], { zone }: TaskQuery): Condition =>
  eb.or([
    isWithin(eb.ref('due_at'), spans, (bound) => instantOf(bound, zone)),
    eb('due_date', 'is not', null).and(
      isWithin(eb.ref('due_ascending'), spans, (bound) => dueBound(bound, zone).allDay),
    ),
  ]);

/** A task that is due on a day is overdue once that day has ended. */
export function isOverdue(query: TaskQuery): Term[] {
  const isPending: Term = { condition: eb.not(eb.ref('completed')), indexKey: dueKeyOf(query) };
  const isPast = compareDue('<', boundOf(query.now, dayOf(query.now, query.zone)), query);
  // No task is created after now, so `dueBefore` could not shorten a scan.
  return [isPending, ...isPast.map(({ dueBefore: _, ...term }) => term)];
}

function compareDue(operator: '>=' | '<', { timed, allDay }: DueBound, query: TaskQuery): Term[] {
  const indexKey = dueKeyOf(query);
  const [earlier, later] = timed < allDay ? [timed, allDay] : [allDay, timed];
  // An index can scan this range. It is a little too wide where the two forms of the bound differ.
  const range: Condition[] = [
    eb(indexKey, operator, typed('timestamptz', operator === '>=' ? earlier : later)),
  ];
  // Undated tasks lie at one end of the key, and only a range that is open there must leave them out.
  if ((operator === '>=') === (indexKey === 'due_ascending')) range.push(hasDue(query));
  const inRange: Term = {
    condition: eb.and(range),
    indexKey,
    dueBefore: operator === '<' ? later : undefined,
  };
  if (timed === allDay) return [inRange];

  const exactBound = eb
    .case()
    .when('due_date', 'is', null)
    .then(typed('timestamptz', timed))
    .else(typed('timestamptz', allDay))
    .end();
  return [inRange, { condition: eb(indexKey, operator, exactBound), isRefinement: true }];
}

/** In any zone, a day lies within the three days of UTC around it, and an index can scan those. */
export function isDueOn(day: string, query: QueryWithStats): Term {
  const date = typed('date', day);
  const midnightAfter = (days: number) => eb(date, '+', eb.cast<string>(literal(days), 'integer'));
  const condition = eb.and([
    eb('due_ascending', '>=', midnightAfter(-1)),
    eb('due_ascending', '<', midnightAfter(2)),
    eb(dueDay(query.dayOffsets), '=', date),
  ]);
  return { condition, indexKey: 'due_ascending' };
}

/** The day on which a task is due in a zone, or null. A day outside the years 1 to 9999 counts as the nearest within. */
export function dueDay(offsets: DayOffset[]): Expression<string | null> {
  const notTooEarly = eb.fn('greatest', [dayAt(eb.ref('due_at'), offsets), literal(FIRST_DAY)]);
  const day = eb.fn<string>('least', [notTooEarly, literal(LAST_DAY)]);
  return eb.case().when('due_at', 'is', null).then(eb.ref('due_date')).else(day).end();
}

/** What `dueDay` gives for this task. */
export function dueDayOf({ due_at, due_date }: Task, zone: string): string | null {
  if (!due_at) return due_date;
  const day = dayOf(due_at, zone);
  if (isDate(day)) return day;
  return due_at.startsWith(FIRST_DAY) ? FIRST_DAY : LAST_DAY;
}

function selectYearsWithDueTimes(scope: QueryScope) {
  // The index keeps pending and completed tasks apart, so each state has its own walk, which starts before year 1.
  const starts = [false, true].map((completed) =>
    scope.db.selectNoFrom([literal(completed).as('completed'), literal<number | null>(0).as('year')]),
  );
  // One step in the index for each year, however many tasks it has.
  return scope.db
    .withRecursive('years(completed, year)', (db) =>
      db
        .selectFrom(unionAll(starts).as('starts'))
        .select(['completed', 'year'])
        .unionAll(
          db
            .selectFrom('years')
            .where('year', 'is not', null)
            .select((outer) => {
              const nextYear = outer('year', '+', literal(1));
              const start = outer.fn<string>('make_timestamptz', [nextYear, ...[1, 1, 0, 0, 0].map(literal)]);
              const year = scope
                .rows('tasks')
                .select(({ cast, fn }) =>
                  cast<number>(fn('date_part', [literal('year'), 'due_at']), 'integer').as('year'),
                )
                .where('tasks.completed', '=', outer.ref('years.completed'))
                .where('due_at', 'is not', null)
                .where('due_ascending', '>=', start)
                .orderBy('due_ascending')
                .limit(literal(1));
              return ['completed', year.as('year')];
            }),
        ),
    )
    .selectFrom('years')
    .select('year')
    .where('year', '>', literal(0));
}

const findYears = scopedOutlinedQuery((scope, _: null) =>
  scope.db.selectFrom(scope.inEachWorkspace(selectYearsWithDueTimes(scope)).as('found')).select('year'),
);

/** The zone's offsets in each year in which a task has a due time, and in this year. */
export async function findDayOffsets(scope: QueryScope, { zone, now }: TaskQuery): Promise<DayOffset[]> {
  const rows = await findYears(scope.unrestricted(), null, { quick: true });
  return dayOffsets(zone, [new Date(now).getUTCFullYear(), ...rows.flatMap(({ year }) => year ?? [])]);
}
