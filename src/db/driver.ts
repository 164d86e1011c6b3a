import { CompiledQuery, type Driver, type TransactionSettings } from 'kysely';
import type pg from 'pg';
import { Connection } from './connection.ts';
import { DatabaseUnavailable } from './errors.ts';

/** Beyond this many requests waiting for a connection, more are refused at once. */
const MAX_WAITING = 1024;

/** Kysely's own driver cannot name or pair statements, nor tell a database that is away from a faulty query. */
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
    const connection = new Connection(client, this.statementSeconds);
    await connection.startSession().catch((error) => {
      client.release(true);
      throw new DatabaseUnavailable(error);
    });
    this.connections.set(client, connection);
    return connection;
  }

  beginTransaction(connection: Connection, settings: TransactionSettings): Promise<void> {
    const { isolationLevel = 'read committed', accessMode = '' } = settings;
    return connection.begin(`isolation level ${isolationLevel} ${accessMode}`);
  }

  async commitTransaction(connection: Connection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('commit'));
  }

  rollbackTransaction(connection: Connection): Promise<void> {
    return connection.rollBack();
  }

  async releaseConnection(connection: Connection): Promise<void> {
    connection.client.release(connection.broken);
  }

  async destroy(): Promise<void> {
    await this.pool.end();
  }
}
