import assert from 'node:assert/strict';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { run, urlOf, using } from '../support/database.ts';
import { release } from '../upgrade/support/release.ts';
import { seed } from './million.ts';
import { freshDatabase, hasDatabase } from './rig.ts';

/** Makes the database "released": the million tasks, in the released commit's schema. */
export async function ensureReleasedData(rig) {
  if (await hasDatabase(rig, 'released')) return;
  console.log('Writing the tasks, which takes some minutes.');
  await run(rig.url, 'create database released');
  assert.equal((await release.run(['migrate'], { DATABASE_URL: urlOf('released') })).status, 0);
  await using(urlOf('released'), seed);
}

/** Also makes the database "today": a copy of that one, upgraded. */
export async function ensureUpgradedData(rig) {
  await ensureReleasedData(rig);
  if (process.env.RECOPY || !(await hasDatabase(rig, 'today'))) await freshDatabase(rig, 'today', 'released');
  await using(urlOf('today'), migrate);
}
