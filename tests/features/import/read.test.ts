import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import t from 'tap';
import type { ImportRow } from '../../../src/features/import/read/draft.ts';
import type { ReadOptions } from '../../../src/features/import/read/source.ts';
import { hasFields } from '../../support/has-fields.ts';
import { read } from './fixtures/read-file.ts';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

t.test('a file as people save it reads like a clean one', async (t) => {
  const clean = 'title,completed,due_date\nCrème,true,2027-03-25\nNails,false,2027-04-02\n';
  const objects = [
    '{"title":"Crème","done":true,"due":"2027-03-25"}',
    '{"Name":"Nails","dueDate":"2027-04-02"}',
  ];
  const forms = {
    'UTF-16': iconv.encode(clean, 'utf-16be', { addBOM: true }),
    'UTF-16 without a mark': iconv.encode(clean, 'utf-16le'),
    'Windows-1252': iconv.encode(clean, 'windows-1252'),
    'a sep= line': `\ufeffsep=;\r\n${clean.replaceAll(',', ';')}`,
    'tabs and carriage returns': clean.replaceAll(',', '\t').replaceAll('\n', '\r'),
    'a heading and empty cells': `Task\n\n${clean.replaceAll('\n', ',,\n,,,,\n')}`,
    'synonyms and spellings': 'Deadline, DONE?, Task Name\n25.3.2027, Yes, "Crème"\n2.4.2027, no, Nails ',
    'JSON Lines': objects.join('\r\n\r\n'),
    'an array': `[${objects}]`,
    'a wrapper': `{"pages":[1],"name":"Mine","tasks":[${objects}],"total":2}`,
    'indented objects': objects.join('\n').replaceAll(',', ',\n'),
  };
  const { tasks } = await read(clean);
  hasFields(t, tasks, [{ title: 'Crème', completed: true }, { due_date: '2027-04-02' }]);
  for (const [name, content] of Object.entries(forms)) t.strictSame((await read(content)).tasks, tasks, name);
});

t.test('values', async (t) => {
  const cases: [column: string, cell: string, expected: Partial<ImportRow>][] = [
    ['due', '"Thursday, March 4th, 2027"', { due_date: '2027-03-04' }],
    ['due', '4-Mar-27', { due_date: '2027-03-04' }],
    ['due', '2027/3/4 00:00:00', { due_date: '2027-03-04' }],
    ['due', '46450', { due_date: '2027-03-04' }],
    ['due', '3/25/2027 2:30 PM', { due_at: '2027-03-25T13:30:00.000Z' }],
    ['due', '2027-03-28 12:00', { due_at: '2027-03-28T10:00:00.000Z' }],
    ['due', '2027-03-04 12:00:00.123456-05', { due_at: '2027-03-04T17:00:00.123Z' }],
    ['due', 'N/A', { due_date: null }],
    ['created', '2027-03-04', { created_at: '2027-03-03T23:00:00.000Z' }],
    ['completed on', '1800000000', { completed: true, completed_at: '2027-01-15T08:00:00.000Z' }],
    ['status', 'In Progress', { completed: false, metadata: { status: 'In Progress' } }],
    ['priority', 'Critical', { priority: 'urgent' }],
    ['priority', '2', { priority: 'none', metadata: { priority: '2' } }],
    ['labels', 'a; b;a', { tags: ['a', 'b'] }],
    ['notes', '5" nails', { description: '5" nails' }],
    ['notes', "'=kept", { description: "'=kept" }],
    ['Shelf', 'x'.repeat(2001), { metadata: { Shelf: 'x'.repeat(2000) } }],
  ];
  for (const [column, cell, expected] of cases) {
    const { rows } = await read(`title,${column}\nA,${cell}`, { tz: 'Europe/Paris' });
    hasFields(t, rows[0], expected, `${column}: ${cell.slice(0, 40)}`);
  }
  t.equal((await read('{"title":"A","id":12345678901234567891}')).rows[0]?.ref, '12345678901234567891');
});

t.test('refusals name their cause', async (t) => {
  const cases: [content: string | Buffer, message: RegExp, options?: Partial<ReadOptions>][] = [
    ['title,Due\nA,01/02/2027', /Line 2, column "Due".*date_order/],
    ['title,Due\nA,01/02/2027\nB,13/02/2027\nC,02/13/2027', /date_order/],
    ['title,Due\nA,02/13/2027', /does not fit "date_order"/, { date_order: 'dmy' }],
    ['title,notes,due\r\nA,"x\r\ny",\r\n\r\nB,,2027-02-29', /Line 5, column "due"/],
    ['title,done\nA,perhaps', /column "done"/],
    ['title,notes\nA,b,c', /3 cells/],
    ['title,notes\nA,"open\nB,c', /Line 2: A quote/],
    [`title,notes\nA,"${'x'.repeat(9 * 2 ** 20)}`, /8 MiB/],
    [`[{"title":"${'x'.repeat(9 * 2 ** 20)}`, /8 MiB/],
    [`Name\n${'😀'.repeat(501)}`, /column "Name".*500/],
    ['```csv\ntitle\nA\n```', /Markdown fence/],
    ['colour,size\nred,2', /title column/],
    ['{"title":"A"}\n{"title":', /Line 2.*JSON/],
    ['[{"title":"A"},{"title":"B"}', /cut off/],
    ['[{"title":"A"}][{"title":"B"}]', /not valid/],
    ['{"title":"\\u0000"}', /U\+0000/],
    ['{"title":"A","due_date":"2027-01-01","due_at":"2027-01-01T10:00:00Z"}', /never both/],
    ['PK\u0003\u0004rest', /ZIP archive is damaged/],
    ['title\nA', /not a known encoding/, { encoding: 'runes' }],
    ['title\nA', /not in the format/, { format: 'json' }],
  ];
  for (const [content, message, options] of cases)
    await t.rejects(read(content, options), { status: 422, message }, String(message));
});

t.test('a date far down settles the order, and batches stay small', async (t) => {
  const { rows, batches } = await read(`title,due\n${'A,01/02/2027\n'.repeat(12_000)}B,01/31/2027`);
  t.equal(rows.length, 12_001);
  t.equal(rows[0]?.due_date, '2027-01-02');
  t.ok(batches.every((batch) => batch.length <= 1000));
});

t.test('a page of the API', async (t) => {
  const task = { title: 'A', workspace_id: 'w', version: 3, project_id: 'p', assignee_id: null };
  const { rows, warnings } = await read(JSON.stringify({ data: [task, task], next_cursor: null }));
  t.strictSame(rows[1]?.metadata, {});
  t.strictSame(
    warnings.map(({ column }) => column),
    ['workspace_id', 'version', 'project_id'],
  );
});

t.test('Todoist', async (t) => {
  const { format, rows, warnings } = await read(fixture('todoist.csv'));
  t.equal(format, 'todoist');
  hasFields(t, rows, [
    { title: 'Sand the hull', tags: ['yard'], priority: 'urgent', due_date: '2027-03-03' },
    { parentRef: rows[0]?.ref, due_at: '2027-08-05T22:00:00.000Z', comments: [{ body: 'Ask about Sunday' }] },
    { parentRef: null, due_date: /-04-09$/, metadata: { section: 'Boat', DATE: '9 Apr' } },
  ]);
  hasFields(t, warnings, [{ row: 3 }, { row: 2 }, { row: 7, column: 'DATE' }]);
});

t.test('TickTick', async (t) => {
  const { format, rows, warnings } = await read(fixture('ticktick.csv'));
  t.equal(format, 'ticktick');
  hasFields(t, rows, [
    { parentRef: '7', completed: true, due_at: '2027-03-01T01:00:00.000Z', metadata: { Priority: 'p1' } },
    { ref: '7', priority: 'medium', due_date: '2027-03-05', project: { name: 'Choir' } },
  ]);
  hasFields(t, rows[1], {
    recurrence: { rule: 'FREQ=YEARLY', tz: 'Asia/Tokyo' },
    metadata: { Repeat: 'FREQ=YEARLY' },
  });
  hasFields(t, warnings, { 0: { column: 'Priority' }, length: 1 });
});

t.test('Taskwarrior', async (t) => {
  hasFields(t, await read(fixture('taskwarrior.json')), {
    format: 'taskwarrior',
    skipped: 1,
    rows: [
      { ref: 'aaaaaaaa-1111-4111-8111-111111111111', priority: 'low', comments: [{ body: 'Low C sticks' }] },
    ],
  });
});
