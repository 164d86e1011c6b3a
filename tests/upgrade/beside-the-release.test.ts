// People upgrade while a release still serves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { createDatabase, EMPTY, run, using, withParameters } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';
import { scratchFolder } from '../support/scratch.ts';
import { snapshot } from '../support/team.ts';
import { until } from '../support/until.ts';
import { expectAnswers, recordAnswers } from './support/answers.ts';
import { fill, inTeam, serveToday, startSurroundings } from './support/fill.ts';
import { releases, today } from './support/release.ts';

const surroundings = await startSurroundings(t);

const PLACES = {
  'a data folder': async (t) => ({ DATA_DIR: join(scratchFolder(t), 'data') }),
  'a server, under a name of its own': async (t) => ({
    DATABASE_URL: withParameters(await createDatabase(t, EMPTY), 'application_name=chores'),
  }),
};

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

async function countRows(db, tables) {
  const counts = {};
  for (const table of tables) {
    counts[table] = (await db.selectFrom(table).select(db.fn.countAll().as('count')).execute())[0].count;
  }
  return counts;
}

/** The schemas that a release can meet: each later release's, and the one after each migration that is not released. */
function levelsAfter({ migrations, newMigrations }) {
  const released = releases.map((release) => release.migrations.length);
  return newMigrations
    .map((_, index) => migrations.length + index + 1)
    .filter((level) => released.includes(level) || level > Math.max(...released));
}

for (const release of releases) {
  const { number, newMigrations } = release;
  const needsMigration = { skip: newMigrations.length === 0 && 'no migration is new' };

  async function startRelease(t) {
    const DATABASE_URL = await createDatabase(t, EMPTY);
    const old = await release.serve(t, { ...surroundings.env, DATABASE_URL });
    return { DATABASE_URL, old, fillTeam: () => fill(t, { release, api: old, surroundings }) };
  }

  t.test(`after each new migration, what ${number} writes is whole`, async (t) => {
    const { DATABASE_URL, old, fillTeam } = await startRelease(t);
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

  t.test(`an upgrade from ${number}`, needsMigration, async (t) => {
    const { DATABASE_URL, old, fillTeam } = await startRelease(t);
    await fillTeam();
    await old.stop();

    await t.test('reports its progress, and loses nothing if it is cut off', async (t) => {
      const before = await using(DATABASE_URL, snapshot);
      const lines = [];
      const cutOff = (db) =>
        migrate(db, {
          report(line) {
            lines.push(line);
            if (line.startsWith(`Applying ${newMigrations.at(-1)}`)) db.driver.abandon();
          },
        });
      await t.rejects(using(DATABASE_URL, cutOff), /could not be migrated/);
      t.strictSame(await using(DATABASE_URL, snapshot), before);
      if (!release.isAtLeast('1.1')) t.match(lines.join('\n'), /\d+ of \d+ tasks/);
    });

    // An export or a page of the feed has such a snapshot, if it begins while the upgrade holds its locks.
    await t.test('rewrites no table, which would look empty to a snapshot from before', async (t) => {
      const tablesOf = async (db) => (await db.introspection.getTables()).map(({ name }) => name);
      const tables = await using(DATABASE_URL, tablesOf);
      const before = await using(DATABASE_URL, (db) => countRows(db, tables));
      t.ok(before.tasks > 0);
      const after = await using(DATABASE_URL, (db) =>
        db
          .transaction()
          .setIsolationLevel('repeatable read')
          .execute(async (tx) => {
            await tx.selectNoFrom((eb) => eb.lit(1).as('one')).execute();
            t.strictSame(await using(DATABASE_URL, migrate), newMigrations);
            return countRows(tx, tables);
          }),
      );
      t.strictSame(after, before);
    });
  });

  for (const [place, createPlace] of Object.entries(PLACES)) {
    t.test(`commands do not upgrade ${place}, while ${number} serves it`, needsMigration, async (t) => {
      const env = await createPlace(t);
      const otherEnv = env.DATABASE_URL
        ? { DATABASE_URL: env.DATABASE_URL.replace('=chores', '=shell') }
        : env;
      const [file, backup] = ['tasks.csv', 'backup'].map((name) => join(scratchFolder(t), name));
      writeFileSync(file, 'title\nMilk\n');
      const old = await release.serve(t, env);
      const { username } = await old.signUp();

      const exportCommand = ['export', '--user', username];
      for (const args of [
        ['import', file, '--user', username],
        exportCommand,
        ['admin', 'grant', username],
        ['demo'],
      ]) {
        hasFields(t, await today.run(args, otherEnv), {
          status: 1,
          stderr: /^taskwright: .*another process serves/,
        });
      }
      hasFields(t, await today.run(['backup', backup], otherEnv), { status: 0 });
      hasFields(t, await today.run(['restore', backup, '--replace'], otherEnv), {
        status: 1,
        stderr: /in use/,
      });
      await old.stop();
      hasFields(t, await today.run(['backup', backup], otherEnv), { status: 0 });
      hasFields(t, await release.run(['migrate'], env), { status: 0 }, 'the release still opens its data');

      hasFields(t, await today.run(exportCommand, otherEnv), {
        status: 0,
        stderr: /Upgraded the database with/,
      });
      hasFields(t, await release.run(['migrate'], env), { status: 1, stderr: /newer/ });
    });
  }
}
