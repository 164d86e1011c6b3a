import t from 'tap';
import { setClock, startApi } from '../../../support/api.ts';
import { hasFields } from '../../../support/has-fields.ts';
import { imported } from '../fixtures/imported.ts';
import { read } from '../fixtures/read-file.ts';
import { csvOf, TABLES } from '../fixtures/tables.ts';

const api = await startApi(t);
setClock(t, '2027-05-31T20:00:00Z');

async function from(t, format) {
  const result = await imported(api, csvOf(TABLES[format]));
  t.equal(result.report.format, format);
  return result;
}

t.test('Asana', async (t) => {
  const { withoutMetadata, stored, warnings } = await from(t, 'asana');
  t.strictSame(withoutMetadata, [
    { title: 'Tune the piano', in: 'Concert / Hall', due_date: '2027-04-20' },
    { title: 'Check', in: 'Concert', completed: true },
    { title: 'Find the key', in: 'Concert', under: 'Tune the piano' },
    { title: 'Check', in: 'Concert', under: 'Find the key' },
    { title: 'Sign off' },
  ]);
  t.equal(stored['Tune the piano'].metadata.Assignee, 'Stage Crew');
  hasFields(t, warnings, [/^2: Stage Crew is not a member/, /^6: Several tasks are named "Check"/]);
});

t.test("Asana's custom columns, and a task in several projects", async (t) => {
  const { rows, warnings } = await read(
    'Task ID,Completed At,Name,Section/Column,Status,Projects\n1,2027-03-09,a,,Not started,"Hall, east,Yard"\n2,,b,,Done,',
  );
  hasFields(t, rows, [
    { completed: true, project: { name: 'Hall, east' } },
    { completed: false, metadata: { Status: 'Done' } },
  ]);
  hasFields(t, warnings, [{ row: 2, column: 'Projects' }]);
});

t.test('Jira', async (t) => {
  const { withoutMetadata, stored, warnings } = await from(t, 'jira');
  t.strictSame(withoutMetadata, [
    { title: 'Sand the deck', in: 'Boat', under: 'Paint the deck', completed: true, priority: 'low' },
    {
      title: 'Paint the deck',
      in: 'Boat',
      priority: 'urgent',
      due_date: '2027-07-24',
      tags: ['deck', 'dry'],
      comments: ['No date here', 'White; or blue?'],
    },
  ]);
  hasFields(t, stored['Sand the deck'], {
    completed_at: '2027-07-03T07:15:00.000Z',
    metadata: {
      Status: 'Shipped',
      'Status Category': 'Done',
      'Issue id': '902',
      'Issue key': 'B-2',
      Resolved: '03/Jul/27 09:15',
    },
  });
  t.equal(stored['Paint the deck'].created_at, '2027-07-01T12:30:00.000Z');
  hasFields(t, warnings, [/^3: Comments' authors are not imported/]);
});

t.test('Linear', async (t) => {
  const { withoutMetadata, stored, warnings, report } = await from(t, 'linear');
  t.strictSame(withoutMetadata, [
    { title: 'Glaze the mugs', in: 'Fair', priority: 'urgent', due_date: '2027-04-10' },
    { title: 'Mix the blue', in: 'Fair', under: 'Glaze the mugs', completed: true },
    { title: 'Old roof', in: 'Fair', completed: true, priority: 'low' },
  ]);
  hasFields(t, stored['Mix the blue'], {
    completed_at: '2027-03-11T14:45:10.000Z',
    metadata: {
      Status: 'Dropped',
      Team: 'Kiln',
      Archived: 'Fri Apr 02 2027 08:00:00 GMT+0000 (Coordinated Universal Time)',
      Canceled: 'Thu Mar 11 2027 14:45:10 GMT+0000 (Coordinated Universal Time)',
    },
  });
  hasFields(t, report, { created: 3, skipped: 2 });
  hasFields(t, warnings, [/^4: .*archived/, /^5: .*a task above it is archived/, /^6: The parent K-3/]);
});

t.test('Notion', async (t) => {
  const { withoutMetadata, warnings } = await from(t, 'notion');
  t.strictSame(withoutMetadata, [
    { title: 'Book the hut', in: 'Hike (long)', due_at: '2027-03-25T10:30:00.000Z' },
    {
      title: 'Ask the warden',
      in: 'Hike (long)',
      under: 'Book the hut',
      completed: true,
      due_date: '2027-07-11',
    },
  ]);
  hasFields(t, warnings, [/^2: The task is in the first of these projects/]);
});

t.test("Notion's zones by their abbreviations", async (t) => {
  const { rows, warnings } = await read(
    'Name,Due\na,"March 25, 2027 2:30 PM (EDT)"\nb,"March 25, 2027 2:30 PM (IST)"',
  );
  hasFields(t, rows, [
    { due_at: '2027-03-25T18:30:00.000Z' },
    { due_at: null, metadata: { Due: 'March 25, 2027 2:30 PM (IST)' } },
  ]);
  hasFields(t, warnings, [{ row: 3 }]);
});

t.test('ClickUp', async (t) => {
  const { withoutMetadata, stored, warnings } = await from(t, 'clickup');
  t.strictSame(withoutMetadata, [
    {
      title: 'Mend the net',
      in: 'Gear',
      description: 'North side\nTwo holes',
      priority: 'urgent',
      due_date: '2027-03-18',
      tags: ['rainy day', 'sea'],
      comments: ['Green twine'],
    },
    { title: 'Dry it', in: 'Gear', under: 'Mend the net' },
    { title: 'Buy twine', in: 'Gear', under: 'Mend the net', completed: true },
    { title: 'null', in: 'Gear', under: 'Mend the net', completed: true, due_at: '2027-03-18T15:30:00.000Z' },
  ]);
  t.equal(stored['Mend the net'].comments[0].created_at, '2027-04-05T15:00:00.000Z');
  t.strictSame(warnings, []);
});

t.test('Outlook', async (t) => {
  const { withoutMetadata, stored } = await from(t, 'outlook');
  t.strictSame(withoutMetadata, [
    {
      title: 'Renew the permit',
      due_date: '2027-03-25',
      tags: ['Car', 'Town'],
      reminders: ['2027-03-01T08:00:00.000Z'],
    },
    { title: 'Pay the fine', completed: true },
  ]);
  t.equal(stored['Renew the permit'].metadata['% Complete'], '1');
});

t.test('TickTick', async (t) => {
  const { withoutMetadata, stored, warnings, projects } = await from(t, 'ticktick');
  const due_at = '2027-06-07T09:00:00.000Z';
  t.strictSame(withoutMetadata, [
    {
      title: 'Warm up',
      in: 'Tour / Daily',
      due_at,
      repeats: 'FREQ=WEEKLY;BYDAY=MO from due in Asia/Tokyo',
      reminders: [30, 0],
    },
    { title: 'Hire a bus', in: 'Tour', completed: true, due_at },
    {
      title: 'Load the van',
      in: 'Tour',
      description: 'Heavy first',
      priority: 'high',
      due_date: '2027-06-14',
      reminders: ['2027-06-14T00:00:00.000Z'],
    },
    { title: 'Drums', in: 'Tour', under: 'Load the van', completed: true },
    { title: 'Amps', in: 'Tour', under: 'Load the van' },
  ]);
  t.equal(projects.length, 2);
  hasFields(t, stored['Hire a bus'].metadata, { Status: '-1', Repeat: 'ERULE:NAME=CUSTOM;BYDATE=20270701' });
  hasFields(t, warnings, [/^7: "ERULE.*not supported/]);
});

t.test('Todoist', async (t) => {
  const { tasks, sections, warnings } = await from(t, 'todoist');
  t.strictSame(tasks, [
    {
      title: 'Feed the hens',
      in: 'Todoist',
      priority: 'high',
      due_at: '2027-05-31T22:00:00.000Z',
      tags: ['yard'],
      metadata: { DATE: 'every! 2 days at 7am' },
      repeats: 'FREQ=DAILY;INTERVAL=2 from completion in Asia/Tokyo',
    },
    {
      title: 'Fix the latch',
      in: 'Todoist / Coop',
      priority: 'urgent',
      due_date: '2027-07-31',
      metadata: { section: 'Coop', DEADLINE: '2027-07-31' },
    },
    {
      title: 'Buy screws',
      in: 'Todoist / Coop',
      under: 'Fix the latch',
      due_date: '2027-06-15',
      metadata: { section: 'Coop', DEADLINE: '2027-06-30' },
      comments: ['Brass ones'],
    },
  ]);
  t.strictSame(sections, ['Coop', 'Later']);
  hasFields(t, warnings, [/^4: Sections need a project/]);

  hasFields(t, await imported(api, csvOf(TABLES.todoist), 'project=Farm'), {
    projects: [{ name: 'Farm' }],
    report: { warning_count: 0 },
  });
  t.strictSame(
    (await imported(api, csvOf(TABLES.todoist.slice(0, 2)))).projects,
    [],
    'without sections, no project',
  );
});

t.test("Todoist's repeats", async (t) => {
  const cases = {
    'Every Day': ['FREQ=DAILY', '2027-05-31'],
    monthly: ['FREQ=MONTHLY', '2027-05-31'],
    'every other week': ['FREQ=WEEKLY;INTERVAL=2', '2027-05-31'],
    'after 10 days': ['FREQ=DAILY;INTERVAL=10', '2027-05-31'],
    'every weekday': ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', '2027-05-31'],
    'every mon': ['FREQ=WEEKLY;BYDAY=MO', '2027-05-31'],
    'ev tue, fri': ['FREQ=WEEKLY;BYDAY=TU,FR', '2027-06-01'],
    'every thursday 18:30': ['FREQ=WEEKLY;BYDAY=TH', '2027-06-03T18:30:00.000Z'],
    'every 1st, 15th': ['FREQ=MONTHLY;BYMONTHDAY=1,15', '2027-06-01'],
    'every last day': ['FREQ=MONTHLY;BYMONTHDAY=-1', '2027-05-31'],
    'every 2nd wed': ['FREQ=MONTHLY;BYDAY=2WE', '2027-06-09'],
    'every 14 jan': ['FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=14', '2028-01-14'],
    'every 3 hours': [undefined, null],
    'every 30 feb': [undefined, null],
    'every day starting june 5': ['FREQ=DAILY', '2027-06-05'],
    'every 3 mai': ['FREQ=YEARLY;BYMONTH=5;BYMONTHDAY=3', '2028-05-03'],
    'jeden Montag': [undefined, null],
  };
  for (const [date, expected] of Object.entries(cases)) {
    const { rows, warnings } = await read(
      csvOf([
        ['TYPE', 'CONTENT', 'INDENT', 'DATE'],
        ['task', 'a', '1', date],
      ]),
    );
    const [{ recurrence, due_date, due_at, metadata }] = rows;
    t.strictSame(
      [recurrence?.rule, due_date ?? due_at, metadata, warnings.length],
      [...expected, { DATE: date }, expected[0] ? 0 : 1],
      date,
    );
  }
});

t.test('any table', async (t) => {
  const rowsOf = async (text) => (await read(text, { tz: 'Europe/Berlin' })).rows;
  const completions = async (...cells) =>
    (await rowsOf(csvOf([['Task', '% Complete'], ...cells.map((cell) => ['a', cell])]))).map(
      ({ completed }) => completed,
    );
  t.strictSame(await completions('1.000', '0,5', ''), [true, false, false]);
  t.strictSame(await completions('1', '100', '99'), [false, true, false]);
  hasFields(t, await rowsOf('Area,Task,% Complete\n,a,1\n,b,0.5\nTotal,,1.5'), {
    0: { completed: true },
    length: 2,
  });
  t.strictSame(await completions('1%', '100 %'), [false, true]);

  hasFields(
    t,
    await rowsOf(
      'Task,Due,Due Time\na,2027-03-25,12:00 AM\nb,2027-03-25,\nc,0001-01-01,\nd,,noon\ne,46450,0.375',
    ),
    [
      { due_at: '2027-03-24T23:00:00.000Z' },
      { due_date: '2027-03-25' },
      { due_date: null },
      { due_at: null, metadata: { 'Due Time': 'noon' } },
      { due_at: '2027-03-04T08:00:00.000Z' },
    ],
  );
  hasFields(t, await read('Task,Status\na,Cancelled\nb,Trashed\nc,archived'), {
    skipped: 2,
    rows: [{ completed: true, metadata: { Status: 'Cancelled' } }],
  });

  const titles = async (text) => (await rowsOf(`Task,Due,Hours\n${text}`)).map(({ title }) => title);
  t.strictSame(await titles('a,,1\nGrand total:,-,1\n,,'), ['a']);
  t.strictSame(await titles('Total,,1\nTotal the bills,,1'), ['Total', 'Total the bills']);
  t.strictSame(await titles('Total,2027-03-25,1'), ['Total']);
});
