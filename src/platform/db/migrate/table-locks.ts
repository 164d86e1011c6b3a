// A request queues behind a lock that is merely waited for. So a change of the schema takes all its locks before it
// starts, waits for them only briefly, and tries again.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import pg from 'pg';
import { thisDatabase, thisSchema } from '../catalog.ts';
import { type Database, liftTimeLimits } from '../database.ts';
import { DatabaseUnavailable } from '../errors.ts';
import { describeSession, type OtherSession } from '../other-sessions.ts';

export interface WaitOptions {
  /** Shows a line to the operator. */
  report?(line: string): void;
  /** Gives up waiting. */
  signal?: AbortSignal;
}

const POLL_MS = 250;
/** Under PostgreSQL's deadlock_timeout, so that in a deadlock we give way before a request is ended. */
const LONGEST_WAIT_MS = 800;
/** Over that time, after which PostgreSQL cancels an autovacuum that is in the way. */
const AUTOVACUUM_WAIT_MS = 3000;

/** Thrown inside a transaction to have it tried again. */
export class Busy extends Error {}

const ourTables = sql`
  select oid, relname from pg_class where relnamespace = ${thisSchema} and relkind = 'r' and relname <> 'kysely_migration'
    and relowner = (select relowner from pg_class where relnamespace = ${thisSchema} and relname = 'kysely_migration')`;

/** Runs a transaction until it is not `Busy`. Its `lockTables` gives it every table to itself. */
export async function retryWhileBusy<T>(
  db: Database,
  { report, signal }: WaitOptions,
  work: (tx: Database, lockTables: () => Promise<void>) => Promise<T>,
): Promise<T> {
  let lastReported = '';
  function waitingFor(what: string): void {
    if (what !== lastReported) report?.(`Waiting for ${what}.`);
    lastReported = what;
  }
  for (let attempt = 1; ; attempt++) {
    await outwaitLongTransactions(db, waitingFor, signal);
    try {
      const waitMs = Math.min(200 * attempt, LONGEST_WAIT_MS);
      return await db.transaction().execute((tx) => work(tx, () => lockTables(tx, waitMs)));
    } catch (error) {
      if (!(error instanceof Busy)) throw error;
      waitingFor(error.message);
      // Gives the requests that queued behind us time to be served.
      await sleep(POLL_MS * Math.min(attempt, 8), undefined, { signal });
    }
  }
}

async function lockTables(tx: Database, waitMs: number): Promise<void> {
  // Authentication starts at credentials, and most other reads at workspaces.
  const { rows } = await sql<{ relname: string }>`
    ${ourTables} order by relname <> 'credentials', relname <> 'workspaces', relname collate "C"
  `.execute(tx);
  const all = rows.map(({ relname }) => relname);
  if (!all.includes('workspaces')) return;

  async function lock(tables: string[], mode: string, limitMs: number, what: string): Promise<void> {
    await sql`set local statement_timeout = ${sql.lit(limitMs)}`.execute(tx);
    try {
      await sql`lock table ${sql.join(tables.map((name) => sql.id(name)))} in ${sql.raw(mode)} mode`.execute(
        tx,
      );
    } catch (error) {
      throw isLockFailure(error) ? new Busy(what) : error;
    }
  }
  // This holds up no request.
  await lock(all, 'share update exclusive', AUTOVACUUM_WAIT_MS, 'a vacuum to end');
  // Every write starts with its workspace, so from here on no writer holds another table that we need.
  await lock(['workspaces'], 'exclusive', 3 * waitMs, 'a pause between writes');
  await lock(all, 'access exclusive', waitMs, 'a pause between reads');
  await liftTimeLimits(tx);
}

/** A timeout, a lock that was not had, or a deadlock. */
const isLockFailure = (error: unknown) =>
  error instanceof DatabaseUnavailable &&
  error.cause instanceof pg.DatabaseError &&
  ['57014', '55P03', '40P01'].includes(error.cause.code ?? '');

interface Holder extends OtherSession {
  transaction: string;
  tables: string;
}

/** Waits, without asking for any lock, until the transactions that now use our tables have ended. */
async function outwaitLongTransactions(
  db: Database,
  waitingFor: (what: string) => void,
  signal?: AbortSignal,
) {
  let holders = await findHolders(db);
  while (holders.length > 0) {
    await sleep(POLL_MS, undefined, { signal });
    const earlier = new Set(holders.map(({ transaction }) => transaction));
    holders = (await findHolders(db)).filter(({ transaction }) => earlier.has(transaction));
    const [first] = holders;
    if (first) waitingFor(`${describeSession(first)}, whose transaction uses ${first.tables}`);
  }
}

function findHolders(db: Database): Promise<Holder[]> {
  const query = sql<Holder>`
    select virtualtransaction as transaction, pid, application_name, string_agg(distinct relname::text, ', ') as tables
    from pg_locks join (${ourTables}) as ours on ours.oid = relation left join pg_stat_activity using (pid)
    where granted and database = ${thisDatabase} and mode <> 'ShareUpdateExclusiveLock'
    group by 1, 2, 3 order by pid`;
  return db.transaction().execute(async (tx) => (await query.execute(tx)).rows);
}
