import type { Readable } from 'node:stream';
import { AppError } from '../../lib/errors.ts';
import type { Reader } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { type Batch, type EventStreams, eventText } from '../../platform/events/streams.ts';
import { type Addressed, isShownTo } from '../../platform/workspace/audience.ts';
import type { Feed } from './feed.ts';
import { type Position, toToken } from './position.ts';
import { requireSameSight } from './reader.ts';

/** Small, so that many stalled streams leave room in the budget. Each holds one batch. */
const BATCH_BYTES = 256 * 1024;

interface Subscriber {
  reader: Reader;
  /** As of the stream's last read: see `FeedPage`. */
  sightKey?: string;
  /** The opt-in feed types that the stream also carries. */
  optIn: string[];
  wantsCaughtUp: boolean;
  checkAccess(): Promise<unknown>;
}

/** The streams of the change feed. */
export class FeedStreams {
  private readonly reads = new Map<string, { startedAt: number; batch: Promise<SharedBatch> }>();

  constructor(
    private readonly db: Database,
    private readonly feed: Feed,
    private readonly streams: EventStreams,
  ) {}

  open(subscriber: Subscriber, from: Position): Readable {
    const { reader, checkAccess, wantsCaughtUp } = subscriber;
    const { userId, workspaceId } = reader;
    return this.streams.open({
      userId,
      workspaceId,
      from,
      token: toToken(workspaceId, from),
      checkAccess,
      caughtUpEvent: wantsCaughtUp
        ? (at) => `event: caught_up\n${eventText(toToken(workspaceId, at), {})}`
        : undefined,
      read: async (at, limit, notBefore) =>
        forReader(await this.read(subscriber, at, limit, notBefore), reader),
    });
  }

  /** Streams that see the same rows share a read, so a change costs the same for one listener as for a thousand. */
  private async read(
    subscriber: Subscriber,
    from: Position,
    limit: number,
    notBefore: number,
  ): Promise<SharedBatch> {
    const { reader, optIn } = subscriber;
    const keyOf = () =>
      `${reader.workspaceId} ${subscriber.sightKey} ${Object.values(from)} ${limit} ${optIn}`;
    const running = this.reads.get(keyOf());
    if (running && running.startedAt >= notBefore) {
      // Another reader's refusal may be theirs alone, and either's sight may have changed since they last read.
      const shared = await running.batch.catch((error) =>
        error instanceof AppError ? undefined : Promise.reject(error),
      );
      if (shared?.sightKey) subscriber.sightKey = (await requireSameSight(this.db, reader, from)).sightKey;
      if (shared && shared.sightKey === subscriber.sightKey) return shared;
      return this.read(subscriber, from, limit, notBefore);
    }
    const batch = await this.startRead(keyOf(), subscriber, from, limit);
    subscriber.sightKey = batch.sightKey;
    return batch;
  }

  private startRead(
    key: string,
    { reader, optIn }: Subscriber,
    from: Position,
    limit: number,
  ): Promise<SharedBatch> {
    const startedAt = performance.now();
    const batch = this.feed
      .read(this.db, reader, from, { entries: limit, bytes: BATCH_BYTES }, { optIn, forEveryAudience: true })
      .then(({ entries, next, hasMore, sightKey }) => {
        const events = entries.map(({ change, position, owner_id, audience }) => ({
          text: eventText(toToken(reader.workspaceId, position), change),
          owner_id,
          audience,
        }));
        const content = events.some(({ audience }) => audience) ? events : encode(events);
        return { content, count: events.length, next, hasMore, sightKey };
      })
      .finally(() => this.reads.get(key)?.batch === batch && this.reads.delete(key));
    this.reads.set(key, { startedAt, batch });
    return batch;
  }
}

type Event = { text: string } & Addressed;

/** Its events are encoded once for all readers, unless one of them has an audience. */
interface SharedBatch extends Omit<Batch<Position>, 'bytes'> {
  content: Buffer | Event[];
  sightKey?: string;
}

const encode = (events: Event[]) => Buffer.from(events.map(({ text }) => text).join(''));

function forReader({ content, count, next, hasMore }: SharedBatch, reader: Reader): Batch<Position> {
  const bytes = Array.isArray(content)
    ? encode(content.filter((event) => isShownTo(reader, event)))
    : content;
  return { bytes, count, next, hasMore };
}
