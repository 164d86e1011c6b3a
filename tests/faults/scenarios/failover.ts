// Two API processes behind PgBouncer lose their primary.
import { setTimeout as sleep } from 'node:timers/promises';
import { startService } from '../../support/cli.ts';
import { openEvents } from '../../support/events.ts';
import { startCluster } from '../support/cluster.ts';
import { receiveWebhooks, verifyBackgroundWork } from '../support/history.ts';
import { headersFor } from '../support/http.ts';
import { WriteLoad } from '../support/load.ts';
import { withColleague } from '../support/notifications.ts';
import { waitFor } from '../support/rig.ts';
import { SETTINGS, signUpUsers } from '../support/service.ts';
import { verify } from '../support/verify.ts';

export async function failover(rig) {
  const cluster = await startCluster(rig);
  const start = () => startService(rig, { ...SETTINGS, DATABASE_URL: cluster.url });
  const addresses = (await Promise.all([start(), start()])).map(({ address }) => address);
  const [watcher, ...others] = await signUpUsers(addresses[0], 5);
  const users = await withColleague(addresses[0], others);

  // The watcher writes through one process and listens on the other, which has no LISTEN to tell it.
  const stream = await openEvents(rig, addresses[1], headersFor(watcher));
  async function checkEvents(when) {
    const { id } = await watcher.create('/tasks', { title: when });
    const arrived = () => stream.events.some((event) => event.id === id);
    await waitFor('the event', arrived, 10).catch(() => {});
    rig.check(`one open /events stream delivers ${when}`, arrived());
  }

  const received = await receiveWebhooks(rig, users);
  const load = new WriteLoad(rig, addresses, users);
  await load.recovered();
  await checkEvents('before the failover');
  await sleep(2000);

  const [killedAt, seen] = [performance.now(), load.statuses.length];
  await cluster.killPrimary();
  // Stands for the time that a failover manager takes to notice.
  await sleep(1000);
  await cluster.promoteStandby();
  rig.within('recovery', [await load.recovered(killedAt)], 20);
  rig.check('503 while there was no primary', load.statuses.includes(503, seen));
  await sleep(1000);
  await checkEvents('after the failover');
  await verify(rig, load, cluster.standbyUrl);
  await verifyBackgroundWork(rig, cluster.standbyUrl, received);
}
