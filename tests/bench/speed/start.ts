import { join } from 'node:path';
import { startTaskwright } from './contenders.ts';
import { median } from './measure.ts';

/** From starting the command until it is ready, the embedded PostgreSQL included. The first start makes its folder. */
export async function measureStart(rig) {
  const DATA_DIR = join(rig.folder, 'start');
  const times = [];
  for (let run = 0; run < 6; run++) {
    const start = performance.now();
    const server = await startTaskwright(rig, { DATA_DIR });
    times.push((performance.now() - start) / 1000);
    await server.stop();
  }
  console.log(`\nStart, with PostgreSQL: ${median(times.slice(1)).toFixed(2)} s`);
}
