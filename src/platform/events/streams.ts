// Server-sent events. A stream reads from its position whenever it is signalled, so a lost signal only delays it.
import { Readable } from 'node:stream';
import { type ByteBudget, LARGE_ANSWER_BYTES } from '../../lib/byte-budget.ts';
import { AppError, rateLimited, unavailable } from '../../lib/errors.ts';
import { DatabaseUnavailable } from '../db/errors.ts';
import type { ChangeSignals } from './signals.ts';

const MAX_STREAMS_PER_USER = 20;
const CHECK_INTERVAL_MS = 1000;
const HEARTBEAT_INTERVAL_MS = 15_000;
const STALL_TIMEOUT_MS = 60_000;
const MAX_BATCH_EVENTS = 100;

/** Encoded events, and the position after the last of them. */
export interface Batch<Position> {
  bytes: Buffer;
  count: number;
  next: Position;
  hasMore: boolean;
}

export const eventText = (token: string, data: unknown) => `id: ${token}\ndata: ${JSON.stringify(data)}\n\n`;

interface Subscription<Position>
  extends Pick<StreamSource<Position>, 'read' | 'checkAccess' | 'caughtUpEvent'> {
  userId: string;
  /** Set if a signal for this workspace should wake the stream too, besides one for its user. */
  workspaceId?: string;
  from: Position;
  /** What a client sends to resume from that position. */
  token: string;
}

/** The event streams of this process. */
export class EventStreams {
  private readonly byUser = new Map<string, Set<{ end(): void }>>();
  private closed = false;

  constructor(
    private readonly signals: ChangeSignals,
    private readonly unsentResponses: ByteBudget,
    private readonly onError: (error: unknown) => void,
  ) {}

  open<Position>({ userId, workspaceId, from, token, ...source }: Subscription<Position>): Readable {
    if (this.closed) throw unavailable('The service is stopping.');
    const userStreams = this.byUser.get(userId) ?? new Set();
    if (userStreams.size >= MAX_STREAMS_PER_USER) {
      throw rateLimited(`You have ${MAX_STREAMS_PER_USER} streams open already.`, 5, 'too_many_streams');
    }
    const stream = new EventStream(from, {
      ...source,
      hasRoomFor: (bytes) => this.unsentResponses.fits(userId, bytes),
      reserve: (bytes) => this.unsentResponses.reserve(userId, bytes),
    });
    this.byUser.set(userId, userStreams.add(stream));
    const watches = [workspaceId ?? [], userId]
      .flat()
      .map((id) => this.signals.watch(id, () => stream.wake()));
    stream
      .run(`retry: 1000\nid: ${token}\n\n`)
      // A refusal just ends the stream. The client learns the reason when it reconnects.
      .catch((error) => error instanceof AppError || this.onError(error))
      .finally(() => {
        for (const unwatch of watches) unwatch();
        userStreams.delete(stream);
        if (userStreams.size === 0) this.byUser.delete(userId);
      });
    return stream.body;
  }

  endAll(): void {
    this.closed = true;
    for (const streams of this.byUser.values()) for (const stream of streams) stream.end();
  }
}

interface StreamSource<Position> {
  /** Returns a read that started no earlier than `notBefore`, a `performance.now()` time. */
  read(from: Position, limit: number, notBefore: number): Promise<Batch<Position>>;
  /** Throws once the client may no longer read. */
  checkAccess(): Promise<unknown>;
  /** For a client that wants to be told when it has all there is. */
  caughtUpEvent?(at: Position): string;
  /** The client's share of the budget for unread answers. `reserve` returns the function that gives the bytes back. */
  hasRoomFor(bytes: number): boolean;
  reserve(bytes: number): (() => void) | undefined;
}

/** One client's stream. It reads the next batch only after the last has drained, so a stalled client holds just one. */
export class EventStream<Position> {
  /** It has no buffer of its own, so it asks for more only when the socket has taken everything. */
  readonly body = new Readable({ highWaterMark: 0, read: () => this.onDrain() });
  private hasEnded = false;
  /** When the latest change signal arrived, or undefined if the stream has caught up. */
  private signalledAt: number | undefined = performance.now();
  private lastSentAt = 0;
  /** A write that the client is not shown leaves this unset, and so stays unheard of. */
  private owesCaughtUp = true;
  private limit = MAX_BATCH_EVENTS;
  /** The size of the next batch, if the budget had no room for it. */
  private refusedBytes = 0;
  private interrupt = () => {};
  private onDrain = () => {};

  constructor(
    private position: Position,
    private readonly source: StreamSource<Position>,
  ) {
    this.body.on('close', () => this.end());
  }

  wake(): void {
    this.signalledAt = performance.now();
    this.interrupt();
  }

  end(): void {
    this.hasEnded = true;
    this.interrupt();
    this.onDrain();
  }

  /**
   * Settles when the stream ends. Rejects if the client lost access or its source can no longer be read from its
   * position.
   */
  async run(preamble: string): Promise<void> {
    try {
      await this.send(preamble);
      while (!this.hasEnded) {
        const failed = await this.step().catch(ignoreOutage);
        if (failed || this.refusedBytes > 0 || this.signalledAt === undefined) await this.waitForSignal();
      }
    } finally {
      if (this.body.isPaused()) this.body.destroy();
      else this.body.push(null);
    }
  }

  private async step(): Promise<void> {
    if (performance.now() - this.lastSentAt > HEARTBEAT_INTERVAL_MS) await this.send(': heartbeat\n\n');
    const { signalledAt, refusedBytes, source } = this;
    if (signalledAt === undefined || (refusedBytes > 0 && !source.hasRoomFor(refusedBytes)))
      return void (await source.checkAccess());
    const { bytes, count, next, hasMore } = await source.read(this.position, this.limit, signalledAt);
    // After the read, so that nothing is sent that was written after a revocation was acknowledged.
    await source.checkAccess();

    const release = bytes.length > LARGE_ANSWER_BYTES ? source.reserve(bytes.length) : () => {};
    this.refusedBytes = release ? 0 : bytes.length;
    if (!release) return;
    this.position = next;
    // A read measures the size of `limit` objects, so ask for fewer when a few large ones fill a batch.
    this.limit = hasMore ? Math.min(2 * count, MAX_BATCH_EVENTS) : MAX_BATCH_EVENTS;
    if (!hasMore && this.signalledAt === signalledAt) this.signalledAt = undefined;
    if (bytes.length > 0) await this.send(bytes);
    release();
    this.owesCaughtUp ||= bytes.length > 0;
    if (hasMore || !this.owesCaughtUp || !source.caughtUpEvent) return;
    this.owesCaughtUp = false;
    await this.send(source.caughtUpEvent(next));
  }

  /** Resolves when the socket has taken the chunk, or the stream has ended. */
  private send(chunk: string | Buffer): Promise<void> {
    this.lastSentAt = performance.now();
    return new Promise((resolve) => {
      if (this.hasEnded) return resolve();
      const stall = setTimeout(() => this.end(), STALL_TIMEOUT_MS);
      this.onDrain = () => {
        clearTimeout(stall);
        resolve();
      };
      this.body.push(chunk);
    });
  }

  private waitForSignal(): Promise<void> {
    return new Promise((resolve) => {
      if (this.hasEnded) return resolve();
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
