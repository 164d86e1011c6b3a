// How much slower any query gets when its workspace grows.
import { percentile } from '../rig.ts';
import { inWords, LARGE, SMALL, setting } from '../settings.ts';
import { call, medianTimes, printTable } from './measure.ts';
import { queryFor, randomShapes } from './shapes.ts';

const SEED = setting('SEED', 1);
const SHAPES = setting('SHAPES', 400);
const TRIES = 5;
const SHOWN = 10;
const COLUMNS = [`Ms at ${inWords(SMALL)}`, `Ms at ${inWords(LARGE)}`, 'Ratio'];

async function timeShapes({ ours, small, large, person = 0 }, shapes) {
  const rows = [];
  for (const shape of shapes) {
    const calls = [small, large].map(
      (team) => () => call(ours, { user: team.people[person], path: `/v2/tasks?${queryFor(shape, team)}` }),
    );
    const [smallMs, largeMs] = await medianTimes(calls, { warmUps: 0, least: TRIES, most: TRIES });
    rows.push({ Shape: shape, [COLUMNS[0]]: smallMs, [COLUMNS[1]]: largeMs, Ratio: largeMs / smallMs });
  }
  return rows;
}

function report(title, rows) {
  const summary = COLUMNS.map((column) => {
    const at = (share) =>
      percentile(
        rows.map((row) => row[column]),
        share,
      );
    return { Figure: column, Median: at(0.5), p90: at(0.9), p99: at(0.99), Worst: at(1) };
  });
  printTable(`${title}: ${SHAPES} shapes of seed ${SEED}`, summary);
  printTable('The worst of them', rows.toSorted((a, b) => b.Ratio - a.Ratio).slice(0, SHOWN));
}

/** `scene.person` says which of each team's people asks. The first is its admin. */
export async function measureSweep(scene, shapesOf = randomShapes) {
  // A cold process is slow at both sizes, which would flatter the ratios.
  await timeShapes(scene, shapesOf(SEED + 1, SHAPES / 10));
  const shapes = shapesOf(SEED, SHAPES);
  report('Pages', await timeShapes(scene, shapes));
  const counted = shapes.map((shape) => `${shape}&include_total=true`);
  report('Pages with include_total', await timeShapes(scene, counted));
}
