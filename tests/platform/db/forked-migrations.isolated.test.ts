import { createReadStream, createWriteStream } from 'node:fs';
import { sql } from 'kysely';
import t from 'tap';
import { migrations } from '../../../migrations/index.ts';

// A fork has merged a release, whose migration is listed before its own. Neither can run twice.
Object.assign(migrations, {
  '9000-merged': { up: (db) => sql`create table merged as select count(*) as users from users`.execute(db) },
  '0026-fork': { up: (db) => sql`create table forked (note text)`.execute(db) },
});
// Imported only now, because these read the list as they load.
const { restoreBackup } = await import('../../../src/cli/commands/restore.ts');
const { writeBackup } = await import('../../../src/cli/commands/backup.ts');
const { schemaAge } = await import('../../../src/platform/db/migrate/history.ts');
const { migrate } = await import('../../../src/platform/db/migrate/index.ts');
const { scratch } = await import('../../cli/backup/support.ts');
const { createDatabase, EMPTY, run, using } = await import('../../support/database.ts');

async function databaseBeforeTheMerge(t) {
  const url = await createDatabase(t);
  await run(
    url,
    `create table forked as select 'kept' as note;
    insert into kysely_migration values ('0026-fork', '2026');
    insert into users (id, username, email, password_hash) values (gen_random_uuid(), 'ada', 'a@example.com', '')`,
  );
  return url;
}

async function assertMerged(t, url) {
  t.strictSame(await run(url, 'select * from forked, merged'), [{ note: 'kept', users: 1 }]);
  t.equal(await using(url, schemaAge), 'same');
  t.strictSame(await using(url, migrate), []);
}

t.test('a migration that is listed before an applied one runs, and the applied one does not', async (t) => {
  const url = await databaseBeforeTheMerge(t);
  t.equal(await using(url, schemaAge), 'older');
  t.strictSame(await using(url, migrate), ['9000-merged']);
  await assertMerged(t, url);
});

t.test('a backup from before the merge is loaded, and then gets the migration that it lacks', async (t) => {
  const [from, to, file] = [await databaseBeforeTheMerge(t), await createDatabase(t, EMPTY), scratch(t)];
  await using(from, (db) => writeBackup(db, () => createWriteStream(file)));
  for (const url of [to, from]) {
    const { migrated } = await using(url, (db) =>
      restoreBackup(db, createReadStream(file), { replace: true }),
    );
    t.strictSame(migrated.names, ['9000-merged']);
    await assertMerged(t, url);
  }
});
