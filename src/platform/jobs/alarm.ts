/** Cuts a job's pause short. If it rings while the job is busy, it ends the next pause instead. */
export class Alarm {
  private hasRung = false;
  private endPause = () => {};

  ring(): void {
    this.hasRung = true;
    this.endPause();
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
