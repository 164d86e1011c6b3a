// Sets up a new connection before its first query.
import type pg from 'pg';

/** A shared advisory lock that marks our sessions. Unlike application_name, no setting can override it. */
export const SESSION_LOCK = 7_416_057_113;

/** False behind a pooler, which gives the client a made-up backend process id. */
export async function isDirectConnection(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return 'processID' in client && client.processID === rows[0]?.pid;
}

/** Also limits idle time, so that a process that freezes during a write cannot hold the workspace lock for ever. */
const timeLimits = (verb: 'set' | 'set local', seconds: number) =>
  `${verb} statement_timeout = '${seconds}s'; ${verb} idle_in_transaction_session_timeout = '${seconds}s'`;

export const NO_TIME_LIMITS = timeLimits('set local', 0);

export interface Session {
  /** False behind PgBouncer, where each transaction may get a session without our prepared statements or settings. */
  isDirect: boolean;
  /** The `set local` statements that each transaction must run if the connection is not direct. */
  localSettings: string;
}

export async function setUpSession(client: pg.ClientBase, statementSeconds: number): Promise<Session> {
  // PgBouncer carries these two settings from session to session, but no others.
  await client.query(
    `set TimeZone = 'UTC'; set DateStyle = 'ISO'; select pg_advisory_lock_shared(${SESSION_LOCK})`,
  );
  const [isDirect, searchPath] = await Promise.all([isDirectConnection(client), searchPathOf(client)]);
  const settings = (verb: 'set' | 'set local') =>
    timeLimits(verb, statementSeconds) + (searchPath ? `; ${verb} search_path = ${searchPath}` : '');
  // JIT compilation, and starting parallel workers, take longer than our queries take to run.
  if (isDirect)
    await client.query(`set jit = off; set max_parallel_workers_per_gather = 0; ${settings('set')}`);
  return { isDirect, localSettings: settings('set local') };
}

/**
 * The search path with our schema moved to the front, since a "$user" schema created later would come before it.
 * Checking for `fold_case` tells our migration table from that of another program that uses Kysely.
 */
async function searchPathOf(client: pg.ClientBase): Promise<string> {
  const { rows } = await client.query<{ name: string }>(`
    select quote_ident(nspname) as name
    from unnest(current_schemas(false)) with ordinality as path (nspname, place) join pg_namespace using (nspname)
    order by exists (select from pg_class where relnamespace = pg_namespace.oid and relname = 'kysely_migration')
      and exists (select from pg_proc where pronamespace = pg_namespace.oid and proname = 'fold_case') desc, place`);
  return rows.map(({ name }) => name).join(', ');
}
