// A write is on the primary alone, because its wait for the synchronous standby was cut short. Then it is repeated.
import { setTimeout as sleep } from 'node:timers/promises';
import { startService } from '../../support/cli.ts';
import { startCluster } from '../support/cluster.ts';
import { waitFor } from '../support/rig.ts';
import { query, SETTINGS, signUpUsers } from '../support/service.ts';

const WAITING = "from pg_stat_activity where wait_event = 'SyncRep'";

export async function standby(rig) {
  const cluster = await startCluster(rig);
  const { primaryUrl, standbyUrl } = cluster;
  const { address } = await startService(rig, { ...SETTINGS, DATABASE_URL: primaryUrl });
  const [user] = await signUpUsers(address, 1);
  const { id } = await user.create('/tasks', { title: 'Before' });
  const has = async (url, title) =>
    (await query(url, `select from tasks where title = '${title}'`)).length === 1;

  for (const [title, interrupt, write] of [
    ['A create', 'pg_terminate_backend', (body) => user.post('/tasks', body, { 'idempotency-key': '1' })],
    ['An edit', 'pg_terminate_backend', (body) => user.patch(`/tasks/${id}`, body)],
    [
      'A cancelled wait',
      'pg_cancel_backend',
      (body) => user.post('/tasks', body, { 'idempotency-key': '2' }),
    ],
  ]) {
    cluster.signalStandby('SIGSTOP');
    const first = write({ title });
    // The audit log's writes wait too, so this goes on until the right one has been hit.
    await waitFor('the write to show on the primary', async () => {
      await query(primaryUrl, `select ${interrupt}(pid) ${WAITING}`);
      return has(primaryUrl, title);
    });
    const { status } = await first;
    rig.check(`${title}: the first try gets a 503`, status === 503, status);

    const repeat = write({ title });
    const early = await Promise.race([repeat.then(({ status }) => status), sleep(1500, 'waiting')]);
    rig.check(`${title}: the repeat waits for the standby`, early === 'waiting', early);
    cluster.signalStandby('SIGCONT');
    const late = await repeat;
    await waitFor('the standby to show it', () => has(standbyUrl, title));
    rig.check(`${title}: it then succeeds`, late.status < 300, late.status);
  }
}
