import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { loadLanguage } from '../../../src/features/prose/languages.ts';
import { findSchedule, readSchedule } from '../../../src/features/prose/schedule.ts';
import { parametersOf } from '../../../src/platform/contract/document.ts';
import { contract } from '../../support/contract.ts';

// A Wednesday, 10:11 in Berlin.
const clock = { now: '2027-01-06T09:11:00.000Z', tz: 'Europe/Berlin' };
const english = await loadLanguage('en');

const summary = (schedule) =>
  schedule &&
  [
    schedule.due_date ?? schedule.due_at.slice(0, 16),
    schedule.recurrence?.rule,
    schedule.recurrence?.from === 'completion' && 'after',
  ]
    .filter(Boolean)
    .join(' ');

/** Brackets mark the words that should be read. */
function check(t, language, cases, at = clock) {
  for (const [marked, expected] of Object.entries(cases)) {
    const text = marked.replace(/[[\]]/g, '');
    const found = findSchedule(text, language, at);
    const words = found?.spans
      .toSorted((a, b) => a.start - b.start)
      .map(({ start, end }) => text.slice(start, end));
    t.strictSame([summary(found), words], [expected, marked.match(/(?<=\[).*?(?=\])/g)], marked);
  }
}

t.test('days and times', async (t) =>
  check(t, english, {
    'Call [tomorrow 3pm]': '2027-01-07T14:00',
    '[tomorrow] call the bank [at 3pm]': '2027-01-07T14:00',
    'Call [day after tomorrow]': '2027-01-08',
    'Call [friday] about the lease': '2027-01-08',
    'Call [wednesday]': '2027-01-06',
    'Call [wednesday 9am]': '2027-01-13T08:00',
    'Call [monday]': '2027-01-11',
    'Call [9am]': '2027-01-07T08:00',
    'Call [at 5]': '2027-01-06T16:00',
    'Call [tomorrow 6:30]': '2027-01-07T05:30',
    'Call [friday evening at 7]': '2027-01-08T18:00',
    'Call [tomorrow morning]': '2027-01-07',
    'Call [3pm EST]': '2027-01-06T20:00',
    '[3pm] get milk': '2027-01-06T14:00',
    'Meet [3-5pm]': '2027-01-06T14:00',
    'Gym [tomorrow morning at 6]': '2027-01-07T05:00',
    'Dinner [at 7]': '2027-01-06T18:00',
    'Call [at 5:30]': '2027-01-06T16:30',
    'Call [@ 3pm]': '2027-01-06T14:00',
    'Standup [9:30]': '2027-01-07T08:30',
    'Lunch [at noon]': '2027-01-06T11:00',
    'Submit [by midnight tonight]': '2027-01-06T22:59',
    'Submit [friday at midnight]': '2027-01-08T22:59',
    'Bins [tomorrow night at 12]': '2027-01-07T22:59',
    'Send [in 1 hour 30 minutes]': '2027-01-06T10:41',
    'Mow [on sat]': '2027-01-09',
    'Get some sun [tomorrow]': '2027-01-07',
    'Film night [friday]': '2027-01-08',
    'Invite [tomorrow] 10 people': '2027-01-07',
    'Send [by Jan 2]': '2028-01-02',
    'Send [3 May]': '2027-05-03',
    'Send [25.03.2027]': '2027-03-25',
    'Send [2026-03-05]': '2026-03-05',
    'Send [in 3 days]': '2027-01-09',
    'Send [in 2 hours]': '2027-01-06T11:11',
    'Move the friday call, now [March 3]': '2027-03-03',
  }),
);

t.test('repeats', async (t) =>
  check(t, english, {
    'Bins [every other friday]': '2027-01-08 FREQ=WEEKLY;INTERVAL=2;BYDAY=FR',
    'Bins [every other monday]': '2027-01-11 FREQ=WEEKLY;INTERVAL=2;BYDAY=MO',
    'Bins [every monday and thursday] [at 7am]': '2027-01-07T06:00 FREQ=WEEKLY;BYDAY=MO,TH',
    '[Every day] [9am] water the ferns': '2027-01-07T08:00 FREQ=DAILY',
    'Pills [every night] [at 10]': '2027-01-06T21:00 FREQ=DAILY',
    'Gym [every Mon Wed Fri]': '2027-01-06 FREQ=WEEKLY;BYDAY=MO,WE,FR',
    'Gym [every Monday to Friday]': '2027-01-06 FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    'Bins [each Tuesday night]': '2027-01-12 FREQ=WEEKLY;BYDAY=TU',
    'Club [first Monday of every month]': '2027-02-01 FREQ=MONTHLY;BYDAY=1MO',
    'Rent [on the 1st of every month]': '2027-02-01 FREQ=MONTHLY;BYMONTHDAY=1',
    'Run [every weekday] [6:30]': '2027-01-07T05:30 FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    'Water [daily]': '2027-01-06 FREQ=DAILY',
    'Water [every! 3 days]': '2027-01-06 FREQ=DAILY;INTERVAL=3 after',
    'Rent [every month on the 1st]': '2027-02-01 FREQ=MONTHLY;BYMONTHDAY=1',
    'Run [every week] [starting monday] [until March 3]': '2027-01-11 FREQ=WEEKLY;UNTIL=20270303',
  }),
);

t.test('in doubt, it is no date', async (t) => {
  for (const text of [
    'Buy sun cream',
    'I sat down',
    'Run 5m',
    'Do it now',
    'Review March report',
    'Read the 9/11 report',
    'Read John 3:16',
    'Buy Sunday roast',
    'Plan for Black Friday',
    "Send tomorrow's agenda",
    'Open monday.com',
    'Fix Today view',
    'Step 3 may fail',
    'Look at 5 options',
    'Walk for 2 hours',
    'Render in 3d',
    'Pin the runtime at 18',
    'Bump it from 2 to 2.3.4',
    'Send 3/4/2027',
    'Notes last friday',
    'Notes of 2026-03-05',
    'Away Monday to Friday',
    'Write weekly report',
    'Check every 2nd row',
    'Test every 2 items',
    'Check every day of the calendar',
    'Send every 0 days',
    'Gym every day except Sunday',
    'Pills every day at 8am and 8pm',
    'Pills twice daily',
    'Yoga every Friday starting in March',
    'Call in two weeks on Friday',
    'Meet first Monday in March',
    'Call Monday or Tuesday',
    'Move the dentist to Friday',
    'Switch billing to monthly',
    'Cancel Gardening Weekly',
    'Find out why the backup fails every night',
    'Hand in 2 week notice',
    'Put in 8 hours',
    'Mix epoxy 1:10',
    'Read Romans 8:10',
    'Buy paint in midnight blue',
    'Interview 2 PM candidates',
    'Chase the mail sent Monday',
  ])
    t.equal(findSchedule(text, english, clock), undefined, text);
});

t.test('other languages', async (t) => {
  const cases = {
    de: { 'Zahnarzt [morgen um 15 Uhr]': '2027-01-07T14:00', 'Müll [am Freitag] rausbringen': '2027-01-08' },
    es: { 'Pagar [el viernes]': '2027-01-08' },
    fr: { 'Appeler [dans 3 jours]': '2027-01-09' },
    ja: { '[明日15時]に電話': '2027-01-07T14:00' },
    ru: { 'Позвонить [завтра в 15:00]': '2027-01-07T14:00' },
  };
  for (const [code, each] of Object.entries(cases)) check(t, await loadLanguage(code), each);
  const doubtful = {
    de: 'mach das so',
    es: 'Correr por la mañana',
    fr: 'Voir la mer',
    pt: 'Pedir segunda via',
  };
  for (const [code, text] of Object.entries(doubtful))
    t.equal(findSchedule(text, await loadLanguage(code), clock), undefined, text);
});

t.test('each language of the contract is its own', async (t) => {
  const { schema } = parametersOf(contract, contract.paths['/tasks/parse'].get).find(
    ({ name }) => name === 'lang',
  );
  for (const code of /\((.*?)\)/.exec(schema.pattern)[1].split('|'))
    t.equal((await loadLanguage(code)).code, code);
});

t.test("the caller's zone counts, and the process's does not", async (t) => {
  const original = process.env.TZ;
  t.teardown(() => Object.assign(process.env, { TZ: original ?? 'UTC' }));
  for (const TZ of ['Pacific/Kiritimati', 'America/Santiago', 'Europe/Berlin']) {
    process.env.TZ = TZ;
    // The clocks go forward that night.
    check(
      t,
      english,
      { 'Call [tomorrow 3pm]': '2027-03-28T13:00', 'Call [in 6 hours]': '2027-03-28T04:30' },
      { ...clock, now: '2027-03-27T22:30:00.000Z' },
    );
    check(
      t,
      english,
      { 'Call [today]': '2027-01-05' },
      { now: '2027-01-06T07:00:00.000Z', tz: 'America/Los_Angeles' },
    );
  }
});

t.test('no language tries to split long chains of lengths, which took seconds', async (t) => {
  const { chrono } = await loadLanguage('nl');
  t.equal(chrono.parse('over 1 dag 2 uur 3 minuten')[0].text, 'over 1 dag 2 uur');
});

t.test('a text that is nothing but a date', async (t) => {
  for (const [text, expected] of Object.entries({
    '28 Dec': '2026-12-28',
    '30 Dec 14:20': '2026-12-30T13:20',
    sun: '2027-01-10',
    'in 2 days at 09:30': '2027-01-08T08:30',
    'every day @ 9am': '2027-01-06T08:00 FREQ=DAILY',
    'every month on the last': '2027-01-31 FREQ=MONTHLY;BYMONTHDAY=-1',
    'every 2 weeks on Monday, Friday when done': '2027-01-08 FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR after',
    'every January on the 15th': '2027-01-15 FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=15',
    'every full moon': undefined,
    'tomorrow, if it is dry': undefined,
    March: undefined,
    '3/4': undefined,
  }))
    t.equal(summary(readSchedule(text, english, clock)), expected, text);
});

t.test('a weekday is the next such day, on any day and in any zone', async (t) => {
  const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
  const zones = fc.constantFrom('UTC', 'Europe/Berlin', 'America/Santiago', 'Pacific/Kiritimati');
  const instants = fc.date({ min: new Date('2024-01-01'), max: new Date('2032-01-01'), noInvalidDate: true });
  const property = fc.property(instants, zones, fc.nat(6), (now, tz, weekday) => {
    const today = new Date(now.toLocaleDateString('sv', { timeZone: tz }));
    today.setUTCDate(today.getUTCDate() + ((weekday - today.getUTCDay() + 7) % 7));
    for (const words of [WEEKDAYS[weekday], `every other ${WEEKDAYS[weekday]}`])
      assert.equal(
        findSchedule(`Call ${words}`, english, { now: now.toISOString(), tz }).due_date,
        today.toISOString().slice(0, 10),
      );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: Number(process.env.SEED ?? 20270106), numRuns: 300 }));
});
