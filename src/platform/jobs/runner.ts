import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Semaphore } from 'async-mutex';
import { withTimeLimit } from '../../lib/time/limit.ts';
import type { BatchJob, Job, LeasedJob } from './job.ts';

/** A running batch holds a connection, and most of the pool must stay free for requests. */
const MAX_RUNNING = 3;

/** Runs the features' background jobs. A job that fails is reported, and tried again after its pause. */
export class JobRunner {
  private readonly stopping = new AbortController();
  private readonly slots = new Semaphore(MAX_RUNNING);
  private loops: Promise<void>[] = [];

  constructor(
    private readonly jobs: Job[],
    private readonly onFailure: (job: Job, error: unknown) => void,
  ) {
    // Every pause and every piece of leased work listens to it.
    setMaxListeners(0, this.stopping.signal);
  }

  /** Runs each job now, and again after each of its pauses. */
  start(): void {
    this.loops = this.jobs.map((job) => this.repeat(job));
  }

  /** Runs each job until it has nothing left to do. Unlike `start`, this rejects if a batch or a claim fails. */
  async runOnce(): Promise<void> {
    await Promise.all(this.jobs.map((job) => this.drain(job)));
  }

  /** Resolves once the batches that are running have ended. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  private async repeat(job: Job): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await this.drain(job).catch((error) => this.report(job, error));
      await sleep(job.everySeconds * 1000, undefined, { signal }).catch(() => {});
    }
  }

  private drain(job: Job): Promise<void> {
    return 'claim' in job ? this.drainLeased(job) : this.drainBatches(job);
  }

  /** A slot is taken for one batch at a time, so that a job with much to do holds up no other. */
  private async drainBatches(job: BatchJob): Promise<void> {
    const { signal } = this.stopping;
    const runBatch = async () => !signal.aborted && (await job.run(signal)) === true;
    while (await this.slots.runExclusive(runBatch));
  }

  /** Only claiming takes a slot. It goes on while earlier work is running, so a slow server holds up nothing else. */
  private async drainLeased(job: LeasedJob): Promise<void> {
    const { signal } = this.stopping;
    const running = new Set<Promise<void>>();
    const claim = async (room: number) => (signal.aborted || room === 0 ? [] : job.claim(room));
    for (;;) {
      const wasIdle = running.size === 0;
      const claimed = await this.slots
        .runExclusive(() => claim(job.maxAtOnce - running.size))
        .catch((error) => {
          if (wasIdle) throw error;
          this.report(job, error);
          return [];
        });
      for (const work of claimed) {
        const ended: Promise<void> = work(signal)
          .catch((error) => this.report(job, error))
          .finally(() => running.delete(ended));
        running.add(ended);
      }
      if (running.size > 0) await withTimeLimit(job.everySeconds * 1000, Promise.race(running), () => {});
      else if (wasIdle) return;
    }
  }

  private report(job: Job, error: unknown): void {
    if (!this.stopping.signal.aborted) this.onFailure(job, error);
  }
}
