// The filter language: how it scales, what it costs beside the parameters, and what it leaves for other requests.
import { peakMemory, percentile } from '../rig.ts';
import { inWords, LARGE, SMALL, setting } from '../settings.ts';
import { addCommentsAndMetadata, addHistory, addWorkspaces, ENTRIES_PER_TASK } from '../team/extras.ts';
import { daysAgo } from '../team/tasks.ts';
import { RARE_WORDS } from '../text.ts';
import { randomFilterShapes } from './filter-shapes.ts';
import { call, median, medianTimes, printTable } from './measure.ts';
import { chosen } from './rates.ts';
import { queryFor } from './shapes.ts';
import { measureSweep } from './sweep.ts';

const listIn = (server, team, shape) => () =>
  call(server, { user: team.people[0], path: `/v2/tasks?${queryFor(shape, team)}` });

const LONGER = { most: 600, seconds: 2, warmUps: 20 };

const SAME_LISTS = {
  'Pending tasks': ['completed=false', 'filter=not completed'],
  'Due by today': [
    `completed=false&due_before=${daysAgo(-1)}&sort=due`,
    'filter=not completed and due <= today&sort=due',
  ],
  'Mine, by due': [
    'completed=false&assignee_id={people.0}&sort=due',
    'filter=not completed and assignee_id = me&sort=due',
  ],
  'A project, without a tag': [
    'project_id={projects.0}&not_tag=tag1',
    'filter=project_id = "{projects.0}" and tag != "tag1"',
  ],
  'A tag, from high': ['tag=tag3&priority=high,urgent', 'filter=tag = "tag3" and priority >= "high"'],
  'A rare word': [`q=${RARE_WORDS[0]}`, `filter=text ~ "${RARE_WORDS[0]}"`],
};

async function measureBesideParameters({ ours, large }) {
  const rows = [];
  for (const [List, shapes] of Object.entries(SAME_LISTS)) {
    const [parameters, filter] = await medianTimes(
      shapes.map((shape) => listIn(ours, large, shape)),
      LONGER,
    );
    rows.push({ List, 'Ms by parameters': parameters, 'Ms by filter': filter, Ratio: filter / parameters });
  }
  printTable('The same list by parameters and by a filter', rows);
}

async function measureRareValues({ ours, small, large }) {
  const kinds = {
    'A rare word in comments': RARE_WORDS.slice(0, 8).map((word) => `filter=comment ~ "${word}"`),
    'A rare value in metadata': [1, 50, 200, 300].map((n) => `filter=metadata.ticket = "T-${n}"`),
  };
  const rows = [];
  for (const [Filter, shapes] of Object.entries(kinds)) {
    const times = [];
    for (const shape of shapes)
      times.push(await medianTimes([small, large].map((team) => listIn(ours, team, shape))));
    rows.push({
      Filter,
      [`Ms at ${inWords(SMALL)}`]: median(times.map(([ms]) => ms)),
      [`Ms at ${inWords(LARGE)}`]: median(times.map(([, ms]) => ms)),
      'Worst ratio': Math.max(...times.map(([smallMs, largeMs]) => largeMs / smallMs)),
    });
  }
  printTable('Rare values', rows);
}

const MY_LISTS = {
  'Newest first': '',
  'Mine, by due': 'filter=not completed and assignee_id = me&sort=due',
  'Mine, due by today': 'filter=not completed and assignee_id = me and due <= today&sort=due_local',
  'Overdue or urgent': 'filter=not completed and (overdue or priority = "urgent")&sort=-priority,due',
  'A tag, by title': 'filter=tag = "tag3"&sort=title',
  'Mine, with the total': 'filter=not completed and assignee_id = me&include_total=true',
  'A rare word': `filter=text ~ "${RARE_WORDS[0]}"`,
};

/** The user's own workspace, the large team's, and 23 small ones. The same list in one is that of a small one. */
async function measureMyTasks({ ours, large }) {
  const user = large.people[0];
  const [workspace] = await addWorkspaces(ours, user, 23, SMALL);
  const rows = [];
  for (const [List, query] of Object.entries(MY_LISTS)) {
    const calls = ['/v2/tasks', '/my/tasks'].map(
      (path) => () => call(ours, { user: { ...user, workspace }, path: `${path}?${query}` }),
    );
    const [one, all] = await medianTimes(calls, LONGER);
    rows.push({ List, 'Ms in one': one, 'Ms in 25': all, Ratio: all / one });
  }
  printTable('All of a person’s workspaces', rows);
}

/** Times ordinary lists in the small team, one at a time, for as long as `work` runs. */
export async function ordinaryTimesDuring({ ours, small }, work) {
  const lists = Object.values(SAME_LISTS).map(([shape]) => listIn(ours, small, shape));
  let isDone = false;
  const done = work().finally(() => {
    isDone = true;
  });
  const times = [];
  while (!isDone) for (const list of lists) times.push((await list()).ms);
  await done;
  return { 'Median ms': median(times), 'p99 ms': percentile(times, 0.99), 'Peak MB': peakMemory(ours.pid) };
}

/** As many searches as a filter may have, of which none can use an index or ends the test early. */
const COSTLIEST = `filter=${Array.from({ length: 50 }, (_, n) => `not comment ~ "e q${n}z"`).join(' and ')}&include_total=true&limit=100`;

/** What takes this process longest to read: times that must each be moved on the wall clock. */
const MOST_TIMES = `filter=${Array(5)
  .fill(`due in (${Array.from({ length: 90 }, (_, n) => `now-${n}h`)})`)
  .join(' or ')}&tz=Europe/Berlin`;

async function measureNeighbours(scene) {
  const { ours, small, large } = scene;
  const count = setting('FILTERS', 10_000);
  const different = [...new Set(randomFilterShapes(3, 2 * count))].slice(0, count);
  const each = (shapes) => async () => {
    for (const shape of shapes) await listIn(ours, small, shape)();
  };
  const works = {
    'Twenty filters, over and over': each(different.slice(0, count / 2).map((_, n) => different[n % 20])),
    [`${inWords(count)} different filters`]: each(different),
    'The twenty again': each(different.slice(0, count / 2).map((_, n) => different[n % 20])),
    'The filter with the most times, over and over': each(Array(200).fill(MOST_TIMES)),
    // Most of them wait in vain and get a 503.
    'The costliest filter, 32 at once in the large team': () =>
      Promise.allSettled(Array.from({ length: 32 }, listIn(ours, large, COSTLIEST))),
  };
  const rows = [];
  for (const [Beside, work] of Object.entries(works))
    rows.push({ Beside, ...(await ordinaryTimesDuring(scene, work)) });
  printTable('Ordinary lists', rows);
}

const HISTORY_FILTERS = {
  None: '',
  'A busy person': 'actor_id={people.0}',
  'A project that ended long ago': 'project_id={projects.4}',
  'An action that never took place': 'action=tasks.duplicated',
};

async function measureHistory(scene) {
  const { ours, large } = scene;
  await addHistory(ours, large);
  const rows = [];
  for (const [Filter, shape] of Object.entries(HISTORY_FILTERS)) {
    const read = () => call(ours, { user: large.people[0], path: `/history?${queryFor(shape, large)}` });
    const [Ms] = await medianTimes([read]);
    const others = await ordinaryTimesDuring(scene, () =>
      Promise.allSettled(Array.from({ length: 32 }, read)),
    );
    rows.push({
      Filter,
      Ms,
      'Another workspace beside 32, median ms': others['Median ms'],
      p99: others['p99 ms'],
    });
  }
  printTable(`A history of ${inWords(ENTRIES_PER_TASK * LARGE)} entries`, rows);
}

export async function measureFilters(scene) {
  await addCommentsAndMetadata(scene.ours, [scene.small, scene.large]);
  const works = {
    sweep: () => measureSweep(scene, randomFilterShapes),
    parameters: () => measureBesideParameters(scene),
    rare: () => measureRareValues(scene),
    neighbours: () => measureNeighbours(scene),
    history: () => measureHistory(scene),
    workspaces: () => measureMyTasks(scene),
  };
  for (const [, work] of chosen(works)) await work();
}
