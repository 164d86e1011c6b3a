import { setImmediate } from 'node:timers/promises';
import { CompiledQuery, type DatabaseConnection, type QueryResult } from 'kysely';
import pg from 'pg';
import { CopyOut, isCopyOut } from './copy.ts';
import {
  DatabaseUnavailable,
  isAbortedError,
  isConnectionLoss,
  isLockedError,
  isTransientError,
  LostBeforeCommit,
  NoResponseError,
} from './errors.ts';
import { statementOptionsOf } from './prepared.ts';
import { NO_TIME_LIMITS, type Session, setUpSession } from './session.ts';

/** Added to the client-side timeout, so that the server's statement_timeout normally fires first. */
const GRACE_MS = 500;
const SESSION_START_TIMEOUT_MS = 5000;
/** PostgreSQL keeps a statement's plan until the session ends, so a connection that has more than this is replaced. */
const MAX_PREPARED_STATEMENTS = 150;

/**
 * Left to itself, PostgreSQL plans most prepared statements anew for each call, which takes longer than they run. A plan
 * that is kept must use indexes even if the table is tiny now.
 */
const PLAN_ONCE = CompiledQuery.raw('set plan_cache_mode = force_generic_plan; set enable_seqscan = off');
const PLAN_FOR_VALUES = CompiledQuery.raw('set plan_cache_mode = auto; set enable_seqscan = on');
const COMMIT = CompiledQuery.raw('commit');

interface DriverHooks {
  /** Probes the server over a separate connection. */
  isHung(): Promise<boolean>;
  onTimeout(error: NoResponseError): void;
}

export class Connection implements DatabaseConnection {
  private broken = false;
  private limitsLifted = false;
  /** If a commit's wait for the standby is cancelled, PostgreSQL reports success with only a warning. */
  private replicationError: Error | undefined;
  private session: Session = { isDirect: false, localSettings: '' };
  /** Statements held back to be pipelined with the next one. A round trip costs more than most statements do. */
  private deferred: CompiledQuery[] = [];
  /** The last statement that the server itself refused or ended. */
  private lastRefusal: { query: CompiledQuery; error: Error } | undefined;
  /** By the statement's text. */
  private readonly statementNames = new Map<string, string>();
  /** Undefined after a failure or a rollback, which may have undone it. */
  private planMode: CompiledQuery | undefined;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly statementSeconds: number,
    private readonly hooks: DriverHooks,
  ) {
    // The pool handles errors only while a client is idle. An 'error' event with no listener would crash the process.
    client.on('error', () => {
      this.broken = true;
    });
    client.on('notice', ({ routine, message }) => {
      if (routine === 'SyncRepWaitForLSN') this.replicationError = new Error(message);
    });
  }

  async setUpSession(): Promise<void> {
    const limitMs = Math.min(SESSION_START_TIMEOUT_MS, this.statementSeconds * 1000);
    this.session = await this.withTimeout(limitMs, setUpSession(this.client, this.statementSeconds));
  }

  async begin(modes: string): Promise<void> {
    const { isDirect, localSettings } = this.session;
    if (isDirect) this.deferred.push(CompiledQuery.raw(`begin ${modes}`));
    else await this.executeQuery(CompiledQuery.raw(`begin ${modes}; ${localSettings}`));
  }

  async commit(): Promise<void> {
    await this.executeQuery(COMMIT);
  }

  /** Never throws: closing a broken connection rolls back too, and the first error is the one worth reporting. */
  async rollBack(): Promise<void> {
    this.deferred = [];
    this.planMode = undefined;
    if (this.broken) return;
    await this.executeQuery(CompiledQuery.raw('rollback')).catch(() => {
      this.broken = true;
    });
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    this.setPlanModeFor(query);
    if (this.session.isDirect && statementOptionsOf(query)?.deferred) {
      this.deferred.push(query);
      return { rows: [] };
    }
    try {
      const response = this.sendWithDeferred(query);
      const { rows, rowCount } = await this.withTimeout(this.statementSeconds * 1000, response);
      if (this.replicationError) throw this.replicationError;
      if (query.sql === NO_TIME_LIMITS) this.limitsLifted = true;
      return { rows: rows ?? [], numAffectedRows: BigInt(rowCount ?? 0) };
    } catch (error) {
      this.planMode = undefined;
      // pg's own stack leads to its socket, and not to the query's caller.
      if (error instanceof Error) Error.captureStackTrace(error);
      if (!isTransientError(error)) throw error;
      this.broken ||= !isLockedError(error);
      const failed = this.lastRefusal && this.lastRefusal.error === error ? this.lastRefusal.query : query;
      throw isConnectionLoss(error) && failed !== COMMIT
        ? new LostBeforeCommit(error)
        : new DatabaseUnavailable(error);
    }
  }

  streamQuery(): never {
    throw new Error('Read large results in batches instead.');
  }

  release(): void {
    this.limitsLifted = false;
    this.client.release(this.broken || this.statementNames.size > MAX_PREPARED_STATEMENTS);
  }

  /** Closes the socket, which fails any pending query. pg's end() would wait for that query instead. */
  destroy(error: NoResponseError): void {
    this.broken = true;
    this.client.connection.stream.destroy(error);
  }

  /** A client-side timeout, since a hung server enforces none. With limits lifted, waits while the server is alive. */
  private async withTimeout<T>(limitMs: number, response: Promise<T>): Promise<T> {
    if (limitMs === 0) return response;
    let waiting = true;
    const timer = setTimeout(async () => {
      // If this process was the one that stalled, the response is already on the socket, so let it be read first.
      await setImmediate();
      const keepWaiting = waiting && this.limitsLifted && !(await this.hooks.isHung());
      if (!waiting) return;
      if (keepWaiting) return void timer.refresh();
      const error = new NoResponseError(`no answer came in ${limitMs / 1000} seconds`);
      this.destroy(error);
      this.hooks.onTimeout(error);
    }, limitMs + GRACE_MS);
    try {
      return await response;
    } finally {
      waiting = false;
      clearTimeout(timer);
    }
  }

  private setPlanModeFor(query: CompiledQuery): void {
    if (!this.session.isDirect || query.parameters.length === 0) return;
    const mode = statementOptionsOf(query) ? PLAN_ONCE : PLAN_FOR_VALUES;
    if (mode !== this.planMode) this.deferred.push(mode);
    this.planMode = mode;
  }

  private nameOf(query: CompiledQuery): string | undefined {
    const options = statementOptionsOf(query);
    if (!this.session.isDirect || !options || options.oneOff) return undefined;
    const name = this.statementNames.get(query.sql) ?? `taskwright_${this.statementNames.size}`;
    this.statementNames.set(query.sql, name);
    return name;
  }

  private send(query: CompiledQuery): Promise<pg.QueryResult> {
    const config = { name: this.nameOf(query), text: query.sql, values: [...query.parameters] };
    // Use the callback API. V8 allocates the callback behind pg's own promise in the old generation, which keeps every
    // result alive until a full garbage collection.
    return new Promise((resolve, reject) => {
      const done = (error: Error | undefined, result: pg.QueryResult) => {
        if (!error) return resolve(result);
        // The statements behind a failed one say only that the transaction is aborted.
        if (isAbortedError(error)) return reject(this.lastRefusal?.error ?? error);
        if (error instanceof pg.DatabaseError) this.lastRefusal = { query, error };
        reject(error);
      };
      if (isCopyOut(query.sql)) this.client.query(new CopyOut(query.sql, done));
      else this.client.query(config, done);
    });
  }

  /** If one fails, the transaction is aborted, so the rest do nothing, the commit included. */
  private sendWithDeferred(query: CompiledQuery): Promise<pg.QueryResult> {
    // All that is sent before the next tick goes out in one packet.
    const { stream } = this.client.connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    const earlier = this.deferred.splice(0).map((each) => this.send(each));
    const last = this.send(query);
    return earlier.length > 0 ? Promise.all([...earlier, last]).then(() => last) : last;
  }
}
