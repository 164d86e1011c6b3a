import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import t from 'tap';
import { apiAt, PASSWORD } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';

const HTML = '<img src=x onerror="document.title=1"><b>Bold</b> &amp; <script>alert(1)</script>';

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser'].map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM || candidates.find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return path;
}

async function startExample(t, env) {
  const child = spawn(process.execPath, ['--import=tsx', 'examples/web/serve.ts'], {
    env: { PATH: process.env.PATH, EXAMPLE_PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  t.teardown(() => child.kill() && exited);
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.startsWith('The example')) return line.split(' ').at(-1);
  }
  throw new Error('The example did not start.');
}

const { address } = await startService(t, { DATABASE_URL: await createDatabase(t) });
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});
t.teardown(() => browser.close());
const context = await browser.newContext();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const counts = (page, text) => page.locator('#count').getByText(text, { exact: true }).waitFor();
const titles = (page) => page.locator('.title').allTextContents();

async function openTab(url, username) {
  const page = await context.newPage();
  await page.goto(url);
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(PASSWORD);
  return page;
}

t.test('the example works across origins, in two tabs', async (t) => {
  const user = await apiAt(address).signUp();
  for (let n = 1; n <= 10; n++)
    await user.create('/tasks', { title: n === 1 ? 'Visit the café' : `Chore ${n}` });
  const url = await startExample(t, { API_URL: address });
  const [first, second] = [await openTab(url, user.username), await openTab(url, user.username)];
  for (const tab of [first, second]) {
    await button(tab, 'Sign in').click();
    await counts(tab, '8 of 10');
  }
  await button(first, 'Load more').click();
  await counts(first, '10 of 10');

  await first.getByLabel('New task').fill(HTML);
  await button(first, 'Add').click();
  await counts(second, '8 of 11');
  t.equal((await titles(second))[0], HTML, 'the other tab shows the title as text');
  t.equal(await second.locator('#tasks :is(img, b, script)').count(), 0);

  await second.getByRole('checkbox').first().click();
  await first.getByRole('checkbox', { checked: true }).waitFor();
  await first.getByRole('img', { name: /1 completed/ }).waitFor();
  t.equal((await titles(first)).length, 11, 'a live update keeps what was loaded');

  await first.getByLabel('Show').selectOption('done');
  await counts(first, '1 of 1');
  t.strictSame(await titles(first), [HTML]);
  await second.getByLabel('Search').pressSequentially('cafe');
  await second.getByText('Visit the café').waitFor();
  t.strictSame(await titles(second), ['Visit the café']);

  await button(first, 'Sign out').click();
  await button(first, 'Sign in').waitFor();
});

t.test('the example starts an API of its own, shows refusals and creates accounts', async (t) => {
  const url = await startExample(t, { PORT: '0', DATABASE_URL: await createDatabase(t) });
  const page = await openTab(url, 'newcomer');
  await button(page, 'Sign in').click();
  await page.getByRole('alert').waitFor();
  await page.getByLabel('Email').fill('newcomer@example.com');
  await button(page, 'Create account').click();
  await t.resolves(counts(page, 'No tasks'));
  await page.close();
});

t.test('Authorize and "Try it out" work on the docs page', async (t) => {
  const { username } = await apiAt(address).signUp();
  const page = await context.newPage();
  await page.goto(`${address}/docs`);
  await page.locator('.auth-wrapper .authorize').click();
  const form = page.locator('.auth-container', { has: page.locator('#oauth_username') });
  await form.locator('#oauth_username').fill(username);
  await form.locator('#oauth_password').fill(PASSWORD);
  await form.locator('button.authorize').click();
  await page.getByText('Authorized', { exact: true }).waitFor();
  await page.locator('.close-modal').click();

  const operation = page.locator('.opblock[id$="-getMe"]');
  await operation.locator('.opblock-summary-control').click();
  await button(operation, 'Try it out').click();
  await button(operation, 'Execute').click();
  const answer = operation.locator('.live-responses-table .response');
  t.match(await answer.locator('.response-col_status').textContent(), '200');
  t.match(await answer.textContent(), username);
});
