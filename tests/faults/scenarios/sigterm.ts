// SIGTERM, while requests are certain to be in flight.
import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerTo, headersFor } from '../support/http.ts';
import { newTask, WriteLoad } from '../support/load.ts';
import { secondsSince } from '../support/rig.ts';
import { embeddedService, signUpUsers, withDatabase } from '../support/service.ts';
import { verify } from '../support/verify.ts';

const IN_FLIGHT = 20;

/** "100 Continue" proves that the service has taken the request up. */
async function begin(address, user, task) {
  const headers = { ...headersFor(user, task.title), expect: '100-continue' };
  const outgoing = request(`${address}/tasks`, { method: 'POST', headers, agent: false });
  const answer = answerTo(outgoing);
  await Promise.race([once(outgoing, 'continue'), answer]);
  return { task, answer, finish: () => outgoing.end(JSON.stringify(task)) };
}

export async function sigterm(rig, { stops }) {
  const service = await embeddedService(rig);
  const users = await signUpUsers(service.address, 4);
  const load = new WriteLoad(rig, [service.address], users);
  const [cutOff, badExits, exits, recoveries] = [[], [], [], []];

  for (let round = 0; round < stops; round++) {
    await load.recovered();
    await sleep(300);
    const requests = await Promise.all(
      Array.from({ length: IN_FLIGHT }, (_, n) =>
        begin(service.address, users[n % users.length], newTask(n)),
      ),
    );
    // At the signal, half of them wait for a lock in the database, and half have yet to send their bodies.
    const { start, exited } = await withDatabase(service.databaseUrl(), async (run) => {
      await run('begin; select from workspaces for update');
      for (const { finish } of requests.slice(0, IN_FLIGHT / 2)) finish();
      await sleep(100);
      load.apiMayBeAway = true;
      const stopping = { start: performance.now(), exited: service.stop('SIGTERM') };
      await sleep(500);
      return stopping;
    });
    for (const { finish } of requests.slice(IN_FLIGHT / 2)) finish();
    for (const { task, answer } of requests) {
      const { status } = await answer;
      if (status === 201) load.ledger.set(task.title, task);
      else cutOff.push(status);
    }
    const status = await exited;
    if (status !== 0) badExits.push(String(status));
    exits.push(secondsSince(start));
    await service.start();
    recoveries.push(await load.recovered(start));
    load.apiMayBeAway = false;
  }
  rig.none(`of ${stops * IN_FLIGHT} requests in flight, unfinished`, cutOff);
  rig.none('exit statuses other than 0', badExits);
  rig.within('exit', exits, 10);
  rig.within('recovery', recoveries, 20);
  await verify(rig, load, service.databaseUrl());
}
