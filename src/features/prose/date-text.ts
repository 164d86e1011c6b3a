// Reads a date that is written in full, with its year, in any common format.
import { fold } from '../../lib/fold.ts';
import { DAY_MS } from '../../lib/time/zones.ts';

export type DateOrder = 'dmy' | 'mdy';

interface DateParts {
  year: number;
  month: number;
  day: number;
  /** Milliseconds since midnight, if the text has a time. */
  time?: number;
  /** Minutes east of UTC, if the text names them. */
  offset?: number;
  /** The text was like 03/04/2026. `day` holds the first number and `month` the second, but they may be the reverse. */
  unordered?: boolean;
  /** It was like 03.04.2026, which nobody writes with the month first. */
  isDotted?: boolean;
  /** A warning about what had to be assumed. */
  assumption?: string;
}

const MONTHS = new Map(
  [
    'january jan januar janvier janv enero ene janeiro gennaio',
    'february feb februar fevrier fevr febrero fevereiro fev febbraio',
    'march mar marz mrz mars marzo marco',
    'april apr avril avr abril abr aprile',
    'may mai mayo maio maggio',
    'june jun juni juin junio junho giugno',
    'july jul juli juillet juil julio julho luglio',
    'august aug aout agosto ago',
    'september sep sept septembre septiembre setembro set settembre',
    'october oct oktober okt octobre octubre outubro out ottobre',
    'november nov novembre noviembre novembro',
    'december dec dezember dez decembre diciembre dic dezembro dicembre',
  ].flatMap((names, index) => names.split(' ').map((name) => [name, index + 1])),
);

/** From 1, for a month's name or its abbreviation in one of several languages. */
export const monthOf = (name = ''): number | undefined => MONTHS.get(fold(name));

const ISO = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)(.*)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(.*))?$/;
const NUMERIC = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?![\d:])(.*)$/;
const DAY_FIRST =
  /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?:de |of )?(\p{L}+)\.?,?[- /]?(?:de )?(\d{4}|(?<=[-/])\d\d)(?![\d:])(.*)$/iu;
const MONTH_FIRST = /^(\p{L}+)\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})(?!\d)(.*)$/iu;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME =
  /^(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])(?:\. ?)?m\.?)? ?(Z|UTC|GMT)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/i;
/** JavaScript follows an offset with its zone's name. */
const ZONE_NAME = /(?<=GMT[+-]\d{4}) \([^()]*\)$/;
/** Notion puts an offset or a zone's abbreviation in brackets. Ambiguous ones, such as CST and IST, are not read. */
const BRACKETED_ZONE = /\(([A-Z]{3,4})([+\-\d:]*)\)$/;
const OFFSETS: Record<string, string> = {
  PST: '-8',
  PDT: '-7',
  MST: '-7',
  MDT: '-6',
  EST: '-5',
  EDT: '-4',
  CET: '+1',
  CEST: '+2',
  JST: '+9',
};

function withTime(parts: DateParts, text = ''): DateParts | undefined {
  if (text === '') return parts;
  const [, hours, minutes, seconds = 0, fraction = '', amPm, utc, sign, offsetHours = 0, offsetMinutes = 0] =
    TIME.exec(text) ?? [];
  if (!minutes && !amPm) return undefined;
  const hour = amPm ? (Number(hours) % 12) + (amPm.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  if (Number(hours) > (amPm ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  if (Number(offsetHours) > 23 || Number(offsetMinutes) > 59) return undefined;
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  parts.time = ((hour * 60 + Number(minutes ?? 0)) * 60 + Number(seconds)) * 1000 + milliseconds;
  if (utc || sign)
    parts.offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return parts;
}

function dayParts(year = '', month: string | number = 0, day = ''): DateParts {
  const parts: DateParts = { year: Number(year), month: Number(month), day: Number(day) };
  if (year.length > 2) return parts;
  parts.year += parts.year < 69 ? 2000 : 1900;
  parts.assumption = 'Years of two digits were read as 1969 to 2068, and as the last part of the date.';
  return parts;
}

const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

function parseNumericTimestamp(text: string): DateParts | undefined {
  const isSpreadsheetSerial = /^[2-7]\d{4}([.,]\d+)?$/.test(text);
  if (!isSpreadsheetSerial && !/^(\d{10}(\.\d+)?|\d{13})$/.test(text)) return undefined;
  const number = Number(text.replace(',', '.'));
  const unixTime = Math.round(number < 1e10 ? number * 1000 : number);
  const at = isSpreadsheetSerial ? SPREADSHEET_EPOCH + Math.round(number * 86_400) * 1000 : unixTime;
  const date = new Date(at);
  const day = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  if (!isSpreadsheetSerial) return { ...day, time: at % DAY_MS, offset: 0 };
  const assumption = "Numbers were read as a spreadsheet's count of days since 1900.";
  return { ...day, time: at % DAY_MS || undefined, assumption };
}

/** Parses a date in any common format, without checking that the day exists. */
export function parseDateParts(given: string): DateParts | undefined {
  if (given.length > 120) return undefined;
  const text = given
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(ZONE_NAME, '')
    .replace(BRACKETED_ZONE, (_, name, offset) => OFFSETS[name] ?? name + offset);
  let match = ISO.exec(text);
  if (match) return withTime(dayParts(match[1], match[2], match[3]), match[4]);
  match = NUMERIC.exec(text);
  if (match)
    return withTime(
      { ...dayParts(match[3], match[2], match[1]), unordered: true, isDotted: /^\d+\. ?\d+\./.test(text) },
      match[4],
    );
  match = COMPACT.exec(text);
  if (match)
    return withTime(
      dayParts(match[1], match[2], match[3]),
      match[4] && `T${match[4]}:${match[5]}:${match[6]}${match[7]}`,
    );
  match = DAY_FIRST.exec(text);
  if (match) return withTime(dayParts(match[3], monthOf(match[2]), match[1]), match[4]);
  match = MONTH_FIRST.exec(text);
  if (match) return withTime(dayParts(match[3], monthOf(match[1]), match[2]), match[4]);
  return parseNumericTimestamp(text);
}

/**
 * The order that a date like 03/04/2026 implies: `either` if the order does not matter, `ambiguous` if both are valid.
 */
export function impliedOrder({ day, month }: DateParts): DateOrder | 'either' | 'ambiguous' {
  if (day === month || Math.min(day, month) > 12 || Math.min(day, month) === 0) return 'either';
  if (day > 12) return 'dmy';
  return month > 12 ? 'mdy' : 'ambiguous';
}

const MONTH_LENGTHS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function dayExists(year: number, month: number, day: number): boolean {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return year > 0 && day > 0 && day <= (MONTH_LENGTHS[month] ?? 0) + (leapDay ? 1 : 0);
}

/** Milliseconds since midnight. A spreadsheet may write a time as its share of the day. */
export function parseTimeOfDay(text: string): number | undefined {
  if (/^0[.,]\d{3,}$/.test(text))
    return Math.min(86_399, Math.round(Number(text.replace(',', '.')) * 86_400)) * 1000;
  const parts = parseDateParts(`2000-01-01 ${text}`);
  return parts?.offset === undefined ? parts?.time : undefined;
}
