import type { Server } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { unavailable } from '../../lib/errors.ts';
import { KeyedSemaphore, SHORT_QUEUE_MS } from '../../lib/keyed-semaphore.ts';
import { ruleFor } from '../access/permissions.ts';
import type { Route } from '../contract/route.ts';
import { takesRawBody } from '../contract/route.ts';
import { AcceptQueue } from './accept-queue.ts';
import { ByteBudget } from './byte-budget.ts';
import { largeSizeOf } from './slow-clients.ts';

const DRAIN_MS = 5000;
const MAX_IN_PROGRESS = 1024;
/** Kept short, because one request may wait for a connection several times. */
const MAX_POOL_DELAY_MS = 500;
const MAX_BODY_BYTES = 64 * 2 ** 20;
/** Half of it holds two of the feed's largest pages. */
const MAX_UNSENT_BYTES = 36 * 2 ** 20;
/** Smaller bodies are bounded by the number of connections, so a few large uploads cannot shut them out. */
const SMALL_BODY_BYTES = 16 * 1024;

const SMALL_PAGE = 25;
/** A hundred tasks with the longest descriptions. */
const LARGE_PAGE_BYTES = 6 * 2 ** 20;

const overloaded = unavailable('The service is overloaded.');

/** Operations without a 503 need no database. Probes and scrapes are what tell an operator about the overload. */
const mayRefuse = ({ sheds, permission, tag }: Route) =>
  sheds && permission !== 'metrics:read' && tag !== 'Service';

/** Refuses work that could only queue, so that memory and waiting times stay bounded. */
export class LoadShedder {
  /** Writes to a workspace take turns anyway. Queueing here keeps those behind a long one out of the pool. */
  readonly workspaceWrites = new KeyedSemaphore(
    2,
    'The workspace is busy with other writes.',
    SHORT_QUEUE_MS,
  );
  /** Building a page takes several times its size in memory, which is known only once it has been read. */
  private readonly largePages = new KeyedSemaphore(4, 'Too many large pages are being read.', SHORT_QUEUE_MS);
  private readonly largePagesOfUser = new KeyedSemaphore(
    2,
    'You are reading too many large pages.',
    SHORT_QUEUE_MS,
  );
  private inProgress = 0;
  private readonly bodies = new ByteBudget(MAX_BODY_BYTES);
  private readonly unsent = new ByteBudget(MAX_UNSENT_BYTES);
  private readonly acceptQueue: AcceptQueue;

  constructor(
    server: Server,
    private readonly poolDelayMs: () => number,
  ) {
    this.acceptQueue = new AcceptQueue(server);
  }

  /** Before a request's body is read, when a refusal costs least. */
  async admit({ headers, access }: FastifyRequest, reply: FastifyReply, route: Route): Promise<void> {
    if (mayRefuse(route) && !(await this.acceptQueue.mayPass())) throw overloaded;
    this.requireRoom(route);
    if (access && route.method !== 'GET' && route.permission && ruleFor(route.permission).workspace) {
      this.workspaceWrites.requireRoom(access.workspaceId);
    }
    if (route.consumes.length === 0 || takesRawBody(route)) return;
    const bytes = headers['transfer-encoding'] ? route.bodyLimit : Number(headers['content-length'] ?? 0);
    if (bytes <= SMALL_BODY_BYTES || bytes > route.bodyLimit) return;
    if (!this.bodies.hold(access?.userId ?? '', bytes, reply.raw)) throw overloaded;
  }

  async run<T>({ query, access }: FastifyRequest, route: Route, work: () => Promise<T>): Promise<T> {
    this.requireRoom(route);
    this.inProgress++;
    try {
      const isLargePage = access && Number(Object(query).limit) > SMALL_PAGE;
      return await (isLargePage ? this.readLargePage(access.userId, work) : work());
    } finally {
      this.inProgress--;
    }
  }

  /** A large answer stays in memory until its client has read it. A GET changed nothing, so it can still be refused. */
  admitAnswer({ route, access }: FastifyRequest, reply: FastifyReply, payload: unknown): void {
    const bytes =
      route?.method === 'GET' && mayRefuse(route) && reply.statusCode < 300 ? largeSizeOf(payload) : 0;
    if (bytes > 0 && !this.unsent.hold(access?.userId ?? '', bytes, reply.raw)) throw overloaded;
  }

  /** A handler whose client hung up may still be running when the server has closed. */
  async drained(): Promise<void> {
    const deadline = performance.now() + DRAIN_MS;
    while (this.inProgress > 0 && performance.now() < deadline) await setTimeout(10);
  }

  private readLargePage<T>(userId: string, read: () => Promise<T>): Promise<T> {
    // A page that could not be held is not worth building.
    const readIfRoom = async () =>
      this.unsent.fits(userId, LARGE_PAGE_BYTES) ? read() : Promise.reject(overloaded);
    return this.largePagesOfUser.run(userId, () => this.largePages.run('', readIfRoom));
  }

  private requireRoom(route: Route): void {
    if (!mayRefuse(route)) return;
    if (this.inProgress >= MAX_IN_PROGRESS || this.poolDelayMs() > MAX_POOL_DELAY_MS) throw overloaded;
  }
}
