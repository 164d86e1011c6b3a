import type { Server } from 'node:http';
import { setImmediate } from 'node:timers/promises';

const MAX_PAUSE_MS = 500;
/** With fewer connections, a long pause means a slow event-loop iteration rather than a flood. */
const MIN_FLOOD_CONNECTIONS = 32;
const FLOOD_ADMIT_INTERVAL_MS = 100;

/**
 * Node accepts one connection per event-loop iteration. When the iterations are slow, a flood of connections waits in
 * the kernel's backlog, where it can be neither seen nor refused. So new requests pause while connections keep
 * arriving.
 */
export class AcceptQueue {
  private accepted = 0;
  private pause: Promise<void> | undefined;
  private isFlooded = false;
  private lastAdmittedAt = 0;

  constructor(server: Server) {
    server.on('connection', () => {
      if (this.accepted++ === 0) void this.pauseWhileAccepting();
    });
  }

  /** Waits for an iteration with no new connection. During a flood, admits only one request per interval instead. */
  async mayPass(): Promise<boolean> {
    await this.pause;
    if (!this.isFlooded) return true;
    if (performance.now() - this.lastAdmittedAt < FLOOD_ADMIT_INTERVAL_MS) return false;
    this.lastAdmittedAt = performance.now();
    return true;
  }

  private async pauseWhileAccepting(): Promise<void> {
    let resume = () => {};
    this.pause = new Promise((resolve) => {
      resume = resolve;
    });
    const deadline = performance.now() + MAX_PAUSE_MS;
    // Wait for the end of the iteration that accepted the first connection.
    await setImmediate();
    for (let seen = 0; seen < this.accepted; await setImmediate()) {
      this.isFlooded = this.accepted >= MIN_FLOOD_CONNECTIONS && performance.now() > deadline;
      if (this.isFlooded) resume();
      seen = this.accepted;
    }
    this.accepted = 0;
    this.isFlooded = false;
    resume();
  }
}
