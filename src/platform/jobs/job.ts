import { type Expression, sql } from 'kysely';
import { inSeconds } from '../db/expressions.ts';

/** Work that a process does between requests. Every process runs every job, so a job must be safe to run twice at once. */
export type Job = BatchJob | LeasedJob;

interface Repeated {
  /** For the log, where a failure reads "<name> failed". */
  name: string;
  /** The pause between the end of one round and the start of the next. */
  everySeconds: number;
  /** For a job that learns of new work by itself. */
  alarm?: Alarm;
}

/** Work that needs only the database. */
export interface BatchJob extends Repeated {
  /**
   * Does one short batch. If it returns true there is more to do, and it is called again without a pause.
   * The signal aborts when the process is stopping.
   */
  run(signal: AbortSignal): Promise<boolean | undefined> | Promise<void>;
}

/**
 * Work that waits for another server. Each piece is a row, which is claimed by moving its next attempt ahead. So no
 * transaction stays open meanwhile, and if the process dies, another takes the row when that lease runs out.
 */
export interface LeasedJob extends Repeated {
  maxAtOnce: number;
  /** Leases up to `limit` rows that are due, and returns for each the function that does its work. */
  claim(limit: number): Promise<LeasedWork[]>;
}

/** The signal aborts when the process is stopping. */
export type LeasedWork = (signal: AbortSignal) => Promise<void>;

/** How often expired rows are deleted. Queries leave them out by themselves, so there is no hurry. */
export const CLEAN_UP_SECONDS = 300;

const MAX_TIMER_SECONDS = 150;
/** A timer can fire a little early. */
const TIMER_MARGIN_MS = 10;

/** Cuts a job's pause short. If it rings while the job is busy, it ends the next pause instead. */
export class Alarm {
  private hasRung = false;
  private endPause = () => {};

  ring(): void {
    this.hasRung = true;
    this.endPause();
  }

  /** For work that this process has put off. The job's own rounds find what lies further ahead. */
  ringIn(seconds: number): void {
    if (seconds <= MAX_TIMER_SECONDS) setTimeout(() => this.ring(), seconds * 1000 + TIMER_MARGIN_MS).unref();
  }

  async pause(ms: number): Promise<void> {
    if (!this.hasRung) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, ms);
        this.endPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    this.hasRung = false;
  }
}

/**
 * The time of the next attempt: exponential backoff from one second. Jitter takes up to a fifth off, so that work that
 * failed together is not retried together.
 */
export const backoff = (failures: Expression<number>, longestSeconds: number) =>
  // The exponent is bounded too, or days of failures would overflow it.
  inSeconds(sql<number>`least(2 ^ least(${failures} - 1, 30), ${longestSeconds}) * (1 - random() / 5)`);
