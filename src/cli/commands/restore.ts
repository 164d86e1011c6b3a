import { Command } from 'commander';
import { sql } from 'kysely';
import pg from 'pg';
import { openBucket } from '../../features/attachments/storage/bucket.ts';
import type { FileStore } from '../../features/attachments/storage/store.ts';
import { OperatorError } from '../../lib/errors.ts';
import { readConfig } from '../../platform/config.ts';
import { describeSession, findOtherProcess, thisSchema } from '../../platform/db/catalog.ts';
import { type Database, liftTimeLimits } from '../../platform/db/database.ts';
import {
  appliedMigrations,
  MIGRATION_NAMES,
  missingMigrations,
  requireKnownMigrations,
} from '../../platform/db/migrate/history.ts';
import { type MigrationResult, migrateInTransaction } from '../../platform/db/migrate/index.ts';
import { openStorage } from '../../platform/db/storage.ts';
import { BUCKET_TABLE, noteBucketFiles, restoreBucketFiles } from '../backup-files.ts';
import { type BackupPart, damaged, readBackup, type TableStart, verifyBackup } from '../backup-format.ts';
import { isOurRelation, listForeignKeys, listTables, notInExtension, type Table } from '../catalog.ts';
import { STANDARD_STREAM, withInputFile } from '../files.ts';
import { printable, withProgress } from '../progress.ts';

export const restoreCommand = new Command('restore')
  .description('load a backup, whole or not at all, while the service is stopped')
  .argument('<file>', 'a file that "taskwright backup" wrote, or - for standard input')
  .option('--replace', 'discard everything in a database that has accounts')
  .action(async (file: string, { replace }: { replace?: boolean }) => {
    const config = readConfig(process.env);
    if (file === STANDARD_STREAM && process.stdin.isTTY)
      throw new OperatorError('A backup is not read from a terminal: name a file, or redirect the input.');
    await withInputFile(file, async (bytes) => {
      const { header, rows } = await verifyBackup(bytes);
      // A backup that is too new is refused before an embedded server is created for it.
      requireKnownMigrations('backup', header.migrations);
      const storage = await openStorage(config, { whenInUse: 'refuse' });
      const { migrated, skipped } = await withProgress('Restoring', rows, (onProgress) =>
        restoreBackup(storage.db, bytes, { replace, onProgress, bucket: openBucket(config) }),
      ).finally(storage.close);
      console.log(printable(`Restored the backup of ${header.created_at}.`));
      if (migrated.names.length > 0) console.log(`Then ran ${migrated.names.join(', ')}.`);
      for (const note of migrated.notes) console.log(note);
      for (const table of skipped)
        console.error(printable(`Left out the table ${table}, which is not Taskwright's.`));
    });
  });

const DROP_ORDER = ['view', 'table', 'routine', 'type'];

interface SchemaObject {
  kind: string;
  /** SQL that the server has already quoted. */
  name: string;
}

interface RestoreOptions {
  replace?: boolean;
  bucket?: FileStore;
  onProgress?: (rows: number) => void;
}

interface RestoreResult {
  /** The migrations that ran on the loaded data. */
  migrated: MigrationResult;
  /** Tables in the file that are not Taskwright's. */
  skipped: string[];
}

const migrationsThrough = (last: string) => MIGRATION_NAMES.slice(0, MIGRATION_NAMES.indexOf(last) + 1);

/**
 * One transaction, schema changes included, so a failure at any point leaves the database as it was. The input is read
 * twice if it has files from a bucket.
 */
export async function restoreBackup(
  db: Database,
  input: AsyncIterable<Buffer>,
  { replace = false, bucket, onProgress = () => {} }: RestoreOptions = {},
): Promise<RestoreResult> {
  const parts = readBackup(input);
  try {
    const { value: first } = await parts.next();
    if (!first || !('header' in first)) throw damaged('it has no header');
    const backedUp = first.header.migrations;
    requireKnownMigrations('backup', backedUp);
    return await db.transaction().execute(async (tx) => {
      await liftTimeLimits(tx);
      await requireUnused(tx);
      const previousVersionFloor = await findVersionFloor(tx);
      const eraseReplacedFiles = await noteBucketFiles(tx, bucket);
      const dropped = await clearDatabase(tx, replace);
      await migrateInTransaction(tx, backedUp);
      if (!backedUp.includes('0011-text-rules')) {
        // This server's ICU may see duplicates where the backup's did not. Migration 0011 recreates these indexes.
        await sql`drop index if exists tags_by_name, tags_by_folded_name, users_by_email`.execute(tx);
      }
      const unloaded = await loadTables(tx, parts, onProgress);

      // The restore rewinds revisions and versions, so clients could see the same ones twice. Start a new epoch as
      // soon as the schema supports it, before a later migration changes any task.
      if (!backedUp.includes('0010-versions'))
        await migrateInTransaction(tx, migrationsThrough('0010-versions'));
      await sql`select start_new_epoch(${previousVersionFloor})`.execute(tx);
      const migrated = { ...(await migrateInTransaction(tx)), names: missingMigrations(backedUp) };
      await requireRecreated(tx, dropped);
      if (unloaded.get(BUCKET_TABLE.table)) await restoreBucketFiles(tx, input, bucket);
      await eraseReplacedFiles();
      await sql`analyze ${sql.join((await listTables(tx)).map(({ name }) => sql.id(name)))}`.execute(tx);
      return { migrated, skipped: [...unloaded.keys()].filter((name) => name !== BUCKET_TABLE.table) };
    });
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new OperatorError(`Nothing was restored: ${error.message}`, { cause: error });
  } finally {
    await parts.return(undefined);
  }
}

async function requireUnused(tx: Database): Promise<void> {
  const session = await findOtherProcess(tx);
  if (!session) return;
  throw new OperatorError(
    `The database is in use by another Taskwright process (${describeSession(session)}): stop it first.`,
  );
}

/** The highest `version_floor` in the data about to be replaced, or 0 if its schema predates that column. */
async function findVersionFloor(tx: Database): Promise<number> {
  if ((await appliedMigrations(tx)).length === 0) return 0;
  const { rows } = await sql<{ floor: number | null }>`
    select max((to_jsonb(workspaces) ->> 'version_floor')::integer) as floor from workspaces
  `.execute(tx);
  return rows[0]?.floor ?? 0;
}

/** Drops the schema's contents, since migrations only run forwards. Returns what it dropped. */
async function clearDatabase(tx: Database, replace: boolean): Promise<SchemaObject[]> {
  const applied = await appliedMigrations(tx);
  if (applied.length === 0) {
    const [found] = (await listObjects(tx)).filter(({ kind }) => kind === 'table');
    if (found) throw foreignObjectError(found);
    return [];
  }
  requireKnownMigrations('database', applied);
  await sql`lock table kysely_migration, users`.execute(tx);
  if (!replace && (await tx.selectFrom('users').select('id').limit(1).executeTakeFirst())) {
    throw new OperatorError('The database has accounts: give --replace to discard everything in it.');
  }
  // Migrate fully, so that the dropped objects can be compared with the restored ones. Truncate first to skip the
  // rows.
  await sql`truncate users, workspaces cascade`.execute(tx);
  await migrateInTransaction(tx);
  const objects = await listObjects(tx);
  for (const kind of DROP_ORDER) {
    const names = objects.filter((object) => object.kind === kind).map(({ name }) => name);
    if (names.length > 0) await sql.raw(`drop ${kind} ${names.join(', ')}`).execute(tx);
  }
  await sql`delete from kysely_migration`.execute(tx);
  return objects;
}

/** A dropped object that the migrations did not recreate was not ours, so fail rather than lose it. */
async function requireRecreated(tx: Database, dropped: SchemaObject[]): Promise<void> {
  const present = await listObjects(tx);
  const lost = dropped.find(
    (old) => !present.some(({ kind, name }) => kind === old.kind && name === old.name),
  );
  if (lost) throw foreignObjectError(lost);
}

const foreignObjectError = ({ kind, name }: SchemaObject) =>
  new OperatorError(
    `The ${kind} ${name} is not Taskwright's: move it to another schema, or use a new database.`,
  );

async function listObjects(tx: Database): Promise<SchemaObject[]> {
  const { rows } = await sql<SchemaObject>`
    select case relkind when 'v' then 'view' else 'table' end as kind, oid::regclass::text as name
    from pg_class where relkind in ('r', 'v') and ${isOurRelation}
    union all
    select 'routine', oid::regprocedure::text from pg_proc
    where pronamespace = ${thisSchema} and ${notInExtension('pg_proc', 'pg_proc.oid')}
    union all
    select 'type', oid::regtype::text from pg_type
    where typtype in ('e', 'd') and typnamespace = ${thisSchema} and ${notInExtension('pg_type', 'pg_type.oid')}
  `.execute(tx);
  return rows;
}

/** Fills empty tables. Skips the file's tables that no migration creates, and returns how many rows each has. */
async function loadTables(
  tx: Database,
  parts: AsyncIterable<BackupPart>,
  onProgress: (rows: number) => void,
): Promise<Map<string, number>> {
  const tables = await listTables(tx);
  const foreignKeys = await listForeignKeys(tx);
  // Without foreign keys, tables and rows may come in any order. Adding them back checks every row at once.
  for (const { drop } of foreignKeys) await sql.raw(drop).execute(tx);
  for (const { name } of tables) {
    // The file already has the data that triggers derive, and the rows that migrations seed.
    await sql`alter table ${sql.id(name)} disable trigger user; truncate ${sql.id(name)}`.execute(tx);
  }

  const unseen = new Set(tables);
  const skipped = new Map<string, number>();
  let name = '';
  let target: Table | undefined;
  let done = 0;
  for await (const part of parts) {
    if ('table' in part) {
      name = part.table;
      const table = tables.find((table) => table.name === name);
      if (!table) skipped.set(name, 0);
      else if (!unseen.delete(table)) throw damaged(`it has the table ${table.name} twice`);
      target = table && inFileOrder(table, part);
    } else if ('rows' in part) {
      if (target) await insert(tx, target, part.rows);
      else skipped.set(name, (skipped.get(name) ?? 0) + part.rows.length);
      done += part.rows.length;
      onProgress(done);
    }
  }
  const [missing] = unseen;
  if (missing) throw damaged(`it lacks the table ${missing.name}`);

  for (const { name } of tables) await sql`alter table ${sql.id(name)} enable trigger user`.execute(tx);
  for (const { add } of foreignKeys) await sql.raw(add).execute(tx);
  return skipped;
}

/** Orders the columns as the file does. Names and types come from the catalog, so the file cannot inject SQL. */
function inFileOrder(table: Table, { columns: names }: TableStart): Table {
  const columns = names.flatMap((name) => table.columns.filter((column) => column.name === name));
  if (names.length !== table.columns.length || new Set(columns).size !== names.length) {
    throw damaged(`the columns of ${table.name} are not those that its migrations make`);
  }
  return { name: table.name, columns };
}

async function insert(tx: Database, { name, columns }: Table, rows: string[]): Promise<void> {
  const values = columns.map(({ type }, index) => sql`(value ->> ${sql.lit(index)})::${sql.raw(type)}`);
  await sql`
    insert into ${sql.id(name)} (${sql.join(columns.map((column) => sql.id(column.name)))})
    select ${sql.join(values)} from jsonb_array_elements(${`[${rows.join(',')}]`}::jsonb)
  `.execute(tx);
}
