import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { DatabaseUnavailable } from '../../platform/db/errors.ts';
import type { Position } from './position.ts';

const CHECK_MS = 1000;
const HEARTBEAT_MS = 15_000;
const STALL_MS = 60_000;

/** Events as they go on the wire, and the place in the feed after them. */
export interface Batch {
  bytes: Buffer;
  next: Position;
  hasMore: boolean;
}

interface Source {
  /** Reads the feed as it stood at `notBefore` or later, on the clock of `performance.now()`. */
  read(from: Position, notBefore: number): Promise<Batch>;
  /** Throws once the client may no longer read. */
  checkAccess(): Promise<void>;
}

/** One client's stream. It reads a batch only when the last has been taken, so a stalled client holds just one. */
export class EventStream {
  readonly body = new PassThrough();
  private readonly ended = new AbortController();
  /** When this stream last heard of a change that it has not read yet. */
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

  /** Settles when the stream is over. It rejects with the reason if access ended or the feed was lost. */
  async run(opening: string): Promise<void> {
    try {
      await this.send(opening);
      while (!this.ended.signal.aborted) {
        const failed = await this.step().catch(outlastOutage);
        if (failed || this.signalledAt === undefined) await this.rest();
      }
    } finally {
      if (this.body.writableNeedDrain) this.body.destroy();
      else this.body.end();
    }
  }

  private async step(): Promise<void> {
    if (performance.now() - this.lastSentAt > HEARTBEAT_MS) await this.send(': heartbeat\n\n');
    await this.source.checkAccess();
    const { signalledAt } = this;
    if (signalledAt === undefined) return;
    const { bytes, next, hasMore } = await this.source.read(this.position, signalledAt);
    this.position = next;
    if (!hasMore && this.signalledAt === signalledAt) this.signalledAt = undefined;
    if (bytes.length > 0) await this.send(bytes);
  }

  private async send(chunk: string | Buffer): Promise<void> {
    this.lastSentAt = performance.now();
    if (this.ended.signal.aborted || this.body.write(chunk)) return;
    const stall = setTimeout(() => this.end(), STALL_MS);
    await once(this.body, 'drain', { signal: this.ended.signal }).catch(() => {});
    clearTimeout(stall);
  }

  private rest(): Promise<void> {
    return new Promise((resolve) => {
      if (this.ended.signal.aborted) return resolve();
      const timer = setTimeout(resolve, CHECK_MS);
      this.interrupt = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

/** A stream stays open while the database is away, and catches up afterwards. */
function outlastOutage(error: unknown): true {
  if (error instanceof DatabaseUnavailable) return true;
  throw error;
}
