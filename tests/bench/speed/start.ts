import { startTaskwright } from './contenders.ts';
import { median } from './measure.ts';

/** From starting the command until it is ready, the embedded PostgreSQL included. */
export async function measureStart(rig, DATA_DIR) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    const server = await startTaskwright(rig, { DATA_DIR });
    times.push((performance.now() - start) / 1000);
    await server.stop();
  }
  console.log(`\nStart on the benchmark's data: ${median(times).toFixed(2)} s`);
}
