import pg from 'pg';

const { DATE, INT8, JSONB, TIMESTAMPTZ } = pg.types.builtins;

/** Turns `2026-03-05 14:30:00.12+00` into the API's form without building a Date. Sessions run in UTC. */
function parseInstant(text: string): string {
  if (text.endsWith('infinity')) return text;
  const milliseconds = text.slice(20, -3).padEnd(3, '0').slice(0, 3);
  return `${text.slice(0, 10)}T${text.slice(11, 19)}.${milliseconds}Z`;
}

export const valueParsers = new pg.TypeOverrides();
valueParsers.setTypeParser(TIMESTAMPTZ, parseInstant);
// pg would make a day into local midnight, which moves with the server's time zone.
valueParsers.setTypeParser(DATE, (text) => text);
// Counts and revisions stay far below 2^53.
valueParsers.setTypeParser(INT8, Number);

// Most tasks have no tags and no metadata, and a page would parse each of those twenty times.
const TEXT_ARRAY: number = 1009;
const parseTextArray = pg.types.getTypeParser(TEXT_ARRAY);
valueParsers.setTypeParser(TEXT_ARRAY, (text) => (text === '{}' ? [] : parseTextArray(text)));
valueParsers.setTypeParser(JSONB, (text) => (text === '{}' ? {} : JSON.parse(text)));
