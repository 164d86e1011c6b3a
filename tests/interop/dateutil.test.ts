// Holds the recurrence rules against an independent implementation, python-dateutil, on seeded random rules.
import fc from 'fast-check';
import t from 'tap';
import { queryString, startApi } from '../support/api.ts';
import { withDateutil } from './support/python.ts';

const seed = Number(process.env.SEED ?? 20261224);
const numRuns = Number(process.env.RUNS ?? 1000);
const LIMIT = 12;
const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const ZONES = [
  'UTC',
  'Europe/Lisbon',
  'America/New_York',
  'Australia/Lord_Howe',
  'America/Santiago',
  'Asia/Kathmandu',
];

const user = await (await startApi(t)).signUp();

const oneOf = (values) => fc.constantFrom(...values);
const maybe = (arbitrary, freq = 2) =>
  fc.oneof({ weight: freq, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const listOf = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 4 }).map(String);
const ordinal = (max) => fc.integer({ min: -max, max }).filter(Boolean);
const numberedDay = (max) => fc.tuple(ordinal(max), oneOf(WEEKDAYS)).map((pair) => pair.join(''));
const weekdays = listOf(oneOf(WEEKDAYS));

// dateutil wrongly takes a BYDAY of both plain and numbered days as "and", so a list has only one kind.
const DAY_PARTS = {
  DAILY: { BYDAY: maybe(weekdays), BYMONTHDAY: maybe(listOf(ordinal(31))) },
  WEEKLY: { BYDAY: maybe(weekdays, 1) },
  MONTHLY: {
    BYDAY: maybe(fc.oneof(weekdays, listOf(numberedDay(5))), 1),
    BYMONTHDAY: maybe(listOf(ordinal(31))),
  },
  YEARLY: {
    BYDAY: maybe(fc.oneof(weekdays, listOf(numberedDay(5)), listOf(numberedDay(53)))),
    BYMONTHDAY: maybe(listOf(ordinal(31))),
    BYYEARDAY: maybe(listOf(ordinal(366)), 4),
  },
};

const parts = oneOf(Object.keys(DAY_PARTS)).chain((FREQ) =>
  fc.record({
    FREQ: fc.constant(FREQ),
    INTERVAL: maybe(fc.integer({ min: 1, max: 5 }), 1),
    WKST: maybe(oneOf(WEEKDAYS)),
    BYMONTH: maybe(listOf(fc.integer({ min: 1, max: 12 }))),
    ...DAY_PARTS[FREQ],
    BYSETPOS: maybe(listOf(ordinal(3))),
    COUNT: maybe(fc.integer({ min: 1, max: 20 }), 4),
  }),
);

/** dateutil's zones end in 2037. */
const UNTIL = 'UNTIL=20361231T235959';

function caseOf([{ COUNT, ...given }, dayNumber, time, zone]) {
  const day = new Date(Date.UTC(2008, 0, 1 + dayNumber));
  // dateutil fails on a week that no month has.
  if (/[6-9]|\d\d/.test(given.BYDAY)) given.BYMONTH = undefined;
  const namesDays = Object.entries(given).some(([name, value]) => value && /^BY(?!SETPOS)/.test(name));
  if (!namesDays) given.BYSETPOS = undefined;
  // dateutil counts BYSETPOS in the first week from the start, and the RFC from the beginning of that week.
  if (given.FREQ === 'WEEKLY' && given.BYSETPOS)
    while (WEEKDAYS[(day.getUTCDay() + 6) % 7] !== (given.WKST ?? 'MO')) day.setUTCDate(day.getUTCDate() - 1);
  // A plain rule differs from the RFC on purpose after the 28th. preview.test.ts has those days.
  if (!namesDays && day.getUTCDate() > 28) day.setUTCDate(28);
  const rule = Object.entries(given).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  const start = day.toISOString().slice(0, 10) + time;
  return { rule: rule.join(';'), start, zone, count: time ? undefined : COUNT };
}

const time = oneOf(['', '', 'T00:30:00', 'T01:30:00', 'T02:15:00', 'T09:00:00', 'T23:30:00']);
const cases = fc
  .sample(fc.tuple(parts, fc.nat(5000), time, oneOf(ZONES)), { seed, numRuns, unbiased: true })
  .map(caseOf)
  .map(({ rule, count, ...rest }) => ({ ...rest, rule: `${rule};${count ? `COUNT=${count}` : UNTIL}` }));

const byDateutil = (chosen) =>
  withDateutil(
    'expand_rules.py',
    chosen.map(({ rule, start, zone }) => [rule, start, zone, LIMIT]),
  );

t.test(`previews agree with python-dateutil, seed ${seed}`, async (t) => {
  const isCompared = (day) => day < '2100';
  const expected = byDateutil(cases).map((days) => days.filter(isCompared));
  const differences = [];
  for (const [index, { rule, start, zone }] of cases.entries()) {
    const { status, body } = await user.get(
      `/recurrence/preview?${queryString({ rule, start, tz: zone, limit: LIMIT })}`,
    );
    const ours =
      status === 200 ? body.data.filter(isCompared) : /never matches/.test(body.detail) ? [] : body.detail;
    if (String(ours) !== String(expected[index]))
      differences.push({ rule, start, zone, ours, theirs: expected[index] });
  }
  t.strictSame(differences.slice(0, 5), [], `${differences.length} of ${numRuns} differ`);
  t.ok(expected.filter((days) => days.length === LIMIT).length > numRuns / 2, 'most rules fill the preview');
  t.ok(
    expected.some((days) => days.length === 0),
    'and some never match',
  );
});
