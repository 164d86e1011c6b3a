import { setTimeout as sleep } from 'node:timers/promises';
import { Semaphore } from 'async-mutex';
import type { Job } from './job.ts';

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
  ) {}

  /** Runs each job now, and again after each of its pauses. */
  start(): void {
    this.loops = this.jobs.map((job) => this.repeat(job));
  }

  /** Runs each job until it has nothing left to do. Unlike `start`, this rejects if one fails. */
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
      await this.drain(job).catch((error) => signal.aborted || this.onFailure(job, error));
      await sleep(job.everySeconds * 1000, undefined, { signal }).catch(() => {});
    }
  }

  /** A slot is taken for one batch at a time, so that a job with much to do holds up no other. */
  private async drain(job: Job): Promise<void> {
    const { signal } = this.stopping;
    const runBatch = async () => !signal.aborted && (await job.run(signal)) === true;
    while (await this.slots.runExclusive(runBatch));
  }
}
