import { sql } from 'kysely';
import { migrations } from '../../../../migrations/index.ts';
import { OperatorError } from '../../../lib/operator-error.ts';
import { type Database, liftTimeLimits } from '../database.ts';
import { appliedMigrations, MIGRATION_NAMES, recordMigration, requireKnownMigrations } from './history.ts';
import { Busy, retryWhileBusy, type WaitOptions } from './table-locks.ts';
import { applyTextRules, findTextRulesChange } from './text-rules.ts';

export interface Migrated {
  /** The migrations that ran. */
  names: string[];
  /** What else the operator should know. */
  notes: string[];
}

interface Options extends WaitOptions {
  /** Called before existing data is upgraded, and may refuse that by throwing. */
  beforeUpgrade?(tx: Database): Promise<void>;
  /** How many migrations the database should have in the end. By default, all. */
  level?: number;
}

const MIGRATION_LOCK = sql`hashtext('taskwright migrations')`;

/**
 * Brings the schema up to date, and the data in step with the server's ICU, in one transaction. Returns the names of
 * the migrations it ran. Of several processes that start together, one does the work.
 */
export async function migrate(db: Database, options: Options = {}): Promise<string[]> {
  const { report, beforeUpgrade, level } = options;
  const due = await db.transaction().execute(async (tx) => {
    const work = await findWork(tx, level);
    if (work === 'upgrade') await beforeUpgrade?.(tx);
    return work;
  });
  if (!due) return [];
  if (due === 'upgrade') report?.('Upgrading the database. The earlier release will no longer start on it.');
  if (due === 'rebuild')
    report?.("PostgreSQL's rules for text have changed: rebuilding what depends on them.");

  // Creating the tables takes a moment, which is not worth a word.
  const waiting = due === 'create' ? { signal: options.signal } : options;
  try {
    const { names, notes } = await retryWhileBusy(db, waiting, async (tx, lockTables): Promise<Migrated> => {
      const free = sql`select where pg_try_advisory_xact_lock(${MIGRATION_LOCK})`;
      if ((await free.execute(tx)).rows.length === 0) throw new Busy('another process to finish migrating');
      if (!(await findWork(tx, level))) return { names: [], notes: [] };
      await lockTables();
      return migrateWithin(tx, level);
    });
    for (const note of notes) report?.(note);
    if (due === 'upgrade' && names.length > 0) report?.(`Upgraded the database with ${names.join(', ')}.`);
    return names;
  } catch (error) {
    if (!(error instanceof Error) || error instanceof OperatorError || options.signal?.aborted) throw error;
    throw new OperatorError(`The database could not be migrated: ${error.message}`);
  }
}

async function findWork(tx: Database, level = MIGRATION_NAMES.length) {
  const applied = await appliedMigrations(tx);
  requireKnownMigrations('database', applied);
  if (applied.length < level) return applied.length === 0 ? 'create' : 'upgrade';
  return (await findTextRulesChange(tx)) && 'rebuild';
}

/**
 * Runs pending migrations, up to `level` of them in all, in the caller's transaction. Kysely's Migrator cannot, and
 * its lock belongs to a session, so it does not hold through PgBouncer.
 */
export async function migrateWithin(tx: Database, level?: number): Promise<Migrated> {
  await liftTimeLimits(tx);
  await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(tx);
  const pending = Object.entries(migrations).slice((await appliedMigrations(tx)).length, level);
  // Before each migration too, so that none works on indexes that are out of order.
  const notes = await applyTextRules(tx);
  for (const [name, migration] of pending) {
    await migration.up(tx);
    await recordMigration(tx, name);
    notes.push(...(await applyTextRules(tx)));
  }
  return { names: pending.map(([name]) => name), notes };
}
