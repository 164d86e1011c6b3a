import type { Alarm } from './alarm.ts';

/** Work that a process does between requests. Every process runs every job, so a job must be safe to run twice at once. */
export type Job = BatchJob | LeasedJob;

interface Repeated {
  /** For the log, where a failure reads "<name> failed". */
  name: string;
  /** The pause between the end of one round and the start of the next. */
  everySeconds: number;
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
  /** For a job that learns of new work by itself. */
  alarm?: Alarm;
  /** Leases up to `limit` rows that are due, and returns for each the function that does its work. */
  claim(limit: number): Promise<LeasedWork[]>;
}

/** The signal aborts when the process is stopping. */
export type LeasedWork = (signal: AbortSignal) => Promise<void>;

/** How often expired rows are deleted. Queries leave them out by themselves, so there is no hurry. */
export const CLEAN_UP_SECONDS = 300;
