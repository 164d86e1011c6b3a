// Today's code beside the released commit, each on its own copy of the speed benchmark's data. Arguments name parts
// to run: lists, writes and rates.
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { run, urlOf, using } from '../support/database.ts';
import { inRelease } from '../upgrade/support/release.ts';
import { wanted } from './parts.ts';
import { ensureReleasedData, hasDatabase } from './released-data.ts';
import { withRig } from './rig.ts';
import { assertAgreement } from './speed/agreement.ts';
import { startTaskwright } from './speed/contenders.ts';
import { daysAgo, loadUsers } from './speed/dataset.ts';
import { call, inTurns, median, medianTimes, printTable, round, throughput } from './speed/measure.ts';
import { measureWriteTimes } from './speed/writes.ts';
import { seededRandom, taskText, VOCABULARY } from './text.ts';

const ROUNDS = 5;
const SECONDS = 8;

/** Between them, these take every strategy that a list's plan can have. */
const FILTERED_LISTS = [
  '/tasks?skip=500',
  '/tasks?tag=tag00',
  '/tasks?tag=tag29&sort_by=title',
  `/tasks?due_from=${daysAgo(360)}&due_before=${daysAgo(330)}`,
  '/tasks?search=review',
  `/tasks?search=${VOCABULARY[600]}`,
  '/tasks?search=zeppelin',
  '/v2/tasks?sort=-priority&sort=due&completed=false',
  '/v2/tasks?priority=urgent&include_total=true',
];

await withRig(async (rig) => {
  if (!(await hasDatabase(rig, 'today'))) await writeData(rig);
  const users = await using(urlOf('today'), loadUsers);
  const ours = await startTaskwright(rig, { DATABASE_URL: urlOf('today') });
  const baseline = await startTaskwright(
    rig,
    { DATABASE_URL: urlOf('released') },
    inRelease('bin/taskwright.js'),
  );
  // Lists come first, because the two take different numbers of writes and then answer differently.
  if (wanted('lists')) await measureLists(users, [ours, baseline]);
  if (wanted('writes')) await measureWriteTimes({ users, ours, baseline });
  if (wanted('rates')) await measureRates(rig, users, [ours, baseline]);
}, process.env.BENCH_DIR);

async function writeData(rig) {
  await ensureReleasedData(rig);
  await run(rig.url, 'create database today template released');
  await using(urlOf('today'), migrate);
  await run(urlOf('today'), 'vacuum analyze');
  await run(rig.url, 'checkpoint');
}

async function measureLists([large, small], servers) {
  const results = [];
  for (const path of ['/tasks', '/tasks?sort_by=due&completed=false', '/tasks/stats', ...FILTERED_LISTS]) {
    for (const [size, user] of Object.entries({ '100,000': large, '1,000': small })) {
      const request = { user, path };
      await assertAgreement(path, servers, request, (answer) => answer.data ?? answer);
      const calls = servers.map((server) => () => call(server, request));
      const [own, released] = await medianTimes(calls, { most: 1000, seconds: 3 });
      results.push({
        Request: path,
        Tasks: size,
        Taskwright: own,
        Baseline: released,
        'Times as fast': released / own,
      });
    }
  }
  printTable('Median ms of lists, with the release as the baseline', results);
}

async function measureRates(rig, [, ...users], servers) {
  const random = seededRandom(9);
  const write = (user, method, path, body) => ({ user, method, path, body: JSON.stringify(body) });
  const tasks = [];
  for (const user of users) {
    const oldest = (await call(servers[0], { user, path: '/tasks?order=asc' })).json();
    tasks.push(...oldest.map(({ id }, place) => ({ user, id, place })));
  }
  // Requests that follow each other then go to different workspaces.
  tasks.sort((a, b) => a.place - b.place);

  const works = {
    'First page': () => users.map((user) => ({ user, path: '/tasks' })),
    'Filtered lists': () =>
      FILTERED_LISTS.flatMap((_, shift) =>
        users.map((user, n) => ({ user, path: FILTERED_LISTS[(n + shift) % FILTERED_LISTS.length] })),
      ),
    Retitle: () =>
      tasks.map(({ user, id }) => write(user, 'PATCH', `/tasks/${id}`, { title: taskText(random).title })),
    Create: () => tasks.map(({ user }) => write(user, 'POST', '/tasks', taskText(random))),
  };
  const results = [];
  for (const [work, requestsFor] of Object.entries(works)) {
    // Both get the same requests in a turn.
    const requests = Array.from({ length: ROUNDS + 1 }, requestsFor);
    const [own, released] = await inTurns(servers, ROUNDS, (server, turn) =>
      throughput(rig, server, requests[turn], SECONDS),
    );
    const summary = (each) =>
      `${round(median(each))} (${round(Math.min(...each))} to ${round(Math.max(...each))})`;
    results.push({
      Work: work,
      Taskwright: summary(own),
      Baseline: summary(released),
      'Times as fast': median(own) / median(released),
    });
  }
  printTable('Requests a second: the median round, and the range', results);
}
