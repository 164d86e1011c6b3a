// Taskwright, the usual implementation and a bare floor, side by side on one PostgreSQL. Arguments name parts to run.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { sql } from 'kysely';
import { connect } from '../../../src/platform/db/database.ts';
import { migrate } from '../../../src/platform/db/migrate/index.ts';
import { isFullRun, wanted } from '../parts.ts';
import { peakMemory, withRig } from '../rig.ts';
import { measureAuditCost } from './audit.ts';
import { drawChart } from './chart.ts';
import {
  baselineVersions,
  firstPageStatement,
  startBaseline,
  startFloor,
  startTaskwright,
} from './contenders.ts';
import { loadUsers, removeWrites, seed } from './dataset.ts';
import { measureIndexCosts, measureIndexGain } from './indexes.ts';
import { measureAgainstBaseline, measurePlanStability, measureScaling } from './latency.ts';
import { measureStart } from './start.ts';
import { measureThroughput } from './throughput.ts';
import { measureWriteTimes } from './writes.ts';

await withRig(async (rig) => {
  const db = connect(rig.url);
  await migrate(db);
  if ((await loadUsers(db)).length === 0) {
    console.log('Writing the tasks, which takes some minutes.');
    await seed(db);
  } else await removeWrites(db);
  const users = await loadUsers(db);
  const postgres = (await sql`show server_version`.execute(db)).rows[0].server_version;
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, PostgreSQL ${postgres}; ${baselineVersions()}`,
  );

  const statement = await firstPageStatement(rig, users[0]);
  const [ours, baseline, floor] = [
    await startTaskwright(rig),
    await startBaseline(rig),
    await startFloor(rig, statement),
  ];
  const scene = { rig, db, users, ours, baseline, floor };

  const compared = wanted('latency') && (await measureAgainstBaseline(scene));
  if (compared) {
    const fresh = await startTaskwright(rig);
    await measurePlanStability(scene, fresh, compared.searches);
    await fresh.stop();
  }
  if (wanted('scaling')) await measureScaling(scene);
  const rates = wanted('throughput') && (await measureThroughput(scene));
  if (wanted('writes')) await measureWriteTimes(scene);
  console.log(`\nPeak memory of the API process: ${peakMemory(ours.pid)} MB`);
  for (const server of [ours, baseline, floor]) await server.stop();
  if (wanted('indexes')) await measureIndexGain(scene, statement).then(() => measureIndexCosts(scene));
  if (wanted('audit')) await measureAuditCost(scene);
  await db.destroy();
  if (wanted('start')) await rig.stopDatabase().then(() => measureStart(rig, rig.dataDir));

  if (!isFullRun) return;
  const searches = compared.results.filter(({ Request }) => Request.startsWith('Search'));
  const chart = drawChart({
    'Requests a second': rates.map((row) => [row.Work, row['Times the baseline']]),
    'Speed of one request among 100,000 tasks': searches.map((row) => [row.Request, row['Times as fast']]),
  });
  writeFileSync('docs/performance.svg', chart);
}, process.env.BENCH_DIR);
