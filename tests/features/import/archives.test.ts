import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import t from 'tap';
import { setClock, startApi } from '../../support/api.ts';
import { workbookOf, zipOf } from '../../support/archives.ts';
import { hasFields } from '../../support/has-fields.ts';
import { DOCUMENTS } from './fixtures/documents.ts';
import { imported } from './fixtures/imported.ts';
import { read } from './fixtures/read-file.ts';
import { csvOf, TABLES } from './fixtures/tables.ts';

const api = await startApi(t, { env: { IMPORT_MAX_MB: '4' } });
const refuses = (t, file, message, options) =>
  t.rejects(read(file, options), { status: 422, message }, String(message));
const todoist = (...lines) => `TYPE,CONTENT,INDENT,DATE\n${lines.join('\n')}`;

t.test("Todoist's backup", async (t) => {
  setClock(t, '2027-05-31T20:00:00Z');
  const { tasks, projects, warnings } = await imported(
    api,
    await zipOf({
      'Küche [6Xa1].csv': todoist('task,Wipe,1,', 'task,Rinse,2,tomorrow'),
      'Küche [6Xa2].csv': todoist('task,Dry,1,', 'task,Stack,2,'),
      'Empty [3].csv': todoist(),
      '__MACOSX/._Empty [3].csv': '\0\0',
    }),
  );
  t.strictSame(tasks, [
    { title: 'Wipe', in: 'Küche' },
    { title: 'Rinse', in: 'Küche', under: 'Wipe', due_date: '2027-06-01', metadata: { DATE: 'tomorrow' } },
    { title: 'Dry', in: 'Küche' },
    { title: 'Stack', in: 'Küche', under: 'Dry' },
  ]);
  t.strictSame(
    projects.map(({ name }) => name),
    ['Küche', 'Küche', 'Empty'],
  );
  hasFields(t, warnings, [/^Küche \[6Xa1\].csv 3: Dates such as "today"/]);
  await refuses(t, await zipOf({ 'a.csv': todoist('task,Wipe,x,') }), /^In "a.csv": Line 2, column "INDENT"/);
  await refuses(t, await zipOf({ 'a.csv': todoist('task,"Wipe') }), /^In "a.csv": Line 2: A quote/);
});

t.test("of a tool's archive, only its tasks are read, and the rest is named", async (t) => {
  const vikunja = await read(
    await zipOf({
      'filters.json': '[{"title":"A filter"}]',
      'data.json': JSON.stringify(DOCUMENTS.vikunja),
      'files/1': 'title\na',
    }),
  );
  hasFields(t, vikunja, {
    format: 'vikunja',
    rows: { length: 3 },
    warnings: [
      { message: /not imported: filters.json, 1\./ },
      { column: 'repeat_after' },
      { column: 'is_archived' },
    ],
  });

  const name = `Chores ${'c'.repeat(32)}`;
  const part = await zipOf({
    [`${name}.csv`]: 'Name\nSweep',
    [`${name}_all.csv`]: 'Name\nSweep\nMop',
    [`${name}/Sweep.md`]: '- [ ] Corners',
  });
  t.strictSame((await imported(api, await zipOf({ 'Part-1.zip': part }))).tasks, [
    { title: 'Sweep', in: 'Chores' },
    { title: 'Mop', in: 'Chores' },
  ]);

  const mixed = await imported(
    api,
    await zipOf({ 'a.csv': 'title,parent\nOne,9', 'b.json': '[{"title":"Two"}]', 'prices.csv': 'x,y\n1,2' }),
  );
  t.strictSame(mixed.tasks, [{ title: 'One' }, { title: 'Two' }]);
  hasFields(t, mixed.warnings, [
    /^a.csv 2: The parent 9/,
    /^prices.csv 1: This was not imported.*title column/,
  ]);
});

t.test('limits and damage', async (t) => {
  const file = await zipOf({ 'a.csv': `title\n${'a\n'.repeat(1000)}` }, { compress: false });
  const changed = (at, value) => Buffer.from(file).fill(value, at, at + 1);
  await refuses(t, file.subarray(0, -30), /damaged or cut off/);
  await refuses(t, changed(100, 'b'), /wrong checksum/);
  await refuses(t, await zipOf({ 'photo.png': 'x' }), /no file of tasks/);
  await refuses(t, await zipOf({}), /no file of tasks/);
  await refuses(t, await zipOf({ 'a.zip': await zipOf({ 'b.zip': file }) }), /nested more than 2 deep/);
  await refuses(
    t,
    await zipOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [`${n}.png`, ''])), {
      compress: false,
    }),
    /more than 10000 entries/,
  );

  const large = await zipOf({ 'a.csv': 'a'.repeat(5 * 2 ** 20) });
  const user = await api.signUp();
  hasFields(t, await user.post('/tasks/import', large), {
    status: 422,
    body: { detail: /unpacks to more than 4 MiB/ },
  });
  const understated = Buffer.from(large);
  understated.writeUInt32LE(10, large.lastIndexOf('PK\x01\x02') + 24);
  await refuses(t, understated, /damaged.*too many bytes/);
  const encrypted = Buffer.from(large);
  encrypted[large.lastIndexOf('PK\x01\x02') + 8] |= 1;
  await refuses(t, encrypted, /password/);
});

t.test('all that one upload unpacks to shares one budget', async (t) => {
  const limit = { maxUnpackedBytes: 2 ** 20 };
  const copies = (count, extension, content) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.${extension}`, content]));
  // Each of these takes 0.4 MiB. The cells share their text, so the first workbook's XML is small.
  const rows = Array(40).fill(['a', 'x'.repeat(10_000)]);
  const sharedText = await workbookOf({ A: [['title', 'notes'], ...rows] });
  const inlineText = await workbookOf({
    A: [['title', 'notes'], ...rows.map(([title, inline]) => [title, { inline }])],
  });
  const csv = csvOf([['title', 'notes'], ...rows]);
  const kinds = {
    'shared text': ['xlsx', sharedText],
    'inline text': ['xlsx', inlineText],
    archives: ['zip', await zipOf({ 'a.csv': csv })],
  };
  for (const [kind, [extension, content]] of Object.entries(kinds)) {
    t.equal((await read(await zipOf(copies(2, extension, content)), limit)).rows.length, 80, kind);
    await refuses(t, await zipOf(copies(3, extension, content)), /unpacks to more than 1 MiB/, limit);
  }
  const mixed = { 'a.xlsx': sharedText, ...copies(2, 'csv', csv) };
  await refuses(t, await zipOf(mixed), /unpacks to more than 1 MiB/, limit);
  // The list is unpacked only after the tables have proved to hold no tasks.
  const fallback = { ...copies(2, 'csv', csv.replace('title,notes', 'x,y')), 'a.md': csv };
  await refuses(t, await zipOf(fallback), /unpacks to more than 1 MiB/, limit);
});

t.test('many small files share a batch, and their workbooks a process', async (t) => {
  const files = {};
  for (let n = 0; n < 20; n++) {
    files[`${n}.csv`] = `title\nFile ${n}`;
    files[`${n}.xlsx`] = await workbookOf({ A: [['title'], [`Sheet ${n}`]] });
  }
  let processes = 0;
  const count = () => processes++;
  subscribe('child_process', count);
  t.teardown(() => unsubscribe('child_process', count));
  const { rows, batches } = await read(await zipOf(files));
  t.strictSame(
    rows.map(({ file, title }) => [file, title]),
    Array.from({ length: 20 }, (_, n) => [
      [`${n}.csv`, `File ${n}`],
      [`${n}.xlsx: A`, `Sheet ${n}`],
    ]).flat(),
  );
  t.strictSame({ batches: batches.length, processes }, { batches: 1, processes: 1 });
});

t.test('a workbook', async (t) => {
  const sheets = {
    Jobs: [
      ['This spring'],
      [],
      ['Task', 'Due', 'Due Time', 'Done', 'Cost'],
      ['Oil & wax', { date: 46_450 }, null, false, 1.1],
      [{ inline: 'Two\nlines' }, { date: 46_450.604_166_66 }, null, true],
      ['Sweep', { date: 46_450 }, { date: 0.375 }, null, 7],
      ['Total', null, null, null, 8.1],
    ],
    People: [
      ['Name', 'Phone'],
      ['Front desk', 1],
    ],
    Prices: [
      ['x', 'y'],
      [1, 2],
    ],
  };
  const { report, tasks, warnings } = await imported(api, await workbookOf(sheets));
  t.equal(report.format, 'xlsx');
  t.strictSame(tasks, [
    { title: 'Oil & wax', due_date: '2027-03-04', metadata: { Cost: '1.1' } },
    { title: 'Two\nlines', completed: true, due_at: '2027-03-04T13:30:00.000Z' },
    { title: 'Sweep', due_at: '2027-03-04T08:00:00.000Z', metadata: { Cost: '7', 'Due Time': '09:00:00' } },
  ]);
  hasFields(t, warnings, [
    /^1: .*not imported: People/,
    /^Jobs 7: The last row is a sum/,
    /^Prices 1: This was not imported/,
  ]);

  hasFields(t, (await read(await workbookOf(sheets, { date1904: '1' }))).rows, [
    { due_date: '2031-03-05' },
    { due_at: '2031-03-05T14:30:00.000Z' },
    { due_at: '2031-03-05T09:00:00.000Z' },
  ]);
  const asana = await imported(api, await workbookOf({ Export: TABLES.asana }));
  t.strictSame(
    [asana.report.format, asana.tasks],
    ['asana', (await imported(api, csvOf(TABLES.asana))).tasks],
  );
});

t.test('a workbook that cannot be read', async (t) => {
  await refuses(
    t,
    await workbookOf({ Prices: [['x', 'y']] }),
    /^In "Prices": The title column is not known. The headers are "x", "y"/,
  );
  await refuses(
    t,
    await workbookOf({ A: '<row r="1"><c r="A1" t="s"><v>9</v></c></row>' }),
    /workbook cannot be read/,
  );
  const repeated = await workbookOf({ A: [['title'], ...Array(200).fill(['x'.repeat(30_000)])] });
  await refuses(t, repeated, /unpacks to more than 1 MiB/, { maxUnpackedBytes: 2 ** 20 });
  const farCorner = await workbookOf({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
  await refuses(t, farCorner, /too large to read.*stray cells/);
});
