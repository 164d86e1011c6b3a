import {
  addToLocal,
  type Due,
  dayPart,
  instantAt,
  localDue,
  localTime,
  timePart,
  wallClockAt,
} from './wall-clock.ts';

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
  const local = (value: string) => addToLocal(value, timePart(value) ? exactly : wholeDays);
  return { local, instant: (instant) => instantAt(local(wallClockAt(instant, zone)), zone) };
}
