import pg from 'pg';

const { DATE, INT8, TIMESTAMPTZ } = pg.types.builtins;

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
