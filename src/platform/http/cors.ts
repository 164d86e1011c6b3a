import type { FastifyCorsOptions } from '@fastify/cors';
import { type Config, commaSeparated } from '../config.ts';

const LOCALHOST = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

const EXPOSED_HEADERS =
  'Content-Disposition, Deprecation, ETag, Link, Location, RateLimit-Limit, RateLimit-Remaining, ' +
  'RateLimit-Reset, Retry-After, Server-Timing, Sunset, WWW-Authenticate, X-Request-Id';

/** Tokens travel in a header and never in cookies, so credentialed requests stay off. */
export function corsOptions({ CORS_ORIGINS }: Config): FastifyCorsOptions {
  return {
    origin: CORS_ORIGINS === '*' ? '*' : CORS_ORIGINS ? commaSeparated(CORS_ORIGINS) : LOCALHOST,
    methods: 'GET, HEAD, POST, PUT, PATCH, DELETE',
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: 7200,
    // OPTIONS is answered from the contract's paths, whether or not it is a preflight.
    strictPreflight: false,
    preflightContinue: true,
  };
}
