import t from 'tap';
import { apiAt, PASSWORD } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { until } from '../support/until.ts';
import { button, startBrowser } from './support/browser.ts';

const { address } = await startService(t, { DATABASE_URL: await createDatabase(t) });
const browser = await startBrowser(t);

t.test('Authorize and "Try it out" work on the docs page', async (t) => {
  const { username } = await apiAt(address).signUp();
  const page = await browser.newPage();
  await page.goto(`${address}/docs`);
  await page.locator('.auth-wrapper .authorize').click();
  const form = page.locator('.auth-container', { has: page.locator('#oauth_username') });
  await form.locator('#oauth_username').fill(username);
  await form.locator('#oauth_password').fill(PASSWORD);
  await form.locator('button.authorize').click();
  await page.getByText('Authorized', { exact: true }).waitFor();
  await page.locator('.close-modal').click();

  const operation = page.locator('.opblock[id$="-getMe"]');
  // Of a long list, Swagger UI draws only the part that is near the screen.
  await until(async () => (await operation.count()) > 0 || (await page.mouse.wheel(0, 300)));
  await operation.locator('.opblock-summary-control').click();
  await button(operation, 'Try it out').click();
  await button(operation, 'Execute').click();
  const answer = operation.locator('.live-responses-table .response');
  t.match(await answer.locator('.response-col_status').textContent(), '200');
  t.match(await answer.textContent(), username);
});
