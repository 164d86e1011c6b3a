import { Temporal } from 'temporal-polyfill';
import { type Duration, secondsOf } from '../../lib/time/durations.ts';
import { isDate } from '../../lib/time/instants.ts';
import { DAY_MS, DAY_SECONDS, localInstant, nearestInstant, startOfDay } from '../../lib/time/zones.ts';

// A series lives on the wall clock of its zone. A local value here is a day, `2026-03-05`, or a day with a time,
// `2026-03-05T09:00:00`. The zone is applied last, so daylight saving cannot make a series drift.

export interface Due {
  due_date: string | null;
  due_at: string | null;
}

export const dayPart = (local: string) => local.slice(0, 10);
/** Empty for a day, and otherwise with its `T`. */
export const timePart = (local: string) => local.slice(10);

/** A local value in milliseconds, as if its zone were UTC. */
export const localTime = (local: string) => Date.parse(timePart(local) ? `${local}Z` : local);

/** Adds to a local value, and keeps its form. */
export const addToLocal = (local: string, ms: number) =>
  nearestInstant(localTime(local) + ms).slice(0, local.length);

/** What the zone's clocks show at an instant, to the second. */
export function wallClockAt(instant: string, zone: string): string {
  const { offsetNanoseconds } = Temporal.Instant.from(instant).toZonedDateTimeISO(zone);
  return nearestInstant(Date.parse(instant) + offsetNanoseconds / 1e6).slice(0, 19);
}

/** A time that the clocks skip moves on by the gap. A repeated time means the first, and a day its midnight. */
export function instantAt(local: string, zone: string): string {
  const day = dayPart(local);
  return nearestInstant(localInstant(day, localTime(local) - localTime(day), zone).at);
}

/** Null if the task is not due. */
export const localDue = ({ due_date, due_at }: Due, zone: string) =>
  due_at ? wallClockAt(due_at, zone) : due_date;

export const dueAt = (local: string, zone: string): Due =>
  timePart(local) ? { due_date: null, due_at: instantAt(local, zone) } : { due_date: local, due_at: null };

/** Moves other days and times by as much as a task's due has moved, on the wall clock. */
export interface Shift {
  /** For a day, or a wall-clock time. */
  local(local: string): string;
  instant(instant: string): string;
}

export function shiftBetween(earlier: Due, later: Due, zone: string): Shift {
  const [from, to] = [localDue(earlier, zone) ?? '', localDue(later, zone) ?? ''];
  const wholeDays = localTime(dayPart(to)) - localTime(dayPart(from));
  const exactly = timePart(from) && timePart(to) ? localTime(to) - localTime(from) : wholeDays;
  return shiftOf((value) => addToLocal(value, timePart(value) ? exactly : wholeDays), zone);
}

export const shiftByDays = (days: number, zone: string): Shift =>
  shiftOf((value) => addToLocal(value, days * DAY_MS), zone);

function shiftOf(local: Shift['local'], zone: string): Shift {
  function instant(time: string): string {
    const from = wallClockAt(time, zone);
    // The wall clock cannot tell the halves of a repeated hour apart, and has no milliseconds.
    return local(from) === from ? time : instantAt(local(from), zone).slice(0, 19) + time.slice(19);
  }
  return { local, instant };
}

/** Adds to a day or an instant. A day plus whole days is still a day. */
export function addDuration(value: string, duration: Duration, zone: string): string {
  const wholeDays = secondsOf(duration) / DAY_SECONDS;
  if (isDate(value) && Number.isInteger(wholeDays)) return shiftByDays(wholeDays, zone).local(value);
  const instant = shiftByDays(duration.days, zone).instant(isDate(value) ? startOfDay(value, zone) : value);
  return nearestInstant(Date.parse(instant) + duration.seconds * 1000);
}
