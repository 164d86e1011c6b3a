// tests/interop/dateutil.test.ts holds random rules against another implementation. These are the rules of our own.
import { RRuleTemporal } from 'rrule-temporal';
import t from 'tap';
import { queryString, setClock, startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';

const user = await (await startApi(t)).signUp();
const preview = (rule, start, rest = {}) =>
  user.get(`/recurrence/preview?${queryString({ rule, start, limit: 4, ...rest })}`);

for (const [name, rule, start, tz, expected] of [
  ['the 31st returns', 'FREQ=MONTHLY', '2027-01-31', 'UTC', '2027-01-31 2027-02-28 2027-03-31 2027-04-30'],
  ['so does the 30th', 'FREQ=MONTHLY', '2027-12-30', 'UTC', '2027-12-30 2028-01-30 2028-02-29 2028-03-30'],
  [
    'and a leap day',
    'FREQ=YEARLY;INTERVAL=2',
    '2028-02-29',
    'UTC',
    '2028-02-29 2030-02-28 2032-02-29 2034-02-28',
  ],
  [
    'an explicit 31st skips',
    'FREQ=MONTHLY;BYMONTHDAY=31',
    '2027-01-31',
    'UTC',
    '2027-01-31 2027-03-31 2027-05-31 2027-07-31',
  ],
  [
    'plain and numbered weekdays add up',
    'FREQ=MONTHLY;BYDAY=1FR,MO',
    '2027-03-01',
    'UTC',
    '2027-03-01 2027-03-05 2027-03-08 2027-03-15',
  ],
  [
    'any case, and RRULE:',
    ' rrule:freq=weekly;byday=mo,th;count=3;',
    '2027-03-02',
    'UTC',
    '2027-03-04 2027-03-08 2027-03-11',
  ],
  [
    '2100 is no leap year',
    'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29',
    '2093-01-01',
    'UTC',
    '2096-02-29 2104-02-29 2108-02-29 2112-02-29',
  ],
  ['the calendar ends', 'FREQ=DAILY', '9999-12-30', 'UTC', '9999-12-30 9999-12-31'],
  [
    'and begins',
    'FREQ=WEEKLY;INTERVAL=2',
    '0001-01-01',
    'UTC',
    '0001-01-01 0001-01-15 0001-01-29 0001-02-12',
  ],
  [
    'a skipped time moves on for a day',
    'FREQ=DAILY;COUNT=3',
    '2027-03-13T02:30',
    'America/New_York',
    '2027-03-13T07:30:00.000Z 2027-03-14T07:30:00.000Z 2027-03-15T06:30:00.000Z',
  ],
  [
    'a weekday is that of the zone',
    'FREQ=WEEKLY;BYDAY=MO;COUNT=1',
    '2027-03-01T07:00:00',
    'Asia/Tokyo',
    '2027-02-28T22:00:00.000Z',
  ],
  [
    'a day in UNTIL is all of it',
    'FREQ=DAILY;UNTIL=20270302',
    '2027-03-01T23:00:00',
    'America/New_York',
    '2027-03-02T04:00:00.000Z 2027-03-03T04:00:00.000Z',
  ],
  [
    'an instant in UNTIL is exact',
    'FREQ=DAILY;UNTIL=20270303T035959Z',
    '2027-03-01T23:00:00',
    'America/New_York',
    '2027-03-02T04:00:00.000Z',
  ],
]) {
  t.test(name, async (t) =>
    t.strictSame((await preview(rule, start, { tz })).body, { data: expected.split(' ') }),
  );
}

t.test('start is today in the zone by default', async (t) => {
  setClock(t, '2027-01-01T23:00:00Z');
  t.strictSame(await user.read('/recurrence/preview?rule=FREQ=DAILY;COUNT=1&tz=Asia/Tokyo'), {
    data: ['2027-01-02'],
  });
});

t.test('a refusal names the part at fault', async (t) => {
  for (const [rule, named] of [
    ['FREQ=HOURLY', 'FREQ=HOURLY'],
    ['every monday', 'EVERY MONDAY'],
    ['INTERVAL=2', 'FREQ'],
    ['FREQ=DAILY;FREQ=WEEKLY', 'FREQ twice'],
    ['FREQ=DAILY;BYHOUR=9', 'BYHOUR'],
    ['FREQ=YEARLY;BYWEEKNO=1', 'BYWEEKNO'],
    ['FREQ=DAILY\nEXDATE:20270101', 'FREQ'],
    ['FREQ=DAILY;INTERVAL=0', 'INTERVAL=0'],
    ['FREQ=DAILY;COUNT=1.5', 'COUNT=1.5'],
    ['FREQ=DAILY;UNTIL=20270230', 'UNTIL=20270230'],
    ['FREQ=DAILY;COUNT=2;UNTIL=20280101', 'COUNT and UNTIL'],
    ['FREQ=WEEKLY;BYDAY=MO,', 'BYDAY=MO,'],
    ['FREQ=WEEKLY;BYDAY=2MO', 'BYDAY'],
    ['FREQ=MONTHLY;BYDAY=0002MO', 'BYDAY=0002MO'],
    ['FREQ=WEEKLY;BYMONTHDAY=1', 'BYMONTHDAY'],
    ['FREQ=MONTHLY;BYYEARDAY=1', 'BYYEARDAY'],
    ['FREQ=MONTHLY;BYMONTHDAY=0', 'BYMONTHDAY=0'],
    ['FREQ=MONTHLY;BYSETPOS=1', 'BYSETPOS'],
    [`FREQ=YEARLY;BYYEARDAY=${Array(63).fill(1)}`, '62 values in BYYEARDAY'],
    ['FREQ=DAILY;UNTIL=20270228', 'never matches: UNTIL'],
    ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', 'BYMONTH=2;BYMONTHDAY=30'],
    ['FREQ=DAILY;INTERVAL=7;BYDAY=TU', 'INTERVAL=7;BYDAY=TU'],
  ]) {
    const { status, body } = await preview(rule, '2027-03-01');
    hasFields(
      t,
      { status, ...body.errors[0] },
      { status: 422, loc: ['query', 'rule'], msg: new RegExp(named) },
      rule,
    );
  }
  for (const [name, value] of [
    ['tz', 'Mars/Olympus'],
    ['start', '2027-03-01T09:00:00Z'],
    ['start', '2027-02-30'],
  ]) {
    t.strictSame((await preview('FREQ=DAILY', '2027-03-01', { [name]: value })).body.errors[0].loc, [
      'query',
      name,
    ]);
  }
});

t.test('however sparse a rule is, the library expands at most 14 years of it', async (t) => {
  const calls = t.capture(RRuleTemporal.prototype, 'all', RRuleTemporal.prototype.all);
  const sparse = await preview('FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO', '2027-01-01', { limit: 100 });
  t.strictSame([sparse.body.data.length, sparse.body.data[0], calls().length], [100, '2044-02-29', 14]);
  const never = await preview('FREQ=DAILY;BYMONTH=4;BYMONTHDAY=31', '0001-01-01');
  t.strictSame([never.status, calls().length], [422, 14]);
});

t.test('with a due, it gives the dues that completing the task again and again then brings', async (t) => {
  const tz = 'Europe/Berlin';
  const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);
  for (const [due, recurrence] of [
    ['2099-03-31', { rule: 'FREQ=MONTHLY', start: '2099-01-31', scheduled: '2099-02-28' }],
    ['2099-01-20', { rule: 'FREQ=MONTHLY;COUNT=3', start: '2099-01-31', scheduled: '2099-01-31' }],
    [day(-40), { rule: 'FREQ=WEEKLY' }],
    ['2099-01-01', { rule: 'FREQ=DAILY;COUNT=1' }],
    [day(40), { rule: 'FREQ=DAILY;INTERVAL=3;COUNT=2', from: 'completion' }],
  ]) {
    const { rule, start, ...others } = recurrence;
    const dues = [];
    let task = await user.create('/tasks', {
      title: 'Repeat',
      due_date: due,
      recurrence: { ...recurrence, tz },
    });
    while (dues.length < 4) {
      const { next_id } = await user.must('PATCH', `/tasks/${task.id}`, { completed: true });
      if (!next_id) break;
      task = await user.read(`/tasks/${next_id}`);
      dues.push(task.due_date);
    }
    t.strictSame(
      (await preview(rule, start, { ...others, due, tz })).body.data,
      dues,
      JSON.stringify(recurrence),
    );
  }
  const timed = await preview('FREQ=WEEKLY', undefined, { due: '2099-03-26T09:00:00', tz, limit: 1 });
  t.strictSame(timed.body.data, ['2099-04-02T07:00:00.000Z']);
});
