const SAMPLE_COUNT = 9;

/**
 * Estimates the wait in a queue from recent task durations. The median keeps one slow task from looking like overload.
 */
export class QueueDelay {
  private readonly durations: number[] = Array(SAMPLE_COUNT).fill(0);
  private next = 0;

  /** `capacity` is how many tasks run at once. */
  constructor(private readonly capacity: number) {}

  record(durationMs: number): void {
    this.durations[this.next] = durationMs;
    this.next = (this.next + 1) % SAMPLE_COUNT;
  }

  expectedMs(waiting: number): number {
    if (waiting <= 0) return 0;
    const median = this.durations.toSorted((a, b) => a - b)[SAMPLE_COUNT >> 1] ?? 0;
    return (waiting * median) / this.capacity;
  }
}
