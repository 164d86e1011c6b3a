import { setMaxListeners } from 'node:events';
import { Semaphore } from 'async-mutex';
import { Alarm, type BatchJob, type Job, type LeasedJob, type LeasedWork } from './job.ts';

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
    this.loops = this.jobs.map((job) =>
      'claim' in job ? this.serveLeased(job, 'stopped') : this.repeatBatches(job),
    );
  }

  /** Runs each job until it has nothing left to do. Unlike `start`, this rejects if a batch or a claim fails. */
  async runOnce(): Promise<void> {
    await Promise.all(
      this.jobs.map((job) => ('claim' in job ? this.serveLeased(job, 'idle') : this.drainBatches(job))),
    );
  }

  /** Resolves once the work that is running has ended. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  private async repeatBatches(job: BatchJob): Promise<void> {
    const { signal } = this.stopping;
    const { alarm = new Alarm() } = job;
    signal.addEventListener('abort', () => alarm.ring());
    while (!signal.aborted) {
      await this.drainBatches(job).catch((error) => this.report(job, error));
      await alarm.pause(job.everySeconds * 1000);
    }
  }

  /** A slot is taken for one batch at a time, so that a job with much to do holds up no other. */
  private async drainBatches(job: BatchJob): Promise<void> {
    const { signal } = this.stopping;
    const runBatch = async () => !signal.aborted && (await job.run(signal)) === true;
    while (await this.slots.runExclusive(runBatch));
  }

  /** Only claiming takes a slot. It goes on while earlier work is running, so a slow server holds up nothing else. */
  private async serveLeased(job: LeasedJob, until: 'idle' | 'stopped'): Promise<void> {
    const { signal } = this.stopping;
    const { alarm = new Alarm() } = job;
    const running = new Set<Promise<void>>();
    const begin = (work: LeasedWork) => {
      const ended: Promise<void> = work(signal)
        .catch((error) => this.report(job, error))
        .finally(() => {
          running.delete(ended);
          alarm.ring();
        });
      running.add(ended);
    };
    const wake = () => alarm.ring();
    signal.addEventListener('abort', wake);

    while (!signal.aborted) {
      const room = job.maxAtOnce - running.size;
      try {
        if (room > 0) (await this.slots.runExclusive(() => job.claim(room))).forEach(begin);
      } catch (error) {
        if (until === 'idle') throw error;
        this.report(job, error);
      }
      if (until === 'idle' && room === job.maxAtOnce && running.size === 0) break;
      await alarm.pause(job.everySeconds * 1000);
    }
    signal.removeEventListener('abort', wake);
    await Promise.all(running);
  }

  private report(job: Job, error: unknown): void {
    if (!this.stopping.signal.aborted) this.onFailure(job, error);
  }
}
