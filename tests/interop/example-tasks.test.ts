import t from 'tap';
import { hasFields } from '../support/has-fields.ts';
import { createTeam } from '../support/team.ts';
import { button, link } from './support/browser.ts';
import { becomes, dayFromToday, enter, goTo, saved, startApp, TZ, titlesIn } from './support/example.ts';

const { api, open } = await startApp(t);

t.test('each list has its tasks, and the sidebar counts them', async (t) => {
  const user = await api.signUp();
  const tasks = [
    { title: 'Late', due_date: dayFromToday(-1) },
    { title: 'Tonight', due_at: `${dayFromToday(0)}T23:50:00+09:30` },
    { title: 'Small hours', due_at: `${dayFromToday(1)}T00:10:00+09:30` },
    { title: 'Visit the café' },
  ];
  await user.create('/tasks/bulk-create', { tasks });
  const page = await open(t, user, '/today');
  const shown = titlesIn(page.getByRole('main'));
  await enter(page.getByLabel('New task'), 'All day');
  await becomes(t, shown, ['All day', 'Tonight', 'Late']);
  const badges = async () =>
    (await page.locator('nav a').allTextContents()).slice(0, 3).map((text) => text.replace(/ +/, ' '));
  await becomes(t, badges, ['Inbox 5', 'Today 3', 'Upcoming 1']);
  await page.getByLabel('Done: Late').click();
  await becomes(t, badges, ['Inbox 4', 'Today 2', 'Upcoming 1']);

  await goTo(page, 'Upcoming');
  await becomes(t, shown, ['Small hours']);
  await goTo(page, 'Logbook');
  await becomes(t, shown, ['Late']);
  await page.getByText('1 completed in 30 days').waitFor();
  await page.getByText(/^done \w+/).waitFor();
  t.equal(await page.locator('.axis small').count(), 3, 'the chart has dates');
  t.match(await page.locator('.bar').last().getAttribute('title'), /: 1$/, "today's bar has it");

  await page.getByRole('searchbox').pressSequentially('cafe vis');
  await becomes(t, shown, ['Visit the café']);
  await page.goBack();
  await becomes(
    t,
    async () => [await shown(), await page.getByRole('searchbox').inputValue()],
    [['Late'], ''],
    'Back ends the search',
  );
});

t.test('a long list comes in pages, and keeps them through a live update', async (t) => {
  const user = await api.signUp();
  await user.create('/tasks/bulk-create', { tasks: Array(120).fill({ title: 'Chore' }) });
  const page = await open(t, user);
  const rows = () => page.locator('.task').count();
  await becomes(t, rows, 50);
  await button(page, 'Show more').click();
  await becomes(t, rows, 100);
  await user.create('/tasks', { title: 'Newest' });
  await link(page, 'Newest').waitFor();
  t.equal(await rows(), 100);
});

t.test("every part of a task's details reaches the service", async (t) => {
  const { id: workspace, admin, member } = await createTeam(api);
  const { id } = await admin.create('/tasks', { title: 'Rent' });
  const page = await open(t, admin, `/w/${workspace}/inbox`);
  await link(page, 'Rent').click();
  const panel = page.getByRole('dialog');
  await enter(panel.getByLabel('Title'), 'Pay the rent');
  await panel.getByLabel('Notes').fill('By transfer');
  await enter(panel.getByLabel('Due date'), '2099-01-31');
  await enter(panel.getByLabel('Due time'), '09:00');
  await panel.getByLabel('Priority').selectOption('high');
  await panel.getByLabel('Assignee').selectOption(member.username);
  await enter(panel.getByLabel('Tags'), 'money, Home');
  await button(panel, '+ 30 min before').click();
  await enter(panel.getByLabel('Reminder time'), '2099-01-20T18:00');

  await button(panel, 'Set a repeat').click();
  await panel.getByLabel('Rule', { exact: true }).fill('FREQ=HOURLY');
  t.match(await panel.getByRole('alert').textContent(), /^The rule .*FREQ/);
  await panel.getByLabel('How often').selectOption('Every month');
  const preview = async () =>
    (await panel.getByLabel('Preview').textContent())
      .match(/\d+ \w+ 2099, 0?9:00/g)
      ?.map((when) => when.slice(0, 6));
  await becomes(t, preview, ['28 Feb', '31 Mar', '30 Apr']);
  await button(panel, 'Save repeat').click();

  await enter(panel.getByLabel('New subtask'), 'Check the balance');
  await panel.getByLabel('New comment').fill('Went up in January');
  await button(panel, 'Comment').click();
  await saved(page);
  hasFields(t, await admin.read(`/tasks/${id}?expand=counts`), {
    title: 'Pay the rent',
    description: 'By transfer',
    due_at: '2099-01-30T23:30:00.000Z',
    priority: 'high',
    assignee_id: member.id,
    tags: ['Home', 'money'],
    recurrence: { rule: 'FREQ=MONTHLY', tz: TZ, start: '2099-01-31T09:00:00' },
    reminders: [{ before_minutes: 30 }, { at: '2099-01-20T08:30:00.000Z' }],
    counts: { subtasks: 1, comments: 1 },
  });
  await panel.getByLabel('History').getByText('Priority: high').waitFor();
  await panel.getByLabel('Comments').getByText(admin.username).waitFor();

  await panel.getByLabel('Notes').fill('By standing order');
  await page.keyboard.press('Escape');
  await becomes(
    t,
    () => page.evaluate(() => document.activeElement.textContent),
    'Pay the rent',
    'focus returns',
  );
  await saved(page);
  t.equal((await admin.read(`/tasks/${id}`)).description, 'By standing order', 'closing saves');

  await page.getByLabel('Done: Pay the rent').click();
  await t.resolves(page.getByRole('main').getByText('28 Feb').waitFor(), 'the next one appears');
});

t.test('a deletion can be undone, with its subtasks', async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Pack' });
  await user.create('/tasks', { title: 'Passport', parent_id: id });
  const page = await open(t, user);
  await link(page, 'Pack').click();
  await button(page, 'Delete').click();
  await becomes(t, titlesIn(page), []);
  await saved(page);
  t.strictSame(await user.titles(), []);
  await button(page, 'Undo').click();
  await becomes(t, titlesIn(page), ['Pack']);
  await saved(page);
  t.strictSame(await user.titles(), ['Passport', 'Pack']);
});

t.test('a reminder shows in the open app', async (t) => {
  const user = await api.signUp();
  const page = await open(t, user);
  const { id } = await user.create('/tasks', { title: 'Kettle' });
  await link(page, 'Kettle').waitFor();
  await user.must('PATCH', `/tasks/${id}`, {
    reminders: [{ at: new Date(Date.now() + 3000).toISOString() }],
  });
  await t.resolves(page.getByText('Reminder: Kettle').waitFor());
});

t.test('an import shows its dry run first', async (t) => {
  const user = await api.signUp();
  const page = await open(t, user, '/import');
  const buffer = Buffer.from('title,due,project\nSow,03/04/2099,Garden\nReap,05/09/2099,Garden\n');
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: 'tasks.csv', mimeType: 'text/csv', buffer });
  t.match(await page.getByRole('alert').textContent(), 'Set “Order of dates” to day first or month first');
  await page.getByLabel('Order of dates').selectOption('Day first');
  await page.getByText('In the project Garden: 2').waitFor();
  t.strictSame(await user.titles(), []);
  await button(page, 'Import these tasks').click();
  await page.getByText('Imported tasks: 2').waitFor();
  hasFields(t, await user.read('/tasks?search=Sow'), [{ due_date: '2099-04-03' }]);
  await goTo(page, 'Garden');
  await becomes(t, titlesIn(page), ['Sow', 'Reap']);
});

t.test(
  "a column that does not fit can be left out, and a done task's subtask stays in the Inbox",
  async (t) => {
    const user = await api.signUp();
    const { id: parent_id } = await user.create('/tasks', { title: 'Done already', completed: true });
    await user.create('/tasks', { title: 'Left over', parent_id });
    const page = await open(t, user, '/import');
    const buffer = Buffer.from('Title,Due\nSow,whenever\n');
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('alert').waitFor();
    await page.getByRole('combobox', { name: /^Due/ }).selectOption('Leave out');
    await button(page, 'Import these tasks').click();
    await goTo(page, 'Inbox');
    await becomes(t, titlesIn(page), ['Sow', 'Left over']);
  },
);

t.test('an import maps columns, goes on behind another screen, and is not made twice', async (t) => {
  const user = await api.signUp();
  const page = await open(t, user, '/import');
  const buffer = Buffer.from('Job,By,Quote\nPaint the fence,2099-04-03,120\n');
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: 'jobs.csv', mimeType: 'text/csv', buffer });
  t.match(await page.getByRole('alert').textContent(), /Name it with “Columns”, or set “Format” to text/);
  await enter(page.getByLabel('Header of the column with the titles'), 'Job');
  await page.getByLabel(/^By/).selectOption('Due');
  await page.getByLabel(/^Quote/).selectOption('Leave out');

  let answer = (_status) => {};
  await page.route(/import(?!.*dry_run)/, async (route) => {
    await route.fetch();
    await route.fulfill({ status: await new Promise((resolve) => (answer = resolve)) });
  });
  await button(page, 'Import these tasks').click();
  await goTo(page, 'Inbox');
  await link(page, 'Paint the fence').waitFor();
  await link(page, 'An import').click();
  await page.getByRole('progressbar').waitFor();
  answer(500);
  await page.getByRole('alert').waitFor();
  await page.unrouteAll();
  await page.getByLabel('Order of dates').selectOption('Month first');
  await button(page, 'Import these tasks').click();
  await page.getByText('jobs.csv was imported already').waitFor();
  hasFields(t, await user.read('/tasks'), [
    { title: 'Paint the fence', due_date: '2099-04-03', metadata: {} },
  ]);
});

t.test("nothing in a task's details lies over its subtasks", async (t) => {
  const user = await api.signUp();
  const { id } = await user.create('/tasks', { title: 'Plant the beds' });
  const tasks = ['Dig', 'Rake', 'Sow', 'Water', 'Weed'].map((title) => ({ title, parent_id: id }));
  await user.create('/tasks/bulk-create', { tasks });
  const page = await open(t, user, `/inbox?task=${id}`);
  await link(page, 'Weed').waitFor();
  for (const [width, height] of [
    [1920, 1080],
    [1366, 768],
    [1280, 720],
    [768, 1024],
    [360, 740],
  ]) {
    await page.setViewportSize({ width, height });
    const last = await page.getByRole('dialog').locator('.tasks > li').last().boundingBox();
    const next = await page.getByLabel('New subtask').boundingBox();
    t.ok(last.y + last.height <= next.y, `${width} by ${height}`);
  }
});
