import { Semaphore, type SemaphoreInterface, withTimeout } from 'async-mutex';
import { unavailable } from './errors.ts';

const TIMEOUT_MS = 10_000;
const MAX_WAITING = 256;
/** The delay limit for tasks that are usually short. A queue that takes longer to clear is overloaded. */
export const SHORT_QUEUE_MS = 1500;
/** Up to this many tasks, across all keys, count as one client's burst and not as overload, however slow they are. */
const MAX_BURST_TASKS = 32;
/** How many recent tasks a queue's wait is estimated from. */
const SAMPLE_COUNT = 9;

interface Queue {
  semaphore: SemaphoreInterface;
  /** Running and waiting. */
  taskCount: number;
  delay: QueueDelay;
  /** After an overload, the burst allowance no longer applies to this queue until it has emptied. */
  wasOverloaded: boolean;
}

/** Runs up to `capacity` tasks per key at once. More wait in a bounded queue, without a connection, or get a 503. */
export class KeyedSemaphore {
  private readonly queues = new Map<string, Queue>();
  private readonly busyError: Error;
  private taskCount = 0;

  /** A task is refused at once if its expected wait is longer than `maxQueueDelayMs`. */
  constructor(
    private readonly capacity: number,
    busyDetail: string,
    private readonly maxQueueDelayMs = Number.POSITIVE_INFINITY,
  ) {
    this.busyError = unavailable(busyDetail);
  }

  isInUse(key: string): boolean {
    return this.queues.has(key);
  }

  /** Throws if `run` would refuse a task now, so that a caller can fail before preparing one. */
  throwIfFull(key: string): void {
    const queue = this.queues.get(key);
    if (queue && (queue.taskCount >= this.capacity + MAX_WAITING || this.isOverloaded(queue)))
      throw this.busyError;
  }

  async run<T>(key: string, task: () => Promise<T>): Promise<T> {
    this.throwIfFull(key);
    const queue = this.queues.get(key) ?? {
      semaphore: withTimeout(new Semaphore(this.capacity), TIMEOUT_MS, this.busyError),
      taskCount: 0,
      delay: new QueueDelay(this.capacity),
      wasOverloaded: false,
    };
    this.queues.set(key, queue);
    queue.taskCount++;
    this.taskCount++;
    const arrivedAt = performance.now();
    try {
      return await queue.semaphore.runExclusive(() => {
        const startedAt = performance.now();
        // A flood is queued before any task duration is known, so check again here and drop tasks that waited too
        // long.
        if (startedAt - arrivedAt > this.maxQueueDelayMs && this.isOverloaded(queue)) throw this.busyError;
        return task().finally(() => queue.delay.record(performance.now() - startedAt));
      });
    } finally {
      this.taskCount--;
      if (--queue.taskCount === 0) this.queues.delete(key);
    }
  }

  private isOverloaded(queue: Queue): boolean {
    if (!queue.wasOverloaded && this.taskCount <= MAX_BURST_TASKS) return false;
    const isOverloaded = queue.delay.expectedMs(queue.taskCount - this.capacity) > this.maxQueueDelayMs;
    queue.wasOverloaded ||= isOverloaded;
    return isOverloaded;
  }
}

/**
 * Estimates the wait in a queue from recent task durations. The median keeps one slow task from looking like overload.
 */
export class QueueDelay {
  private readonly durations: number[] = Array(SAMPLE_COUNT).fill(0);

  /** `capacity` is how many tasks run at once. */
  constructor(private readonly capacity: number) {}

  record(durationMs: number): void {
    this.durations.shift();
    this.durations.push(durationMs);
  }

  expectedMs(waiting: number): number {
    if (waiting <= 0) return 0;
    const median = this.durations.toSorted((a, b) => a - b)[SAMPLE_COUNT >> 1] ?? 0;
    return (waiting * median) / this.capacity;
  }
}
