// Where the importer is not sure, it refuses, and the caller says what each column is.
import t from 'tap';
import { queryString, startApi } from '../../support/api.ts';
import { workbookOf, zipOf } from '../../support/archives.ts';
import { hasFields } from '../../support/has-fields.ts';
import { createTeam, walk } from '../../support/team.ts';
import { read } from './fixtures/read-file.ts';
import { csvOf, TABLES } from './fixtures/tables.ts';

const api = await startApi(t);
const urlOf = (column, rest = {}) => `/tasks/import?${queryString({ column, ...rest })}`;
const columnsOf = ({ columns }) => columns.map(({ name, field }) => `${name}=${field}`);
const tasksOf = (user) => walk(user, '/v2/tasks?sort=position');

t.test('a table of unknown columns is refused with its headers', async (t) => {
  const tables = {
    'a plain one': 'Was,Wer,Wann\nZaun,Uli,03.04.2027',
    'long cells are not a list':
      'Was,Wer,Wann\nZaun,"Uli\n\n* eins\n* zwei\n\nText\nvier\nfünf",bald\nTor,Uli,nie',
    'nor a checklist': 'Was,Wer,Wann\nZaun,"Uli\n- [ ] eins\n- [x] zwei",bald\nTor,Uli,nie',
    'a row of data is no header': 'Was,Wer,Wann\nZaun,Task,Done\nTor,Bug,Open',
    'spaces after the commas': 'Was, Wer, Wann\nZaun, Uli, 2027-03-05\nTor, Uli, 2027-03-06',
    'under a heading': 'Plan;;\n\nWas;Wer;Wann\nZaun;Uli;bald\nTor;Uli;nie',
    'a sheet': await workbookOf({
      Plan: [
        ['Was', 'Wer', 'Wann'],
        ['Zaun', 'Task', 'bald'],
      ],
    }),
  };
  for (const [name, file] of Object.entries(tables)) {
    const errors = [
      {
        loc: ['query', 'column'],
        type: 'no_title_column',
        msg: /"Was", "Wer", "Wann"\. Name it with "column"/,
      },
    ];
    hasFields(t, await read(file).catch((problem) => problem), { status: 422, extras: { errors } }, name);
    t.equal((await read(file, { column: ['Was=title'] })).rows[0].title, 'Zaun', `${name}, mapped`);
  }
});

t.test('a header may still stand under other rows', async (t) => {
  for (const above of ['Project:,Shed', 'Spring plan,Draft', 'Week,12', 'Chores,Smith family\n'])
    for (const header of ['Task,Done', 'Task,Owner'])
      hasFields(t, (await read(`${above}\n${header}\nPaint,no`)).rows, [{ title: 'Paint' }], above);
  await t.rejects(read('Art,Nummer,Was\nTask,B-1,Zaun\nBug,B-2,Tor'), { message: /"Art", "Nummer", "Was"/ });
});

t.test('a list stays a list', async (t) => {
  for (const list of [
    'Buy milk, eggs, flour\nCall Ann, Bob, Cy\nPack tent, stove, lamp',
    '# Trip\n## Before\nEmail @anna\nCall @bob\nPack',
  ])
    hasFields(t, await read(list), { format: 'text', rows: [{}, {}, {}].map(() => ({ completed: false })) });
});

t.test('a chosen column takes its field from any other', async (t) => {
  const user = await api.signUp();
  const file = 'Name,a=b,Frist,Due,Notes,Art,Ort,,Raum\nUli,Zaun,03.04.2027,2030-01-01,secret,x,y,50%,7';
  const column = [
    'a=b=title',
    'frist=due_date',
    'Notes=ignore',
    'Art=tags',
    'Ort=tags',
    'Column 8=percent_complete',
  ];
  t.strictSame(columnsOf(await user.create(urlOf(column), file)), [
    'Name=metadata',
    'a=b=title',
    'Frist=due_date',
    'Due=metadata',
    'Notes=ignore',
    'Art=tags',
    'Ort=tags',
    'Column 8=percent_complete',
    'Raum=metadata',
  ]);
  const [task] = await tasksOf(user);
  hasFields(t, task, { title: 'Zaun', due_date: '2027-04-03', description: null, tags: ['x', 'y'] });
  t.strictSame(task.metadata, { Name: 'Uli', Due: '2030-01-01', 'Column 8': '50%', Raum: '7' });
});

t.test("a tool's table, JSON and a file of an archive can be mapped too", async (t) => {
  const asana = 'Task ID,Name,Section/Column,Projects,Team\n1,Paint,Soon,Shed,Yard';
  hasFields(t, await read(asana, { column: ['Team=project', 'Section/Column=ignore'] }), {
    format: 'asana',
    rows: [{ project: { name: 'Yard' }, section: null, metadata: { Projects: 'Shed' } }],
  });
  hasFields(
    t,
    (await read('[{"was": "Zaun", "wann": "2027-04-03"}]', { column: ['was=title', 'wann=due_date'] })).rows,
    [{ title: 'Zaun', due_date: '2027-04-03' }],
  );
  const archive = await zipOf({ 'a.csv': 'Was,Wer\nZaun,Uli', 'b.csv': 'Task,Due\nTor,' });
  hasFields(t, (await read(archive, { column: ['Was=title'] })).rows, [{ title: 'Zaun' }, { title: 'Tor' }]);
});

t.test("sending back a report's columns changes nothing", async (t) => {
  const user = await api.signUp();
  const odd = [
    ['Task', 'Notes', 'Notes', 'Start', 'Finish'],
    ['a', 'x', 'y', 'soon', 'gloss'],
  ];
  for (const [format, table] of Object.entries({ ...TABLES, odd })) {
    const column = columnsOf(await user.create('/tasks/import?dry_run=true', csvOf(table)));
    t.strictSame((await read(csvOf(table), { column })).tasks, (await read(csvOf(table))).tasks, format);
  }
});

t.test('a wrong mapping is refused, and nothing is stored', async (t) => {
  const user = await api.signUp();
  for (const [column, detail, file = 'Task,Wer,Wann\nZaun,Uli,bald'] of [
    [['Task'], /HEADER=FIELD/],
    [['Wer=boss'], /"Wer=boss" is not HEADER=FIELD, with one of .*assignee/],
    [['Wer=fields.boss'], /"Wer=fields.boss" is not/],
    [['Wo=tags'], /no column "Wo"\. It has "Task", "Wer", "Wann"/],
    [['Wer=tags', 'wer=project'], /given two fields/],
    [['Wer=title', 'Wann=title'], /"Wer" and "Wann" cannot both be title/],
    [['Task=ignore'], /title column is not known/],
    [['Wann=due_date'], /Line 2, column "Wann": "bald" is not a date/],
    [['Wann=start_date'], /Line 2, column "Wann": "bald" is not a date/],
    [['Wer=tags'], /no column "Wer"/, '- [ ] Zaun'],
  ])
    hasFields(t, await user.post(urlOf(column), file), { status: 422, body: { detail } }, String(column));
  t.strictSame(await user.titles(), []);
});

async function teamWithFields() {
  const { admin, member } = await createTeam(api);
  const options = [{ key: 'review', name: 'In review' }];
  for (const field of [
    { key: 'budget', name: 'Cost', type: 'number' },
    { key: 'client', name: 'Client', type: 'text' },
    { key: 'billable', name: 'Billable?', type: 'boolean' },
    { key: 'signed', name: 'Signed on', type: 'date' },
    { key: 'stage', name: 'Stage', type: 'select', options },
    { key: 'notes', name: 'Notes', type: 'text' },
  ])
    await admin.create('/fields', field);
  return member;
}

t.test("a column with a custom field's key or name fills it", async (t) => {
  const member = await teamWithFields();
  const file =
    'Task;Cost;client;Billable;Signed on;Stage;Notes\na;12,5;007;yes;25.03.2027;in review;n\nb;1,234;;maybe;soon;lost;\nc;n/a;;;;;';
  const report = await member.create('/tasks/import', file);
  t.match(columnsOf(report).join(), 'Cost=fields.budget,client=fields.client');
  const [a, b, c] = await tasksOf(member);
  t.strictSame(a.fields, {
    budget: 12.5,
    client: '007',
    billable: true,
    signed: '2027-03-25',
    stage: 'review',
  });
  t.equal(a.description, 'n', 'a built-in meaning wins');
  t.equal(a.metadata.Cost, '12,5', 'metadata keeps its values');
  t.strictSame([b.fields, c.fields], [{}, {}]);
  t.strictSame(report.warnings.map(({ row, column }) => `${row} ${column}`).sort(), [
    '3 Billable',
    '3 Cost',
    '3 Signed on',
    '3 Stage',
  ]);
});

t.test('a value that does not fit a chosen field refuses the file', async (t) => {
  const member = await teamWithFields();
  for (const key of ['budget', 'signed', 'stage'])
    hasFields(t, await member.post(urlOf([`X=fields.${key}`]), 'Task,X\na,lots'), {
      status: 422,
      body: { errors: [{ loc: ['body', '2', 'X'] }] },
    });
  await member.create(urlOf(['Notes=fields.notes', 'Preis=fields.budget']), 'Task,Notes,Cost,Preis\na,n,1,2');
  const [{ description, fields, metadata }] = await tasksOf(member);
  t.strictSame([description, fields, metadata], [null, { notes: 'n', budget: 2 }, { Cost: '1' }]);
});

t.test("other tools' custom fields", async (t) => {
  const member = await teamWithFields();
  const trello = {
    name: 'Board',
    customFields: [{ id: 'f', name: 'Cost' }],
    lists: [{ id: 'l', name: 'List' }],
    cards: [{ name: 'a', idList: 'l', customFieldItems: [{ idCustomField: 'f', value: { number: '1' } }] }],
  };
  for (const file of [
    JSON.stringify(trello),
    'Summary,Issue key,Issue id,Custom field (Cost)\nb,A-1,1,2',
    JSON.stringify({
      data: [
        { gid: '1', name: 'c', completed: false, custom_fields: [{ name: 'Cost', display_value: '3' }] },
      ],
    }),
    JSON.stringify([{ description: 'd', entry: '20270101T000000Z', budget: 4 }]),
    JSON.stringify([{ title: 'e', fields: { budget: 5, other: 1 } }]),
    '(A) f budget:6',
  ])
    await member.create('/tasks/import', file);
  t.strictSame(
    (await tasksOf(member)).map(({ fields }) => fields.budget),
    [1, 2, 3, 4, 5, 6],
  );
});
