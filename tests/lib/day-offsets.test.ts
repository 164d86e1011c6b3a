import t from 'tap';
import { dayOffsets } from '../../src/lib/time/day-offsets.ts';
import { dayOf } from '../../src/lib/time/zones.ts';

const STEP_MS = 15 * 60_000;

const CASES = [
  ['Europe/Berlin', [1, 1893, 1945, 2027, 2028, 2129, 2400, 9999]],
  ['America/Havana', [2027]], // The clocks change at midnight, both ways.
  ['America/Santiago', [2027, 3000]],
  ['America/St_Johns', [2006]], // They went back across midnight.
  ['Australia/Lord_Howe', [2027]], // By half an hour.
  ['Africa/Casablanca', [2027, 2033]],
  ['Pacific/Apia', [2011, 2012]], // 30 December 2011 never came.
  ['Asia/Kathmandu', [1985, 1986]], // At the turn of the year.
  ['CET', [2027]],
  ['UTC', [2027]],
];

for (const [zone, years] of CASES) {
  t.test(`the table for ${zone} gives each quarter hour its day`, async (t) => {
    const table = (await dayOffsets(zone, years)).map(({ from, seconds }) => [Date.parse(from), seconds]);
    t.ok(
      table.every(([from], n) => n === 0 || from >= table[n - 1][0]),
      'it is in order',
    );
    const wrong = [];
    for (const year of years) {
      for (let at = new Date(0).setUTCFullYear(year); new Date(at).getUTCFullYear() === year; at += STEP_MS) {
        const [, seconds] = table.findLast(([from]) => from <= at);
        const instant = new Date(at).toISOString();
        if (!new Date(at + seconds * 1000).toISOString().startsWith(dayOf(instant, zone)))
          wrong.push(instant);
      }
    }
    t.strictSame(wrong, []);
  });
}
