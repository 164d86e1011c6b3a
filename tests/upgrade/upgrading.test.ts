// An upgrade is all or nothing, and no command starts one under a release that still serves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { createDatabase, EMPTY, using, withParameters } from '../support/database.ts';
import { hasFields } from '../support/has-fields.ts';
import { scratchFolder } from '../support/scratch.ts';
import { snapshot } from '../support/team.ts';
import { fill, startSurroundings } from './support/fill.ts';
import { releases, today } from './support/release.ts';

const surroundings = await startSurroundings(t);

const PLACES = {
  'a data folder': async (t) => ({ DATA_DIR: join(scratchFolder(t), 'data') }),
  'a server, under a name of its own': async (t) => ({
    DATABASE_URL: withParameters(await createDatabase(t, EMPTY), 'application_name=chores'),
  }),
};

async function countRows(db, tables) {
  const counts = {};
  for (const table of tables) {
    counts[table] = (await db.selectFrom(table).select(db.fn.countAll().as('count')).execute())[0].count;
  }
  return counts;
}

for (const release of releases) {
  const { number, newMigrations } = release;
  const needsMigration = { skip: newMigrations.length === 0 && 'no migration is new' };

  t.test(`an upgrade from ${number}`, needsMigration, async (t) => {
    const DATABASE_URL = await createDatabase(t, EMPTY);
    const old = await release.serve(t, { ...surroundings.env, DATABASE_URL });
    await fill(t, { release, api: old, surroundings });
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
