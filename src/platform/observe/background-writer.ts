/** Calls `write` once, `delayMs` after the first `schedule()`, and schedules it again while it has work to retry. */
export class BackgroundWriter {
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly delayMs: number,
    /** Never rejects. Resolves to whether something is left to try again. */
    private readonly write: () => Promise<boolean>,
  ) {}

  schedule(): void {
    if (!this.closed) this.timer ??= setTimeout(() => this.flush(), this.delayMs);
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const result = this.running.then(this.write);
    this.running = result;
    if (await result) this.schedule();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.flush();
  }
}
