// kill -9 of the API and of its embedded PostgreSQL.
import { setTimeout as sleep } from 'node:timers/promises';
import { killFamily } from '../../support/processes.ts';
import { receiveWebhooks, verifyBackgroundWork } from '../support/history.ts';
import { WriteLoad } from '../support/load.ts';
import { withColleague } from '../support/notifications.ts';
import { waitFor } from '../support/rig.ts';
import { embeddedService, signUpUsers } from '../support/service.ts';
import { verify } from '../support/verify.ts';

// The supervisor doubles its delay after each quick death, so twenty in a row would only time that delay.
const DATABASE_KILLS_IN_A_ROW = 4;

export async function kill(rig, { kills }) {
  const service = await embeddedService(rig);
  const users = await withColleague(service.address, await signUpUsers(service.address, 4));
  const received = await receiveWebhooks(rig, users);
  const load = new WriteLoad(rig, [service.address], users);
  const times = { database: [], api: [] };
  const unnoticed = [];
  const someWrites = () => sleep(200 + Math.random() * 300);

  async function killDatabase() {
    await someWrites();
    const { pid } = service.postmaster();
    const [start, seen] = [performance.now(), load.statuses.length];
    // Alone, the postmaster leaves backends behind, which the supervisor has to outwait.
    if (times.database.length % 2 === 0) process.kill(pid, 'SIGKILL');
    else killFamily(pid);
    await waitFor('a new postmaster', () => {
      const now = service.postmaster();
      return now.ready && now.pid !== pid;
    });
    times.database.push(await load.recovered(start));
    if (!load.statuses.includes(503, seen)) unnoticed.push(`kill ${times.database.length}`);
  }

  async function killApi() {
    await someWrites();
    const start = performance.now();
    load.apiMayBeAway = true;
    await service.stop('SIGKILL');
    await service.start();
    times.api.push(await load.recovered(start));
    load.apiMayBeAway = false;
  }

  await load.recovered();
  for (let done = 0; done < kills; done += DATABASE_KILLS_IN_A_ROW) {
    const round = Math.min(DATABASE_KILLS_IN_A_ROW, kills - done);
    for (let n = 0; n < round; n++) await killDatabase();
    for (let n = 0; n < round; n++) await killApi();
  }
  rig.within(`recovery from ${kills} kills of PostgreSQL`, times.database, 20);
  rig.within(`recovery from ${kills} kills of the API`, times.api, 20);
  rig.none('kills of PostgreSQL that brought no 503', unnoticed);
  await verify(rig, load, service.databaseUrl());
  await verifyBackgroundWork(rig, service.databaseUrl(), received);
}
