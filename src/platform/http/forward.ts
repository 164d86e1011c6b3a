// Lets one request make another within this process. That one passes the whole pipeline, as the same caller.
import { randomUUID } from 'node:crypto';
import type { FastifyRequest, InjectOptions } from 'fastify';

const HEADER = 'x-forwarded-within';
/** Never leaves the process, so no client can send it. */
const PROOF = randomUUID();

/** If so, the request that made it has already counted against the general rate limit. */
export const isForwarded = ({ headers }: FastifyRequest) => headers[HEADER] === PROOF;

export type Forwarded = Pick<InjectOptions, 'method' | 'headers' | 'payload'> & { url: string };

export async function forward({ server, headers, id, ip }: FastifyRequest, request: Forwarded) {
  const {
    statusCode,
    body,
    headers: answered,
  } = await server.inject({
    ...request,
    remoteAddress: ip,
    headers: {
      ...request.headers,
      authorization: headers.authorization,
      'x-request-id': id,
      [HEADER]: PROOF,
    },
  });
  return { status: statusCode, text: body, retryAfter: answered['retry-after'] };
}
