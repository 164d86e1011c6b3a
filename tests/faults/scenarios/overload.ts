// Ten times the load that the service can serve, and then slow clients.

import { memory } from '../../support/processes.ts';
import { bulkWriter, capacity, flood, pageReader } from '../support/flood.ts';
import { tally } from '../support/http.ts';
import { WriteLoad } from '../support/load.ts';
import { embeddedService, signUpUsers } from '../support/service.ts';
import { slowBody, slowHeaders, slowReader } from '../support/slow-clients.ts';
import { verify } from '../support/verify.ts';

const MULTIPLE = 10;
const TIMEOUT_SECONDS = 5;
// Node may let a socket's timeout pass twice before it finds that a write has stalled.
const PATIENCE_SECONDS = 2 * TIMEOUT_SECONDS + 5;
const RECOVERY_SECONDS = 5;
const SERVED_SECONDS = 8;
const MEMORY_LIMIT_MB = 300;

export async function overload(rig, { floodSeconds }) {
  const service = await embeddedService(rig, { REQUEST_TIMEOUT_SECONDS: String(TIMEOUT_SECONDS) });
  const { address, child } = service;
  const [reader, ...users] = await signUpUsers(address, 9);
  // 6 MB in one page, which is more than the kernel's buffers take.
  const large = { description: '€'.repeat(20_000) };
  for (let n = 0; n < 100; n++) await reader.create('/tasks', { title: `Large ${n}`, ...large });

  // Measured before the writers start, which would take a share of it.
  const early = { ledger: new Map(), unexpected: [] };
  const probe = bulkWriter(rig, address, users, early);
  await capacity(probe, 1);
  const served = await capacity(probe, floodSeconds / 2);
  const pagesServed = await capacity(pageReader(address, users, early), floodSeconds / 2);
  rig.note('memory at capacity', `${memory(child.pid, 'VmRSS')} MB`);

  const load = Object.assign(new WriteLoad(rig, [address], users), early);
  const write = bulkWriter(rig, address, users, load);
  for (const [name, send, rate] of [
    ['writes', write, served],
    ['reads', pageReader(address, users, load), pagesServed],
  ]) {
    rig.note(`a flood of ${name}, beyond a capacity of`, `${Math.round(rate)} a second`);
    const { offered, endedAt, statuses, servedIn } = await flood(send, rate * MULTIPLE, floodSeconds);
    const figure = `${Math.round(offered)} a second for ${floodSeconds} s, ${(offered / rate).toFixed(1)} times capacity`;
    // A busy machine may fall short of the aim. Below half of it, the run proves too little.
    rig.check('offered', offered >= (rate * MULTIPLE) / 2, figure);
    rig.check('some served and some shed', servedIn.length > 0 && statuses.includes(503), tally(statuses));
    rig.within('recovery from the flood', [await load.recovered(endedAt)], RECOVERY_SECONDS);
    rig.within('those that were served', servedIn, SERVED_SECONDS);
    rig.note('peak memory so far', `${memory(child.pid, 'VmHWM')} MB`);
  }

  const crowd = (count, client, ...rest) =>
    Promise.all(Array.from({ length: count }, () => client(address, reader, PATIENCE_SECONDS, ...rest)));
  const crowds = {
    'slow headers': crowd(500, slowHeaders),
    'slow bodies': crowd(300, slowBody),
    'slow readers': crowd(20, slowReader, '/tasks?limit=100'),
  };
  let crowded = true;
  const ended = Promise.all(Object.values(crowds)).then(() => {
    crowded = false;
  });
  const waits = [];
  while (crowded) waits.push(await load.recovered());
  await ended;
  for (const [name, pending] of Object.entries(crowds)) {
    const outcomes = await pending;
    const dropped = outcomes.every((outcome) => ['408', '503', 'closed'].includes(outcome));
    rig.check(`${name} are dropped`, dropped, tally(outcomes));
  }
  rig.within('a write by every writer, among the slow clients', waits, 10);

  const peak = memory(child.pid, 'VmHWM');
  rig.check(`peak memory (limit ${MEMORY_LIMIT_MB} MB)`, peak <= MEMORY_LIMIT_MB, `${peak} MB`);
  await load.stop();
  const after = await capacity(write, 2);
  rig.check('capacity afterwards (at least a third)', after >= served / 3, `${Math.round(after)} a second`);
  await verify(rig, load, service.databaseUrl());
}
