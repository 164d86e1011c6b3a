/** Calls `write` once, `delayMs` after the first `schedule()`. */
export class BackgroundWriter {
  private timer: NodeJS.Timeout | undefined;
  private running = Promise.resolve();
  private closed = false;

  constructor(
    private readonly delayMs: number,
    /** Never rejects. It calls `schedule` if something is left to try again. */
    private readonly write: () => Promise<void>,
  ) {}

  schedule(): void {
    if (!this.closed) this.timer ??= setTimeout(() => this.flush(), this.delayMs);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.running = this.running.then(this.write);
    return this.running;
  }

  close(): Promise<void> {
    this.closed = true;
    return this.flush();
  }
}
