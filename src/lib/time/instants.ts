export const now = (): string => new Date(Date.now()).toISOString();

/** A modification time that is always after `previous`, even within one millisecond or after the clock was set back. */
export function laterThan(previous: string, current: string): string {
  return current > previous
    ? current
    : new Date(Math.min(Date.parse(previous) + 1, LAST_INSTANT)).toISOString();
}

/** Four-digit years are all that RFC 3339 can write, and PostgreSQL has no year 0. */
export const FIRST_DAY = '0001-01-01';
export const LAST_DAY = '9999-12-31';
export const FIRST_INSTANT = Date.parse(`${FIRST_DAY}T00:00:00.000Z`);
export const LAST_INSTANT = Date.parse(`${LAST_DAY}T23:59:59.999Z`);

/** Whether the text is a day that exists, written as `2026-03-05`. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const midnight = Date.parse(text);
  // Date.parse turns 30 February into a day in March.
  return midnight >= FIRST_INSTANT && new Date(midnight).getUTCDate() === Number(text.slice(8));
}

const RFC_3339 = /^(.{10})T((?:[01]\d|2[0-3]):[0-5]\d):([0-5]\d|60)(\.\d+)?(Z|[+-]\d{2}:\d{2})$/i;

/** An RFC 3339 instant in UTC with milliseconds, or undefined for any other text. */
export function parseInstant(text: string): string | undefined {
  const [, day = '', minute, second, fraction = '', offset = ''] = RFC_3339.exec(text) ?? [];
  if (!isDate(day)) return undefined;
  const leap = second === '60';
  const time = Date.parse(`${day}T${minute}:${leap ? '59' : second}${fraction}${offset.toUpperCase()}`);
  if (!(time >= FIRST_INSTANT && time <= LAST_INSTANT)) return undefined;
  const instant = new Date(time).toISOString();
  return leap && !instant.includes('T23:59') ? undefined : instant;
}

const BOUND = /^(.{10}T\d{2}:\d{2})(:\d{2}(?:\.\d+)?)?(Z|[+ -]\d{2}:\d{2})?$/i;

/** An end of a range: a day, an instant, or a local time, which is written as an instant without its Z. */
export function parseBound(text: string): string | undefined {
  if (isDate(text)) return text;
  const [, minute, second = ':00', offset] = BOUND.exec(text) ?? [];
  // A + that is not escaped in a URL arrives as a space.
  const instant = parseInstant(`${minute}${second}${offset?.replace(' ', '+') ?? 'Z'}`);
  return offset ? instant : instant?.slice(0, -1);
}

/** A day and a time without a zone, as `2026-03-05T09:00:00`. The seconds may be left out. */
export function parseWallClock(text: string): string | undefined {
  const [, day = '', minute, second = ':00'] =
    /^(.{10})T((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?$/.exec(text) ?? [];
  return isDate(day) ? `${day}T${minute}${second}` : undefined;
}
