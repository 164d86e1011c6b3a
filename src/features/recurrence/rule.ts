// Checks an RRULE. The library would pass over a part that it cannot read, and so follow another rule than was meant.
import { AppError, invalidAt, truncate } from '../../lib/errors.ts';
import { isDate, parseWallClock } from '../../lib/time/instants.ts';

const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
export const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

/** Each value in a list costs the library time. */
const MAX_VALUES = 62;

export interface Rule {
  /** In capitals, and without `RRULE:`. */
  text: string;
  frequency: (typeof FREQUENCIES)[number];
  interval: number;
  count: number | undefined;
  /** A day, a wall-clock time, or an instant that ends in Z. */
  until: string | undefined;
  weekStart: string;
  /** The BY… parts other than BYSETPOS, each as `NAME=value`. */
  filters: string[];
  setPositions: number[];
}

const isWhole = (max: number) => (text: string) =>
  /^\d+$/.test(text) && text.length <= String(max).length && Number(text) >= 1 && Number(text) <= max;
const isOrdinal = (max: number) => (text: string) => isWhole(max)(text.replace(/^[+-]/, ''));
const isWeekday = (text: string) => WEEKDAYS.includes(text);
const isListOf = (isItem: (text: string) => boolean) => (text: string) => text.split(',').every(isItem);

/** Each `expected` completes the sentence "… must be". */
const PARTS: Record<string, { expected: string; isValid(value: string): boolean }> = {
  FREQ: {
    expected: 'DAILY, WEEKLY, MONTHLY or YEARLY',
    isValid: (text) => FREQUENCIES.some((each) => each === text),
  },
  INTERVAL: { expected: 'a number from 1 to 100000', isValid: isWhole(100_000) },
  COUNT: { expected: 'a number from 1 to 1000000', isValid: isWhole(1_000_000) },
  UNTIL: {
    expected: 'a day such as 20260305, or a time such as 20260305T090000Z',
    isValid: (text) => !!parseUntil(text),
  },
  WKST: { expected: 'a weekday such as MO', isValid: isWeekday },
  BYDAY: {
    expected: 'weekdays such as MO, 2TU or -1FR',
    isValid: isListOf(
      (text) => isWeekday(text) || (isWeekday(text.slice(-2)) && isOrdinal(53)(text.slice(0, -2))),
    ),
  },
  BYMONTHDAY: { expected: 'numbers from 1 to 31 or -31 to -1', isValid: isListOf(isOrdinal(31)) },
  BYYEARDAY: { expected: 'numbers from 1 to 366 or -366 to -1', isValid: isListOf(isOrdinal(366)) },
  BYMONTH: { expected: 'numbers from 1 to 12', isValid: isListOf(isWhole(12)) },
  BYSETPOS: { expected: 'numbers from 1 to 366 or -366 to -1', isValid: isListOf(isOrdinal(366)) },
};

function parseUntil(text: string): string | undefined {
  const [, year, month, date, hour, minute, second, utc] =
    /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z?))?$/.exec(text) ?? [];
  const day = `${year}-${month}-${date}`;
  if (hour === undefined) return isDate(day) ? day : undefined;
  return parseWallClock(`${day}T${hour}:${minute}:${second}`)?.concat(utc ?? '');
}

/** Throws an error at `loc` that names the part at fault. */
export function parseRule(given: string, loc: string[] = []): Rule {
  const refusal = (msg: string) => invalidAt(loc, 'rule', msg);
  const written = given
    .trim()
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';')
    .filter(Boolean);
  const parts = new Map<string, string>();
  for (const part of written) {
    const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(part) ?? [];
    const check = Object.hasOwn(PARTS, name) ? PARTS[name] : undefined;
    if (!part.includes('='))
      throw refusal(`has "${truncate(part, 60)}" where it needs a part such as FREQ=WEEKLY`);
    if (!check) throw refusal(`has the part "${truncate(name, 60)}", which is not supported`);
    if (parts.has(name)) throw refusal(`has ${name} twice`);
    if (value.split(',').length > MAX_VALUES) throw refusal(`has more than ${MAX_VALUES} values in ${name}`);
    if (!check.isValid(value))
      throw refusal(`has ${truncate(part, 60)}, but ${name} must be ${check.expected}`);
    parts.set(name, value);
  }

  const frequency = FREQUENCIES.find((each) => each === parts.get('FREQ'));
  if (!frequency) throw refusal('needs a FREQ');
  const filters = written.filter((part) => /^BY(?!SETPOS)/.test(part));
  // RFC 5545 forbids these combinations.
  if (parts.has('COUNT') && parts.has('UNTIL')) throw refusal('cannot have both COUNT and UNTIL');
  if (parts.has('BYSETPOS') && filters.length === 0)
    throw refusal('can have BYSETPOS only with another BY… part');
  if (parts.has('BYYEARDAY') && frequency !== 'YEARLY')
    throw refusal('can have BYYEARDAY only with FREQ=YEARLY');
  if (parts.has('BYMONTHDAY') && frequency === 'WEEKLY')
    throw refusal('cannot have BYMONTHDAY with FREQ=WEEKLY');
  if (/\d/.test(parts.get('BYDAY') ?? '') && (frequency === 'DAILY' || frequency === 'WEEKLY'))
    throw refusal('can have a number in BYDAY only with FREQ=MONTHLY or YEARLY');

  return {
    text: written.join(';'),
    frequency,
    interval: Number(parts.get('INTERVAL') ?? 1),
    count: parts.has('COUNT') ? Number(parts.get('COUNT')) : undefined,
    until: parseUntil(parts.get('UNTIL') ?? ''),
    weekStart: parts.get('WKST') ?? 'MO',
    filters,
    setPositions: parts.get('BYSETPOS')?.split(',').map(Number) ?? [],
  };
}

/** The rule of the task that follows, whose COUNT is one lower. */
export const countedDown = ({ text }: Rule) =>
  text.replace(/(?<=COUNT=)\d+/, (count) => `${Number(count) - 1}`);

/** Undefined for a rule that `parseRule` refuses. */
export function tryParseRule(text: string): Rule | undefined {
  try {
    return parseRule(text);
  } catch (error) {
    if (error instanceof AppError) return undefined;
    throw error;
  }
}
