import { Kysely, type LogConfig } from 'kysely';
import pg from 'pg';
import type { DB } from '../../generated/tables.ts';
import { PoolDriver } from './driver.ts';
import { postgresSyntax } from './prepared.ts';
import { valueParsers } from './value-parsers.ts';

/** The pool, or a transaction on it. */
export type Database = Kysely<DB>;

interface Options {
  poolSize?: number;
  log?: LogConfig;
}

export function connect(url: string, { poolSize = 16, log }: Options = {}): Database {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'taskwright',
    max: poolSize,
    connectionTimeoutMillis: 5000,
    idleTimeoutMillis: 300_000,
    keepAlive: true,
    types: valueParsers,
  });
  // The pool drops an idle client that fails, and the next request opens another.
  pool.on('error', () => {});
  return new Kysely<DB>({ dialect: { ...postgresSyntax, createDriver: () => new PoolDriver(pool) }, log });
}
