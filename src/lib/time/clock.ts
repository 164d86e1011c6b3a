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
