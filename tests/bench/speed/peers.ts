// Taskwright beside other ways of serving the large team's tasks.
import { startFastApi } from '../peers/fastapi.ts';
import { startPostGraphile } from '../peers/postgraphile.ts';
import { peakMemory } from '../rig.ts';
import { inWords, setting } from '../settings.ts';
import { mix } from '../team/mix.ts';
import * as ask from '../team/requests.ts';
import { assertAgreement } from './agreement.ts';
import { printTable } from './measure.ts';
import { chosen, compareRates } from './rates.ts';

const SECONDS = setting('SECONDS_EACH', 2);
const REQUESTS = 10_000;
const COMPARED = 60;

const BESIDE_POSTGRAPHILE = {
  'First page of pending tasks': ask.pendingPage,
  "A project's pending tasks, by age": ask.projectByAge,
  "A project's pending tasks, by title": ask.projectByTitle,
};

/** Writes come last, because the two take different numbers of them and then hold different rows. */
const BESIDE_FASTAPI = {
  'First page': ask.firstPage,
  'First page of pending tasks': ask.pendingPage,
  "Today's list": ask.dueToday,
  'A project by priority, then due': ask.projectByPriority,
  'One tag': ask.oneTag,
  'A common word': ask.commonWord,
  'A rare word': ask.rareWord,
  'Skipping 90% of the tasks': ask.deepPage,
  'Get one': ask.getOne,
  // These two patch different tasks, so that each begins with rows on which the servers agree.
  'The mix': (team, count) => mix(withHalfOfPending(team, 0), count),
  'Patch: complete or reopen': (team, count) => ask.complete(withHalfOfPending(team, 1), count),
  Create: ask.create,
};

const withHalfOfPending = (team, half) => ({
  ...team,
  pending: team.pending.filter((_, n) => n % 2 === half),
});

async function measureBeside(startPeer, works, { rig, ours, large }) {
  if (chosen(works).length === 0) return [];
  const peer = await startPeer(rig, ours.url);
  const results = [];
  for (const [work, requestsOf] of chosen(works)) {
    const requests = requestsOf(large, REQUESTS);
    await assertAgreement(ours, peer, requests.slice(0, COMPARED));
    const sides = [ours, peer].map((server) => ({ server, requests, sent: COMPARED }));
    // The mix needs longer rounds to meet all of its kinds and values.
    const seconds = work === 'The mix' ? 3 * SECONDS : SECONDS;
    results.push({ Work: work, ...(await compareRates(rig, sides, seconds)) });
  }
  await peer.stop();
  printTable(`Requests a second among ${inWords(large.size)} tasks, beside ${peer.versions}`, results);
  return results.map((row) => [row.Work, row['Times as fast']]);
}

/** Returns the ratios, for the chart. */
export async function measurePeers(scene) {
  const postGraphile = await measureBeside(startPostGraphile, BESIDE_POSTGRAPHILE, scene);
  const fastApi = await measureBeside(startFastApi, BESIDE_FASTAPI, scene);
  console.log(`\nPeak memory of the API process: ${peakMemory(scene.ours.pid)} MB`);
  return {
    'Times the requests a second of FastAPI': fastApi,
    'Times the requests a second of PostGraphile': postGraphile,
  };
}
