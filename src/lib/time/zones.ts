import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { FIRST_INSTANT, isDate, LAST_INSTANT } from './instants.ts';

// Zones are worked out here and never in SQL: PostgreSQL reads names such as CET as fixed offsets. Where SQL needs
// a zone, it gets the table that day-offsets.ts makes.

const dayStarts = new LRUCache<string, number>({ max: 10_000 });

function dayStartTime(day: string, zone: string): number {
  const key = `${day} ${zone}`;
  const time = dayStarts.get(key) ?? Temporal.PlainDate.from(day).toZonedDateTime(zone).epochMilliseconds;
  dayStarts.set(key, time);
  return time;
}

export function isTimeZone(name: string): boolean {
  // Temporal would also take an offset, or a whole timestamp.
  if (!/^[A-Za-z][\w+/-]*$/.test(name)) return false;
  try {
    dayStartTime('2000-01-01', name);
    return true;
  } catch {
    return false;
  }
}

/** A zone may be given in any letter case. Returns the spelling that IANA gives it. */
export const spelledAsIana = (zone: string): string => new Temporal.ZonedDateTime(0n, zone).timeZoneId;

/** The time as an instant, clamped to the years that RFC 3339 can write. */
export const nearestInstant = (time: number) =>
  new Date(Math.min(Math.max(time, FIRST_INSTANT), LAST_INSTANT)).toISOString();

/** The first instant of a day, which is not midnight where the clocks skip it. */
export const startOfDay = (day: string, zone: string): string => nearestInstant(dayStartTime(day, zone));

export const DAY_MS = 86_400_000;
export const DAY_SECONDS = DAY_MS / 1000;

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, -'T00:00:00.000Z'.length);
}

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** The calendar day that an instant falls on in a zone. */
export function dayOf(instant: string, zone: string): string {
  const time = Date.parse(instant);
  const utcDay = instant.slice(0, 10);
  if (time < dayStartTime(utcDay, zone)) return addDays(utcDay, -1);
  const nextDay = addDays(utcDay, 1);
  return time < dayStartTime(nextDay, zone) ? utcDay : nextDay;
}

export const mondayOf = (day: string): string => addDays(day, -((new Date(day).getUTCDay() + 6) % 7));

/** When each day starts, or false for a day on which the clocks change. */
const regularDayStarts = new LRUCache<string, number | false>({ max: 50_000 });

function startOfRegularDay(day: string, zone: string): number | false {
  const key = `${day} ${zone}`;
  let start = regularDayStarts.get(key);
  if (start === undefined) {
    const first = Temporal.PlainDate.from(day).toZonedDateTime(zone);
    start = first.hoursInDay === 24 && first.epochMilliseconds;
    regularDayStarts.set(key, start);
  }
  return start;
}

/** Converts a local time to an instant. `isAmbiguous` is set if a clock change skips or repeats that time. */
export function localInstant(day: string, time: number, zone: string): { at: number; isAmbiguous: boolean } {
  const start = zone === 'UTC' ? Date.parse(day) : startOfRegularDay(day, zone);
  if (start !== false) return { at: start + time, isAmbiguous: false };
  const local = Temporal.PlainDateTime.from(`${day}${new Date(time % DAY_MS).toISOString().slice(10, -1)}`);
  const read = (disambiguation: 'compatible' | 'earlier' | 'later') =>
    local.toZonedDateTime(zone, { disambiguation }).epochMilliseconds;
  return { at: read('compatible'), isAmbiguous: read('earlier') !== read('later') };
}

/**
 * The instant of what `parseBound` returns. A day is its first instant in the zone. A local time that the clocks
 * repeat is its first occurrence, and one that they skip moves on by the gap.
 */
export function instantOf(bound: string, zone: string): string {
  if (isDate(bound)) return startOfDay(bound, zone);
  if (bound.endsWith('Z')) return bound;
  const day = bound.slice(0, 10);
  return nearestInstant(localInstant(day, Date.parse(`${bound}Z`) - Date.parse(day), zone).at);
}

/** The first day that starts no earlier than a bound. It may lie past the year 9999. */
export function firstDayFrom(bound: string, zone: string): string {
  if (isDate(bound)) return bound;
  const instant = instantOf(bound, zone);
  const day = dayOf(instant, zone);
  return startOfDay(day, zone) < instant ? addDays(day, 1) : day;
}
