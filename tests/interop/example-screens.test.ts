// Every screen, in both themes and on a phone, with markup in every text that a user can write.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { button } from './support/browser.ts';
import { dayFromToday, LAPTOP, PHONE, startApp } from './support/example.ts';

const AXE = readFileSync('examples/web/node_modules/axe-core/axe.min.js', 'utf8');
const MARKUP = '<img src=x onerror=alert(1)><b>Bold</b> &amp;';

const { api, url, open } = await startApp(t);
const person = await api.signUp();
await person.must('PATCH', '/auth/me', { name: MARKUP });
const workspace = await person.create('/workspaces', { name: MARKUP });
const user = person.with({ 'x-workspace-id': workspace.id });
const { id: project_id } = await user.create('/projects', { name: MARKUP });
const { id: section_id } = await user.create('/sections', { project_id, name: MARKUP });
const fields = { title: MARKUP, description: MARKUP, tags: [MARKUP], assignee_id: person.id };
const { data: tasks } = await user.create('/tasks/bulk-create', {
  tasks: [
    {
      ...fields,
      section_id,
      priority: 'urgent',
      due_at: '2020-01-01T09:00:00Z',
      reminders: [{ before_minutes: 0 }],
    },
    { ...fields, section_id, priority: 'high', due_date: dayFromToday(2), title: 'long'.repeat(120) },
    { ...fields, completed: true },
    fields,
  ],
});
const [{ id }] = tasks;
const view = await user.create('/views', { name: MARKUP, filter: `title = ${JSON.stringify(MARKUP)}` });
await user.create('/fields', {
  key: 'size',
  name: MARKUP,
  type: 'select',
  options: [{ key: 's', name: MARKUP }],
});
await user.must('PATCH', `/tasks/${id}`, { fields: { size: 's' }, blocked_by: [tasks[3].id] });
await user.must('POST', `/tasks/${id}/attachments?name=${encodeURIComponent('<b>proof&amp;.txt')}`, 'Proof', {
  'content-type': 'text/plain',
});
await user.must('DELETE', `/tasks/${(await user.create('/tasks', fields)).id}`);
const colleague = await api.signUp();
await user.create(`/workspaces/${workspace.id}/members`, { username: colleague.username, role: 'member' });
await user.create(`/workspaces/${workspace.id}/invitations`, {
  email: 'newcomer@example.com',
  role: 'viewer',
});
await colleague.with({ 'x-workspace-id': workspace.id }).create('/tasks', { ...fields, parent_id: id });
await user.create(`/tasks/${id}/comments`, { body: MARKUP });
await user.must('PATCH', `/tasks/${id}`, { description: `${MARKUP} again` });

/** A theme changes only colours, so the second is spared axe's other rules. */
const LOOKS = {
  light: { ...LAPTOP, colorScheme: 'light' },
  dark: { ...LAPTOP, colorScheme: 'dark', runOnly: ['color-contrast', 'link-in-text-block'] },
  phone: { ...PHONE, colorScheme: 'light' },
};

/** `SCREENSHOTS=folder` also saves a picture of each. */
async function check(t, page, screen) {
  const { SCREENSHOTS } = process.env;
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(AXE);
  for (const [look, { viewport, colorScheme, runOnly }] of Object.entries(LOOKS)) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    if (SCREENSHOTS)
      await page.screenshot({
        path: `${SCREENSHOTS}/${screen.replace(/\/[\da-f-]{36}\/?/, ' ')} ${look}.png`,
      });
    const found = await page.evaluate(
      async (runOnly) => ({
        violations: (
          await axe.run({ resultTypes: ['violations'], ...(runOnly && { runOnly }) })
        ).violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        markup: document.querySelectorAll('img, b').length,
        // Only a board may scroll sideways.
        tooWide: [...document.querySelectorAll('html, nav, dialog, .toasts, main:not(:has(.board))')]
          .filter(({ scrollWidth, clientWidth }) => scrollWidth > Math.min(clientWidth, innerWidth))
          .map(({ tagName }) => tagName),
      }),
      runOnly,
    );
    t.strictSame(found, { violations: [], markup: 0, tooWide: [] }, `${screen}, ${look}`);
  }
}

const SCREENS = [
  'inbox',
  'today',
  'upcoming',
  'logbook',
  'people',
  'notifications',
  'fields',
  'trash',
  'filter',
  `views/${view.id}`,
  `projects/${project_id}/members`,
  `projects/${project_id}/list`,
  `projects/${project_id}/board`,
];

t.test('every screen is accessible, fits, and shows markup as text', async (t) => {
  const page = await open(t, person, '/');
  const visit = (path) => page.goto(`${url}/w/${workspace.id}/${path}`);
  for (const path of SCREENS) {
    await visit(path);
    await page.getByRole('main').getByText(MARKUP).first().waitFor();
    await check(t, page, path);
  }

  await visit('import');
  const buffer = Buffer.from(`title,project\nSow,${MARKUP}\n`);
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await page.getByText(`In the project ${MARKUP}`).waitFor();
  await check(t, page, 'a dry run');

  await visit(`today?task=${id}`);
  await button(page, 'Set a repeat').click();
  await page.getByLabel('Preview').getByRole('listitem').first().waitFor();
  await page.getByLabel('History').getByText(`${MARKUP} again`).waitFor();
  await page.getByLabel('Comments').getByRole('paragraph').waitFor();
  await check(t, page, 'details');

  await page.getByLabel('Title').fill(`${MARKUP} mine`);
  await user.must('PATCH', `/tasks/${id}`, { title: `${MARKUP} theirs` });
  await button(page, 'Complete').click();
  await button(page, 'Keep mine').waitFor();
  await check(t, page, 'a conflict and a message');
  await button(page, 'Reopen').click();
  await button(page, 'Keep theirs').click();

  await button(page, 'Menu').click();
  await check(t, page, 'the menu');
  await button(page, 'Sign out').click();
  await button(page, 'Create an account').click();
  await check(t, page, 'signing up');
});

t.test('a chosen theme overrules the system, and is kept', async (t) => {
  const page = await open(t, person, '/', { colorScheme: 'light' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  t.equal(await background(), 'rgb(255, 255, 255)');
  await page.getByLabel('Theme').selectOption('Dark');
  await page.reload();
  await page.getByLabel('Theme').waitFor();
  t.equal(await background(), 'rgb(23, 25, 29)');
});
