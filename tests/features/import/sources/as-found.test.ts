// The forms that real exports take beside the usual one: other languages, older versions, and each tool's oddities.
import t from 'tap';
import { setClock, startApi } from '../../../support/api.ts';
import { workbookOf, zipOf } from '../../../support/archives.ts';
import { hasFields } from '../../../support/has-fields.ts';
import { imported } from '../fixtures/imported.ts';
import { read } from '../fixtures/read-file.ts';

const api = await startApi(t);
setClock(t, '2027-01-06T09:00:00Z');
const json = JSON.stringify;
const inBerlin = (file, options = {}) => read(file, { tz: 'Europe/Berlin', ...options });
const titlesIn = async (file) => (await read(file)).rows.map(({ title }) => title);
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message);

t.test('Jira in German, French and Spanish', async (t) => {
  for (const file of [
    'Zusammenfassung,Vorgangsschlüssel,Vorgangstyp,Status,Projektname,Fälligkeitsdatum,Erledigt\na,B-1,Aufgabe,In Arbeit,Boot,03.02.2027 00:00,\nb,B-2,Aufgabe,Fertig,Boot,,04.02.2027 09:00',
    "Résumé,Clé de ticket,Type de ticket,État,Nom du projet,Date d'échéance\na,B-1,Tâche,En cours,Boot,03/févr./27 12:00 AM\nb,B-2,Tâche,Terminé,Boot,",
    'Resumen,Clave de incidencia,Tipo de Incidencia,Estado,Nombre del proyecto,Fecha de vencimiento\na,B-1,Tarea,En curso,Boot,03/feb/27 12:00 a. m.\nb,B-2,Tarea,Finalizada,Boot,',
  ])
    for (const form of ['NFC', 'NFD'])
      hasFields(t, await inBerlin(file.normalize(form)), {
        format: 'jira',
        rows: [
          { title: 'a', completed: false, due_date: '2027-02-03', project: { name: 'Boot' } },
          { title: 'b', completed: true },
        ],
        warnings: [],
      });
});

t.test('any table', async (t) => {
  hasFields(t, (await read('No,Task Description,Deadline,Status\n1,Paint,,Done')).rows, [
    { title: 'Paint', completed: true },
  ]);
  hasFields(t, (await read('Task,Task Description\nPaint,Twice')).rows, [
    { title: 'Paint', description: 'Twice' },
  ]);
  hasFields(t, (await read('Task,Finish,Complete in %\na,2027-03-05,100\nb,,40')).rows, [
    { due_date: '2027-03-05', completed: true },
    { completed: false },
  ]);
  hasFields(t, await read('Task,Status,Completed on\na,In progress,2026-11-21\nb,Shipped,2026-11-21'), {
    rows: [
      {
        completed: false,
        completed_at: null,
        metadata: { Status: 'In progress', 'Completed on': '2026-11-21' },
      },
      { completed: true },
    ],
    warnings: [
      { row: 2, column: 'Completed on' },
      { row: 3, column: 'Status' },
    ],
  });
});

t.test('dots mean day first, unless the file or the caller says otherwise', async (t) => {
  const dueIn = async (rest, options) =>
    (await read(`Task,Due\na,03.04.2027${rest}`, options)).rows[0].due_date;
  t.strictSame(
    [await dueIn(''), await dueIn('\nb,03.25.2027'), await dueIn('', { date_order: 'mdy' })],
    ['2027-04-03', '2027-03-04', '2027-03-04'],
  );
});

t.test('workbooks', async (t) => {
  const Plan = [
    ['Task', 'Due', 'Due time'],
    ['a', { date: 45_000 }, { date: 0.375 }],
  ];
  for (const date1904 of ['1', 'true'])
    hasFields(t, (await read(await workbookOf({ Plan }, { date1904 }))).rows, [
      { due_at: '2027-03-16T09:00:00.000Z' },
    ]);
  const result = await read(
    await workbookOf({ Chart: [], Old: [['Task'], ['b']], Plan }, { charts: ['Chart'], hidden: ['Old'] }),
  );
  hasFields(t, result, {
    rows: [{ title: 'a' }],
    warnings: [{ message: 'The hidden sheet "Old" was not imported.' }],
  });
  for (const file of [await workbookOf({}), await workbookOf({ Chart: [] }, { charts: ['Chart'] })])
    await t.rejects(read(file), { status: 422, message: /it has no sheet with cells/ });
});

t.test("Notion's linked views", async (t) => {
  const [a, b, c] = [...'abc'].map((letter) => letter.repeat(32));
  const table = (...titles) => `Name,Status\n${titles.map((title) => `${title},Done`).join('\n')}`;
  const view = { [`Roof ${c}/Tasks ${b}.csv`]: table('x') };
  t.strictSame(await titlesIn(await zipOf({ ...view, [`Tasks ${a}_all.csv`]: table('x', 'x', 'y') })), [
    'x',
    'x',
    'y',
  ]);
  const withPages = { [`Tasks ${a}.csv`]: table('x', 'y'), [`Tasks ${a}/x ${c}.md`]: '# x' };
  t.strictSame(await titlesIn(await zipOf({ ...view, ...withPages })), ['x', 'y']);
  const other = { [`Office ${b}.csv`]: table('x', 'z') };
  t.strictSame(
    await titlesIn(await zipOf({ ...other, ...withPages })),
    ['x', 'y', 'x', 'z'],
    'a view has no task of its own',
  );
  const twins = { [`One ${a}_all.csv`]: table('x'), [`Two ${b}_all.csv`]: table('x') };
  t.strictSame(await titlesIn(await zipOf(twins)), ['x', 'x'], 'two databases may have the same titles');
});

t.test('Asana', async (t) => {
  const [fair, budget] = [
    { gid: '8', name: 'Fair' },
    { gid: '9', name: 'Budget' },
  ];
  const data = [
    {
      gid: '1',
      name: 'a',
      completed: false,
      due_on: '2027-03-15',
      due_at: '2027-03-15T10:00:00.000Z',
      tags: [{ gid: '7', name: 'hall' }],
      projects: [fair, budget],
      memberships: [{ project: fair, section: { name: 'Venue' } }],
      subtasks: [{ gid: '2', name: 'b', completed: true, due_on: '2027-03-01' }],
    },
  ];
  const { withoutMetadata, warnings } = await imported(api, json({ data, next_page: { offset: 'x' } }));
  t.strictSame(withoutMetadata, [
    { title: 'a', in: 'Fair / Venue', due_at: '2027-03-15T10:00:00.000Z', tags: ['hall'] },
    { title: 'b', in: 'Fair / Venue', under: 'a', completed: true, due_date: '2027-03-01' },
  ]);
  hasFields(t, warnings, [/first of these projects/, /more tasks exist/]);

  const { rows } = await read(
    'Task ID,Name,Projects,Parent task\n1,a,Fair,\n2,b,"Fair, Budget",\n3,c,"Hall, east",\n4,d,"Hall, east,Fair",',
  );
  t.strictSame(
    rows.map(({ project }) => project.name),
    ['Fair', 'Fair', 'Hall, east', 'Hall, east'],
  );
});

t.test("one page of an API says that there are more, and Linear's apostrophes go", async (t) => {
  const google = { kind: 'tasks#tasks', etag: 'e', items: [{ title: 'a' }] };
  const microsoft = { value: [{ title: 'a', isReminderOn: false }] };
  for (const [page, key] of [
    [google, 'nextPageToken'],
    [microsoft, '@odata.nextLink'],
  ]) {
    hasFields(t, messagesOf(await read(json({ [key]: 'x', ...page }))), [/more tasks exist/]);
    t.strictSame(messagesOf(await read(json(page))), []);
  }
  const linear =
    "ID,Title,Description,Team,Status,Canceled,Archived\nA-1,'+1 button,'- a list,T,Todo,,\nA-2,'Tis done,,T,Todo,,";
  hasFields(t, (await read(linear)).rows, [
    { title: '+1 button', description: '- a list' },
    { title: "'Tis done" },
  ]);
});

t.test('Todoist', async (t) => {
  const file = `TYPE,CONTENT,DESCRIPTION,INDENT,AUTHOR,DATE,DATE_LANG,TIMEZONE,DEADLINE,REMINDER_TYPE,REMINDER_OFFSET,REMINDER_DATE
meta,view_style=list,All about the boat,,,,,,,,,
task,a,,1,,30 Dec 14:20,en,Europe/Lisbon,,,,
reminder,a,,,,,,,,relative,15,
reminder,a,,,,,,,,absolute,,2026-12-29 08:00
note,"Look [[file {""file_name"":""a.pdf"",""file_url"":""https://example.com/a.pdf""}]]",,,Skipper (1),,,,,,,
note,"[[file {""file_name"":""b.pdf""}]]",,,Skipper (1),,,,,,,
poll,Who?,,,,,,,,,,
task,b,,1,,morgen,de,,,,,
task,c,,1,,when it thaws,en,,2027-03-01,,,`;
  const { withoutMetadata, projects, warnings } = await imported(api, file, 'project=Boat');
  t.strictSame(withoutMetadata, [
    {
      title: 'a',
      in: 'Boat',
      due_at: '2026-12-30T14:20:00.000Z',
      reminders: ['2026-12-29T08:00:00.000Z', 15],
      comments: ['Look\n\na.pdf: https://example.com/a.pdf', 'b.pdf'],
    },
    { title: 'b', in: 'Boat', due_date: '2027-01-07' },
    { title: 'c', in: 'Boat', due_date: '2027-03-01' },
  ]);
  t.equal(projects[0].description, 'All about the boat');
  hasFields(t, warnings, [
    /view setting/,
    /counted from the day of the import/,
    /Attached files/,
    /authors/,
    /"poll" is unknown/,
    /"when it thaws"/,
  ]);
});

t.test('an old export of Vikunja', async (t) => {
  for (const key of ['projects', 'lists']) {
    const list = {
      title: 'Galley',
      namespace_id: 1,
      tasks: [{ id: 1, title: 'a', bucket_id: 1 }],
      buckets: [{ id: 1, title: 'Soon' }],
    };
    t.strictSame((await imported(api, json([{ title: 'home', [key]: [list] }]))).tasks, [
      { title: 'a', in: 'Galley / Soon' },
    ]);
  }
});

const todos = (...each) =>
  each.map((todo) => `BEGIN:VTODO\r\n${todo.replaceAll('\n', '\r\n')}\r\nEND:VTODO\r\n`).join('');
const calendar = (...each) => `BEGIN:VCALENDAR\r\n${todos(...each)}END:VCALENDAR\r\n`;

t.test('iCalendar', async (t) => {
  t.strictSame(await titlesIn(todos('SUMMARY:a', 'SUMMARY:b')), ['a', 'b'], 'without a calendar around them');
  const ordered = calendar(
    'SUMMARY:b\nX-APPLE-SORT-ORDER:100',
    'SUMMARY:c',
    'SUMMARY:a\nX-APPLE-SORT-ORDER:20',
  );
  t.strictSame(
    (await imported(api, ordered)).tasks.map(({ title }) => title),
    ['a', 'b', 'c'],
  );
  const alarm =
    'BEGIN:VALARM\nTRIGGER;VALUE=DATE-TIME:19760401T005545Z\nX-APPLE-PROXIMITY:ARRIVE\nEND:VALARM';
  hasFields(t, await read(calendar(`SUMMARY:a\n${alarm}`)), {
    rows: [{ reminders: [] }],
    warnings: [{ message: /for a place/ }],
  });
});

t.test('a day is a day across a change of the clocks', async (t) => {
  const dueOf = async (lines) => (await inBerlin(calendar(`SUMMARY:a\n${lines}`))).rows[0];
  const start = 'DTSTART;TZID=Europe/Berlin:20270327T120000';
  t.equal((await dueOf(`${start}\nDURATION:P1D`)).due_at, '2027-03-28T10:00:00.000Z');
  t.equal((await dueOf(`${start}\nDURATION:PT24H`)).due_at, '2027-03-28T11:00:00.000Z');
  t.equal((await dueOf('DTSTART:20270327T110000Z\nDURATION:P1D')).due_at, '2027-03-28T11:00:00.000Z');
  hasFields(t, await dueOf('DUE;VALUE=DATE:20270329\nBEGIN:VALARM\nTRIGGER:-P1D\nEND:VALARM'), {
    reminders: [{ at: '2027-03-27T23:00:00.000Z' }],
  });
});

t.test('a line may be folded within a character, also where a chunk ends', async (t) => {
  const bytes = Buffer.from(calendar('SUMMARY:😀'));
  const at = bytes.indexOf(0xf0);
  for (const split of [1, 2, 3])
    for (const padding of [0, ...Array.from({ length: 8 }, (_, n) => 2 ** 17 - at - n)]) {
      const parts = [
        bytes.subarray(0, 17),
        '\n'.repeat(padding),
        bytes.subarray(17, at + split),
        '\r\n ',
        bytes.subarray(at + split),
      ];
      t.strictSame(await titlesIn(Buffer.concat(parts.map((part) => Buffer.from(part)))), ['😀']);
    }
});

t.test('a repeat goes on after its completed occurrences', async (t) => {
  const series = (rule, ...done) =>
    inBerlin(
      calendar(
        `UID:x\nSUMMARY:a\nRRULE:${rule}\nDTSTART;TZID=Europe/Berlin:20270131T003000\nDUE;TZID=Europe/Berlin:20270131T003000`,
        ...done.map((time) => `UID:x\nSUMMARY:a\nRECURRENCE-ID${time}\nSTATUS:COMPLETED`),
      ),
    );
  const first = ';TZID=Europe/Berlin:20270131T003000';
  hasFields(t, (await series('FREQ=WEEKLY;COUNT=5', first, ':20270206T233000Z')).rows, [
    { completed: false, due_at: '2027-02-13T23:30:00.000Z', recurrence: { rule: 'FREQ=WEEKLY;COUNT=3' } },
    { completed: true },
    { completed: true },
  ]);
  hasFields(t, (await series('FREQ=MONTHLY', first)).rows[0].recurrence, {
    start: '2027-01-31T00:30:00',
    scheduled: '2027-02-28T00:30:00',
  });
  hasFields(t, (await series('FREQ=WEEKLY;COUNT=1', first)).rows, [{ completed: true }]);
});

t.test("Obsidian's fields leave the title", async (t) => {
  const file = `- [ ] Oil 🔁 every 2 weeks on Monday when done 📅 2027-01-11 #boat ⏫
  - [ ] Buy\u00a0📅\u00a02027-01-08
- [x] Oil 🔁 every week ➕ 2026-12-01 📅 2026-12-28 ✅ 2026-12-29
- [ ] Wax [priority:: lowest] [due:: 2027-02-01]
- [ ] Rinse 🔁 every day ⏳ 2027-01-20
- [ ] Buy a 📅 and ✅ stickers`;
  hasFields(t, (await read(file)).rows, [
    {
      title: 'Oil #boat',
      priority: 'high',
      due_date: '2027-01-11',
      recurrence: { rule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO', from: 'completion' },
    },
    { title: 'Buy', due_date: '2027-01-08' },
    {
      title: 'Oil',
      recurrence: null,
      created_at: '2026-12-01T00:00:00.000Z',
      completed_at: '2026-12-29T00:00:00.000Z',
    },
    { title: 'Wax', priority: 'low', due_date: '2027-02-01' },
    { title: 'Rinse', due_date: '2027-01-20', recurrence: { rule: 'FREQ=DAILY' } },
    { title: 'Buy a 📅 and ✅ stickers' },
  ]);
});

t.test("todo.txt's keys and comments", async (t) => {
  const { format, rows } = await read(
    '// Boat\n# Hull\n(A) Sand h:1 at 10:30 https://example.com mailto:a@example.com localhost:3000 PR:12',
  );
  t.equal(format, 'todotxt');
  hasFields(t, rows, [
    {
      title: 'Sand at 10:30 https://example.com mailto:a@example.com localhost:3000 PR:12',
      metadata: { h: '1' },
    },
  ]);
});

t.test('what a source loses is said once', async (t) => {
  const file =
    'Summary,Issue key,Issue id,Comment,Attachment\na,A-1,1,01/Mar/27 09:00;u;x,f\nb,A-2,2,01/Mar/27 09:00;u;y,g';
  hasFields(t, messagesOf(await read(await zipOf({ 'a.csv': file, 'b.csv': file }))), [
    /authors/,
    /Attached files/,
  ]);
});
