// Writes the repeats of other tools, and of prose, as RRULEs.

const WEEKDAY_NAMES = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

export const ORDINALS = new Map(Object.entries({ first: 1, second: 2, third: 3, fourth: 4, last: -1 }));

export const ON_WORKDAYS = 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR';

const UNITS = {
  day: ['DAILY', 1],
  week: ['WEEKLY', 1],
  month: ['MONTHLY', 1],
  quarter: ['MONTHLY', 3],
  year: ['YEARLY', 1],
} as const;

type Unit = keyof typeof UNITS;

const UNIT_SPELLINGS: [RegExp, Unit][] = [
  [/^d(ays?)?$/, 'day'],
  [/^w(ks?|eeks?)?$/, 'week'],
  [/^m(os?|ths?|nths?|onths?)?$/, 'month'],
  [/^q(trs?|rtrs?|uarters?)?$/, 'quarter'],
  [/^y(rs?|ears?)?$/, 'year'],
];

export const unitOf = (word: string): Unit | undefined =>
  UNIT_SPELLINGS.find(([spelling]) => spelling.test(word))?.[1];

/** The RRULE for every `count` units, with further parts. Empty parts are left out. */
export function every(count: number, unit: Unit, ...parts: (string | false)[]): string {
  const [frequency, factor] = UNITS[unit];
  return plainRule([`FREQ=${frequency}`, `INTERVAL=${count * factor}`, ...parts].filter(Boolean).join(';'));
}

/** Drops the prefix and the redundant INTERVAL=1 that many tools write. */
export const plainRule = (rule: string) =>
  rule
    .trim()
    .replace(/^RRULE:/i, '')
    .replace(/;INTERVAL=1(?=;|$)/i, '');

/** Turns an English weekday, or its first letters, into a code such as `MO`. */
export function weekdayOf(word: string): string | undefined {
  const name =
    word.length < 3 ? undefined : WEEKDAY_NAMES.find((each) => each.startsWith(word) || `${each}s` === word);
  return name?.slice(0, 2).toUpperCase();
}
