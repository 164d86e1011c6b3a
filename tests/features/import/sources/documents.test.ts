import t from 'tap';
import { startApi } from '../../../support/api.ts';
import { hasFields } from '../../../support/has-fields.ts';
import { DOCUMENTS } from '../fixtures/documents.ts';
import { imported } from '../fixtures/imported.ts';
import { read } from '../fixtures/read-file.ts';

const api = await startApi(t);

async function from(t, format) {
  const result = await imported(api, JSON.stringify(DOCUMENTS[format]));
  t.equal(result.report.format, format);
  return result;
}

t.test('Google Tasks', async (t) => {
  const { tasks, projects, warnings } = await from(t, 'google_tasks');
  t.strictSame(tasks, [
    { title: 'Buy bait', in: 'Lake', under: 'Go fishing', completed: true },
    {
      title: 'Go fishing',
      in: 'Lake',
      description: 'At dawn',
      due_date: '2027-04-14',
      metadata: { starred: 'true' },
    },
    { title: 'Clean the rod', in: 'Lake', due_date: '2027-04-15' },
  ]);
  t.strictSame(
    projects.map(({ name }) => name),
    ['Lake', 'Nothing yet'],
  );
  hasFields(t, warnings, [/^3: .*deleted/]);

  const inUtc = await read(JSON.stringify(DOCUMENTS.google_tasks));
  hasFields(t, inUtc.warnings.at(-1), { row: 4, message: /not midnight in UTC.*"tz"/ });
  const page = await read(
    JSON.stringify({ kind: 'tasks#tasks', items: DOCUMENTS.google_tasks.items[0].items }),
  );
  hasFields(t, page, { format: 'google_tasks', rows: { length: 3 } });
});

t.test('Trello', async (t) => {
  const { tasks, projects, sections, warnings, report } = await from(t, 'trello');
  t.strictSame(tasks, [
    { title: 'Book the band', in: 'Wedding / Ideas', completed: true },
    {
      title: 'Choose flowers',
      in: 'Wedding / Ideas',
      due_at: '2027-06-05T00:00:00.000Z',
      tags: ['costly', 'green'],
      metadata: { Budget: 'Large', members: 'florist' },
      reminders: [1440],
      comments: ['Roses', 'Or lilies'],
    },
    { title: 'Bouquet', in: 'Wedding / Ideas', under: 'Choose flowers', completed: true },
    { title: 'Tables', in: 'Wedding / Ideas', under: 'Choose flowers' },
    { title: 'Send thanks', in: 'Wedding / After' },
  ]);
  hasFields(t, projects, [{ name: 'Wedding', description: 'In June' }]);
  t.strictSame(sections, ['Ideas', 'Paid', 'After']);
  hasFields(t, warnings, [
    /^2: Comments' authors/,
    /^2: .*only 2 of the card's 3 comments/,
    /^2: florist is not a member/,
    /^4: .*with its checklist.*archived/,
  ]);
  t.strictSame(report.contents, {
    projects: [{ name: 'Wedding', task_count: 5, sections }],
    subtasks: 2,
    comments: 2,
    repeats: 0,
    reminders: 1,
    metadata_keys: ['Budget', 'members'],
  });

  const twice = await read(
    JSON.stringify({ ...DOCUMENTS.trello, cards: Array(2).fill(DOCUMENTS.trello.cards[1]) }),
  );
  t.equal(twice.rows.length, 4, 'a checklist comes once');
  const checklists = [{ ...DOCUMENTS.trello.checklists[0], checkItems: Array(10_001).fill({ name: 'a' }) }];
  await t.rejects(read(JSON.stringify({ ...DOCUMENTS.trello, checklists })), {
    message: /Line 2: .*10000 items/,
  });

  const actions = Array(3000).fill({
    type: 'updateCard',
    idMemberCreator: 'm',
    data: { text: 'x'.repeat(100) },
  });
  hasFields(
    t,
    await read(JSON.stringify({ ...DOCUMENTS.trello, actions })),
    { format: 'trello', rows: { length: 5 } },
    'cards far down',
  );
});

t.test('Vikunja', async (t) => {
  const { tasks, projects, warnings } = await from(t, 'vikunja');
  t.strictSame(tasks, [
    {
      title: 'Inspect',
      in: 'Hives / Spring',
      description: 'Look for the queen & eggs\n\nThen close',
      priority: 'urgent',
      due_at: '2027-04-06T16:00:00.000Z',
      tags: ['bees'],
      metadata: { 'related_tasks.blocking': 'Harvest' },
      repeats: 'FREQ=WEEKLY;INTERVAL=2 from completion in Europe/Berlin',
      reminders: ['2027-04-01T08:00:00.000Z', 60],
      comments: ['Calm today'],
    },
    {
      title: 'Light the smoker',
      in: 'Hives',
      under: 'Inspect',
      due_at: '2027-04-06T15:00:00.000Z',
      metadata: { repeat_after: '3600' },
    },
    { title: 'Sell honey', in: 'Last year', completed: true },
  ]);
  hasFields(t, projects, [{ color: '#ffcc00', archived: false }, { archived: true }]);
  hasFields(t, warnings, [/^2: "3600" is not a repeat/, /^3: .*archived/]);
});

t.test("a checklist in Vikunja's editor", async (t) => {
  const item = (checked, text) =>
    `<li data-checked="${checked}" data-type="taskItem"><label><input type="checkbox"></label><div><p>${text}</p></div></li>`;
  const description = `<p>Bring</p><ul data-type="taskList">${item(true, 'Veil')}${item(false, 'Gloves')}</ul><p>Then go</p>`;
  const file = JSON.stringify([{ title: 'P', tasks: [{ title: 'a', description, repeat_after: 0 }] }]);
  t.strictSame((await imported(api, file)).tasks, [
    { title: 'a', in: 'P', description: 'Bring\n\nThen go' },
    { title: 'Veil', in: 'P', under: 'a', completed: true },
    { title: 'Gloves', in: 'P', under: 'a' },
  ]);
});

t.test('Microsoft To Do', async (t) => {
  const { tasks, warnings } = await from(t, 'microsoft_todo');
  t.strictSame(tasks, [
    {
      title: 'Read the meter',
      description: 'In the\u00a0cellar\nTake a lamp',
      priority: 'high',
      due_date: '2027-03-26',
      repeats: 'FREQ=MONTHLY;INTERVAL=3;BYDAY=FR;BYSETPOS=-1;UNTIL=20290101 from due in Europe/Berlin',
      reminders: ['2027-03-26T15:00:00.000Z'],
    },
    { title: 'Take a photo', under: 'Read the meter', completed: true },
    {
      title: 'Pay the bill',
      completed: true,
      due_date: '2027-01-31',
      repeats: 'FREQ=MONTHLY;BYMONTHDAY=28,29,30,31;BYSETPOS=-1 from due in Europe/Berlin',
    },
  ]);
  t.strictSame(warnings, []);
});

t.test('a table in HTML is only as large as its text', async (t) => {
  const content = '<table><tr><td colspan="9999999" rowspan="99999">a<td>b<tr><td>c</table>';
  const { rows } = await read(
    JSON.stringify([{ title: 'a', isReminderOn: false, body: { contentType: 'html', content } }]),
  );
  t.equal(rows[0].description, 'a b\nc');
});

t.test('GitHub issues', async (t) => {
  const { withoutMetadata, stored } = await from(t, 'github');
  t.strictSame(withoutMetadata, [
    { title: 'The map is blank', tags: ['bug'], comments: ['Here too'] },
    { title: 'Add a dark mode', completed: true },
  ]);
  hasFields(t, stored['Add a dark mode'], {
    completed_at: '2027-03-03T17:20:00.000Z',
    metadata: { number: '6', stateReason: 'NOT_PLANNED', closedAt: '2027-03-03T17:20:00Z' },
  });
});

t.test('Taskwarrior', async (t) => {
  const { withoutMetadata, warnings } = await from(t, 'taskwarrior');
  t.strictSame(withoutMetadata, [
    {
      title: 'Wind the clock',
      due_date: '2027-03-15',
      repeats: 'FREQ=WEEKLY;INTERVAL=2 from due in Europe/Berlin',
    },
    { title: 'Wind the clock', completed: true, due_date: '2027-03-01' },
    {
      title: 'Oil the gate',
      due_at: '2027-04-01T07:00:00.000Z',
      repeats: 'FREQ=MONTHLY;INTERVAL=3 from due in Europe/Berlin',
    },
  ]);
  hasFields(t, warnings, [/^1: Skipped, because an earlier task/]);
});

t.test('a container never becomes a task', async (t) => {
  const cards = [{ title: 'a' }];
  const shapes = [
    [{ name: 'Board', columns: [{ name: 'Doing', cards }] }, 'columns'],
    [{ name: 'Board', cards }, 'cards'],
    [{ lists: [{ id: 1, name: 'Doing' }], cards }, 'lists'],
    [{ data: [{ title: 'Home', items: cards }] }, 'items'],
    [[{ title: 'Home', tasks: [] }], 'tasks'],
    [{ name: 'Board', status: 'active', lists: [{ name: 'Doing', cards }] }, 'lists'],
    [[{ name: 'Home', items: ['a'] }], 'items'],
    [{ name: 'Shop', list: cards }, 'list'],
    [{ Home: cards, Work: cards }, 'Home'],
    [{ title: 'Board', lanes: { doing: cards } }, 'lanes'],
  ];
  for (const [shape, key] of shapes)
    await t.rejects(read(JSON.stringify(shape)), { status: 422, message: new RegExp(`holds "${key}"`) }, key);
  hasFields(t, (await read('[{"title":"Shop","done":false,"todos":[],"items":[{"name":"Milk"}]}]')).rows, [
    { title: 'Shop' },
  ]);
});

t.test('subtasks within any JSON', async (t) => {
  const file = JSON.stringify([
    { title: 'a', project: 'P', subtasks: [{ title: 'b', checklist: [{ text: 'c', checked: true }] }, 7] },
  ]);
  t.strictSame((await imported(api, file)).withoutMetadata, [
    { title: 'a', in: 'P' },
    { title: 'b', in: 'P', under: 'a' },
    { title: 'c', in: 'P', under: 'b', completed: true },
  ]);
});

t.test("a tool's text that is too long moves on, and none of it is lost", async (t) => {
  const [title, body, comment, label] = [
    't'.repeat(600),
    `${'😀'.repeat(19_000)}${'b'.repeat(3000)}`,
    'c'.repeat(20_001),
    'l'.repeat(61),
  ];
  const issues = [
    { number: 1, state: 'OPEN', title, body, labels: [label, 'short'], comments: [{ body: comment }] },
    { number: 2, state: 'OPEN', title: ' ' },
  ];
  const { rows, warnings } = await read(JSON.stringify(issues));
  const [{ description, comments }] = rows;
  hasFields(t, rows, [
    { title: `${title.slice(0, 499)}…`, tags: ['short'], metadata: { number: '1', tags: `${label}, short` } },
    { title: 'Untitled' },
  ]);
  t.equal(description + comments.map(({ body }) => body).join(''), `${title}\n\n${body}${comment}`);
  t.equal(warnings.length, 5);
});
