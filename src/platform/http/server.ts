import { randomUUID } from 'node:crypto';
import type { FastifyCorsOptions } from '@fastify/cors';
import Fastify, { type FastifyInstance, type FastifyServerOptions, LogController } from 'fastify';
import ipaddr from 'ipaddr.js';
import type { DestinationStream } from 'pino';
import { OperatorError } from '../../lib/errors.ts';
import { maskTokens } from '../../lib/secrets.ts';
import { type Config, commaSeparated } from '../config.ts';
import { normalizeUrl } from './paths.ts';
import { replyToUnparsableRequest, replyWithProblem } from './problem.ts';

const REQUEST_ID = /^[\w.:=-]{1,128}$/;
const MAX_CONNECTIONS = 10_000;
/** Applies to every request, so it must allow for a large import. Other bodies have REQUEST_TIMEOUT_SECONDS. */
const UPLOAD_TIMEOUT_MS = 3_600_000;

/** A Fastify server with no routes yet. Errors from Fastify and Node are also sent in the contract's format. */
export function createServer(config: Config, logTo: DestinationStream): FastifyInstance {
  const app = Fastify({
    logger: { level: config.LOG_LEVEL, stream: logTo },
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'request_id' }),
    genReqId({ headers }) {
      const given = headers['x-request-id'];
      return typeof given === 'string' && REQUEST_ID.test(given) && maskTokens(given) === given
        ? given
        : randomUUID();
    },
    trustProxy: trustedProxies(config.TRUST_PROXY),
    rewriteUrl: ({ url = '/' }) => normalizeUrl(url, config.BASE_PATH),
    // An overlong id must reach validation and be refused as invalid, instead of matching no route.
    routerOptions: { maxParamLength: 65_536 },
    requestTimeout: UPLOAD_TIMEOUT_MS,
    http: {
      requestTimeout: UPLOAD_TIMEOUT_MS,
      // Room for the longest `filter` in any script, percent-encoded.
      maxHeaderSize: 64 * 1024,
      headersTimeout: config.REQUEST_TIMEOUT_SECONDS * 1000,
      connectionsCheckingInterval: 1000,
    },
    // Fastify's own 503 would not have the contract's shape.
    return503OnClosing: false,
    frameworkErrors: replyWithProblem,
    clientErrorHandler: replyToUnparsableRequest,
  });
  app.server.maxConnections = MAX_CONNECTIONS;
  app.setErrorHandler(replyWithProblem);
  drainOnClose(app);
  // Hold a pipelined request until its response gets the socket. Before that, Node does not report a disconnect.
  app.addHook('onRequest', (_request, { raw }, done) => {
    if (raw.socket) done();
    else raw.once('socket', () => done());
  });
  return app;
}

/** "true" trusts one hop. Trusting every hop would let a client spoof its address. */
function trustedProxies(setting: string): FastifyServerOptions['trustProxy'] {
  const aliases: Record<string, string> = { true: '1', on: '1', false: '0', off: '0' };
  const value = aliases[setting] ?? setting;
  if (/^\d$/.test(value)) return value !== '0' && ((_address, hop) => hop < Number(value));
  const isNetwork = (item: string) =>
    /^[a-z]+$/.test(item) || ipaddr.isValid(item) || ipaddr.isValidCIDR(item);
  if (commaSeparated(value).every(isNetwork)) return value;
  throw new OperatorError('TRUST_PROXY must list valid addresses or networks.');
}

const GRACE_MS = 20_000;

/** On close, lets requests in flight finish within a grace period, and closes connections as they become idle. */
function drainOnClose(app: FastifyInstance): void {
  app.addHook('preClose', async () => {
    if (!app.server.listening) return;
    // Node closes only the connections that are idle at this moment.
    const sweep = setInterval(() => app.server.closeIdleConnections(), 25);
    const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
    app.server.once('close', () => {
      clearInterval(sweep);
      clearTimeout(deadline);
    });
  });
}

/** What every response carries unless its handler says otherwise. HSTS is for the proxy that does TLS. */
export const DEFAULT_HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
};

const LOCALHOST = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

const EXPOSED_HEADERS =
  'Accept-Ranges, Content-Disposition, Content-Range, Deprecation, ETag, Link, Location, RateLimit-Limit, ' +
  'RateLimit-Remaining, RateLimit-Reset, Retry-After, Server-Timing, Sunset, WWW-Authenticate, X-Request-Id';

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
