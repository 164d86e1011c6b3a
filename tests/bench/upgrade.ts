// Upgrades the released commit's 1,000,000 tasks: once killed half way, and once to the end.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { COMMAND, environment } from '../support/cli.ts';
import { run, urlOf } from '../support/database.ts';
import { release } from '../upgrade/support/release.ts';
import { ensureReleasedData } from './released-data.ts';
import { withRig } from './rig.ts';

/** A hash of every released column of every task. */
const CONTENTS = `select count(*), sum(hashtextextended((
  workspace_id, id, owner_id, title, description, completed_at, priority, due_date, due_at, tags, project_id,
  parent_id, assignee_id, metadata, created_at, updated_at, version, revision
)::text, 0))::text from tasks`;

const OUT_OF_ORDER = `select count(*) from (
  select position <= lag(position) over (partition by workspace_id order by created_at, id) as is_wrong from tasks
) as pairs where is_wrong`;

const SIZE = 'select pg_database_size(current_database()) / 1000000 as megabytes';

await withRig(async (rig) => {
  await ensureReleasedData(rig);
  await run(rig.url, 'drop database if exists upgraded');
  await run(rig.url, 'create database upgraded template released');
  const DATABASE_URL = urlOf('upgraded');
  const contents = await run(DATABASE_URL, CONTENTS);

  await serveUntil(DATABASE_URL, isHalfWay, 'SIGKILL');
  assert.equal((await release.run(['migrate'], { DATABASE_URL })).status, 0);
  assert.deepEqual(await run(DATABASE_URL, CONTENTS), contents);
  console.log('Killed half way. The release still opens the data, and every task is as it was.\n');

  await run(rig.url, 'drop database upgraded with (force)');
  await run(rig.url, 'create database upgraded template released');
  await run(rig.url, 'checkpoint');
  const [before] = await run(DATABASE_URL, SIZE);
  const times = await serveUntil(DATABASE_URL, (line) => /http:.*\/docs/.test(line), 'SIGTERM');
  assert.deepEqual(await run(DATABASE_URL, CONTENTS), contents);
  assert.deepEqual(await run(DATABASE_URL, OUT_OF_ORDER), [{ count: 0 }]);
  const [after] = await run(DATABASE_URL, SIZE);
  const longestSilence = Math.max(...times.map((time, index) => time - (times[index - 1] ?? 0)));
  console.log(`Served ${contents[0].count} tasks after ${times.at(-1).toFixed(0)} s, each as it was.`);
  console.log(`The longest time without a line of progress was ${longestSilence.toFixed(0)} s.`);
  console.log(`The database grew from ${before.megabytes} MB to ${after.megabytes} MB.`);
  await run(rig.url, 'drop database upgraded with (force)');
}, process.env.BENCH_DIR);

function isHalfWay(line) {
  const [, done, total] = /^ +(\d+) of (\d+) tasks/.exec(line.replaceAll(',', '')) ?? [];
  return 2 * done >= Number(total);
}

/** Starts the service with the shortest time limit, and signals it at a line. Returns the second of each line. */
async function serveUntil(DATABASE_URL, isLast, signal) {
  const env = environment({ DATABASE_URL, PORT: '0', STATEMENT_TIMEOUT_SECONDS: '1' });
  const child = spawn(process.execPath, [COMMAND, 'serve'], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const [start, exited, times] = [performance.now(), once(child, 'exit'), []];
  for await (const line of createInterface(child.stderr)) {
    times.push((performance.now() - start) / 1000);
    console.log(`${times.at(-1).toFixed(1).padStart(6)} s  ${line}`);
    if (!isLast(line)) continue;
    child.kill(signal);
    await exited;
    return times;
  }
  throw new Error('The service ended by itself.');
}
