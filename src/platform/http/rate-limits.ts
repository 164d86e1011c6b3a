import type { FastifyReply, FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { rateLimited } from '../../lib/errors.ts';
import type { Config } from '../config.ts';
import type { Route } from '../contract/route.ts';
import { isForwarded } from './forward.ts';

/** The general limit, and each operation's `x-rate-limit`. Counts are per process. */
export class RateLimits {
  private readonly general: RateLimiterMemory[] = [];
  private readonly byOperation = new Map<string, RateLimiterMemory[]>();

  constructor({ RATE_LIMIT_MAX, RATE_LIMIT_WINDOW_SECONDS }: Config, routes: Route[]) {
    if (RATE_LIMIT_MAX === 0) return;
    this.general.push(new RateLimiterMemory({ points: RATE_LIMIT_MAX, duration: RATE_LIMIT_WINDOW_SECONDS }));
    for (const { id, rateLimit } of routes) {
      if (!rateLimit) continue;
      const operationLimiter = new RateLimiterMemory({
        points: rateLimit.max,
        duration: rateLimit.window_seconds,
      });
      this.byOperation.set(id, [...this.general, operationLimiter]);
    }
  }

  /** Counts a request against its user, or its address if it has none, and refuses one past a limit. */
  async count(request: FastifyRequest, reply: FastifyReply, route: Route | undefined): Promise<void> {
    let minRemaining = Number.POSITIVE_INFINITY;
    for (const limiter of this.byOperation.get(route?.id ?? '') ?? this.general) {
      if (isForwarded(request) && this.general.includes(limiter)) continue;
      const used = await limiter.consume(request.access?.userId ?? clientAddress(request)).catch(asResult);
      const remaining = limiter.points - used.consumedPoints;
      const seconds = Math.ceil(used.msBeforeNext / 1000);
      if (remaining < minRemaining) {
        reply.headers({
          'ratelimit-limit': limiter.points,
          'ratelimit-remaining': Math.max(remaining, 0),
          'ratelimit-reset': seconds,
        });
        minRemaining = remaining;
      }
      if (remaining < 0)
        throw rateLimited(`The limit is ${limiter.points} requests in ${limiter.duration} seconds.`, seconds);
    }
  }
}

/** The library rejects with its result object when the limit is exceeded. */
function asResult(rejection: unknown): RateLimiterRes {
  if (rejection instanceof RateLimiterRes) return rejection;
  throw rejection;
}

/** The address that rate limits are keyed on. IPv6 is cut to its /64, since one subscriber often has all of it. */
export function clientAddress({ ip }: FastifyRequest): string {
  // Some gateways forward the client's port too, which changes with each connection.
  const text = ip?.replace(/^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/, '$1$2');
  if (!text || !ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? `${address.parts.slice(0, 4).join(':')}::/64` : address.toString();
}
