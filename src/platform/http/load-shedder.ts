import type { IncomingMessage, Server } from 'node:http';
import { Socket } from 'node:net';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ByteBudget, LARGE_ANSWER_BYTES } from '../../lib/byte-budget.ts';
import { unavailable } from '../../lib/errors.ts';
import { KeyedSemaphore, SHORT_QUEUE_MS } from '../../lib/keyed-semaphore.ts';
import { ruleFor } from '../access/access.ts';
import { type Route, takesRawBody } from '../contract/route.ts';

const DRAIN_TIMEOUT_MS = 5000;
const MAX_IN_PROGRESS = 1024;
/** Kept short, because one request may wait for a connection several times. */
const MAX_POOL_DELAY_MS = 500;
const MAX_BODY_BYTES = 64 * 2 ** 20;
/** One user's share, which is half, holds two of the change feed's largest pages. */
const MAX_UNSENT_BYTES = 36 * 2 ** 20;
/** Bodies up to this size skip the budget, so large uploads cannot block them. The connection limit bounds them. */
const SMALL_BODY_BYTES = 16 * 1024;
const MAX_DISCARD_DELAY_MS = 4000;

/** A hundred tasks with the longest descriptions. */
const LARGE_PAGE_BYTES = 6 * 2 ** 20;

/** How long requests pause while new connections keep arriving. */
const MAX_PAUSE_MS = 500;
/** With fewer connections, a long pause means a slow event-loop iteration rather than a flood. */
const MIN_FLOOD_CONNECTIONS = 32;
const FLOOD_ADMIT_INTERVAL_MS = 100;

const overloaded = unavailable('The service is overloaded.');

/** Operations that declare no 503 use no database. Health checks and metrics must stay up to show the overload. */
const canShed = ({ sheds, permission, tag }: Route) =>
  sheds && permission !== 'metrics:read' && tag !== 'Service';

export type QueueCostly = <T>(key: string, read: () => Promise<T>) => Promise<T>;

/** Refuses work that could only queue, so that memory and waiting times stay bounded. */
export class LoadShedder {
  /** The workspace lock serializes writes anyway. Queueing here keeps waiting writes from holding pool connections. */
  readonly workspaceWrites = new KeyedSemaphore(
    1,
    'The workspace is busy with other writes.',
    SHORT_QUEUE_MS,
  );
  /** Limited by count: building a page takes several times its size in memory, and that size is unknown in advance. */
  private readonly largePages = new KeyedSemaphore(4, 'Too many large pages are being read.', SHORT_QUEUE_MS);
  private readonly largePagesPerUser = new KeyedSemaphore(
    2,
    'You are reading too many large pages.',
    SHORT_QUEUE_MS,
  );
  /** These leave most of the pool, and some of these very slots, to other workspaces. */
  private readonly costlyReads = new KeyedSemaphore(4, 'Too many costly filters are running.');
  private readonly costlyReadsPerKey = new KeyedSemaphore(2, 'Too many of your costly filters are running.');
  private inProgress = 0;
  private readonly requestBodies = new ByteBudget(MAX_BODY_BYTES);
  /** Event streams count their unread events here too. */
  readonly unsentResponses = new ByteBudget(MAX_UNSENT_BYTES);
  private readonly acceptQueue: AcceptQueue;

  constructor(
    server: Server,
    private readonly poolDelayMs: () => number,
  ) {
    this.acceptQueue = new AcceptQueue(server);
  }

  /** Runs before the request body is read, when refusing is cheapest. */
  async admit({ headers, access, raw }: FastifyRequest, reply: FastifyReply, route: Route): Promise<void> {
    if (canShed(route) && !(await this.acceptQueue.mayPass())) throw overloaded;
    this.throwIfOverloaded(route);
    if (access && route.method !== 'GET' && route.permission && ruleFor(route.permission).workspace) {
      this.workspaceWrites.throwIfFull(access.workspaceId);
    }
    if (route.consumes.length === 0 || takesRawBody(route)) return;
    const bytes = headers['transfer-encoding'] ? route.bodyLimit : Number(headers['content-length'] ?? 0);
    if (bytes <= SMALL_BODY_BYTES || bytes > route.bodyLimit) return;
    if (this.requestBodies.hold(access?.userId ?? '', bytes, reply.raw)) return;
    discardBodyLater(raw);
    throw overloaded;
  }

  async run<T>(
    { query, access }: FastifyRequest,
    route: Route,
    work: (queueCostly: QueueCostly) => Promise<T>,
  ): Promise<T> {
    this.throwIfOverloaded(route);
    this.inProgress++;
    try {
      const isLargePage = access && Number(Object(query).limit) > route.smallPage;
      return await (isLargePage ? this.readLargePage(access.userId, work) : work(this.queueCostly));
    } finally {
      this.inProgress--;
    }
  }

  /** A large response stays in memory until the client reads it. A GET has no effects, so it can still be refused. */
  admitResponse({ route, access }: FastifyRequest, reply: FastifyReply, payload: unknown): void {
    const bytes =
      route?.method === 'GET' && canShed(route) && reply.statusCode < 300 ? sizeIfLarge(payload) : 0;
    if (bytes > 0 && !this.unsentResponses.hold(access?.userId ?? '', bytes, reply.raw)) throw overloaded;
  }

  /** A handler whose client hung up may still be running when the server has closed. */
  async drained(): Promise<void> {
    const deadline = performance.now() + DRAIN_TIMEOUT_MS;
    while (this.inProgress > 0 && performance.now() < deadline) await sleep(10);
  }

  private readonly queueCostly: QueueCostly = (key, read) =>
    this.costlyReadsPerKey.run(key, () => this.costlyReads.run('', read));

  private readLargePage<T>(userId: string, read: (queueCostly: QueueCostly) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const readInSlot = () =>
        new Promise<void>((leaveSlot) => {
          // Do not build a page that the response budget might then refuse.
          if (!this.unsentResponses.fits(userId, LARGE_PAGE_BYTES)) throw overloaded;
          // A costly read has slots of its own, and would keep everyone's large pages waiting for this one.
          const queueInstead: QueueCostly = (key, work) => {
            leaveSlot();
            return this.queueCostly(key, work);
          };
          void read(queueInstead).then(resolve, reject).finally(leaveSlot);
        });
      this.largePagesPerUser.run(userId, () => this.largePages.run('', readInSlot)).catch(reject);
    });
  }

  private throwIfOverloaded(route: Route): void {
    if (!canShed(route)) return;
    if (this.inProgress >= MAX_IN_PROGRESS || this.poolDelayMs() > MAX_POOL_DELAY_MS) throw overloaded;
  }
}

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

/**
 * Node would read and drop a refused body at once. A burst of those piles up tens of megabytes of garbage, just when
 * memory is short, so they are spread over time. The refusal itself is sent without delay.
 */
function discardBodyLater(body: IncomingMessage): void {
  // Node leaves a body alone once someone has begun to read it.
  body.read();
  if (body.complete) {
    body.resume();
    return;
  }
  // That read restarts the socket on the next tick. Each waiting body would then hold 64 KiB.
  process.nextTick(() => body.socket.pause());
  setTimeout(() => {
    body.resume();
    body.socket.resume();
  }, Math.random() * MAX_DISCARD_DELAY_MS).unref();
}

/** The bytes of a large response, or 0 for a small one or a stream. */
function sizeIfLarge(payload: unknown): number {
  const isBuffered = typeof payload === 'string' || Buffer.isBuffer(payload);
  return isBuffered && payload.length > LARGE_ANSWER_BYTES ? Buffer.byteLength(payload) : 0;
}

/** Until a slow client has read a string, Node would keep both it and its bytes. */
export const encodeIfLarge = (payload: unknown) =>
  typeof payload === 'string' && payload.length > LARGE_ANSWER_BYTES ? Buffer.from(payload) : payload;

/**
 * Called when a response starts. Sets deadlines for the client to finish sending the request and to read the response.
 */
export function setSlowClientTimeouts(
  { raw, socket }: FastifyRequest,
  payload: unknown,
  seconds: number,
): void {
  if (!(socket instanceof Socket)) return;
  // Node goes on reading the body of a request that was refused early.
  const hasBody = raw.headers['content-length'] ?? raw.headers['transfer-encoding'];
  if (hasBody && !raw.complete) setTimeout(() => raw.complete || socket.destroy(), seconds * 1000).unref();
  // Node resets this timeout once the response is out.
  if (sizeIfLarge(payload) > 0) socket.setTimeout(seconds * 1000);
}
