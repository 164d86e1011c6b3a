// Sorting and filtering in a zone, where its clocks change.
import t from 'tap';
import { queryString, startApi } from '../../support/api.ts';
import { ids } from '../../support/random-queries.ts';
import { seedTasks } from '../../support/seed.ts';
import { sorted } from '../../support/task-model.ts';
import { walk } from '../../support/team.ts';

const api = await startApi(t);
const HOUR_MS = 3_600_000;

const CHANGES = {
  'America/Havana': ['2027-03-14', '2027-11-07'],
  'America/Santiago': ['2027-04-04', '2027-09-05'],
  'Pacific/Apia': ['2011-12-30'],
  CET: ['1996-10-27', '2027-03-28', '9000-07-01'],
};

for (const [tz, days] of Object.entries(CHANGES)) {
  t.test(`an agenda in ${tz}`, async (t) => {
    const user = await api.signUp();
    const times = days.flatMap((day) =>
      Array.from({ length: 24 }, (_, n) => new Date(Date.parse(day) + (n * 3 - 26) * HOUR_MS).toISOString()),
    );
    const dues = [
      ...times.map((due_at) => ({ due_at })),
      ...times.filter((_, n) => n % 4 === 0).map((time) => ({ due_date: time.slice(0, 10) })),
      ...[{}, {}, {}],
    ];
    const tasks = await seedTasks(api.db, user, dues.length, (n) => ({
      title: `Task ${n % 2}`,
      completed: n % 3 === 0,
      ...dues[n],
    }));
    for (const sort of [
      'due_local',
      '-due_local',
      'due_local,-completed',
      'completed,-due_local,title',
      'title,due_local',
    ]) {
      const listed = await walk(user, `/v2/tasks?${queryString({ sort, tz, limit: 2 })}`);
      t.strictSame(ids(listed), ids(sorted(tasks, sort.split(','), tz)), sort);
    }
  });
}

t.test('a day comes before a task that is due at its very first instant', async (t) => {
  const user = await api.signUp();
  const inOrder = [
    { title: 'Evening before', due_at: '2027-03-01T04:59:59.999Z' },
    { title: 'Day', due_date: '2027-03-01' },
    { title: 'Midnight', due_at: '2027-03-01T05:00:00Z' },
  ];
  for (const task of inOrder.toReversed()) await user.create('/tasks', task);
  const titles = async (sort) =>
    (await walk(user, `/v2/tasks?sort=${sort}&tz=America/New_York&limit=1`)).map(({ title }) => title);
  t.strictSame(await titles('due_local'), ['Evening before', 'Day', 'Midnight']);
  t.strictSame(await titles('-due_local'), ['Midnight', 'Day', 'Evening before']);
  t.strictSame(await titles('due'), ['Day', 'Evening before', 'Midnight'], '`due` still ignores the zone');
});

t.test('the first and the last instants have a place in every zone', async (t) => {
  const user = await api.signUp();
  const tasks = await seedTasks(api.db, user, 4, (n) => ({
    title: 'Edge',
    ...[
      { due_date: '0001-01-01' },
      { due_at: '0001-01-01T00:00:00.000Z' },
      { due_date: '9999-12-31' },
      { due_at: '9999-12-31T23:59:59.999Z' },
    ][n],
  }));
  for (const tz of ['UTC', 'Etc/GMT-14', 'America/Los_Angeles']) {
    const list = async (sort) => ids(await walk(user, `/v2/tasks?${queryString({ sort, tz, limit: 1 })}`));
    t.strictSame(await list('due_local'), ids(tasks), tz);
    t.strictSame(await list('-due_local'), ids(tasks).toReversed(), tz);
    const all = await user.titles(
      queryString({ due_from: '0001-01-01T00:00', due_before: '9999-12-31T23:59:59', tz }),
    );
    t.ok(all.length >= 2);
  }
});

t.test('the ways to write a bound', async (t) => {
  const user = await api.signUp();
  for (const due_at of [
    '2027-03-28T00:30:00Z',
    '2027-03-28T01:30:00Z',
    '2027-10-31T00:30:00Z',
    '2027-10-31T01:30:00Z',
  ])
    await user.create('/tasks', { title: due_at, due_at });
  const first = async (bound) =>
    (await user.titles(`due_from=${bound}&tz=Europe/Berlin&sort_by=due&order=asc`))[0];
  for (const [bound, expected] of [
    ['2027-03-28T01:30:00+01:00', '2027-03-28T00:30:00Z'],
    ['2027-03-28T01:30:01+01:00', '2027-03-28T01:30:00Z'],
    ['2027-03-28T01:30:00%2B01:00', '2027-03-28T00:30:00Z'],
    ['2027-03-28T01:30+01:00', '2027-03-28T00:30:00Z'],
    ['2027-03-28T01:30', '2027-03-28T00:30:00Z'],
    ['2027-03-28t01:30:00.001', '2027-03-28T01:30:00Z'],
    // The clocks skip the first of these, and repeat the second.
    ['2027-03-28T02:30:00', '2027-03-28T01:30:00Z'],
    ['2027-10-31T02:30:00', '2027-10-31T00:30:00Z'],
  ]) {
    t.equal(await first(bound), expected, bound);
  }
  for (const bound of [
    '2027-02-30T09:00',
    '2027-03-01T24:00',
    '2027-03-01T09',
    '2027-03-01T09:00:00++01:00',
    '2027-03-01T09:00+25:00',
  ]) {
    const { status, body } = await user.get(`/v2/tasks?completed_before=${bound}`);
    t.strictSame([status, body.errors[0].loc], [422, ['query', 'completed_before']], bound);
  }
});
