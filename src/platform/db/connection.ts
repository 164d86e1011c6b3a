import { setImmediate } from 'node:timers/promises';
import { CompiledQuery, type DatabaseConnection, type QueryResult } from 'kysely';
import type pg from 'pg';
import { DatabaseUnavailable, isPassingFailure, NoAnswer } from './errors.ts';
import { handlingOf } from './prepared-query.ts';
import { NO_TIME_LIMITS, type Session, startSession } from './session.ts';

/** Leaves the server time to end a long statement itself. */
const GRACE_MS = 500;
const SESSION_START_MS = 5000;

interface Surroundings {
  /** Asks the server, by another connection. */
  isHung(): Promise<boolean>;
  onSilence(error: NoAnswer): void;
}

export class Connection implements DatabaseConnection {
  private broken = false;
  private limitsLifted = false;
  /** PostgreSQL reports a commit as done, with a mere warning, when its wait for the standby is cancelled. */
  private unreplicated: Error | undefined;
  private session: Session = { isOwned: false, localSettings: '' };
  /** Statements that wait to be sent with the next. A round trip costs more than most statements do. */
  private deferred: CompiledQuery[] = [];

  constructor(
    private readonly client: pg.PoolClient,
    private readonly statementSeconds: number,
    private readonly surroundings: Surroundings,
  ) {
    // The pool listens only while a client is idle. An unheard error would end the process.
    client.on('error', () => {
      this.broken = true;
    });
    client.on('notice', ({ routine, message }) => {
      if (routine === 'SyncRepWaitForLSN') this.unreplicated = new Error(message);
    });
  }

  async startSession(): Promise<void> {
    const limitMs = Math.min(SESSION_START_MS, this.statementSeconds * 1000);
    this.session = await this.inTime(limitMs, startSession(this.client, this.statementSeconds));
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
      const answer = this.deferred.length > 0 ? this.sendAfterDeferred(query) : this.send(query);
      const { rows, rowCount } = await this.inTime(this.statementSeconds * 1000, answer);
      if (this.unreplicated) throw this.unreplicated;
      if (query.sql === NO_TIME_LIMITS) this.limitsLifted = true;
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

  release(): void {
    this.limitsLifted = false;
    this.client.release(this.broken);
  }

  /** Fails whatever waits for an answer. pg's own end() would wait for it too. */
  hangUp(error: NoAnswer): void {
    this.broken = true;
    this.client.connection.stream.destroy(error);
  }

  /** A server that hangs enforces no time limit. Work that has none goes on for as long as the server is alive. */
  private async inTime<T>(limitMs: number, answer: Promise<T>): Promise<T> {
    if (limitMs === 0) return answer;
    let waiting = true;
    const timer = setTimeout(async () => {
      // If it was this process that stood still, the answer is there to be read.
      await setImmediate();
      const goesOn = waiting && this.limitsLifted && !(await this.surroundings.isHung());
      if (!waiting) return;
      if (goesOn) return void timer.refresh();
      const error = new NoAnswer(`no answer came in ${limitMs / 1000} seconds`);
      this.hangUp(error);
      this.surroundings.onSilence(error);
    }, limitMs + GRACE_MS);
    try {
      return await answer;
    } finally {
      waiting = false;
      clearTimeout(timer);
    }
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
