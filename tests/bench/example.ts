// Times the example app in Chromium, from a person's action to the frame that shows its result.
import assert from 'node:assert/strict';
import { startBrowser } from '../interop/support/browser.ts';
import { newPage, signIn, startExample } from '../interop/support/example.ts';
import { withRig } from './rig.ts';
import { inWords, LARGE, SMALL, setting } from './settings.ts';
import { call, median, printTable } from './speed/measure.ts';
import { withTeams } from './team/copies.ts';
import { COMMON_WORDS } from './text.ts';

const ROUNDS = setting('ROUNDS', 9);
const ROW = 'main .task';

/** Each step starts from a newly loaded page, so nothing comes from the app's cache. Its result is when `until` shows. */
const stepsFor = ({ projects: [{ id }] }) => ({
  'Loading the app, with Today and the counts': { from: 'today', until: `.app:has(nav small) ${ROW}` },
  Inbox: { click: 'nav [href$=inbox]', until: ROW },
  Upcoming: { click: 'nav [href$=upcoming]', until: ROW },
  'The logbook and its chart': { click: 'nav [href$=logbook]', until: 'main:has(.bar) .task' },
  'The largest project': { click: `nav [href$="${id}"]`, until: ROW },
  "A task's details and subtasks": { from: 'inbox', click: `${ROW} > a`, until: 'dialog :is(.empty, .task)' },
  'A search for a common word': { type: '[type=search]', until: ROW },
  'Completing a task on the board': {
    from: `projects/${id}/board`,
    click: `${ROW} > input`,
    until: '.toasts div',
  },
});

await withRig(
  (rig) =>
    withTeams(rig, async ({ ours, small, large }) => {
      const t = { ...rig, error: assert.ifError };
      const { url } = await startExample(t, { API_URL: ours.address });
      const browser = await startBrowser(t);
      const results = {};
      for (const team of [small, large]) {
        const page = await newPage(t, browser);
        await page.goto(url);
        await signIn(page, team.people[0].username);
        const home = `${url}/w/${team.people[0].workspace}`;
        const record = async (name, measure) => {
          const times = [];
          for (let round = 0; round < ROUNDS; round++) times.push(await measure(round));
          results[name] = { Step: name, ...results[name], [`${inWords(team.size)} tasks`]: median(times) };
        };
        for (const [name, step] of Object.entries(stepsFor(team)))
          await record(name, (round) =>
            timeStep(page, home, step, COMMON_WORDS[round % COMMON_WORDS.length]),
          );
        await record("A colleague's new task shows", (round) =>
          timeLiveUpdate(page, home, ours, team, round),
        );
        await page.context().close();
      }
      printTable(`Median ms among ${inWords(SMALL)} tasks and ${inWords(LARGE)}`, Object.values(results));
    }),
  process.env.BENCH_DIR,
);

async function settleAt(page, url) {
  await page.goto(url);
  await page.locator('nav small').first().waitFor();
  await page.waitForTimeout(700);
}

async function timeStep(page, home, { from = 'people', ...step }, word) {
  if (step.click || step.type) await settleAt(page, `${home}/${from}`);
  else await page.goto(`${home}/${from}`, { waitUntil: 'commit' });
  return page.evaluate(
    async ([{ click, type, until }, word]) => {
      const start = click || type ? performance.now() : 0;
      if (click) document.querySelector(click).click();
      if (type) {
        document.querySelector(type).focus();
        document.execCommand('insertText', false, word);
      }
      do {
        await new Promise(requestAnimationFrame);
        if (performance.now() - start > 30_000) throw new Error(`${until} never showed.`);
      } while (!document.querySelector(until));
      // The frame is drawn after its callbacks.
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
