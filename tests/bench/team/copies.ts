// The small team and the large one are loaded once. Each part then works on a copy, so none sees another's writes.
import { run } from '../../support/database.ts';
import { freshDatabase, hasDatabase } from '../rig.ts';
import { LARGE, SMALL } from '../settings.ts';
import { startTaskwright } from '../speed/contenders.ts';
import { loadTeam, openTeam } from './load.ts';
import { untilIndexed, vacuum } from './settle.ts';

const ORIGINAL = `teams_${LARGE}`;

/** It gets its name last, so that an interrupted load is not taken for a whole one. */
async function loadOriginal(rig) {
  const server = await startTaskwright(rig, { DATABASE_URL: await freshDatabase(rig, 'teams_loading') });
  for (const size of [SMALL, LARGE]) await loadTeam(server, size);
  await server.stop();
  await run(rig.url, `alter database teams_loading rename to ${ORIGINAL}`);
}

/** Calls `work` with a new server, and the two teams that it serves. */
export async function withTeams(rig, work) {
  if (!(await hasDatabase(rig, ORIGINAL))) await loadOriginal(rig);
  const url = await freshDatabase(rig, 'teams_copy', ORIGINAL);
  const ours = await startTaskwright(rig, { DATABASE_URL: url });
  // The start may have migrated data that was kept from an earlier run.
  await untilIndexed(url);
  await vacuum(url);
  const [small, large] = [await openTeam(ours, SMALL), await openTeam(ours, LARGE)];
  const result = await work({ rig, ours, small, large });
  await ours.stop();
  await run(rig.url, 'drop database teams_copy with (force)');
  return result;
}
