import t from 'tap';
import { startApi } from '../../../support/api.ts';
import { TEXTS } from '../fixtures/documents.ts';
import { imported } from '../fixtures/imported.ts';
import { read } from '../fixtures/read-file.ts';

const api = await startApi(t);

async function from(t, format) {
  const result = await imported(api, TEXTS[format]);
  t.equal(result.report.format, format);
  return result;
}

t.test('Markdown', async (t) => {
  const { tasks, sections } = await from(t, 'markdown');
  t.strictSame(tasks, [
    { title: 'Order seeds', in: 'Allotment' },
    { title: 'Dig the **north** bed', in: 'Allotment / Beds', description: 'It is stony.\n\nplain item' },
    { title: 'Borrow a fork', in: 'Allotment / Beds', under: 'Dig the **north** bed', completed: true },
    { title: 'Weed', in: 'Allotment / Beds', completed: true },
  ]);
  t.strictSame(sections, ['Beds']);
  t.strictSame((await imported(api, '## Soon\n- [ ] a', 'project=Mine')).tasks, [
    { title: 'a', in: 'Mine / Soon' },
  ]);
  await t.rejects(read('- [ ] a\n'.repeat(2 ** 19)), { status: 422, message: /at most 2 MiB/ });
});

t.test('a plain list', async (t) => {
  t.strictSame((await from(t, 'text')).tasks, [
    { title: 'Buy flour, yeast; and salt' },
    { title: 'Knead' },
    { title: 'Heat the oven', completed: true },
    { title: '1.5 kg of rye' },
  ]);
});

t.test('todo.txt', async (t) => {
  const { tasks, stored, warnings } = await from(t, 'todotxt');
  const letter = 'Write to vet@example.com about 1+1 https://example.com/a:b';
  t.strictSame(tasks, [
    {
      title: 'Ring the vet',
      in: 'Dog',
      priority: 'high',
      due_date: '2027-03-25',
      tags: ['phone'],
      metadata: { projects: 'Dog, Bills' },
      repeats: 'FREQ=MONTHLY from due in Europe/Berlin',
    },
    { title: letter, completed: true, priority: 'medium' },
    {
      title: 'Brush him',
      priority: 'low',
      due_date: '2027-04-06',
      repeats: 'FREQ=DAILY;INTERVAL=3 from completion in Europe/Berlin',
    },
    { title: 'Walk him', metadata: { due: 'soon' } },
  ]);
  t.has(stored[letter], { completed_at: '2027-03-09T23:00:00.000Z', created_at: '2027-03-01T23:00:00.000Z' });
  t.match(warnings, [/^1: .*first of these projects/, /^4: "soon" is not a date/]);
});

t.test('iCalendar', async (t) => {
  const { tasks, warnings } = await from(t, 'ics');
  const title = 'Turn the compost, twice; well';
  t.strictSame(tasks, [
    {
      title,
      in: 'Yard, back',
      priority: 'low',
      due_at: '2027-07-05T05:00:00.000Z',
      tags: ['a,b', 'heap', 'yard'],
      metadata: { DTSTART: '2027-07-05T08:00:00', LOCATION: 'Behind the shed' },
      reminders: ['2027-07-05T03:50:00.000Z'],
    },
    {
      title: 'Sieve it',
      in: 'Yard, back',
      under: title,
      completed: true,
      due_date: '2027-04-30',
      metadata: { 'RELATED-TO': 'three' },
    },
    {
      title: 'Water',
      in: 'Yard, back',
      due_at: '2027-05-03T22:00:00.000Z',
      metadata: { EXDATE: '2027-05-05T00:00:00' },
      repeats: 'FREQ=DAILY from due in Europe/Berlin',
    },
    {
      title: 'Mist',
      in: 'Yard, back',
      completed: true,
      due_at: '2027-05-04T00:00:00.000Z',
      metadata: { RRULE: 'FREQ=HOURLY', STATUS: 'CANCELLED' },
    },
  ]);
  t.match(warnings, [/^26: .*excepted days/, /^33: "FREQ=HOURLY"/, /^40: The VEVENT "Open day" was skipped/]);
  await t.rejects(read(TEXTS.ics.slice(0, 200)), { status: 422, message: /Line 2: The VTODO has no END/ });
  await t.rejects(read(TEXTS.ics.replace('END:VALARM\n', '')), {
    status: 422,
    message: /does not end the VALARM/,
  });
});

t.test('which kind of text a file is', async (t) => {
  const cases = {
    'Buy milk, eggs\nCall Ann, then Bob': 'text',
    'One task': 'text',
    '[ ] Buy milk\n[x] Buy eggs': 'text',
    'a\nb\nc\nd\nSummary\ne': 'text',
    'Ring +49 30 1234\nAsk @home about it\nSleep': 'text',
    'Ring Ann @phone\nPaint +House': 'todotxt',
    '# Todo\n- [ ] Task': 'markdown',
    '# Plan\n\n| Name | Notes |\n|-|-|\n\n- [ ] Task': 'markdown',
    'Task\nBuy milk': 'csv',
    'My list\ntitle,notes\nShop,"First:\n- [ ] milk"': 'csv',
    'Name,Parent task\na,b': 'csv',
  };
  for (const [text, format] of Object.entries(cases)) t.equal((await read(text)).format, format, text);
  t.equal((await read('red,2\nblue,3', { format: 'text' })).rows[0].title, 'red,2');
  await t.rejects(read('red;2\nblue;3'), { message: /title column.*"format" to text/ });
  await t.rejects(read('2027-01-01 10:00,red\n2027-01-02 10:00,blue'), { message: /title column/ });
  await t.rejects(read('{title: "a"}'), { status: 422 });
  await t.rejects(read('Task\na', { format: 'trello' }), { message: /not in the format trello/ });
});
