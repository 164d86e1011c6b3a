// Custom fields and dependencies: how their lists scale, and what their largest writes take.
import { newId } from '../../../src/lib/ids.ts';
import { inWords, LARGE } from '../settings.ts';
import { addPlanning } from '../team/extras.ts';
import { planningShapes } from './filter-shapes.ts';
import { ordinaryTimesDuring } from './filters.ts';
import { call, medianTimes, printTable } from './measure.ts';
import { chosen } from './rates.ts';
import { measureSweep } from './sweep.ts';

const senderFor = (server, user) => (method, path, body) =>
  call(server, { user, method, path, body: body && JSON.stringify(body) });

/** A project in which each task waits for the one before it. */
async function createChain(send, length) {
  const project_id = (await send('POST', '/projects', { name: 'Chain' })).json().id;
  const ids = Array.from({ length }, () => newId());
  const tasks = ids.map((id, n) => ({
    id,
    title: `Step ${n}`,
    project_id,
    blocked_by: n > 0 ? [ids[n - 1]] : [],
  }));
  for (let at = 0; at < length; at += 1000)
    await send('POST', '/tasks/bulk-create', { tasks: tasks.slice(at, at + 1000) });
  return { project_id, last: ids.at(-1) };
}

async function measureLargeWrites(scene) {
  const { ours, large } = scene;
  const send = senderFor(ours, large.people[0]);
  const rows = [];
  const beside = async (Work, work) => {
    let ms = 0;
    const others = await ordinaryTimesDuring(scene, async () => {
      ({ ms } = await work());
    });
    rows.push({ Work, Ms: ms, 'Another workspace, median ms': others['Median ms'], p99: others['p99 ms'] });
  };

  for (const length of [1000, 10_000]) {
    const { project_id, last } = await createChain(send, length);
    await beside(`Duplicating its ${inWords(length)} tasks`, () =>
      send('POST', `/projects/${project_id}/duplicate`, {}),
    );
    // Something waits for this task, so a new blocker of it is followed to the chain's end.
    const { id } = (await send('POST', '/tasks', { title: 'Late' })).json();
    await send('POST', '/tasks', { title: 'Later', blocked_by: [id] });
    const waitFor = (blocked_by) => () => send('PATCH', `/tasks/${id}`, { blocked_by });
    const [Ms] = await medianTimes([waitFor([last]), waitFor([])]);
    rows.push({ Work: `Checking a chain of ${inWords(length)}`, Ms });
  }
  const { id } = (await send('GET', '/fields')).json().data.find(({ key }) => key === 'stage');
  await beside(`Deleting a field that ${inWords(LARGE)} tasks hold`, () => send('DELETE', `/fields/${id}`));
  printTable('Large writes', rows);
}

export async function measurePlanning(scene) {
  await addPlanning(scene.ours, [scene.small, scene.large]);
  const works = { sweep: () => measureSweep(scene, planningShapes), writes: () => measureLargeWrites(scene) };
  for (const [, work] of chosen(works)) await work();
}
