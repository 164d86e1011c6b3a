// The times that a filter can name. Each is a span: a day, a week, a month, or the one millisecond of an instant.
import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { isDate, LAST_INSTANT, parseBound } from '../lib/time/instants.ts';
import { addDays, DAY_MS, dayOf, firstDayFrom, instantOf, mondayOf } from '../lib/time/zones.ts';
import { contentOf, fail, keywordOf, oneOf, type Unit, unexpected, type Value } from './syntax.ts';

export interface Clock {
  now: string;
  zone: string;
}

/** Days or instants. `end` is the first that lies outside, and is undefined past the year 9999. */
export interface Span {
  start: string;
  end: string | undefined;
}

type Shifts = Value['shifts'];

const UNIT_MS = { h: DAY_MS / 24, d: DAY_MS, w: 7 * DAY_MS };

/** Small enough for Temporal in any unit, and too large to stay within the years that exist. */
const MAX_AMOUNT = 1_000_000;
const MAX_SHIFTS = 4;

const isInRange = (local: string) => isDate(local.slice(0, 10));

/** A month that lacks the day gives its last. Only months need Temporal, which is slow for a list of times. */
function movedBy(local: string, amount: number, unit: Unit): string {
  const day = local.slice(0, 10);
  if (unit === 'mo') return Temporal.PlainDate.from(day).add({ months: amount }).toString() + local.slice(10);
  const moved = new Date(Date.parse(local === day ? day : `${local}Z`) + amount * UNIT_MS[unit]);
  return moved.toISOString().slice(0, local === day ? 10 : -1);
}

/** Moves a day or a time on the wall clock. */
function shift(local: string, shifts: Shifts, units: Unit[]): string {
  const tooMany = shifts[MAX_SHIFTS];
  if (tooMany) fail(`has a time with more than ${MAX_SHIFTS} offsets`, tooMany.at);
  return shifts.reduce((from, { amount, unit, at }) => {
    if (!units.includes(unit)) fail(`expected an offset in ${oneOf(units)}, but found one in ${unit}`, at);
    if (Math.abs(amount) > MAX_AMOUNT) fail(`expected an offset of at most ${MAX_AMOUNT}`, at);
    const moved = isInRange(from) ? movedBy(from, amount, unit) : from;
    return isInRange(moved) ? moved : fail('expected a time within the years 1 to 9999', at);
  }, local);
}

function spanOfDays(start: string, length: number): Span {
  const end = addDays(start, length);
  return { start, end: isDate(end) ? end : undefined };
}

const daySpan = (day: string, shifts: Shifts) => spanOfDays(shift(day, shifts, ['d', 'w', 'mo']), 1);

/** A filter may name `now` hundreds of times. */
const wallClocks = new LRUCache<string, string, Clock>({
  max: 100,
  memoMethod: (_key, _old, { context: { now, zone } }) =>
    Temporal.Instant.from(now).toZonedDateTimeISO(zone).toPlainDateTime().toString(),
});

const wallClockAt = (now: string, zone: string) =>
  wallClocks.memo(`${now} ${zone}`, { context: { now, zone } });

/** `time` is an instant, or a time on the wall clock. */
function instantSpan(time: string, shifts: Shifts, zone: string): Span {
  // The wall clock cannot tell the two halves of a repeated hour apart, so an instant that stays put avoids it.
  const moves = shifts.some(({ amount }) => amount !== 0);
  const local = moves && time.endsWith('Z') ? wallClockAt(time, zone) : time;
  const start = instantOf(moves ? shift(local, shifts, ['h', 'd', 'w', 'mo']) : local, zone);
  const end = Date.parse(start) + 1;
  return { start, end: end > LAST_INSTANT ? undefined : new Date(end).toISOString() };
}

const NAMED_TIMES = new Map<string | undefined, (shifts: Shifts, clock: Clock) => Span>([
  ['now', (shifts, { now, zone }) => instantSpan(now, shifts, zone)],
  ['today', (shifts, { now, zone }) => daySpan(dayOf(now, zone), shifts)],
  ['this_week', (shifts, { now, zone }) => spanOfDays(shift(mondayOf(dayOf(now, zone)), shifts, ['w']), 7)],
  [
    'this_month',
    (shifts, { now, zone }) => {
      const first = shift(`${dayOf(now, zone).slice(0, 8)}01`, shifts, ['mo']);
      return spanOfDays(first, Temporal.PlainDate.from(first).daysInMonth);
    },
  ],
]);

const A_TIME = 'a time such as "2027-03-01", "2027-03-01T09:00", now, today, this_week or this_month';

export function spanOf(value: Value, clock: Clock): Span {
  const named = NAMED_TIMES.get(keywordOf(value));
  if (named) return named(value.shifts, clock);
  const time = (value.kind === 'string' && parseBound(contentOf(value))) || unexpected(value, A_TIME);
  return isDate(time) ? daySpan(time, value.shifts) : instantSpan(time, value.shifts, clock.zone);
}

/** The days that start within a time's span, as a span of days. Either end is undefined past the year 9999. */
export function daysIn(value: Value, clock: Clock): Partial<Span> {
  const { start, end } = spanOf(value, clock);
  const [first, past] = [start, end].map((bound) => bound && firstDayFrom(bound, clock.zone));
  return { start: first && isDate(first) ? first : undefined, end: past && isDate(past) ? past : undefined };
}
