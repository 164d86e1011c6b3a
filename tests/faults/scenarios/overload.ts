// Ten times the load that the service can serve, and then slow clients.
import { bulkWriter, capacity, flood } from '../support/flood.ts';
import { tally } from '../support/http.ts';
import { WriteLoad } from '../support/load.ts';
import { memory } from '../support/processes.ts';
import { embeddedService, signUpUsers } from '../support/service.ts';
import { slowBody, slowHeaders, slowReader } from '../support/slow-clients.ts';
import { verify } from '../support/verify.ts';

const MULTIPLE = 10;
const TIMEOUT_SECONDS = 5;
// Node may let a socket's timeout pass twice before it finds that a write has stalled.
const PATIENCE_SECONDS = 2 * TIMEOUT_SECONDS + 5;
const MEMORY_LIMIT_MB = 1024;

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
  rig.note('capacity', `${Math.round(served)} requests a second, in ${memory(child.pid, 'VmRSS')} MB`);

  const load = Object.assign(new WriteLoad(rig, [address], users), early);
  const write = bulkWriter(rig, address, users, load);
  const { offered, endedAt, statuses } = await flood(write, served * MULTIPLE, floodSeconds);
  const figure = `${Math.round(offered)} a second for ${floodSeconds} s, ${(offered / served).toFixed(1)} times capacity`;
  // A busy machine may fall short of the aim. Below half of it, the run proves too little.
  rig.check('offered', offered >= (served * MULTIPLE) / 2, figure);
  rig.check('some served and some shed', statuses.includes(201) && statuses.includes(503), tally(statuses));
  rig.within('recovery from the flood', [await load.recovered(endedAt)], 60);
  rig.note('peak memory so far', `${memory(child.pid, 'VmHWM')} MB`);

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
