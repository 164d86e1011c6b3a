// The simplest requests, spread over the 900 small workspaces of the million tasks.
// Kept databases have taken unequal writes, so no answers are compared.
import { setTimeout } from 'node:timers/promises';
import { run, urlOf, using } from '../../support/database.ts';
import { loadUsers } from '../million.ts';
import { ensureUpgradedData, RELEASED, release } from '../released-data.ts';
import { peakMemory } from '../rig.ts';
import { setting } from '../settings.ts';
import { startTaskwright } from '../speed/contenders.ts';
import { call, medianTimes, printTable } from '../speed/measure.ts';
import { chosen, compareRates } from '../speed/rates.ts';
import * as ask from '../team/requests.ts';
import { untilIndexed, vacuum } from '../team/settle.ts';

/** Longer than the 4 seconds for which the service trusts a token, or every round would begin and end cold. */
const SECONDS = setting('SECONDS_EACH', 5);
const TOKEN_CACHE_MS = 4000;
const REQUESTS = 36_000;
const MOST_ALONE = 500;

const WORKS = {
  'First page': ({ people }) => people.map((user) => ({ user, path: '/tasks' })),
  'Get one': ({ pending }) => pending.map(({ id, user }) => ({ user, path: `/tasks/${id}` })),
  Retitle: ask.retitle,
  'Complete or reopen': ask.complete,
  Create: ask.create,
};

/** The oldest pending tasks of each workspace, in an order that goes from one workspace to the next. */
async function usersAndTasks(url) {
  const [, ...people] = await using(url, loadUsers);
  const owners = new Map(people.map((user) => [user.workspaceId, user]));
  const rows = await run(
    url,
    `select workspaces.id as workspace, oldest.id from workspaces, lateral (
      select id, row_number() over (order by created_at, id) as place from tasks
      where workspace_id = workspaces.id and not completed order by created_at, id limit 20
    ) as oldest order by place, workspace`,
  );
  const pending = rows.map(({ workspace, id }) => ({ id, user: owners.get(workspace) }));
  return { people, pending: pending.filter(({ user }) => user) };
}

async function startOn(rig, database, command = undefined) {
  const server = await startTaskwright(rig, { DATABASE_URL: urlOf(database) }, command);
  await untilIndexed(server.url);
  await vacuum(server.url);
  return { server, data: await usersAndTasks(server.url) };
}

async function timesAlone(sides) {
  // Otherwise only the server that had the last round would still trust its tokens.
  await setTimeout(TOKEN_CACHE_MS);
  const calls = sides.map(
    (side) => () => call(side.server, side.requests[side.sent++ % side.requests.length]),
  );
  const [own, released] = await medianTimes(calls, { most: MOST_ALONE, seconds: SECONDS / 2 });
  return { Taskwright: own, Release: released, 'Times as fast': released / own };
}

export async function measureBasics(rig) {
  await ensureUpgradedData(rig);
  const both = await Promise.all([startOn(rig, 'today'), startOn(rig, RELEASED, release.command)]);

  const [rates, times] = [[], []];
  for (const [work, requestsOf] of chosen(WORKS)) {
    const sides = both.map(({ server, data }) => ({ server, requests: requestsOf(data, REQUESTS), sent: 0 }));
    rates.push({ Work: work, ...(await compareRates(rig, sides, SECONDS)) });
    times.push({ Work: work, ...(await timesAlone(sides)) });
  }
  printTable('Requests a second', rates);
  printTable('Median ms of one request at a time', times);
  const [own, released] = both.map(({ server }) => peakMemory(server.pid));
  console.log(`\nPeak memory of the API process: ${own} MB, and ${released} MB in release ${release.number}`);
}
