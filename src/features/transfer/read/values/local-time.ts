import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from '../../../../lib/time/zones.ts';

/** When each day starts, or false for a day on which the clocks change. */
const steadyDays = new LRUCache<string, number | false>({ max: 50_000 });

function steadyStart(day: string, zone: string): number | false {
  const key = `${day} ${zone}`;
  let start = steadyDays.get(key);
  if (start === undefined) {
    const first = Temporal.PlainDate.from(day).toZonedDateTime(zone);
    start = first.hoursInDay === 24 && first.epochMilliseconds;
    steadyDays.set(key, start);
  }
  return start;
}

/** The instant of a wall-clock time. It is `doubtful` if the clocks skip that time or show it twice. */
export function localInstant(day: string, time: number, zone: string): { at: number; doubtful: boolean } {
  const start = zone === 'UTC' ? Date.parse(day) : steadyStart(day, zone);
  if (start !== false) return { at: start + time, doubtful: false };
  const local = Temporal.PlainDateTime.from(`${day}${new Date(time % DAY_MS).toISOString().slice(10, -1)}`);
  const read = (disambiguation: 'compatible' | 'earlier' | 'later') =>
    local.toZonedDateTime(zone, { disambiguation }).epochMilliseconds;
  return { at: read('compatible'), doubtful: read('earlier') !== read('later') };
}
