// The example as `make example` starts it: with its own service, demo account and mailbox.
import { join } from 'node:path';
import t from 'tap';
import { PASSWORD } from '../support/api.ts';
import { until } from '../support/until.ts';
import { button, link, startBrowser } from './support/browser.ts';
import { becomes, enter, newPage, signIn, startExample, titlesIn } from './support/example.ts';
import { temporaryFolder } from './support/tools.ts';

const env = { PORT: '0', DATA_DIR: join(temporaryFolder(t), 'data') };
const [example, browser] = await Promise.all([startExample(t, env), startBrowser(t)]);
const demoAccountOf = ({ printed }) => /Username: (\S+)\s+Password: (\S+)/.exec(printed()).slice(1);

async function visit(t, url = example.url) {
  const page = await newPage(t, browser);
  await page.goto(url);
  return page;
}

async function signUp(page, username) {
  await button(page, 'Create an account').click();
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Email').fill(`${username}@example.com`);
  await enter(page.getByLabel('New password'), PASSWORD);
  await page.getByRole('navigation').waitFor();
}

const mailedLink = (username, kind) =>
  until(
    () =>
      new RegExp(`Mail to ${username}@(?:(?!Mail to).)*?(http\\S+#${kind}=\\S+)`, 's').exec(
        example.printed(),
      )?.[1],
  );
const workspaceOf = (page) => () =>
  page.getByLabel('Workspace', { exact: true }).locator(':checked').textContent();

t.test('the demo account has tasks, and signing out reaches every window', async (t) => {
  const page = await visit(t);
  await page.getByLabel('Username').fill('nobody');
  await enter(page.getByLabel('Password'), 'wrong');
  t.match(await page.getByRole('alert').textContent(), /password/);

  await signIn(page, ...demoAccountOf(example));
  await page.getByRole('link', { name: 'Chores' }).click();
  await link(page, 'Pay the rent').waitFor();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await link(other, 'Pay the rent').waitFor();
  await button(page, 'Sign out').click();
  await button(other, 'Sign in').waitFor();
  await button(page, 'Sign in').waitFor();
  t.notMatch(await page.evaluate(() => JSON.stringify(localStorage)), 'tws_', 'the token is gone');
});

t.test('a forgotten password is set anew by the mailed link, which ends other sign-ins', async (t) => {
  const before = await visit(t);
  await signUp(before, 'forgetful');
  const page = await visit(t);
  await button(page, 'Forgot your password?').click();
  await enter(page.getByLabel('Email'), 'forgetful@example.com');
  await page.getByText('a link is on its way').waitFor();
  await page.goto(await mailedLink('forgetful', 'reset'));
  await enter(page.getByLabel('New password'), 'another long password');
  await page.getByRole('heading', { name: 'Your password is changed' }).waitFor();
  await link(page, 'Sign in with it').click();
  await signIn(page, 'forgetful', 'another long password');
  t.notMatch(page.url(), '#');
  await t.resolves(button(before, 'Sign in').waitFor());
});

t.test('invitations bring a new and an existing account into a workspace', async (t) => {
  const admin = await visit(t);
  await signUp(admin, 'founder');
  await admin.getByText('not confirmed').waitFor();
  await admin.goto(await mailedLink('founder', 'email'));
  await button(admin, 'Confirm').click();
  await link(admin, 'Go to your tasks').click();
  await link(admin, 'Your address').click();
  await t.resolves(admin.getByText('Your address is confirmed').waitFor());
  await link(admin, 'People').click();
  await enter(admin.getByLabel('New workspace'), 'Allotment');
  async function invite(username, role) {
    await admin.getByLabel(/^Role(?! of)/).selectOption(role);
    await enter(admin.getByLabel('Email'), `${username}@example.com`);
    return mailedLink(username, 'invitation');
  }

  const newcomer = await visit(t, await invite('newcomer', 'member'));
  await signUp(newcomer, 'newcomer');
  await becomes(t, workspaceOf(newcomer), 'Allotment');
  await enter(newcomer.getByLabel('New task'), 'Dig');

  const neighbour = await visit(t);
  await signUp(neighbour, 'neighbour');
  await button(neighbour, 'Sign out').click();
  await button(neighbour, 'Sign in').waitFor();
  await neighbour.goto(await invite('neighbour', 'viewer'));
  await neighbour.getByText('invited to “Allotment”, as viewer').waitFor();
  await signIn(neighbour, 'neighbour');
  await button(neighbour, 'Join the workspace').click();
  await link(neighbour, 'Dig').click();
  t.ok(await neighbour.getByLabel('Title').isDisabled(), 'a viewer cannot edit');
  t.equal(await neighbour.getByRole('button', { name: /^(Add|Delete|Complete|Comment)$/ }).count(), 0);

  await newcomer.getByLabel('Workspace', { exact: true }).selectOption({ index: 1 });
  await newcomer.waitForURL(`${example.url}/today`);
  await newcomer.getByText('Nothing here').first().waitFor();
  t.strictSame(await titlesIn(newcomer)(), [], "the personal workspace lacks the team's task");
});

t.test('a second start has the same demo account', async (t) => {
  await example.stop();
  const again = await startExample(t, env);
  t.strictSame(demoAccountOf(again), demoAccountOf(example));
  await signIn(await visit(t, again.url), ...demoAccountOf(again));
});
