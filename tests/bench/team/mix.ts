import { seededRandom } from '../text.ts';
import * as ask from './requests.ts';

/** An estimate of a to-do app's ordinary requests, in percent. */
const SHARES = [
  [14, ask.myDay],
  [6, ask.dueToday],
  [14, ask.projectByPriority],
  [6, ask.projectByAge],
  [8, ask.pendingPage],
  [6, ask.oneTag],
  [3, ask.commonWord],
  [3, ask.rareWord],
  [5, ask.projectCounts],
  [15, ask.getOne],
  [8, ask.createAndFile],
  [8, ask.complete],
  [4, ask.retitle],
];

/** Each kind is spread evenly over the list, and keeps its own order. */
export function mix(team, count) {
  const random = seededRandom(3);
  return SHARES.flatMap(([percent, kind]) =>
    kind(team, (count * percent) / 100).map((request, n, all) => ({
      request,
      place: (n + random()) / all.length,
    })),
  )
    .sort((a, b) => a.place - b.place)
    .map(({ request }) => request);
}
