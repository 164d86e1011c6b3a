import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from './zones.ts';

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
