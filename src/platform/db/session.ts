// What a new connection finds out and sets up, before its first query.
import type pg from 'pg';

/** Every session holds this lock, shared. Unlike its application name, no setting can change that. */
export const SESSION_LOCK = 7_416_057_113;

/** False behind a pooler, which announces a process id of its own making. */
export async function ownsSession(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return 'processID' in client && client.processID === rows[0]?.pid;
}

/** An idle limit too, so that a process which froze inside a write cannot hold its workspace's lock for ever. */
const timeLimits = (verb: 'set' | 'set local', seconds: number) =>
  `${verb} statement_timeout = '${seconds}s'; ${verb} idle_in_transaction_session_timeout = '${seconds}s'`;

export const NO_TIME_LIMITS = timeLimits('set local', 0);

export interface Session {
  /** PgBouncer hands each transaction another session, which would know no named statement or setting. */
  isOwned: boolean;
  /** The settings that each transaction must then make for itself. */
  localSettings: string;
}

export async function startSession(client: pg.ClientBase, statementSeconds: number): Promise<Session> {
  // PgBouncer carries these two settings from session to session, but no others.
  await client.query(
    `set TimeZone = 'UTC'; set DateStyle = 'ISO'; select pg_advisory_lock_shared(${SESSION_LOCK})`,
  );
  const [isOwned, searchPath] = await Promise.all([ownsSession(client), searchPathOf(client)]);
  const settings = (verb: 'set' | 'set local') =>
    timeLimits(verb, statementSeconds) + (searchPath ? `; ${verb} search_path = ${searchPath}` : '');
  // Compiling a query takes longer than any of ours runs.
  if (isOwned) await client.query(`set jit = off; ${settings('set')}`);
  return { isOwned, localSettings: settings('set local') };
}

/**
 * The search path with the schema of our tables first, since one that is named after the role may have come to lead
 * it. The function tells our migration table from that of another program built on Kysely.
 */
async function searchPathOf(client: pg.ClientBase): Promise<string> {
  const { rows } = await client.query<{ name: string }>(`
    select quote_ident(nspname) as name
    from unnest(current_schemas(false)) with ordinality as path (nspname, place) join pg_namespace using (nspname)
    order by exists (select from pg_class where relnamespace = pg_namespace.oid and relname = 'kysely_migration')
      and exists (select from pg_proc where pronamespace = pg_namespace.oid and proname = 'fold_case') desc, place`);
  return rows.map(({ name }) => name).join(', ');
}
