import { setTimeout } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Route } from '../contract/route.ts';
import { takesRawBody } from './body.ts';
import { unavailable } from './problem.ts';

const DRAIN_MS = 5000;
const MAX_IN_PROGRESS = 1024;
const MAX_BODY_BYTES = 96 * 2 ** 20;
/** Smaller bodies are bounded by the number of connections, so a few large uploads cannot shut them out. */
const SMALL_BODY_BYTES = 16 * 1024;

const overloaded = () => unavailable('The service is overloaded.');

/** Refuses work that could only queue, so that memory and waiting times stay bounded. */
export class LoadShedder {
  private inProgress = 0;
  private bodyBytes = 0;
  private readonly bodyBytesOf = new Map<string, number>();

  /** Before a request's body is read. Operations without a 503 need no database, and always run. */
  admit({ headers, access }: FastifyRequest, reply: FastifyReply, route: Route): void {
    if (route.sheds && this.inProgress >= MAX_IN_PROGRESS) throw overloaded();
    if (route.consumes.length === 0 || takesRawBody(route)) return;
    const bytes = headers['transfer-encoding'] ? route.bodyLimit : Number(headers['content-length'] ?? 0);
    if (bytes <= SMALL_BODY_BYTES || bytes > route.bodyLimit || reply.raw.destroyed) return;
    const userId = access?.userId ?? '';
    const ownBytes = this.bodyBytesOf.get(userId) ?? 0;
    if (this.bodyBytes + bytes > MAX_BODY_BYTES || ownBytes + bytes > MAX_BODY_BYTES / 3) throw overloaded();
    this.hold(userId, bytes);
    reply.raw.once('close', () => this.hold(userId, -bytes));
  }

  private hold(userId: string, bytes: number): void {
    this.bodyBytes += bytes;
    const ownBytes = (this.bodyBytesOf.get(userId) ?? 0) + bytes;
    if (ownBytes > 0) this.bodyBytesOf.set(userId, ownBytes);
    else this.bodyBytesOf.delete(userId);
  }

  async run<T>(route: Route, work: () => Promise<T>): Promise<T> {
    if (route.sheds && this.inProgress >= MAX_IN_PROGRESS) throw overloaded();
    this.inProgress++;
    try {
      return await work();
    } finally {
      this.inProgress--;
    }
  }

  /** A handler whose client hung up may still be running when the server has closed. */
  async drained(): Promise<void> {
    const deadline = performance.now() + DRAIN_MS;
    while (this.inProgress > 0 && performance.now() < deadline) await setTimeout(10);
  }
}
