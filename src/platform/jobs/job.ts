/** Work that a process does between requests. Every process runs every job, so a job must be safe to run twice at once. */
export interface Job {
  /** For the log, where a failure reads "<name> failed". */
  name: string;
  /** The pause between the end of one round and the start of the next. */
  everySeconds: number;
  /**
   * Does one short batch. If it returns true there is more to do, and it is called again without a pause.
   * The signal aborts when the process is stopping.
   */
  run(signal: AbortSignal): Promise<boolean | undefined> | Promise<void>;
}

/** How often expired rows are deleted. Queries leave them out by themselves, so there is no hurry. */
export const CLEAN_UP_SECONDS = 300;
