import type { Server } from 'node:http';
import { setImmediate } from 'node:timers/promises';

const LONGEST_PAUSE_MS = 500;
/** A few connections and one slow turn can outlast the pause too. */
const SMALLEST_FLOOD = 32;
const TRICKLE_MS = 100;

/**
 * Node accepts one connection in each turn of its event loop. While the turns are long with work, a flood therefore
 * waits in the kernel, where it can be neither seen nor refused. So new work pauses while connections keep coming.
 */
export class AcceptQueue {
  private accepted = 0;
  private pause: Promise<void> | undefined;
  private isFlooded = false;
  private lastPassedAt = 0;

  constructor(server: Server) {
    server.on('connection', () => {
      if (this.accepted++ === 0) void this.watch();
    });
  }

  /** Waits for a turn that brings no connection. If none comes, only a trickle of requests passes until one does. */
  async mayPass(): Promise<boolean> {
    await this.pause;
    if (!this.isFlooded) return true;
    if (performance.now() - this.lastPassedAt < TRICKLE_MS) return false;
    this.lastPassedAt = performance.now();
    return true;
  }

  private async watch(): Promise<void> {
    let resume = () => {};
    this.pause = new Promise((resolve) => {
      resume = resolve;
    });
    const deadline = performance.now() + LONGEST_PAUSE_MS;
    // The end of the turn that brought the first.
    await setImmediate();
    for (let seen = 0; seen < this.accepted; await setImmediate()) {
      this.isFlooded = this.accepted >= SMALLEST_FLOOD && performance.now() > deadline;
      if (this.isFlooded) resume();
      seen = this.accepted;
    }
    this.accepted = 0;
    this.isFlooded = false;
    resume();
  }
}
