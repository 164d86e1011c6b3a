// Tells the dates that a writer meant as a due from those that chrono-node sees in any sentence. In doubt, it is none.
import { type DatePhrase, findDates, readDate, type Span, withComingWeekday } from './dates.ts';
import type { Language, Words } from './languages.ts';
import type { RepeatPhrase } from './repeats.ts';

/** Stands for text that has been read as something else. A date cannot reach across it, and may end before it. */
const TAKEN = '¦';
/** Stands for text that is part of the title, whatever it says. */
const KEPT = '¤';

const filled = (text: string, { start, end }: Span, filler: string) =>
  text.slice(0, start) + filler.repeat(end - start) + text.slice(end);

/** Both keep the text's length, and so the place of every other word. */
export const withoutTaken = (text: string, span: Span) => filled(text, span, TAKEN);
export const withoutKept = (text: string, span: Span) => filled(text, span, KEPT);

const WORD_START = '(?<![\\p{L}\\p{N}])';
const WORD_END = '(?![\\p{L}\\p{N}])';
/** Matches nothing, for a list that a language lacks. */
const NONE = '(?!)';

const REPEAT_LEADS = 'starting on|starting|beginning|from|until|till|ending on|ending';

function patternsOf(words: Words) {
  const {
    leads = NONE,
    notAfter = NONE,
    ahead = NONE,
    lookalikes = NONE,
    supports = NONE,
    connectives = NONE,
  } = words;
  const lastWord = (list: string) => new RegExp(`${WORD_START}(?:${list})\\s+$`, 'iu');
  return {
    lead: lastWord(leads),
    repeatLead: lastWord(`${REPEAT_LEADS}|${leads}`),
    notAfter: lastWord(notAfter),
    ahead: new RegExp(`${WORD_START}(?:${ahead})${WORD_END}`, 'iu'),
    lookalike: new RegExp(
      `${WORD_START}(?<!(?:\\d(?:st|nd|rd|th)?|${WORD_START}(?:${supports}))\\s)(?:${lookalikes})${WORD_END}(?!,? (?:at |um )?\\d)`,
      'giu',
    ),
    endsInLookalike: new RegExp(`${WORD_START}(?:${lookalikes})$`, 'iu'),
    apart: new RegExp(
      `^\\s*(?:$|[${TAKEN}${KEPT},;:.!?–—-])|^\\s+(?:${connectives}|${REPEAT_LEADS})${WORD_END}`,
      'iu',
    ),
  };
}

const patterns = new Map<Words, ReturnType<typeof patternsOf>>();

/** A date is whole words, and no part of a path, an address or "friday's". */
const OPENS = /(?:^|[\s¦])$/;
const CLOSES = /^[,;:.!?]*(?:$|[\s¦])/;
/** Longer than any list's words. */
const CONTEXT = 24;

const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)days?';
const MONTH = '(?:january|february|march|april|may|june|july|august|september|october|november|december)';
const CLOCK = '\\d\\d?(?::\\d\\d)? ?[ap]m';
const GOES_ON_BEFORE = new RegExp(
  `\\b(?:(?:${WEEKDAY}|${CLOCK}|in \\w+ (?:day|week|month)s?),?(?: and| or| to)?|first|second|third|fourth|twice|times|except|not|or|between)\\s+$`,
  'i',
);
const GOES_ON_AFTER = new RegExp(
  `^,?\\s+(?:(?:(?:and|or|to|through) )?(?:${WEEKDAY}|tue|wed|thu|fri|${CLOCK})|except|but not|starting|beginning|until|(?:in|of) ${MONTH})\\b`,
  'i',
);

/** Whether the words beside these phrases belong to them, as in "every day except sunday". Half a schedule is a wrong one. */
export function isHalfRead(text: string, spans: Span[]): boolean {
  const rest = spans.reduce(withoutTaken, text);
  return spans.some(
    ({ start, end }) =>
      GOES_ON_BEFORE.test(rest.slice(Math.max(0, start - 2 * CONTEXT), start)) ||
      GOES_ON_AFTER.test(rest.slice(end)),
  );
}

export interface DueDate extends DatePhrase {
  /** The word before it that belongs to it, in lower case. */
  lead: string;
}

/** Judges the phrases of one text. */
export class Doubts {
  private readonly patterns: ReturnType<typeof patternsOf>;

  constructor(
    private readonly language: Language,
    private readonly today: string,
  ) {
    this.patterns = patterns.get(language.words) ?? patternsOf(language.words);
    patterns.set(language.words, this.patterns);
  }

  isRepeat(text: string, { start, end, isWeak, isShorthand }: RepeatPhrase): boolean {
    const [before, after] = [text.slice(0, start), text.slice(end)];
    if (isShorthand || !CLOSES.test(after) || /^\s+(of|that|which)\b/i.test(after)) return false;
    // "Ask why it fails every night" and "switch to monthly" say when something else happens.
    if (/\b(the|an?|my|our|of|not)\s+$|\b(if|whether|why)\b/i.test(before)) return false;
    if (!isWeak) return true;
    const mayBeName = start > 0 && /^\p{Lu}(?!very)/u.test(text.slice(start));
    const isApart = this.patterns.apart.test(after) || /^\s+\d\d?(:\d\d| ?[ap]m)/i.test(after);
    return isApart && !mayBeName && !/\b(to|for|from|or|is|are|be)\s+$/i.test(before);
  }

  /** The dates that are no doubt meant as one, last first. */
  *findDues(text: string, { isRepeating }: { isRepeating: boolean }): Generator<DueDate> {
    const kept = (words: string) => KEPT.repeat(words.length);
    const plain = text.replace(this.patterns.lookalike, kept);
    // The library would take a repeat's first day and its last for one range.
    const apart = isRepeating ? plain.replace(/\b(until|till)\b/gi, kept) : plain;
    for (const found of findDates(this.language.chrono, apart, this.today).reverse()) {
      const date = this.withoutStrayEnd(found);
      if (!date) continue;
      const before = text.slice(Math.max(0, date.start - CONTEXT), date.start);
      const lead = this.patterns[isRepeating ? 'repeatLead' : 'lead'].exec(before)?.[0] ?? '';
      const due = { ...date, start: date.start - lead.length, lead: lead.trim().toLowerCase() };
      const after = text.slice(date.end);
      const isWhole = this.language.words.isUnspaced || (OPENS.test(before) && CLOSES.test(after));
      if (!isWhole || (!lead && this.patterns.notAfter.test(before)) || !this.isClear(due, isRepeating))
        continue;
      if (this.isWeak(due) && !this.patterns.apart.test(after)) continue;
      const upcoming = this.upcoming(withComingWeekday(this.language.chrono, due, this.today), after);
      if (upcoming) yield upcoming;
    }
  }

  /** The library reads on too far in "tomorrow 10 people", and takes "3pm get" for the time in Georgia. */
  private withoutStrayEnd(date: DatePhrase): DatePhrase | undefined {
    const [, rest = '', last = ''] = /^(.*\S)\s+(\S+)$/s.exec(date.text) ?? [];
    const isZone =
      date.offset !== undefined && date.kind !== 'delay' && /^(?!utc|gmt|[ap]m$)\p{L}*\p{Ll}$/u.test(last);
    const isCount =
      /^\d{1,3}$/.test(last) && /(\d|\p{L}{5}),?$/u.test(rest) && (date.time || date.kind === 'date');
    const shorter = isZone || isCount ? readDate(this.language.chrono, rest, this.today) : date;
    return shorter && { ...shorter, start: date.start, end: date.start + shorter.text.length };
  }

  /** Whether the words themselves say a day or a time, wherever they stand. */
  private isClear({ kind, text, day, time, delayMs, lead }: DueDate, isRepeating: boolean): boolean {
    if (kind === 'relative' || kind === 'delay') {
      // "in 3d" and "in 5m" may be dimensions and metres.
      const hasClearUnit = !/\d\s?[dmsy]$/i.test(text);
      return (
        this.patterns.ahead.test(text) &&
        hasClearUnit &&
        delayMs !== 0 &&
        (kind !== 'delay' || delayMs >= 60_000)
      );
    }
    if (kind === 'weekday') {
      const isAbbreviation = /^\p{L}{1,3}$/u.test(text) && !this.language.words.isUnspaced;
      return !isAbbreviation || this.language.words.lookalikes !== undefined;
    }
    const isEnglish = this.language.code === 'en';
    if (kind === 'time') {
      // "at 18" and "at 2.10" are versions in English. Few appointments are at 3:15 or 8:10, and many verses are.
      if (isEnglish && /(?<![\d:+-])(1[3-9]|2\d|\d+\.\d+)$/.test(text)) return false;
      return (
        lead !== '' ||
        isRepeating ||
        /\d.*\p{L}|\p{L}.*\d|^at /u.test(text) ||
        /^(\d\d|[7-9]):(00|15|30|45)$/.test(text)
      );
    }
    // Without a year, 9/11 and 1.2 are anything. In English, 3/4/2027 is two different days.
    const [numbers, first, second, year] = /(?<![\d/.-])(\d\d?)[/.-](\d\d?)(?:[/.-](\d+))?/.exec(text) ?? [];
    if (!numbers || (time && /\p{L}{3}/u.test(text.slice(0, text.indexOf(numbers))))) return true;
    const isAmbiguous = isEnglish && first !== second && Math.max(Number(first), Number(second)) <= 12;
    return year === day.slice(0, 4) && !isAmbiguous;
  }

  /** Whether it may describe the next word, as in "friday report", "Today view", "at 5 tables" or "step 3 may fail". */
  private isWeak({ kind, text, time, lead, start }: DueDate): boolean {
    if (kind === 'relative' || kind === 'delay')
      return start > 0 && this.language.words.connectives !== undefined;
    const isBareTime = kind === 'time' && !lead && /^[\d:]+( [AP]M)?$/.test(text);
    if (time) return isBareTime || (kind !== 'date' && /(?<![\d:.h])\d\d?h?$/.test(text));
    if (this.patterns.endsInLookalike.test(text)) return kind !== 'date';
    const mayBeName = !lead && start > 0 && /^\p{Lu}/u.test(text);
    return (kind === 'weekday' || mayBeName) && this.language.words.connectives !== undefined;
  }

  /** A day without a year is the next such day. Any other in the past is a due only if it is written in full, and last. */
  private upcoming(due: DueDate, after: string): DueDate | undefined {
    const { kind, text, day } = due;
    if (day >= this.today) return due;
    if (kind === 'yearless') return { ...due, day: `${Number(day.slice(0, 4)) + 1}${day.slice(4)}` };
    return text.includes(day.slice(0, 4)) && /^[\s¦.]*$/.test(after) ? due : undefined;
  }
}
