import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { isDate } from './formats.ts';
import { DAY_MS, nearestInstant, startOfDay } from './zones.ts';

/** When each day starts, or false for a day on which the clocks change. */
const dayStarts = new LRUCache<string, number | false>({ max: 50_000 });

function startOfRegularDay(day: string, zone: string): number | false {
  const key = `${day} ${zone}`;
  let start = dayStarts.get(key);
  if (start === undefined) {
    const first = Temporal.PlainDate.from(day).toZonedDateTime(zone);
    start = first.hoursInDay === 24 && first.epochMilliseconds;
    dayStarts.set(key, start);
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
