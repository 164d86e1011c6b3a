import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { apiAt, PASSWORD } from '../../support/api.ts';
import { environment, startService } from '../../support/cli.ts';
import { createDatabase } from '../../support/database.ts';
import { freePort } from '../../support/free-port.ts';
import { until } from '../../support/until.ts';
import { button, startBrowser } from './browser.ts';

/** Ahead of UTC by a part of an hour, so that a day or time that is read in the wrong zone shows. */
export const TZ = 'Australia/Darwin';

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

/** Runs what `make example` runs. `printed()` is all its output so far. */
export async function startExample(t, env) {
  const child = spawn(process.execPath, ['--import=tsx', 'examples/web/serve.ts'], {
    env: environment({ EXAMPLE_PORT: String(await freePort()), ...env }),
  });
  let output = '';
  // Its service shares the output, so that closes only when both have ended.
  const closed = once(child, 'close');
  const stop = () => child.kill() && closed;
  t.teardown(stop);
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const address = /The example is at (\S+)\/\n/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`The example ended: ${output}`)));
  });
  return { url, stop, printed: () => output };
}

/** The app and a service of its own, which a test can stop and start again. */
export async function startApp(t) {
  const env = { DATABASE_URL: await createDatabase(t), PORT: String(await freePort()) };
  let service = await startService(t, env);
  const [{ url }, browser] = await Promise.all([
    startExample(t, { API_URL: service.address }),
    startBrowser(t),
  ]);
  return {
    url,
    api: apiAt(service.address),
    /** Signs in from a new browser profile. */
    async open(t, user, path = '/inbox', options = {}) {
      const page = await newPage(t, browser, options);
      await page.goto(url + path);
      await signIn(page, user.username);
      return page;
    },
    stopService: () => service.stop('SIGKILL'),
    async restartService() {
      service = await startService(t, env);
    },
  };
}

/** An uncaught error in any of the profile's windows fails the test. A service worker would hide requests from `route`. */
export async function newPage(t, browser, options = {}) {
  const context = await browser.newContext({
    timezoneId: TZ,
    locale: 'en-GB',
    serviceWorkers: 'block',
    ...options,
  });
  context.on('weberror', (thrown) => t.error(thrown.error()));
  t.teardown(() => context.close());
  return context.newPage();
}

export async function signIn(page, username, password = PASSWORD) {
  await page.getByLabel('Username or email').fill(username);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await button(page, 'Sign in').waitFor({ state: 'detached' });
  await page.getByRole('main').waitFor();
}

/** By the sidebar, which a narrow screen folds away. */
export async function goTo(page, name) {
  const menu = button(page, 'Menu');
  await page.locator('.app').waitFor();
  if (await menu.isVisible()) await menu.click();
  await page.getByRole('navigation').getByRole('link', { name }).click();
}

export async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

export const titlesIn = (scope) => () => scope.locator('.task > a').allTextContents();

/** Asserts that `read` comes to give the wanted value. */
export async function becomes(t, read, wanted, message) {
  let found = null;
  const matches = async () => {
    found = await read();
    return isDeepStrictEqual(found, wanted);
  };
  await until(matches).catch(() => {});
  t.strictSame(found, wanted, message);
}

/** Waits until the service has every edit that was made in this browser. */
export const saved = (page) =>
  page.evaluate(async () => {
    // Quick add asks the service first, and until then there is no edit.
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (!document.querySelector('[data-unsent="0"]') || document.querySelector('form[aria-busy=true]'));
  });

export const dayFromToday = (days) =>
  new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv', { timeZone: TZ });
