import { parseUuid } from '../../../lib/ids.ts';
import { isDate, parseBound, parseInstant, parseWallClock } from '../../../lib/time/formats.ts';
import { isTimeZone } from '../../../lib/time/zones.ts';

interface Format {
  expected: string;
  /** The value in its one canonical spelling, or undefined if it is not of this format. */
  parse(text: string): string | undefined;
}

/** Keyed by the contract's `format`, or by its `x-format` for formats that OpenAPI does not define. */
export const FORMATS: Record<string, Format> = {
  uuid: { expected: 'a UUID', parse: parseUuid },
  date: { expected: 'a real day written as 2026-03-05', parse: (text) => (isDate(text) ? text : undefined) },
  'date-time': { expected: 'an instant with an offset, such as 2026-03-05T14:30:00Z', parse: parseInstant },
  'date-or-instant': {
    expected: 'a day such as 2026-03-05, or a time such as 2026-03-05T14:30:00, with or without an offset',
    parse: parseBound,
  },
  'day-or-wall-clock': {
    expected: 'a day such as 2026-03-05, or a wall-clock time such as 2026-03-05T09:00:00',
    parse: (text) => (isDate(text) ? text : parseWallClock(text)),
  },
  'http-url': {
    expected: 'an http or https URL without a user or password, such as https://example.com/hook',
    parse: (text) =>
      /^https?:\/\/[^\s/?#@\\]+([/?#]\S*)?$/i.test(text) && URL.canParse(text) ? text : undefined,
  },
  'time-zone': {
    expected: 'an IANA time zone such as Europe/Lisbon',
    parse: (text) => (isTimeZone(text) ? text : undefined),
  },
};
