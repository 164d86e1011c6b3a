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
// pg would parse a date as local midnight, which depends on this process's time zone.
valueParsers.setTypeParser(DATE, (text) => text);
// Counts and revisions stay far below 2^53.
valueParsers.setTypeParser(INT8, Number);

// A fast path for empty values: most tasks have no tags and no metadata, and every row of a page has both columns.
const TEXT_ARRAY: number = 1009;
const parseTextArray = pg.types.getTypeParser(TEXT_ARRAY);
valueParsers.setTypeParser(TEXT_ARRAY, (text) => (text === '{}' ? [] : parseTextArray(text)));
valueParsers.setTypeParser(JSONB, (text) => (text === '{}' ? {} : JSON.parse(text)));
