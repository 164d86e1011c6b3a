import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import type pg from 'pg';
import { DatabaseUnavailable, isPassingFailure } from './errors.ts';
import { statementName } from './prepared.ts';

/** False behind a pooler, which announces a process id of its own making. */
export async function ownsSession(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return 'processID' in client && client.processID === rows[0]?.pid;
}

/** An idle limit too, so that a process which froze inside a write cannot hold its workspace's lock for ever. */
export const timeLimits = (verb: 'set' | 'set local', seconds: number) =>
  `${verb} statement_timeout = '${seconds}s'; ${verb} idle_in_transaction_session_timeout = '${seconds}s'`;

/** Beyond this many requests waiting for a connection, more are refused at once. */
const MAX_WAITING = 1024;

class Connection implements DatabaseConnection {
  broken = false;
  /** PgBouncer hands each transaction another session, which would not know a named statement. */
  ownsSession = false;

  constructor(readonly client: pg.PoolClient) {
    // The pool listens only while a client is idle. An unheard error would end the process.
    client.on('error', () => {
      this.broken = true;
    });
  }

  async startSession(statementSeconds: number): Promise<void> {
    // PgBouncer carries these two from session to session, but no others.
    await this.client.query("set TimeZone = 'UTC'; set DateStyle = 'ISO'");
    this.ownsSession = await ownsSession(this.client);
    if (this.ownsSession) await this.client.query(timeLimits('set', statementSeconds));
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    try {
      const { rows, rowCount } = await this.client.query({
        name: this.ownsSession ? statementName(query) : undefined,
        text: query.sql,
        values: [...query.parameters],
      });
      return { rows: rows ?? [], numAffectedRows: BigInt(rowCount ?? 0) };
    } catch (error) {
      if (!isPassingFailure(error)) throw error;
      this.broken = true;
      throw new DatabaseUnavailable(error);
    }
  }

  streamQuery(): never {
    throw new Error('Read large results in batches instead.');
  }
}

/** Kysely's own driver cannot name statements, nor tell a database that is away from a faulty query. */
export class PoolDriver implements Driver {
  private readonly connections = new WeakMap<pg.PoolClient, Connection>();

  constructor(
    private readonly pool: pg.Pool,
    private readonly statementSeconds: number,
  ) {}

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    if (this.pool.waitingCount >= MAX_WAITING) throw new DatabaseUnavailable('too many queries are waiting');
    const client = await this.pool.connect().catch((error) => {
      throw new DatabaseUnavailable(error);
    });
    const known = this.connections.get(client);
    if (known) return known;
    const connection = new Connection(client);
    await connection.startSession(this.statementSeconds).catch((error) => {
      client.release(true);
      throw new DatabaseUnavailable(error);
    });
    this.connections.set(client, connection);
    return connection;
  }

  async beginTransaction(connection: Connection, settings: TransactionSettings): Promise<void> {
    const { isolationLevel = 'read committed', accessMode = '' } = settings;
    const limits = connection.ownsSession ? '' : `; ${timeLimits('set local', this.statementSeconds)}`;
    await connection.executeQuery(
      CompiledQuery.raw(`begin isolation level ${isolationLevel} ${accessMode}${limits}`),
    );
  }

  async commitTransaction(connection: Connection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('commit'));
  }

  async rollbackTransaction(connection: Connection): Promise<void> {
    // Closing a broken connection rolls back too, and the first error is the one worth reporting.
    if (connection.broken) return;
    await connection.executeQuery(CompiledQuery.raw('rollback')).catch(() => {
      connection.broken = true;
    });
  }

  async releaseConnection(connection: Connection): Promise<void> {
    connection.client.release(connection.broken);
  }

  async destroy(): Promise<void> {
    await this.pool.end();
  }
}
