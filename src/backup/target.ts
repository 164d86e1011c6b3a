import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Database } from '../db/database.ts';
import { appliedMigrations, migrateWithin, requireKnownMigrations } from '../db/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import { isOurRelation, outsideExtensions, thisSchema } from './catalog.ts';

/** The key that Kysely's Migrator locks, so a process that starts meanwhile waits. */
const MIGRATION_LOCK = '3853314791062309107';
const DROP_ORDER = ['view', 'table', 'routine', 'type'];

interface SchemaObject {
  kind: string;
  /** SQL, as the server quoted it. */
  name: string;
}

export async function claimDatabase(tx: Database): Promise<void> {
  // The sessions of a service that has just stopped take a moment to go.
  for (let attempt = 0; await hasOtherSessions(tx); attempt++) {
    if (attempt === 10) {
      throw new OperatorError('The database is in use by another Taskwright process: stop it first.');
    }
    await sleep(100);
  }
  await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK}::bigint)`.execute(tx);
}

async function hasOtherSessions(tx: Database): Promise<boolean> {
  await sql`select pg_stat_clear_snapshot()`.execute(tx);
  const { rows } = await sql`
    select from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid() and application_name like 'taskwright%'
  `.execute(tx);
  return rows.length > 0;
}

/** Drops the schema's contents, since migrations only run forwards. Returns what it dropped. */
export async function clearDatabase(tx: Database, replace: boolean): Promise<SchemaObject[]> {
  const applied = await appliedMigrations(tx);
  if (applied.length === 0) {
    const [found] = (await listObjects(tx)).filter(({ kind }) => kind === 'table');
    if (found) throw notOurs(found);
    return [];
  }
  requireKnownMigrations('database', applied);
  await sql`lock table kysely_migration, users`.execute(tx);
  if (!replace && (await tx.selectFrom('users').select('id').limit(1).executeTakeFirst())) {
    throw new OperatorError('The database has accounts: give --replace to discard everything in it.');
  }
  // At the latest level, its objects can be compared with those that the restore ends with.
  await migrateWithin(tx);
  const objects = await listObjects(tx);
  for (const kind of DROP_ORDER) {
    const names = objects.filter((object) => object.kind === kind).map(({ name }) => name);
    if (names.length > 0) await sql.raw(`drop ${kind} ${names.join(', ')}`).execute(tx);
  }
  await sql`delete from kysely_migration`.execute(tx);
  return objects;
}

/** What the migrations did not make again was someone else's, and must not be lost. */
export async function requireRebuilt(tx: Database, dropped: SchemaObject[]): Promise<void> {
  const present = await listObjects(tx);
  const lost = dropped.find(
    (old) => !present.some(({ kind, name }) => kind === old.kind && name === old.name),
  );
  if (lost) throw notOurs(lost);
}

const notOurs = ({ kind, name }: SchemaObject) =>
  new OperatorError(
    `The ${kind} ${name} is not Taskwright's: move it to another schema, or use a new database.`,
  );

async function listObjects(tx: Database): Promise<SchemaObject[]> {
  const { rows } = await sql<SchemaObject>`
    select case relkind when 'v' then 'view' else 'table' end as kind, oid::regclass::text as name
    from pg_class where relkind in ('r', 'v') and ${isOurRelation}
    union all
    select 'routine', oid::regprocedure::text from pg_proc
    where pronamespace = ${thisSchema} and ${outsideExtensions('pg_proc', 'pg_proc.oid')}
    union all
    select 'type', oid::regtype::text from pg_type
    where typtype in ('e', 'd') and typnamespace = ${thisSchema} and ${outsideExtensions('pg_type', 'pg_type.oid')}
  `.execute(tx);
  return rows;
}
