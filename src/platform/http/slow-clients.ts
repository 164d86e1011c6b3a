import { Socket } from 'node:net';
import type { FastifyRequest } from 'fastify';

/** More than a socket's buffer is sure to take at once. */
const LARGE_RESPONSE = 64 * 1024;

/** The bytes of a large response, or 0 for a small one or a stream. */
export function largeSizeOf(payload: unknown): number {
  const isWhole = typeof payload === 'string' || Buffer.isBuffer(payload);
  return isWhole && payload.length > LARGE_RESPONSE ? Buffer.byteLength(payload) : 0;
}

/** As a response begins, sets deadlines for what its client has still to send or to read. */
export function dropIfSlow({ raw, socket }: FastifyRequest, payload: unknown, seconds: number): void {
  if (!(socket instanceof Socket)) return;
  // Node goes on reading the body of a request that was refused early.
  const hasBody = raw.headers['content-length'] ?? raw.headers['transfer-encoding'];
  if (hasBody && !raw.complete) setTimeout(() => raw.complete || socket.destroy(), seconds * 1000).unref();
  // Node resets this timeout once the response is out.
  if (largeSizeOf(payload) > 0) socket.setTimeout(seconds * 1000);
}
