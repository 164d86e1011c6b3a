// People upgrade while a release still serves.
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { createDatabase, EMPTY, run, using } from '../support/database.ts';
import { until } from '../support/until.ts';
import { expectAnswers, recordAnswers } from './support/answers.ts';
import { fill, inTeam, serveToday, startSurroundings } from './support/fill.ts';
import { releases } from './support/release.ts';

const surroundings = await startSurroundings(t);

/** Runs `work` while two clients create tasks. Returns the statuses that they got. */
async function besideWriters(client, work) {
  const statuses = [];
  let done = false;
  async function write() {
    while (!done) statuses.push((await client.post('/tasks', { title: 'Meanwhile', tags: ['a'] })).status);
  }
  const writers = [write(), write()];
  await until(() => statuses.length > 4);
  await work().finally(() => {
    done = true;
  });
  await Promise.all(writers);
  return statuses;
}

/**
 * The schemas that a release can meet: each later release's, and today's. The newest release also gets the one after each
 * migration that is not released, so that a failure names its migration.
 */
function levelsAfter(release) {
  const { migrations, newMigrations } = release;
  const levels = newMigrations.map((_, index) => migrations.length + index + 1);
  const met = [...releases.map((each) => each.migrations.length), levels.at(-1)];
  return release === releases.at(-1) ? levels : levels.filter((level) => met.includes(level));
}

for (const release of releases) {
  const { number, newMigrations } = release;

  t.test(`on each later schema, what ${number} writes is whole`, async (t) => {
    const DATABASE_URL = await createDatabase(t, EMPTY);
    const old = await release.serve(t, { ...surroundings.env, DATABASE_URL });
    const fillTeam = () => fill(t, { release, api: old, surroundings });
    const writer = await old.signUp();
    const fills = [await fillTeam()];
    const statuses = [];
    for (const level of levelsAfter(release)) {
      statuses.push(
        ...(await besideWriters(writer, () => using(DATABASE_URL, (db) => migrate(db, { level })))),
      );
      fills.push(await fillTeam());
    }
    t.strictSame(
      statuses.filter((status) => status !== 201),
      [],
      'no write met a deadlock',
    );
    if (release.isAtLeast('1.1')) t.equal((await old.get('/ready')).status, newMigrations.length ? 503 : 200);

    const service = await serveToday(t, surroundings, { DATABASE_URL });
    t.equal((await service.as(writer.token).read('/tasks/stats')).total, statuses.length);
    for (const { team, reads, feedReads } of fills) {
      const [before, after] = [inTeam(old, team), inTeam(service, team)];
      await expectAnswers(t, after, await recordAnswers(before, [...reads, feedReads[0]]));
      t.equal((await after.post('/tags', { name: 'ONE DAY' })).status, 409, 'its tags are found');
      await t.resolves(service.signIn(`${team.member.username}@example.com`), 'its addresses are found');

      const url = `/projects/${(await after.read('/projects')).data[0].id}`;
      const { etag } = (await after.get(url)).headers;
      await before.must('PATCH', url, { name: 'By the release' });
      t.equal((await after.delete(url, { 'if-match': etag })).status, 412);
    }

    await old.stop();
    const countEntries = () =>
      run(
        DATABASE_URL,
        `select count(*) as entries, count(entry_id) as bodies from audit_entries left join audit_bodies on entry_id = id
      where status < 300 and workspace_id in (select id from workspaces where name = 'Team')
      group by workspace_id order by workspace_id`,
      );
    // Today's process is still running, and writes the entries for its exports in the background.
    await until(async () => {
      const counts = await countEntries();
      return counts.at(-1).entries >= counts[0].entries;
    });
    const entries = await countEntries();
    t.ok(entries[0].entries > 10 && entries[0].bodies > 0);
    t.strictSame(
      entries,
      Array(fills.length).fill(entries[0]),
      'as many audit entries as before the upgrade',
    );
    await fills.at(-1).check(t, service);
  });
}
