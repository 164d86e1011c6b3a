// Times the manual's table of screens in a small workspace and a large one, and what `q` adds to a write.
import { addDays, mondayOf } from '../../src/lib/time/zones.ts';
import { requestFor, SCREENS } from '../docs/screens.ts';
import { withRig } from './rig.ts';
import { inWords, LARGE, SMALL, setting } from './settings.ts';
import { call, medianTimes, printTable } from './speed/measure.ts';
import { withTeams } from './team/copies.ts';
import { daysAgo } from './team/tasks.ts';
import { seededRandom, taskText } from './text.ts';

const SECONDS = setting('SECONDS_EACH', 3);
const random = seededRandom(5);

await withRig(
  (rig) =>
    withTeams(rig, async ({ ours, small, large }) => {
      await measureScreens(ours, [small, large]);
      await measureWrites(ours, large.people[0]);
    }),
  process.env.BENCH_DIR,
);

async function measureScreens(server, teams) {
  const viewers = [];
  for (const team of teams) viewers.push({ user: team.people[0], values: await valuesOf(server, team) });
  const results = [];
  for (const screen of SCREENS.keys()) {
    const calls = viewers.map(
      ({ user, values }) =>
        () =>
          call(server, { user, path: requestFor(screen, values) }),
    );
    const [small, large] = await medianTimes(calls, { seconds: SECONDS });
    results.push({
      Screen: screen,
      [`${inWords(SMALL)} tasks`]: small,
      [`${inWords(LARGE)} tasks`]: large,
      Ratio: large / small,
    });
  }
  printTable('Median ms of each screen', results);
}

/** What the manual's `$` words stand for. The project is the largest, and the person the busiest. */
async function valuesOf(server, { projects, people, pending }) {
  const month = `${daysAgo(0).slice(0, 8)}01`;
  const values = {
    PROJECT: projects[0].id,
    OTHER_PROJECT: projects[1].id,
    USER: people[0].id,
    OTHER_USER: people[1].id,
    TASK: pending[0].id,
    OTHER_TASK: pending[1].id,
    MONDAY: mondayOf(daysAgo(0)),
    MONTH: month,
    NEXT_MONTH: `${addDays(month, 31).slice(0, 8)}01`,
  };
  const path = requestFor('A board, or a project with headings', values);
  const columns = (await call(server, { user: people[0], path })).json().data;
  return { ...values, CURSOR: columns.find(({ next_cursor }) => next_cursor).next_cursor };
}

/** Each pair has texts of the same kind, of which only the second needs its loose form stored and indexed. */
async function measureWrites(server, user) {
  const inScript = (letters) => (text) =>
    text.replace(/[a-z]/gi, (letter) => letters[letter.charCodeAt(0) % letters.length]);
  const pairs = {
    'English, with a curly apostrophe': [(text) => `é${text}`, (text) => `’${text}`],
    'Greek, beside Russian': [inScript('абвгдежзийклмнопрстуфхцч'), inScript('αάβγδεέζηθιίκλμνξοόπρστυ')],
  };
  const results = [];
  for (const [kind, styles] of Object.entries(pairs)) {
    for (const count of [1, 500]) {
      const calls = styles.map((style) => () => {
        const tasks = Array.from({ length: count }, () => taskText(random)).map(({ title, description }) => ({
          title: style(title),
          description: description && style(description),
        }));
        return call(server, {
          user,
          method: 'POST',
          path: '/tasks/bulk-create',
          body: JSON.stringify({ tasks }),
        });
      });
      const [plain, loose] = await medianTimes(calls, { most: 500, seconds: 2 * SECONDS });
      results.push({
        Text: kind,
        Tasks: count,
        'Without a loose form': plain,
        'With one': loose,
        Ratio: loose / plain,
      });
    }
  }
  printTable(`Median ms to create tasks among ${inWords(LARGE)}`, results);
}
