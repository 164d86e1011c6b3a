const SAMPLES = 9;

/** Foretells the wait in a queue from its latest tasks. By their median, so that one long task is no overload. */
export class QueueDelay {
  private readonly durations: number[] = Array(SAMPLES).fill(0);
  private next = 0;

  /** `capacity` is how many tasks run at once. */
  constructor(private readonly capacity: number) {}

  record(durationMs: number): void {
    this.durations[this.next] = durationMs;
    this.next = (this.next + 1) % SAMPLES;
  }

  expectedMs(waiting: number): number {
    if (waiting <= 0) return 0;
    const median = this.durations.toSorted((a, b) => a - b)[SAMPLES >> 1] ?? 0;
    return (waiting * median) / this.capacity;
  }
}
