import { DAY_SECONDS } from './zones.ts';

/** A day keeps the time of day, also across a change of the clocks. */
export interface Duration {
  days: number;
  seconds: number;
}

const DURATION =
  /^([+-])?P(?=\d|T\d)(?:(\d{1,4})W)?(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,8})M)?(?:(\d{1,9})S)?)?$/i;

/** Reads a duration such as `-PT30M`. */
export function durationIn(text: string): Duration | undefined {
  const [matched, sign, ...parts] = DURATION.exec(text) ?? [];
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = parts.map((part) =>
    Number(`${sign ?? ''}${part ?? 0}`),
  );
  return matched === undefined
    ? undefined
    : { days: 7 * weeks + days, seconds: (hours * 60 + minutes) * 60 + seconds };
}

export const secondsOf = ({ days, seconds }: Duration) => days * DAY_SECONDS + seconds;
