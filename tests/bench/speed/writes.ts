import { seededRandom, taskText } from '../text.ts';
import { call, medianTimes, printTable } from './measure.ts';

/** One write at a time, which shares nothing. In the large workspace it also pays for the search index. */
export async function measureWriteTimes({ users: [large, small], ours, baseline }) {
  const random = seededRandom(11);
  const results = [];
  for (const [size, user] of Object.entries({ '100,000': large, '1,000': small })) {
    const [{ id }] = (await call(baseline, { user, path: '/tasks?order=asc' })).json();
    const patch = (changes) => ({ path: `/tasks/${id}`, method: 'PATCH', changes });
    const kinds = {
      Create: { path: '/tasks', method: 'POST', changes: () => taskText(random) },
      'Complete or reopen': patch((turn) => ({ completed: turn % 2 === 0 })),
      Retitle: patch(() => ({ title: taskText(random).title })),
    };
    for (const [kind, { changes, ...request }] of Object.entries(kinds)) {
      const calls = [ours, baseline].map((server) => {
        let turn = 0;
        return () => call(server, { ...request, user, body: JSON.stringify(changes(turn++)) });
      });
      const [own, usual] = await medianTimes(calls, { seconds: 2 });
      results.push({
        Write: kind,
        Tasks: size,
        Taskwright: own,
        Baseline: usual,
        'Times as fast': usual / own,
      });
    }
  }
  printTable('Median ms of single writes', results);
}
