import { Semaphore, type SemaphoreInterface, withTimeout } from 'async-mutex';
import { unavailable } from './errors.ts';
import { QueueDelay } from './queue-delay.ts';

const PATIENCE_MS = 10_000;
const MAX_WAITING = 256;
/** For tasks that are usually brief. A queue that takes longer to clear is an overload. */
export const SHORT_QUEUE_MS = 1500;
/** So few tasks, under all keys together, are a client's batch and no flood, however slow they are. */
const LARGEST_BATCH = 32;

interface Queue {
  semaphore: SemaphoreInterface;
  /** Running and waiting. */
  users: number;
  delay: QueueDelay;
  /** Once it has been too long, what is left of it is no batch either. */
  hasOverflowed: boolean;
}

/** Lets a few tasks for each key run at once. Some more wait a while, holding no connection. The rest get a 503. */
export class KeyedSemaphore {
  private readonly queues = new Map<string, Queue>();
  private readonly busy: Error;
  private users = 0;

  /** With `longestQueueMs`, a task is refused at once if those ahead of it are expected to take longer. */
  constructor(
    private readonly capacity: number,
    busyDetail: string,
    private readonly longestQueueMs = Number.POSITIVE_INFINITY,
  ) {
    this.busy = unavailable(busyDetail);
  }

  isInUse(key: string): boolean {
    return this.queues.has(key);
  }

  /** Throws what `run` would, for a caller that can save itself some work. */
  requireRoom(key: string): void {
    const queue = this.queues.get(key);
    if (queue && (queue.users >= this.capacity + MAX_WAITING || this.isTooLong(queue))) throw this.busy;
  }

  async run<T>(key: string, task: () => Promise<T>): Promise<T> {
    this.requireRoom(key);
    const queue = this.queues.get(key) ?? {
      semaphore: withTimeout(new Semaphore(this.capacity), PATIENCE_MS, this.busy),
      users: 0,
      delay: new QueueDelay(this.capacity),
      hasOverflowed: false,
    };
    this.queues.set(key, queue);
    queue.users++;
    this.users++;
    const arrivedAt = performance.now();
    try {
      return await queue.semaphore.runExclusive(() => {
        const startedAt = performance.now();
        // A flood gets in before it is known how slow its tasks are. Those that have waited longest then give way.
        if (startedAt - arrivedAt > this.longestQueueMs && this.isTooLong(queue)) throw this.busy;
        return task().finally(() => queue.delay.record(performance.now() - startedAt));
      });
    } finally {
      this.users--;
      if (--queue.users === 0) this.queues.delete(key);
    }
  }

  private isTooLong(queue: Queue): boolean {
    if (!queue.hasOverflowed && this.users <= LARGEST_BATCH) return false;
    const isTooLong = queue.delay.expectedMs(queue.users - this.capacity) > this.longestQueueMs;
    queue.hasOverflowed ||= isTooLong;
    return isTooLong;
  }
}
