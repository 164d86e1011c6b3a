import { sql } from 'kysely';
import pg from 'pg';
import { migrations } from '../../migrations/index.ts';
import { type Database, liftTimeLimits } from '../db/database.ts';
import { migrateWithin, requireKnownMigrations } from '../db/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import { listTables } from './catalog.ts';
import type { Header } from './format.ts';
import { loadTables } from './load.ts';
import { damaged, readBackup } from './read.ts';
import { claimDatabase, clearDatabase, requireRebuilt } from './target.ts';

interface Options {
  replace?: boolean;
  onProgress?: (rows: number) => void;
}

export interface Restored {
  /** The migrations that ran on the loaded data. */
  migrated: string[];
  /** Tables in the file that are not Taskwright's. */
  skipped: string[];
}

/** How many of this program's migrations the backup has. */
export function levelOf({ migrations: applied }: Header): number {
  requireKnownMigrations('backup', applied);
  const known = Object.keys(migrations);
  if (applied.some((name, index) => name !== known[index])) throw damaged('its migrations have a gap');
  return applied.length;
}

/** One transaction, schema changes included, so a failure at any point leaves the database as it was. */
export async function restoreBackup(
  db: Database,
  path: string,
  { replace = false, onProgress = () => {} }: Options = {},
): Promise<Restored> {
  const parts = readBackup(path);
  try {
    const { value: first } = await parts.next();
    if (!first || !('header' in first)) throw damaged('it has no header');
    const level = levelOf(first.header);
    return await db.transaction().execute(async (tx) => {
      await liftTimeLimits(tx);
      await claimDatabase(tx);
      const dropped = await clearDatabase(tx, replace);
      await migrateWithin(tx, level);
      const skipped = await loadTables(tx, parts, onProgress);
      const migrated = await migrateWithin(tx);
      await requireRebuilt(tx, dropped);
      // Revisions will now repeat, so no earlier sync token or list ETag may be believed.
      await sql`update workspaces set epoch = gen_random_uuid()`.execute(tx);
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
