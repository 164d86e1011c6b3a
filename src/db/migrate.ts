import { sql } from 'kysely';
import { migrations } from '../../migrations/index.ts';
import { OperatorError } from '../operator-error.ts';
import type { Database } from './database.ts';

/** Returns the names of the migrations it ran. Of several processes that start together, one runs them. */
export async function migrate(db: Database): Promise<string[]> {
  await requireSupportedServer(db);
  const applied = await appliedMigrations(db);
  requireKnownMigrations('database', applied);
  if (applied.length === Object.keys(migrations).length) return [];

  try {
    return await db.transaction().execute((tx) => migrateWithin(tx));
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new OperatorError(`The database could not be migrated: ${error.message}`);
  }
}

export function requireKnownMigrations(holder: 'database' | 'backup', applied: string[]): void {
  const unknown = applied.find((name) => !Object.hasOwn(migrations, name));
  if (unknown === undefined) return;
  throw new OperatorError(
    `The ${holder} is newer than this program (it has ${unknown}): upgrade Taskwright.`,
  );
}

/**
 * Runs pending migrations, up to `level` of them in all, in the caller's transaction. Kysely's Migrator cannot, and
 * its lock belongs to a session, so it does not hold through PgBouncer. The table is the Migrator's own, so Kysely's tools can read it.
 */
export async function migrateWithin(tx: Database, level?: number): Promise<string[]> {
  await sql`select pg_advisory_xact_lock(hashtext('taskwright migrations'))`.execute(tx);
  await sql`
    create table if not exists kysely_migration (name varchar(255) primary key, timestamp varchar(255) not null)
  `.execute(tx);
  const applied = await appliedMigrations(tx);
  const pending = Object.entries(migrations).slice(applied.length, level);
  for (const [name, migration] of pending) {
    await migration.up(tx);
    await sql`insert into kysely_migration values (${name}, ${new Date().toISOString()})`.execute(tx);
  }
  return pending.map(([name]) => name);
}

export async function isMigrated(db: Database): Promise<boolean> {
  const applied = await appliedMigrations(db);
  return Object.keys(migrations).every((name) => applied.includes(name));
}

export async function appliedMigrations(db: Database): Promise<string[]> {
  const table = await sql`select where to_regclass('kysely_migration') is not null`.execute(db);
  if (table.rows.length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from kysely_migration order by name`.execute(db);
  return rows.map((row) => row.name);
}

export async function requireSupportedServer(db: Database): Promise<void> {
  const { major, encoding, icu } = await db
    .selectNoFrom([
      sql<number>`current_setting('server_version_num')::integer / 10000`.as('major'),
      sql<string>`current_setting('server_encoding')`.as('encoding'),
      sql<boolean>`exists (select from pg_collation where collname = 'und-x-icu')`.as('icu'),
    ])
    .executeTakeFirstOrThrow();
  if (major < 15) throw new OperatorError(`PostgreSQL ${major} is too old: Taskwright needs 15 or later.`);
  if (encoding !== 'UTF8') {
    throw new OperatorError(`The database's encoding is ${encoding}: create it with ENCODING 'UTF8'.`);
  }
  if (!icu) throw new OperatorError('This PostgreSQL was built without ICU, which sorting and search need.');
}
