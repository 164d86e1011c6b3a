import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { DatabaseUnavailable } from '../../platform/db/errors.ts';
import type { Position } from './position.ts';

const CHECK_INTERVAL_MS = 1000;
const HEARTBEAT_INTERVAL_MS = 15_000;
const STALL_TIMEOUT_MS = 60_000;

/** Encoded server-sent events, and the feed position after the last of them. */
export interface Batch {
  bytes: Buffer;
  next: Position;
  hasMore: boolean;
}

interface Source {
  /** Returns a read of the feed that started no earlier than `notBefore`, a `performance.now()` time. */
  read(from: Position, notBefore: number): Promise<Batch>;
  /** Throws once the client may no longer read. */
  checkAccess(): Promise<void>;
}

/** One client's stream. It reads the next batch only after the last has drained, so a stalled client holds just one. */
export class EventStream {
  readonly body = new PassThrough();
  private readonly ended = new AbortController();
  /** When the latest change signal arrived, or undefined if the stream has caught up. */
  private signalledAt: number | undefined = performance.now();
  private lastSentAt = 0;
  private interrupt = () => {};

  constructor(
    private position: Position,
    private readonly source: Source,
  ) {
    this.body.on('close', () => this.end());
  }

  wake(): void {
    this.signalledAt = performance.now();
    this.interrupt();
  }

  end(): void {
    this.ended.abort();
    this.interrupt();
  }

  /**
   * Settles when the stream ends. Rejects if the client lost access or the feed can no longer be read from its
   * position.
   */
  async run(preamble: string): Promise<void> {
    try {
      await this.send(preamble);
      while (!this.ended.signal.aborted) {
        const failed = await this.step().catch(ignoreOutage);
        if (failed || this.signalledAt === undefined) await this.waitForSignal();
      }
    } finally {
      if (this.body.writableNeedDrain) this.body.destroy();
      else this.body.end();
    }
  }

  private async step(): Promise<void> {
    if (performance.now() - this.lastSentAt > HEARTBEAT_INTERVAL_MS) await this.send(': heartbeat\n\n');
    const { signalledAt } = this;
    if (signalledAt === undefined) return this.source.checkAccess();
    const { bytes, next, hasMore } = await this.source.read(this.position, signalledAt);
    // After the read, so that nothing is sent that was written after a revocation was acknowledged.
    await this.source.checkAccess();
    this.position = next;
    if (!hasMore && this.signalledAt === signalledAt) this.signalledAt = undefined;
    if (bytes.length > 0) await this.send(bytes);
  }

  private async send(chunk: string | Buffer): Promise<void> {
    this.lastSentAt = performance.now();
    if (this.ended.signal.aborted || this.body.write(chunk)) return;
    const stall = setTimeout(() => this.end(), STALL_TIMEOUT_MS);
    await once(this.body, 'drain', { signal: this.ended.signal }).catch(() => {});
    clearTimeout(stall);
  }

  private waitForSignal(): Promise<void> {
    return new Promise((resolve) => {
      if (this.ended.signal.aborted) return resolve();
      const timer = setTimeout(resolve, CHECK_INTERVAL_MS);
      this.interrupt = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

/** A stream stays open while the database is unavailable, and catches up afterwards. */
function ignoreOutage(error: unknown): true {
  if (error instanceof DatabaseUnavailable) return true;
  throw error;
}
