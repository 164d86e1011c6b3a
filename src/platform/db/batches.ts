import { AsyncResource } from 'node:async_hooks';
import type { Database } from './database.ts';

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
export function inBatches<Item, Result>(run: (db: Database, items: Item[]) => Promise<Result[]>) {
  const batchers = new WeakMap<Database, Batcher<Item, Result>>();
  return (db: Database, item: Item): Promise<Result> => {
    // A transaction has one connection, so splitting its items into several batches gains nothing.
    const batcher =
      batchers.get(db) ??
      new Batcher((items: Item[]) => run(db, items), db.isTransaction ? MAX_BATCH_SIZE : MIN_SPLIT_SIZE);
    batchers.set(db, batcher);
    return batcher.add(item);
  };
}
