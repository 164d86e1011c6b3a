// Reads the iCalendar export with other libraries than wrote it: node-ical for the tasks, python-dateutil for repeats.
import fc from 'fast-check';
import ical from 'node-ical';
import t from 'tap';
import { nextOccurrence } from '../../src/features/recurrence/recurrence.ts';
import { startApi } from '../support/api.ts';
import { hasFields } from '../support/has-fields.ts';
import { walk } from '../support/team.ts';
import { withDateutil } from './support/python.ts';

const seed = Number(process.env.SEED ?? 20270305);
const LIMIT = 8;
const api = await startApi(t);
const exportOf = async (user) => (await user.get('/tasks/export?format=ics')).text;

t.test('tasks, with their text as text', async (t) => {
  const user = await api.signUp();
  const title = `Paint; sand, and "seal" \\ ${'é😀'.repeat(40)}`;
  const description = 'First\nEND:VTODO\nBEGIN:VEVENT\nSUMMARY:Not a task';
  const parent = await user.create('/tasks', {
    title,
    description,
    priority: 'high',
    tags: ['hall', 'wood'],
    due_at: '2027-03-25T13:30:00Z',
    reminders: [{ before_minutes: 15 }],
  });
  const child = await user.create('/tasks', {
    title: 'Buy',
    parent_id: parent.id,
    completed: true,
    due_date: '2027-03-20',
    recurrence: { rule: 'FREQ=DAILY' },
  });

  const { headers } = await user.get('/tasks/export?format=ics');
  t.match(headers['content-type'], /^text\/calendar; charset=utf-8/);
  const { vcalendar, ...todos } = ical.sync.parseICS(await exportOf(user));
  t.strictSame(Object.keys(todos), [parent.id, child.id]);
  hasFields(t, todos[parent.id], {
    type: 'VTODO',
    summary: title,
    description,
    status: 'NEEDS-ACTION',
    priority: '3',
    categories: ['hall', 'wood'],
    due: '20270325T133000Z',
    alarms: { length: 1 },
  });
  hasFields(t, todos[child.id], {
    status: 'COMPLETED',
    'related-to': parent.id,
    due: { params: { VALUE: 'DATE' }, val: '20270320' },
  });
  t.equal(todos[child.id].rrule, undefined, 'only a pending task repeats');
});

t.test('starts and dependencies', async (t) => {
  const user = await api.signUp();
  const dig = await user.create('/tasks', { title: 'Dig', start_date: '2027-03-01', due_date: '2027-03-05' });
  const sow = await user.create('/tasks', {
    title: 'Sow',
    start_date: '2027-03-06',
    due_at: '2027-03-06T15:00:00Z',
    blocked_by: [dig.id],
  });
  const late = await user.create('/tasks', {
    title: 'Late',
    start_date: '2027-03-09',
    due_date: '2027-03-08',
  });
  const todos = ical.sync.parseICS((await user.get('/tasks/export?format=ics&tz=Europe/Berlin')).text);
  t.strictSame([todos[dig.id].datetype, todos[dig.id].start.getDate()], ['date', 1]);
  t.equal(todos[sow.id].start.toISOString(), '2027-03-05T23:00:00.000Z');
  hasFields(t, todos[sow.id], { 'related-to': { params: { RELTYPE: 'DEPENDS-ON' }, val: dig.id } });
  t.equal(todos[late.id].start, undefined, 'the standard wants the start before the due');
});

t.test("a view's calendar, with its text as text", async (t) => {
  const user = await api.signUp();
  const title = `Paint; sand, and "seal" \\ ${'é😀'.repeat(40)}`;
  const description = 'First\nEND:VEVENT\nBEGIN:VEVENT\nSUMMARY:Not a task';
  const timed = await user.create('/tasks', {
    title,
    description,
    tags: ['hall'],
    due_at: '2027-03-25T13:30:00Z',
  });
  const allDay = await user.create('/tasks', { title: 'Buy', due_date: '2027-03-31' });
  const name = 'Home; work, and X:more';
  const view = await user.create('/views', { name, sort: ['due'] });
  const { text, headers } = await api.get((await user.create(`/views/${view.id}/calendar`)).path);

  t.match(headers['content-type'], /^text\/calendar; charset=utf-8/);
  const { vcalendar, ...events } = ical.sync.parseICS(text);
  t.equal(vcalendar['WR-CALNAME'], name);
  t.strictSame(Object.keys(events), [timed.id, allDay.id]);
  hasFields(t, events[timed.id], { type: 'VEVENT', summary: title, description, categories: ['hall'] });
  t.equal(events[timed.id].start.toISOString(), '2027-03-25T13:30:00.000Z');
  const { datetype, start, end } = events[allDay.id];
  t.strictSame([datetype, start.getDate(), end.getDate()], ['date', 31, 1]);
});

const oneOf = (...values) => fc.constantFrom(...values);
const series = fc.record({
  rule: oneOf(
    'DAILY',
    'WEEKLY',
    'WEEKLY;BYDAY=MO,TH',
    'MONTHLY',
    'MONTHLY',
    'MONTHLY;BYDAY=-1FR',
    'MONTHLY;BYMONTH=1,3',
    'YEARLY',
  ),
  interval: oneOf('', '', ';INTERVAL=2'),
  end: oneOf('', '', ';COUNT=6', ';UNTIL=20280531', ';UNTIL=20280530T120000', ';UNTIL=20280530T233000Z'),
  day: oneOf('2028-01-13', '2028-01-29', '2028-01-30', '2028-01-31', '2028-02-29'),
  time: oneOf('', '', 'T00:30:00Z', 'T17:00:00Z'),
  tz: oneOf('utc', 'Europe/Lisbon', 'america/new_york', 'Asia/Calcutta'),
  completions: fc.nat(2),
  movedHours: oneOf(0, 0, 0, -48, 3, 24, 24 * 40),
});

const dueOf = (task) => task.due_date ?? task.due_at;
const following = (task) => nextOccurrence(task, task.recurrence, '2000-01-01T00:00:00.000Z');

/** A task some way into its series, whose due may have been moved. */
async function create(user, { rule, interval, end, day, time, tz, completions, movedHours }) {
  const due = (text) => (time ? { due_at: text } : { due_date: text.slice(0, 10) });
  const { status, body } = await user.post('/tasks', {
    title: 'a',
    ...due(day + time),
    recurrence: { rule: `FREQ=${rule}${interval}${end}`, tz },
  });
  if (status !== 201) return;
  let task = body;
  for (let done = 0; done < completions; done++) task = following(task) ?? task;
  const moved = new Date(Date.parse(dueOf(task)) + movedHours * 3_600_000).toISOString();
  await user.patch(`/tasks/${body.id}`, { ...due(moved), recurrence: task.recurrence });
}

function duesByUs(task) {
  const dues = [];
  for (let next = task; next && dues.length < LIMIT; next = following(next)) dues.push(dueOf(next));
  return dues;
}

t.test(`repeats have the same days for a strict reader, seed ${seed}`, async (t) => {
  const user = await api.signUp();
  for (const each of fc.sample(series, { seed, numRuns: 250, unbiased: true })) await create(user, each);
  const tasks = await walk(user, '/v2/tasks');
  const file = await exportOf(user);
  const blocks = file.replaceAll('\r\n ', '').match(/BEGIN:VTODO.*?END:VTODO/gs);
  const lineOf = (block, name) => block?.match(new RegExp(`^${name}[:;].*`, 'm'))?.[0];

  const written = tasks.map(({ id }) => blocks.filter((block) => block.includes(`UID:${id}`)));
  const once = (block) => [lineOf(block, 'DUE').replace('DUE', 'DTSTART'), 'RRULE:FREQ=DAILY', 1];
  const expanded = withDateutil(
    'expand_calendar.py',
    written.flatMap(([master, override = master]) => [
      [lineOf(master, 'DTSTART'), lineOf(master, 'RRULE'), LIMIT],
      once(master),
      once(override),
    ]),
  );
  const differences = tasks.flatMap((task, index) => {
    const [byRule, [start], [due]] = expanded.slice(3 * index, 3 * index + 3);
    // DTSTART is the first occurrence, even if the rule does not match it, and an override moves that one.
    const count = Number(/COUNT=(\d+)/.exec(lineOf(written[index][0], 'RRULE'))?.[1] ?? LIMIT);
    const theirs = [due, ...byRule.filter((each) => each !== start)].slice(0, count);
    return String(theirs) === String(duesByUs(task))
      ? []
      : { written: written[index], theirs, ours: duesByUs(task) };
  });
  t.strictSame(differences.slice(0, 2), [], `${differences.length} of ${tasks.length} differ`);
  t.ok(tasks.length > 200 && written.some(({ length }) => length === 2), 'some are overrides');
  t.strictSame(file.match(/^TZID:.*/gm).sort(), [
    'TZID:America/New_York',
    'TZID:Asia/Calcutta',
    'TZID:Europe/Lisbon',
  ]);

  const copy = await api.signUp();
  hasFields(t, await copy.create('/tasks/import', file), { created: tasks.length, warning_count: 0 });
  const schedules = (list) =>
    list.map(({ due_date, due_at, recurrence }) => JSON.stringify([due_date, due_at, recurrence])).sort();
  t.strictSame(schedules(await walk(copy, '/v2/tasks')), schedules(tasks), 'and for our own import');
});
