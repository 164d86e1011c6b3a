import { CompiledQuery, type DatabaseConnection, type QueryResult } from 'kysely';
import type pg from 'pg';
import { DatabaseUnavailable, isPassingFailure } from './errors.ts';
import { handlingOf } from './prepared.ts';
import { type Session, startSession } from './session.ts';

export class Connection implements DatabaseConnection {
  broken = false;
  private session: Session = { isOwned: false, localSettings: '' };
  /** Statements that wait to be sent with the next. A round trip costs more than most statements do. */
  private deferred: CompiledQuery[] = [];

  constructor(
    readonly client: pg.PoolClient,
    private readonly statementSeconds: number,
  ) {
    // The pool listens only while a client is idle. An unheard error would end the process.
    client.on('error', () => {
      this.broken = true;
    });
  }

  async startSession(): Promise<void> {
    this.session = await startSession(this.client, this.statementSeconds);
  }

  async begin(modes: string): Promise<void> {
    const { isOwned, localSettings } = this.session;
    if (isOwned) this.deferred.push(CompiledQuery.raw(`begin ${modes}`));
    else await this.executeQuery(CompiledQuery.raw(`begin ${modes}; ${localSettings}`));
  }

  /** Never throws: closing a broken connection rolls back too, and the first error is the one worth reporting. */
  async rollBack(): Promise<void> {
    this.deferred = [];
    if (this.broken) return;
    await this.executeQuery(CompiledQuery.raw('rollback')).catch(() => {
      this.broken = true;
    });
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.session.isOwned && handlingOf(query)?.deferred) {
      this.deferred.push(query);
      return { rows: [] };
    }
    try {
      const { rows, rowCount } = await (this.deferred.length > 0
        ? this.sendAfterDeferred(query)
        : this.send(query));
      return { rows: rows ?? [], numAffectedRows: BigInt(rowCount ?? 0) };
    } catch (error) {
      // pg's own stack leads to its socket, and not to the query's caller.
      if (error instanceof Error) Error.captureStackTrace(error);
      if (!isPassingFailure(error)) throw error;
      this.broken = true;
      throw new DatabaseUnavailable(error);
    }
  }

  streamQuery(): never {
    throw new Error('Read large results in batches instead.');
  }

  private send(query: CompiledQuery): Promise<pg.QueryResult> {
    const name = this.session.isOwned ? handlingOf(query)?.name : undefined;
    const config = { name, text: query.sql, values: [...query.parameters] };
    // V8 allocates the callback of pg's own promise as an old object, which keeps every result until a full collection.
    return new Promise((resolve, reject) => {
      this.client.query(config, (error, result) => (error ? reject(error) : resolve(result)));
    });
  }

  /** If one fails, the transaction is aborted, so the rest do nothing, the commit included. */
  private async sendAfterDeferred(query: CompiledQuery): Promise<pg.QueryResult> {
    const { stream } = this.client.connection;
    stream.cork();
    const earlier = this.deferred.splice(0).map((each) => this.send(each));
    const last = this.send(query);
    stream.uncork();
    await Promise.all([...earlier, last]);
    return last;
  }
}
