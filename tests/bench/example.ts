// Times the example app and the SDK's store in Chromium, from a person's action to the frame that shows its result.
import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { button, startBrowser } from '../interop/support/browser.ts';
import { newPage, startExample } from '../interop/support/example.ts';
import { PASSWORD } from '../support/api.ts';
import { withRig } from './rig.ts';
import { inWords, LARGE, SMALL, setting } from './settings.ts';
import { call, median, printTable } from './speed/measure.ts';
import { withTeams } from './team/copies.ts';
import { COMMON_WORDS } from './text.ts';

const ROUNDS = setting('ROUNDS', 5);
const ROW = 'main .task';
const PENDING_ARE_IN = `.app:not([data-loaded=nothing]) ${ROW}`;
const ALL_ARE_IN = '.app[data-loaded=all]';

/** Each step starts from a newly loaded page, so no answer is remembered. Its result is when `until` shows. */
const stepsFor = ({ projects: [{ id }] }) => ({
  Inbox: { click: 'nav [href$=inbox]', until: ROW },
  Upcoming: { click: 'nav [href$=upcoming]', until: ROW },
  'The logbook and its chart': { click: 'nav [href$=logbook]', until: 'main:has(.bar) .task' },
  'The largest project': { click: `nav [href$="${id}"]`, until: ROW },
  "A task's details": { from: 'inbox', click: `${ROW} > a`, until: 'dialog .fields' },
  'A search for a common word': { type: '[type=search]', until: ROW },
  'Completing a task on the board': {
    from: `projects/${id}/board`,
    click: `${ROW} > input`,
    until: '.toasts div',
  },
});

const listsFor = ({ projects: [{ id }], people }) => ({
  'Due by today, all of them': { filter: 'not completed and due <= today', sort: ['due_local'] },
  'Every pending task, in manual order': { filter: 'not completed', sort: ['position'] },
  "The largest project's pending tasks, by title": {
    filter: `not completed and project_id = "${id}"`,
    sort: ['title'],
  },
  "One person's, with `or`, by priority": {
    filter: `not completed and assignee_id = "${people[1].id}" and (overdue or priority >= "high")`,
    sort: ['-priority', 'due'],
  },
  'The newest 50 of all': { limit: 50 },
  'The last 50 completed': { filter: 'completed', sort: ['-completed_at'], limit: 50 },
  'The first 50 of all, by title': { sort: ['title'], limit: 50 },
  'A common word in all, 50': { filter: `text ~ "${COMMON_WORDS[0]}"`, limit: 50 },
  'A word that none has, in the pending': { filter: 'not completed and text ~ "nosuchword"', limit: 50 },
  'A word that none has, in all': { filter: 'text ~ "nosuchword"', limit: 50 },
  'All tasks, without a limit': {},
});

/** The time, on the clock that all pages share, of the first frame in which a selector matches. */
const whenShown = (page, selector) =>
  page.evaluate(async (selector) => {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    // The frame is drawn after its callbacks.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return { sinceLoad: performance.now(), time: Date.now() };
  }, selector);

await withRig(
  (rig) =>
    withTeams(rig, async ({ ours, small, large }) => {
      const t = { ...rig, error: assert.ifError };
      const { url } = await startExample(t, { API_URL: ours.address });
      const browser = await startBrowser(t);
      const [steps, lists] = [{}, {}];
      for (const team of [small, large]) {
        const home = `${url}/w/${team.people[0].workspace}`;
        const note = (Step, times) => {
          steps[Step] = { Step, ...steps[Step], [`${inWords(team.size)} tasks`]: median(times) };
        };
        const record = async (name, measure) => {
          const times = [];
          for (let round = 0; round < ROUNDS; round++) times.push(await measure(round));
          note(name, times);
        };

        let page = null;
        const firstSyncs = [];
        for (let round = 0; round < Math.min(ROUNDS, 3); round++) {
          await page?.context().close();
          page = await newPage(t, browser, { serviceWorkers: 'allow' });
          firstSyncs.push(await timeFirstSync(page, home, team));
        }
        for (const [n, name] of [
          'its first tasks show',
          'all pending tasks are in',
          'all tasks are in',
        ].entries())
          note(
            `A first sign-in, until ${name}`,
            firstSyncs.map((times) => times[n]),
          );

        await page.context().setOffline(true);
        await record('A reload with no network, until Today shows', () =>
          timeLoad(page, home, PENDING_ARE_IN),
        );
        await record('The same, until all tasks are in', () => timeLoad(page, home, ALL_ARE_IN));
        await page.context().setOffline(false);
        for (const [name, step] of Object.entries(stepsFor(team)))
          await record(name, (round) =>
            timeStep(page, home, step, COMMON_WORDS[round % COMMON_WORDS.length]),
          );
        await record("A colleague's new task shows", (round) =>
          timeLiveUpdate(page, home, ours, team, round),
        );
        if (team === large) Object.assign(lists, await timeLists(page, url, ours, team));
        await page.context().close();
      }
      printTable(`Median ms among ${inWords(SMALL)} tasks and ${inWords(LARGE)}`, Object.values(steps));
      printTable(`The store's lists among ${inWords(LARGE)} tasks, in ms`, Object.values(lists));
    }),
  process.env.BENCH_DIR,
);

/** From the click on "Sign in", in a new profile. */
async function timeFirstSync(page, home, { people }) {
  await page.goto(`${home}/today`);
  await page.getByLabel('Username or email').fill(people[0].username);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.evaluate(() => navigator.serviceWorker.ready);
  const reloaded = page.waitForEvent('framenavigated');
  const start = await button(page, 'Sign in').evaluate((element) => element.click() ?? Date.now());
  await reloaded;
  const times = [];
  for (const selector of [ROW, PENDING_ARE_IN, ALL_ARE_IN])
    times.push((await whenShown(page, selector)).time - start);
  return times;
}

async function timeLoad(page, home, until) {
  await page.goto(`${home}/today`, { waitUntil: 'commit' });
  const { sinceLoad } = await whenShown(page, until);
  await whenShown(page, ALL_ARE_IN);
  return sinceLoad;
}

async function settleAt(page, url) {
  await page.goto(url);
  await whenShown(page, ALL_ARE_IN);
  await page.waitForTimeout(300);
}

async function timeStep(page, home, { from = 'people', ...step }, word) {
  await settleAt(page, `${home}/${from}`);
  return page.evaluate(
    async ([{ click, type, until }, word]) => {
      const start = performance.now();
      if (click) document.querySelector(click).click();
      if (type) {
        document.querySelector(type).focus();
        document.execCommand('insertText', false, word);
      }
      do {
        await new Promise(requestAnimationFrame);
        if (performance.now() - start > 30_000) throw new Error(`${until} never showed.`);
      } while (!document.querySelector(until));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    },
    [step, word],
  );
}

async function timeLiveUpdate(page, home, server, { people }, round) {
  await settleAt(page, `${home}/inbox`);
  const title = `News ${round}`;
  const start = performance.now();
  await Promise.all([
    page.waitForFunction((title) => document.querySelector('.task > a')?.textContent === title, title),
    call(server, { user: people[1], method: 'POST', path: '/tasks', body: JSON.stringify({ title }) }),
  ]);
  return performance.now() - start;
}

/** The store alone, on the app's own database. An edit before each call keeps it from remembering the answer. */
async function timeLists(page, url, server, team) {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from 'taskwright/client'; export * from 'taskwright/client/store'",
      resolveDir: '.',
    },
    bundle: true,
    globalName: 'sdk',
    write: false,
  });
  const [{ id, token, workspace }] = team.people;
  // A mailed link's page opens no store.
  await page.goto(`${url}/#email=none`);
  await page.addScriptTag({ content: outputFiles[0].text });
  return page.evaluate(
    async ([queries, options, name]) => {
      const store = await sdk.createStore({
        client: sdk.createClient(options),
        storage: sdk.indexedDbStorage(name),
      });
      await store.synced();
      const [task] = store.tasks({ filter: 'not completed', limit: 1 });
      const rows = {};
      for (const [List, query] of Object.entries(queries)) {
        const times = [];
        let Tasks = 0;
        for (let round = 0; round < 10; round++) {
          await store.updateTask(task.id, { description: `${List} ${round}` });
          await store.synced();
          const start = performance.now();
          Tasks = store.tasks({ ...query, tz: 'Europe/Berlin' }).length;
          times.push(performance.now() - start);
        }
        const [first, ...later] = times;
        rows[List] = { List, Tasks, 'First call': first, 'Median of 9 more': later.sort((a, b) => a - b)[4] };
      }
      return rows;
    },
    [listsFor(team), { baseUrl: server.address, token, workspace }, `${id} ${workspace}`],
  );
}
