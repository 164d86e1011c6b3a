import { Socket } from 'node:net';
import type { FastifyRequest } from 'fastify';

/** More than a socket's buffer is sure to take at once. */
const LARGE_RESPONSE = 64 * 1024;

/** Drops a client that stops reading a large response. Node resets the timeout once the response is out. */
export function dropIfStalled({ socket }: FastifyRequest, payload: unknown, seconds: number): void {
  const large = (typeof payload === 'string' || Buffer.isBuffer(payload)) && payload.length > LARGE_RESPONSE;
  if (large && socket instanceof Socket) socket.setTimeout(seconds * 1000);
}
