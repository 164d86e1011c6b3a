import { Semaphore, type SemaphoreInterface, withTimeout } from 'async-mutex';
import { unavailable } from './problem.ts';

const PATIENCE_MS = 10_000;
const MAX_WAITING = 256;

/** Lets a few tasks for each key run at once. Some more wait a while, holding no connection. The rest get a 503. */
export class Gate {
  private readonly queues = new Map<string, { semaphore: SemaphoreInterface; users: number }>();
  private readonly busy: Error;

  constructor(
    private readonly capacity: number,
    busyDetail: string,
  ) {
    this.busy = unavailable(busyDetail);
  }

  isInUse(key: string): boolean {
    return this.queues.has(key);
  }

  async pass<T>(key: string, task: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(key) ?? {
      semaphore: withTimeout(new Semaphore(this.capacity), PATIENCE_MS, this.busy),
      users: 0,
    };
    if (queue.users >= this.capacity + MAX_WAITING) throw this.busy;
    this.queues.set(key, queue);
    queue.users++;
    try {
      return await queue.semaphore.runExclusive(task);
    } finally {
      if (--queue.users === 0) this.queues.delete(key);
    }
  }
}
