import { sql } from 'kysely';
import pg from 'pg';
import { OperatorError } from '../../lib/operator-error.ts';
import { type Database, liftTimeLimits } from '../../platform/db/database.ts';
import { MIGRATION_NAMES, requireKnownMigrations } from '../../platform/db/migrate/history.ts';
import { type MigrationResult, migrateInTransaction } from '../../platform/db/migrate/index.ts';
import { listTables } from './catalog.ts';
import type { Header } from './format.ts';
import { loadTables } from './load.ts';
import { damaged, readBackup } from './read.ts';
import { clearDatabase, findVersionFloor, requireRecreated, requireUnused } from './target.ts';

interface Options {
  replace?: boolean;
  onProgress?: (rows: number) => void;
}

interface RestoreResult {
  /** The migrations that ran on the loaded data. */
  migrated: MigrationResult;
  /** Tables in the file that are not Taskwright's. */
  skipped: string[];
}

/** How many of this program's migrations the backup has. */
export function migrationLevelOf({ migrations: applied }: Header): number {
  requireKnownMigrations('backup', applied);
  if (applied.some((name, index) => name !== MIGRATION_NAMES[index]))
    throw damaged('its migrations have a gap');
  return applied.length;
}

const levelIncluding = (migration: string) => MIGRATION_NAMES.indexOf(migration) + 1;

/** One transaction, schema changes included, so a failure at any point leaves the database as it was. */
export async function restoreBackup(
  db: Database,
  path: string,
  { replace = false, onProgress = () => {} }: Options = {},
): Promise<RestoreResult> {
  const parts = readBackup(path);
  try {
    const { value: first } = await parts.next();
    if (!first || !('header' in first)) throw damaged('it has no header');
    const level = migrationLevelOf(first.header);
    return await db.transaction().execute(async (tx) => {
      await liftTimeLimits(tx);
      await requireUnused(tx);
      const previousVersionFloor = await findVersionFloor(tx);
      const dropped = await clearDatabase(tx, replace);
      await migrateInTransaction(tx, level);
      if (level < levelIncluding('0011-text-rules')) {
        // This server's ICU may see duplicates where the backup's did not. Migration 0011 recreates these indexes.
        await sql`drop index if exists tags_by_name, tags_by_folded_name, users_by_email`.execute(tx);
      }
      const skipped = await loadTables(tx, parts, onProgress);

      // The restore rewinds revisions and versions, so clients could see the same ones twice. Start a new epoch as
      // soon as the schema supports it, before a later migration changes any task.
      if (level < levelIncluding('0010-versions'))
        await migrateInTransaction(tx, levelIncluding('0010-versions'));
      await sql`select start_new_epoch(${previousVersionFloor})`.execute(tx);
      const migrated = { ...(await migrateInTransaction(tx)), names: MIGRATION_NAMES.slice(level) };
      await requireRecreated(tx, dropped);
      await sql`analyze ${sql.join((await listTables(tx)).map(({ name }) => sql.id(name)))}`.execute(tx);
      return { migrated, skipped };
    });
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new OperatorError(`Nothing was restored: ${error.message}`, { cause: error });
  } finally {
    await parts.return(undefined);
  }
}
