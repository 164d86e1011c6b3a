import { AsyncResource } from 'node:async_hooks';
import type { Database } from './database.ts';

/** More than one, so that PostgreSQL works on some batches while this process deals with another. */
const MAX_RUNNING = 3;
/** Waiting items are spread over the free turns, but no more thinly than this. */
const WORTHWHILE_SIZE = 6;
export const MAX_BATCH_SIZE = 16;
/** After this, items go without a turn, so that slow batches cannot hold up the rest. */
const MAX_WAIT_MS = 10;

type RunBatch<Item, Result> = (items: Item[]) => Promise<Result[]>;

interface Waiting<Item, Result> {
  item: Item;
  /** A batch shows in the trace of its first item's request. */
  origin: AsyncResource;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

class Batches<Item, Result> {
  private readonly queue: Waiting<Item, Result>[] = [];
  private running = 0;
  private impatience: NodeJS.Timeout | undefined;

  constructor(
    private readonly run: RunBatch<Item, Result>,
    private readonly leastShare: number,
  ) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      const waiting = { item, origin: new AsyncResource('Batch'), resolve, reject };
      // By then, all the requests that have arrived have been read.
      if (this.queue.push(waiting) === 1) setImmediate(() => this.start());
    });
  }

  private start({ overdue = false } = {}): void {
    while (this.queue.length > 0 && (overdue || this.running < MAX_RUNNING)) {
      const share = Math.ceil(this.queue.length / Math.max(MAX_RUNNING - this.running, 1));
      const batch = this.queue.splice(0, Math.min(Math.max(share, this.leastShare), MAX_BATCH_SIZE));
      void batch[0]?.origin.runInAsyncScope(() => this.serve(batch));
    }
    if (this.queue.length > 0) {
      this.impatience ??= setTimeout(() => this.start({ overdue: true }), MAX_WAIT_MS);
    } else {
      clearTimeout(this.impatience);
      this.impatience = undefined;
    }
  }

  private async serve(batch: Waiting<Item, Result>[]): Promise<void> {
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
 * Has one call of `run` serve the items that arrive together at the pool, or at one transaction, with a result for each.
 * A round trip and the start of a statement cost more than a small query's own work. An idle service never waits.
 */
export function inBatches<Item, Result>(run: (db: Database, items: Item[]) => Promise<Result[]>) {
  const all = new WeakMap<Database, Batches<Item, Result>>();
  return (db: Database, item: Item): Promise<Result> => {
    // A transaction has one connection, so nothing is gained by spreading.
    const batches =
      all.get(db) ??
      new Batches((items: Item[]) => run(db, items), db.isTransaction ? MAX_BATCH_SIZE : WORTHWHILE_SIZE);
    all.set(db, batches);
    return batches.add(item);
  };
}
