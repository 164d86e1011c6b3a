import { setTimeout } from 'node:timers/promises';
import { apiAt, PASSWORD } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { freshDatabase, peakMemory } from '../rig.ts';
import { setting } from '../settings.ts';
import { seededRandom, taskText } from '../text.ts';
import { startTaskwright } from './contenders.ts';
import { call, median, printTable } from './measure.ts';

const BLOCKS = 2 * setting('ROUNDS', 8);
const BLOCK_MS = 1000 * setting('SECONDS_EACH', 3);

const random = seededRandom(10);
const prose = (length) =>
  Array.from({ length: 45 }, () => taskText(random).title)
    .join(' ')
    .padEnd(length)
    .slice(0, length);
const metadata = () => Object.fromEntries(Array.from({ length: 50 }, (_, n) => [n, prose(2000)]));

const BODIES = {
  '1,000 tasks with descriptions': Array.from({ length: 1000 }, () => ({
    title: prose(30),
    description: prose(950),
  })),
  // The cheapest megabyte to store, which makes the audit's share of the time the largest.
  '10 tasks full of metadata': Array.from({ length: 10 }, () => ({ title: 'a', metadata: metadata() })),
};

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** Back to back, in blocks that each end with a pause, so that background writing falls on the service that causes it. */
async function timesOf(servers, request) {
  const times = servers.map(() => []);
  for (let block = -2; block < BLOCKS; block++) {
    const turn = Math.abs(block % 2);
    for (const end = performance.now() + BLOCK_MS; performance.now() < end; ) {
      const { ms } = await call(servers[turn], request);
      if (block >= 0) times[turn].push(ms);
    }
    await setTimeout(1300);
  }
  return times;
}

/** Bulk creates with bodies of 1 MiB, on a service with the audit log and on one without. */
export async function measureAuditCost(rig) {
  const DATABASE_URL = await freshDatabase(rig, 'audited');
  const servers = [
    await startTaskwright(rig, { DATABASE_URL }),
    await startTaskwright(rig, { DATABASE_URL, AUDIT: 'off' }),
  ];
  const results = [];
  for (const [name, tasks] of Object.entries(BODIES)) {
    const user = await apiAt(servers[0].address).signUp(`audit${Date.now()}`);
    const body = JSON.stringify({ tasks });
    const [on, off] = await timesOf(servers, { user, path: '/tasks/bulk-create', method: 'POST', body });
    results.push({
      Body: name,
      KiB: Buffer.byteLength(body) / 1024,
      'Median ms with audit': median(on),
      Without: median(off),
      '% added': 100 * (median(on) / median(off) - 1),
      '% added to the mean': 100 * (mean(on) / mean(off) - 1),
    });
    await user.create('/auth/delete-account', { password: PASSWORD });
  }
  printTable('Bulk creates', results);
  const [withAudit, without] = servers.map(({ pid }) => peakMemory(pid));
  console.log(`\nPeak memory with these bodies: ${withAudit} MB with audit, ${without} MB without`);
  for (const server of servers) await server.stop();
  await run(rig.url, 'drop database audited with (force)');
}
