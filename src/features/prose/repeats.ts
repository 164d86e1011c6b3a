// Finds a repeat in English, such as "every other friday", and writes it as an RRULE.
import { every, ON_WORKDAYS, ORDINALS, unitOf, weekdayOf } from '../recurrence/write-rule.ts';
import { monthOf } from './date-text.ts';
import type { Span } from './dates.ts';

export interface RepeatPhrase extends Span {
  rule: string;
  from: 'due' | 'completion';
  /** Set if the words could mean something else, as in "weekly report" or "every 2nd row". */
  isWeak: boolean;
  /** Set for Todoist's short forms, which only a text that is known to be a date can have. */
  isShorthand: boolean;
}

const ADVERBS = new Map([
  ['daily', 'day'],
  ['everyday', 'day'],
  ['weekly', 'week'],
  ['fortnightly', 'fortnight'],
  ['monthly', 'month'],
  ['quarterly', 'quarter'],
  ['yearly', 'year'],
  ['annually', 'year'],
]);

const ordinalOf = (word: string) =>
  ORDINALS.get(word) ?? Number(/^(\d\d?)(st|nd|rd|th|\.)?$/.exec(word)?.[1]);
const itemsOf = (words: string) => words.split(/,? and |, ?/);

function onWeekdays(words: string): string | undefined {
  const weekdays = words
    .replace(/ (morning|afternoon|evening|night)s?$/, '')
    .split(/,? and |, ?| /)
    .map(weekdayOf);
  return weekdays.every(Boolean) ? `BYDAY=${weekdays}` : undefined;
}

/** "15th", "1st and 15th", "last day" or "2nd wednesday". */
function onDaysOfMonth(words: string): string | undefined {
  const dates = itemsOf(words).map((item) =>
    /^last( day)?$/.test(item) ? -1 : /^\d/.test(item) && ordinalOf(item),
  );
  if (dates.every(Boolean)) return `BYMONTHDAY=${dates}`;
  const [first = '', second = '', third] = words.split(' ');
  return ordinalOf(first) && weekdayOf(second) && !third
    ? `BYDAY=${ordinalOf(first)}${weekdayOf(second)}`
    : undefined;
}

/** "3 march", "march 3rd" or "march on the last friday". */
function onDayOfYear(words: string): string | undefined {
  const [first = '', ...rest] = words.split(/ (?:of |on |de )?/);
  const [month, days] = monthOf(first) ? [first, rest.join(' ')] : [rest.join(' '), first];
  const onDays = monthOf(month) && onDaysOfMonth(days);
  return onDays ? `BYMONTH=${monthOf(month)};${onDays}` : undefined;
}

const DAYS_WITHIN = {
  day: () => undefined,
  week: onWeekdays,
  month: onDaysOfMonth,
  quarter: onDaysOfMonth,
  year: onDayOfYear,
};

/** For the words after "every". */
function ruleOf(given: string): string | undefined {
  const words = given.replace(/\bthe /g, '').replace(/ of (?:each |every )?month$/, '');
  if (/^((week|work) ?day|mon(day)? (to|through) fri(day)?)$/.test(words)) return ON_WORKDAYS;
  if (words === 'weekend') return every(1, 'week', 'BYDAY=SA');
  if (words === 'fortnight') return every(2, 'week');
  if (/^(morning|evening|night)$/.test(words)) return every(1, 'day');

  const [, count = '1', period = '', days] = /^(?:(other|\d{1,4}) )?(.*?)(?: on (.*))?$/.exec(words) ?? [];
  const interval = count === 'other' ? 2 : Number(count);
  // "every m" could be a minute or a Monday.
  const unit = period.length > 2 ? unitOf(period) : undefined;
  if (unit) {
    const within = days === undefined ? '' : DAYS_WITHIN[unit](days);
    return within === undefined ? undefined : every(interval, unit, within);
  }
  const weekdays = onWeekdays(words.replace(/^other /, ''));
  if (weekdays) return every(interval, 'week', weekdays);
  const ofMonth = words !== 'last' && onDaysOfMonth(words);
  if (ofMonth) return every(1, 'month', ofMonth);
  const ofYear = onDayOfYear(words);
  return ofYear && every(1, 'year', ofYear);
}

const OPENING = new RegExp(
  `(?<!\\S)(?:(every|each|ev|after)(!?)\\s+|(?=(?:${[...ADVERBS.keys()].join('|')})\\b))`,
  'gi',
);
const OF_EVERY_MONTH =
  /(?<!\S)(?:on )?(?:the )?((?:\d\d?[a-z]{2}|first|second|third|fourth|last)(?: [a-z]+)?) of (?:every|each) month/gi;
/** Enough for all seven weekdays. */
const MAX_WORDS = 12;
const WHEN_DONE = /^\s+when done\b/i;

/** The repeats in a text, each with as many words as still make one. */
export function* findRepeats(text: string): Generator<RepeatPhrase> {
  for (const { 0: whole, 1: days = '', index: start } of text.matchAll(OF_EVERY_MONTH)) {
    const onDays = onDaysOfMonth(days.toLowerCase());
    if (onDays)
      yield {
        start,
        end: start + whole.length,
        rule: every(1, 'month', onDays),
        from: 'due',
        isWeak: false,
        isShorthand: false,
      };
  }
  for (const { 0: opening, 1: word = '', 2: mark, index: start } of text.matchAll(OPENING)) {
    const offset = start + opening.length;
    const rest = /^[\p{L}\d,\s]{0,120}/u.exec(text.slice(offset))?.[0] ?? '';
    const ends = [...rest.matchAll(/[\p{L}\d]+/gu)].map(({ 0: each, index }) => index + each.length);
    for (const length of ends.slice(0, MAX_WORDS).reverse()) {
      const spelled = rest.slice(0, length).toLowerCase().replace(/\s+/g, ' ');
      const words = word ? spelled : spelled.replace(/^\w+/, (adverb) => ADVERBS.get(adverb) ?? '');
      const rule = ruleOf(words);
      // The 9 of "every 15th, 9:30" is no day.
      if (!rule || /^[:.]\d/.test(text.slice(offset + length))) continue;
      const whenDone = WHEN_DONE.exec(text.slice(offset + length))?.[0] ?? '';
      yield {
        start,
        end: offset + length + whenDone.length,
        rule,
        from: mark || whenDone || /^after$/i.test(word) ? 'completion' : 'due',
        isWeak:
          /^(each)?$/i.test(word) || /^(\d+(st|nd|rd|th)|sun|sat|weekend|morning|evening|night)$/.test(words),
        isShorthand: /^(ev|after)$/i.test(word) || /^[\d, ]+$/.test(words),
      };
      break;
    }
  }
}
