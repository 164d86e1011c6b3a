// Starts, estimates and dependencies, from every source that has them.
import t from 'tap';
import { startApi } from '../../support/api.ts';
import { hasFields } from '../../support/has-fields.ts';
import { imported } from './fixtures/imported.ts';
import { read } from './fixtures/read-file.ts';

const api = await startApi(t);
const json = JSON.stringify;
const calendar = (...todos) =>
  `BEGIN:VCALENDAR\n${todos.map((todo) => `BEGIN:VTODO\n${todo}\nEND:VTODO\n`).join('')}END:VCALENDAR`;
const NOTION_PAGE = `${'a'.repeat(32)}.md`;

t.test('a start is its day in the zone of the import', async (t) => {
  const instant = '2027-02-28T23:30:00Z';
  for (const [format, file] of Object.entries({
    csv: 'Task,Start\na,1 March 2027',
    asana: 'Task ID,Name,Section/Column,Start Date\n1,a,,2027-03-01',
    jira: 'Summary,Issue key,Issue id,Custom field (Start date)\na,A-1,1,01/Mar/27 12:00 AM',
    clickup: `Task ID,Task Name,Task Content,Start Date\n1,a,,${Date.parse(instant)}`,
    outlook: 'Subject,Start Date,Due Date,Reminder On/Off\na,3/1/2027,3/25/2027,False',
    notion: 'Name,Due,Parent item\na,"March 1, 2027 → March 5, 2027",',
    ticktick: `Title,List Name,Is All Day,Start Date,Due Date\na,L,false,${instant},2027-03-05T10:00:00Z`,
    trello: json({ lists: [], cards: [{ name: 'a', idList: 'l', start: instant }] }),
    vikunja: json([{ title: 'P', is_archived: false, tasks: [{ title: 'a', start_date: instant }] }]),
    microsoft_todo: json({
      value: [
        {
          title: 'a',
          isReminderOn: false,
          startDateTime: { dateTime: '2027-02-28T23:00:00.0000000', timeZone: 'UTC' },
        },
      ],
    }),
    taskwarrior: json([{ description: 'a', entry: '20270101T000000Z', scheduled: '20270228T230000Z' }]),
    ics: calendar('SUMMARY:a\nDTSTART:20270228T233000Z'),
    todotxt: 'a t:2027-03-01',
    markdown: '- [ ] a 🛫 2027-03-01',
  }))
    hasFields(
      t,
      await read(file, { tz: 'Europe/Berlin' }),
      { format, rows: [{ title: 'a', start_date: '2027-03-01' }] },
      format,
    );
});

t.test('what earlier releases sent to metadata refuses no file', async (t) => {
  const { rows, warnings } = await read(
    'Task,Start,Finish,Estimate,Depends on\na,soon,03/04/2027,XL,\nTotal,,2027-03-05,,',
  );
  hasFields(t, rows, [
    { start_date: null, due_date: null, metadata: { Start: 'soon', Finish: '03/04/2027', Estimate: 'XL' } },
  ]);
  t.strictSame(warnings.map(({ column }) => column).sort(), ['Estimate', 'Finish', 'Start', null].sort());
  hasFields(t, (await read('Task,Due,End\na,2027-03-01,2027-03-05')).rows, [{ due_date: '2027-03-01' }]);
});

t.test('an estimate needs a unit', async (t) => {
  for (const [file, column] of [
    ...['1h 30m', '1h30m', '1.5 hours', '90 min', '1:30', 'PT1H30M'].map((text) => [
      `Task,Estimate\na,${text}`,
    ]),
    ['Task,Estimated hours\na,"1,5"'],
    ['Task,estimate_minutes\na,90'],
    ['Task,Estimate\na,90', ['Estimate=estimate_minutes']],
    ['Summary,Issue key,Issue id,Original estimate\na,A-1,1,5400'],
    ['Task ID,Task Name,Task Content,Time Estimated\n1,a,,5400000'],
    ['TYPE,CONTENT,INDENT,DURATION,DURATION_UNIT\ntask,a,1,90,minute'],
    ['Subject,Total Work,Reminder On/Off\na,90,False'],
    [calendar('SUMMARY:a\nESTIMATED-DURATION:PT90M')],
  ])
    hasFields(t, await read(file, { column }), { rows: [{ estimate_minutes: 90 }], warnings: [] }, file);
  hasFields(t, await read('Task,Estimate\na,3\nb,5\nc,2 days'), {
    rows: Array(3).fill({ estimate_minutes: null }),
    warnings: [{ row: 2, message: /no unit/ }, { row: 4 }],
  });
  const linear = 'ID,Title,Team,Status,Canceled,Archived,Estimate\nA-1,a,T,Todo,,,3';
  hasFields(
    t,
    await read(linear),
    { rows: [{ estimate_minutes: null }], warnings: [] },
    'points are no time',
  );
});

async function waitsIn(file) {
  const { stored, warnings } = await imported(api, file);
  const tasks = Object.values(stored);
  const titleOf = (id) => tasks.find((task) => task.id === id).title;
  return {
    waits: tasks.flatMap(({ title, blocked_by }) => blocked_by.map((id) => `${title} < ${titleOf(id)}`)),
    warnings,
  };
}

t.test('a blocker is named by its id, its key or its title', async (t) => {
  const uuid = '0b9f6c1e-7a54-4c1b-9d55-1f2a3b4c5d6e';
  for (const [name, file] of Object.entries({
    ids: 'ID,Task,Predecessors\n1,a,\n2,b,1.0',
    titles: 'Task,Blocked by\nb,a\na,',
    'hand-written JSON': json([
      { id: 1, title: 'a' },
      { title: 'b', blocked_by: [1] },
    ]),
    "the id of Asana's parent":
      'Task ID,Name,Projects,Parent task,Blocked By (Dependencies)\n1,a,,,\n2,b,,,1\n3,c,,a,',
    "Asana's JSON": json({
      data: [
        { gid: '1', name: 'a', completed: false },
        { gid: '2', name: 'b', dependencies: [{ gid: '1' }] },
      ],
    }),
    jira: 'Summary,Issue key,Issue id,Inward issue link (Blocks),Inward issue link (Blocks)\na,A-1,1,,\nb,A-2,2,,A-1',
    linear: 'ID,Title,Team,Status,Canceled,Archived,Blocked by\nA-1,a,T,Todo,,,\nA-2,b,T,Todo,,,A-1',
    notion: `Name,Parent item,Blocked by\na,,\nb,,a (${NOTION_PAGE})`,
    taskwarrior: json([
      { description: 'a', uuid, status: 'pending' },
      { description: 'b', depends: uuid.toUpperCase() },
    ]),
    vikunja: json([
      {
        title: 'P',
        is_archived: false,
        tasks: [
          { id: 1, title: 'a' },
          { id: 2, title: 'b', related_tasks: { blocked: [{ id: 1, title: 'a' }] } },
        ],
      },
    ]),
    ics: calendar('UID:x,y\nSUMMARY:a', 'SUMMARY:b\nRELATED-TO;RELTYPE=DEPENDS-ON:x,y'),
    obsidian: '- [ ] a 🆔 k1\n- [ ] b ⛔ k1',
  }))
    t.strictSame(await waitsIn(file), { waits: ['b < a'], warnings: [] }, name);
});

t.test('a title may have commas, and must be the only one', async (t) => {
  t.strictSame((await waitsIn('Task,Blocked by\n"a, b",\na,\nb,\nc,"a, b"\nd,"b,a"')).waits, [
    'c < a, b',
    'd < b',
    'd < a',
  ]);
  hasFields(t, await waitsIn('Task,Blocked by\na,\na,\nb,a\nc,z'), {
    waits: [],
    warnings: [/^4: The task a /, /^5: The task z /],
  });
});

t.test("another tool's cycle loses only its own links", async (t) => {
  hasFields(t, await waitsIn('Task,Blocked by\na,b\nb,"a,d"\nc,a\nd,d'), {
    waits: ['b < d', 'c < a'],
    warnings: [/^2: .*wait for itself/, /^3: /, /^5: /],
  });
});
