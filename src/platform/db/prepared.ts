// Statements that PostgreSQL plans once for each connection, and how concurrent calls share one.
import { AsyncResource } from 'node:async_hooks';
import {
  type Compilable,
  type CompiledQuery,
  DummyDriver,
  type Expression,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type RawBuilder,
  type SelectQueryBuilder,
  sql,
} from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import type { SqlType } from './expressions.ts';

export const postgresSyntax = {
  createAdapter: () => new PostgresAdapter(),
  createIntrospector: (db: Kysely<unknown>) => new PostgresIntrospector(db),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};

/** Builds queries and cannot run them. */
export const builder = new Kysely<DB>({
  dialect: { ...postgresSyntax, createDriver: () => new DummyDriver() },
});

export interface StatementOptions {
  /**
   * For a statement that runs in a transaction and returns nothing. It is sent with the next statement or the commit,
   * which saves a round trip. If it fails, that later call throws the error.
   */
  deferred?: true;
  /** For a statement that may never come again. It is planned in the same way, but no connection keeps it. */
  oneOff?: true;
}

const optionsByQuery = new WeakMap<object, StatementOptions>();

/** Undefined for a query that is not prepared. */
export const statementOptionsOf = (compiled: CompiledQuery) => optionsByQuery.get(compiled.query);

class Placeholder<Args> {
  constructor(readonly key: keyof Args) {}
}

export type Arg<Args> = <Key extends keyof Args>(key: Key) => RawBuilder<Args[Key]>;

/**
 * A query that Kysely compiles once and PostgreSQL plans once per connection. Use it only where one plan suits all
 * arguments: a plan made for a small workspace is reused for the largest.
 */
export function preparedQuery<Args>(options: StatementOptions = {}) {
  return <Row>(build: (db: Kysely<DB>, arg: Arg<Args>) => Compilable<Row>) => {
    const compiled = build(builder, (key) => sql`${new Placeholder<Args>(key)}`).compile();
    optionsByQuery.set(compiled.query, options);

    return async (db: Kysely<DB>, args: Args): Promise<Row[]> => {
      const fill = (placeholder: Placeholder<Args>) => args[placeholder.key];
      const parameters = compiled.parameters.map((value) =>
        value instanceof Placeholder ? fill(value) : value,
      );
      const { rows } = await db.executeQuery<Row>({ ...compiled, parameters });
      return rows;
    };
  };
}

/** A deferred statement that stores any number of rows, which travel as one JSON array. */
export function rowsStatement<Row>(build: (db: Kysely<DB>, json: Expression<string>) => Compilable) {
  const run = preparedQuery<{ json: string }>({ deferred: true })((db, arg) => build(db, arg('json')));
  return async (tx: Kysely<DB>, rows: Row[]): Promise<void> => {
    if (rows.length > 0) await run(tx, { json: JSON.stringify(rows) });
  };
}

/** The alias of the row that holds one call's arguments. */
export const CALL = 'calls';

/** One statement that runs `query` for each of several calls, and gives each its own rows, in their order. */
export function forEachCall<Row>(
  types: Record<string, SqlType>,
  query: Expression<Row>,
  options?: StatementOptions,
) {
  const fields = sql.join([
    sql`call integer`,
    ...Object.entries(types).map(([key, type]) => sql`${sql.id(key)} ${sql.raw(type)}`),
  ]);
  const statement = preparedQuery<{ calls: string }>(options)((db, arg) => {
    // The limit tells the planner that there are few calls. `offset 0` stops it from flattening the subquery, so
    // that each call stays one index lookup.
    const joined = sql<Row & { call: number }>`
      select call, found.* from (
        select * from json_to_recordset(${arg('calls')}) as (${fields}) limit ${sql.lit(MAX_BATCH_SIZE)}
      ) as ${sql.id(CALL)}, lateral (select * from ${query} as found offset 0) as found`;
    return { compile: () => joined.compile(db) };
  });

  return async (db: Kysely<DB>, calls: object[]) => {
    const rows = await statement(db, {
      calls: JSON.stringify(calls.map((args, call) => ({ call, ...args }))),
    });
    const rowsOfCalls = calls.map((): typeof rows => []);
    for (const row of rows) rowsOfCalls[row.call]?.push(row);
    return rowsOfCalls;
  };
}

/**
 * A prepared query that returns at most one row. Concurrent calls run as one statement and fail together, so every
 * argument must already be valid for its SQL type.
 */
export function batchedQuery<Args extends object>(types: Record<keyof Args, SqlType>) {
  return <Tables, From extends keyof Tables, Row>(
    build: (db: Kysely<DB>, arg: Arg<Args>) => SelectQueryBuilder<Tables, From, Row>,
  ) => {
    const run = forEachCall(
      types,
      build(builder, (key) => sql.id(CALL, String(key))),
    );
    return inBatches(async (db, calls: Args[]) =>
      (await run(db, calls)).map((rows) => rows.map(({ call: _, ...row }) => row)[0]),
    );
  };
}

/** More than one, so that PostgreSQL works on some batches while this process deals with another. */
const MAX_RUNNING = 3;
/** Queued items are divided among the free batch slots, but are not split into batches smaller than this. */
const MIN_SPLIT_SIZE = 6;
export const MAX_BATCH_SIZE = 16;
/** After this wait, items run even if no slot is free, so that slow batches cannot delay the rest. */
const MAX_WAIT_MS = 10;

type RunBatch<Item, Result> = (items: Item[]) => Promise<Result[]>;

interface QueuedItem<Item, Result> {
  item: Item;
  /** A batch shows in the trace of its first item's request. */
  asyncContext: AsyncResource;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

class Batcher<Item, Result> {
  private readonly queue: QueuedItem<Item, Result>[] = [];
  private running = 0;
  private overdueTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly run: RunBatch<Item, Result>,
    private readonly minSplitSize: number,
  ) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      const queued = { item, asyncContext: new AsyncResource('Batch'), resolve, reject };
      // setImmediate runs after pending I/O, so requests that have already arrived can join the batch.
      if (this.queue.push(queued) === 1) setImmediate(() => this.start());
    });
  }

  private start({ overdue = false } = {}): void {
    while (this.queue.length > 0 && (overdue || this.running < MAX_RUNNING)) {
      const share = Math.ceil(this.queue.length / Math.max(MAX_RUNNING - this.running, 1));
      const batch = this.queue.splice(0, Math.min(Math.max(share, this.minSplitSize), MAX_BATCH_SIZE));
      void batch[0]?.asyncContext.runInAsyncScope(() => this.runBatch(batch));
    }
    if (this.queue.length > 0) {
      this.overdueTimer ??= setTimeout(() => this.start({ overdue: true }), MAX_WAIT_MS);
    } else {
      clearTimeout(this.overdueTimer);
      this.overdueTimer = undefined;
    }
  }

  private async runBatch(batch: QueuedItem<Item, Result>[]): Promise<void> {
    this.running++;
    try {
      const results = await this.run(batch.map(({ item }) => item));
      for (const [index, result] of results.entries()) batch[index]?.resolve(result);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    this.running--;
    this.start();
  }
}

/**
 * Groups concurrent calls on the same pool or transaction into one call of `run`, which returns one result per item. A
 * round trip and statement start-up cost more than a small query itself. An idle service adds no delay.
 */
export function inBatches<Item, Result>(run: (db: Kysely<DB>, items: Item[]) => Promise<Result[]>) {
  const batchers = new WeakMap<Kysely<DB>, Batcher<Item, Result>>();
  return (db: Kysely<DB>, item: Item): Promise<Result> => {
    // A transaction has one connection, so splitting its items into several batches gains nothing.
    const batcher =
      batchers.get(db) ??
      new Batcher((items: Item[]) => run(db, items), db.isTransaction ? MAX_BATCH_SIZE : MIN_SPLIT_SIZE);
    batchers.set(db, batcher);
    return batcher.add(item);
  };
}
