import { seededRandom, taskText } from '../text.ts';
import { assertAgreement } from './agreement.ts';
import { call, medianTimes, printTable } from './measure.ts';

/** One write at a time, which shares nothing. In the large workspace it also pays for the search index. */
export async function measureWriteTimes({ users: [large, small], ours, baseline }) {
  const random = seededRandom(11);
  const results = [];
  for (const [size, user] of Object.entries({ '100,000': large, '1,000': small })) {
    const [{ id, completed }] = (await call(baseline, { user, path: '/tasks?order=asc' })).json();
    const patch = (changes) => ({ path: `/tasks/${id}`, method: 'PATCH', changes });
    const kinds = {
      Create: { path: '/tasks', method: 'POST', changes: () => taskText(random) },
      'Complete or reopen': patch((turn) => ({ completed: turn % 2 === 0 ? !completed : completed })),
      Retitle: patch(() => ({ title: taskText(random).title })),
    };
    for (const [kind, { changes, ...request }] of Object.entries(kinds)) {
      // Both get the same bodies, so that their tasks stay alike.
      const bodies = [];
      function requestFor(turn) {
        bodies[turn] ??= JSON.stringify(changes(turn));
        return { ...request, user, body: bodies[turn] };
      }
      await assertAgreement(kind, [ours, baseline], requestFor(0));
      const calls = [ours, baseline].map((server) => {
        let turn = 1;
        return () => call(server, requestFor(turn++));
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
