/** Calls `write` a while after it is first poked, and again for as long as it says that there is more. */
export class BackgroundWriter {
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly delayMs: number,
    /** Never rejects. Resolves to whether something is left to try again. */
    private readonly write: () => Promise<boolean>,
  ) {}

  poke(): void {
    if (!this.closed) this.timer ??= setTimeout(() => this.flush(), this.delayMs);
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const turn = this.running.then(this.write);
    this.running = turn;
    if (await turn) this.poke();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.flush();
  }
}
