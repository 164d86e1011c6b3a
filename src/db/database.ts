import { Kysely, type LogConfig, sql } from 'kysely';
import pg from 'pg';
import type { DB } from '../../generated/tables.ts';
import { PoolDriver } from './driver.ts';
import { postgresSyntax } from './prepared.ts';
import { timeLimits } from './session.ts';
import { valueParsers } from './value-parsers.ts';

/** The pool, or a transaction on it. */
export type Database = Kysely<DB>;

interface Options {
  poolSize?: number;
  /** How long a statement may run, and a transaction stand idle. No limit by default. */
  statementSeconds?: number;
  log?: LogConfig;
}

/** For a transaction whose work grows with the size of a workspace or a file. */
export async function liftTimeLimits(tx: Database): Promise<void> {
  await sql.raw(timeLimits('set local', 0)).execute(tx);
}

export function connect(url: string, { poolSize = 16, statementSeconds = 0, log }: Options = {}): Database {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'taskwright',
    max: poolSize,
    // An idle service keeps a session, by which a restore or an upgrade can tell that it runs.
    min: 1,
    connectionTimeoutMillis: 5000,
    idleTimeoutMillis: 300_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    types: valueParsers,
    pipeline: true,
  });
  // The pool drops an idle client that fails, and the next request opens another.
  pool.on('error', () => {});
  return new Kysely<DB>({
    dialect: { ...postgresSyntax, createDriver: () => new PoolDriver(pool, statementSeconds) },
    log,
  });
}
