import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { run } from '../support/database.ts';
import { seconds, withRig } from './rig.ts';

/** Runs the parts that the arguments name, or else the usual ones. */
export async function runParts(parts, usual = Object.keys(parts)) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : usual;
  for (const name of names) assert.ok(name in parts, `The parts are: ${Object.keys(parts).join(', ')}`);
  await withRig(async (rig) => {
    const [{ server_version }] = await run(rig.url, 'show server_version');
    console.log(
      `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, PostgreSQL ${server_version}`,
    );
    for (const name of names) {
      const time = await seconds(() => runPart(rig, parts[name]));
      console.log(`\nThe part "${name}" took ${time.toFixed(0)} s.\n`);
    }
  }, process.env.BENCH_DIR);
}

/** A part's servers stop with it, and its failure does not cost the other parts their figures. */
async function runPart(rig, part) {
  const teardowns = [];
  try {
    await part({ ...rig, teardown: (step) => teardowns.unshift(step) });
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
  for (const step of teardowns) await step();
}
