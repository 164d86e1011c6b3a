// A company's ways through the app, at a laptop's size and at a phone's.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { hasFields } from '../support/has-fields.ts';
import { createTeam } from '../support/team.ts';
import { button, link } from './support/browser.ts';
import {
  becomes,
  dayFromToday,
  enter,
  goTo,
  LAPTOP,
  PHONE,
  saved,
  startApp,
  titlesIn,
} from './support/example.ts';

const { api, url, open } = await startApp(t);

for (const [size, options] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  t.test(`planning a task on a ${size}`, async (t) => {
    const { id, admin, member } = await createTeam(api);
    await admin.create('/projects', { name: 'Website' });
    await admin.create('/tasks', { title: 'Get the logo' });
    const page = await open(t, admin, `/w/${id}/fields`, options);
    const main = page.getByRole('main');
    await main.getByLabel('Name').fill('Größe');
    await main.getByLabel('Type').selectOption('select');
    await enter(main.getByLabel('Options'), 'Small, Large');
    await page.getByText('fields.grosse in a filter').waitFor();

    await goTo(page, 'Upcoming');
    await page.getByLabel('New task').fill(`Print cards in 3 days +Website #client p1 @${member.username}`);
    await page.getByText(`Tags: client; Assignee: ${member.username}; Project: Website`).waitFor();
    await page.keyboard.press('Enter');
    await link(page, 'Print cards').click();
    const panel = page.getByRole('dialog');
    await enter(panel.getByLabel('Start date'), dayFromToday(0));
    await panel.getByLabel('Größe').selectOption('Large');
    await panel.getByLabel('Find a task to wait for').fill('logo');
    await button(panel, '+ Get the logo').click();
    await panel
      .getByLabel('Attach files')
      .setInputFiles({ name: 'proof.txt', mimeType: 'text/plain', buffer: Buffer.from('Proof') });
    const [download] = await Promise.all([page.waitForEvent('download'), button(panel, 'proof.txt').click()]);
    t.equal(readFileSync(await download.path(), 'utf8'), 'Proof');
    await panel.getByLabel('New comment').fill(`Please check, @${member.username.slice(0, -1)}`);
    await button(panel, `@${member.username}`).click();
    await button(panel, 'Comment').click();
    await saved(page);
    const [cards, logo] = await admin.read('/tasks');
    hasFields(t, cards, {
      due_date: dayFromToday(3),
      start_date: dayFromToday(0),
      priority: 'urgent',
      fields: { grosse: 'large' },
      blocked_by: [logo.id],
    });

    await button(panel, 'Close').click();
    await goTo(page, 'Today');
    await main.getByText('blocked').waitFor();
    await link(main, 'client').click();
    await becomes(t, titlesIn(main), ['Print cards'], 'a tag leads to its tasks');
    await main.getByLabel('Which tasks').fill('blokced');
    await main.getByText('The nearest is blocked').waitFor();
    await main.getByLabel('Which tasks').fill('blocked');
    await main.getByLabel('Share it').check();
    await enter(main.getByLabel('Name'), 'Stuck');
    await page.getByRole('heading', { name: 'Stuck' }).waitFor();

    const theirs = await open(t, member, `/w/${id}/today`, options);
    await goTo(theirs, 'Stuck 1');
    await becomes(t, titlesIn(theirs), ['Print cards'], 'a shared view reaches a colleague');
    t.equal(await button(theirs, 'Delete view').count(), 0);
    await goTo(theirs, 'Notifications 2');
    await link(theirs, `${admin.username} mentioned you in: Print cards`).click();
    await theirs.getByLabel('Comments').getByText('Please check').waitFor();
    await becomes(t, async () => (await member.read('/notifications')).unread_count, 1);
    t.equal(await button(theirs, 'Delete').count(), 0, "a member is not offered to delete another's task");

    await link(page, 'Print cards').click();
    await button(page, 'Delete').click();
    await goTo(page, 'Trash');
    await button(page, 'Restore Print cards').click();
    await main.getByText('Nothing here').waitFor();
    await saved(page);
    t.strictSame(await admin.titles(), ['Print cards', 'Get the logo']);
  });
}

t.test('a private project has members and a guest, who is offered only what they may do', async (t) => {
  const { id, admin, member } = await createTeam(api);
  const outsider = await api.signUp();
  const [page, colleague] = [await open(t, admin, `/w/${id}/today`), await open(t, member, `/w/${id}/today`)];
  await enter(page.getByLabel('New project'), 'Payroll');
  await page.getByRole('heading', { name: 'Payroll' }).waitFor();
  await enter(page.getByLabel('New task'), 'Salaries');
  const inSidebar = colleague.getByRole('link', { name: 'Payroll' });
  await inSidebar.waitFor();
  await link(page, 'Members').click();
  await page.getByLabel('Private').check();
  await inSidebar.waitFor({ state: 'detached' });

  await page.getByLabel('Person').selectOption(member.username);
  await page.getByLabel('Their role').selectOption('commenter');
  await button(page, 'Add to the project').click();
  await inSidebar.click();
  await link(colleague, 'Salaries').click();
  await colleague.getByLabel('New comment').waitFor();
  await becomes(t, () => colleague.getByLabel('Title').isDisabled(), true, 'a commenter cannot edit');

  await enter(page.getByLabel('Email'), outsider.email);
  const invitation = /http\S+/.exec(await page.locator('output').textContent())[0];
  const guest = await open(t, outsider, '/');
  await guest.goto(invitation);
  await guest.getByText('invited to “Team”, as guest').waitFor();
  await button(guest, 'Join the workspace').click();
  await goTo(guest, 'Payroll');
  await enter(guest.getByLabel('New task'), 'Invoice');
  await becomes(t, titlesIn(colleague.getByRole('main')), ['Invoice', 'Salaries']);
  const offered = await guest.getByRole('navigation').locator('a bdi, input').allTextContents();
  t.strictSame(offered, [
    'Today',
    'Upcoming',
    'Logbook',
    'Notifications',
    'Payroll',
    'New view',
    'People',
    'Trash',
    'Your address',
  ]);
});

t.test('an admin invites, revokes, changes a role and removes, and a member can only leave', async (t) => {
  const { id, admin, member, viewer } = await createTeam(api);
  const [page, theirs] = [await open(t, admin, `/w/${id}/people`), await open(t, member, `/w/${id}/people`)];
  page.on('dialog', (question) => question.accept());
  await enter(page.getByLabel('Email'), 'newcomer@example.com');
  await button(page, 'Revoke newcomer@example.com').click();
  await page.getByRole('heading', { name: 'Invited' }).waitFor({ state: 'detached' });
  t.strictSame((await admin.read(`/workspaces/${id}/invitations`)).data, []);

  await page.getByLabel(`Role of ${viewer.username}`).selectOption('member');
  await becomes(t, () => theirs.getByLabel('Members').getByText('member', { exact: true }).count(), 2);
  t.strictSame(await theirs.getByRole('main').getByRole('button').allTextContents(), ['Leave', 'Add']);
  t.equal(await button(page, 'Leave').count(), 0, 'the last admin cannot leave');
  await button(page, `Remove ${member.username}`).click();
  await theirs.getByRole('heading', { name: 'You are not in this workspace' }).waitFor();
  await link(theirs, 'Go to your own').click();
  await t.resolves(theirs.waitForURL(`${url}/today`));
});
