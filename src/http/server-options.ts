import { randomUUID } from 'node:crypto';
import { type FastifyServerOptions, LogController } from 'fastify';
import type { Config } from '../config.ts';
import { replyToBrokenRequest, replyWithProblem } from './error-replies.ts';
import { normalizeUrl } from './paths.ts';

const REQUEST_ID = /^[\w.:=-]{1,128}$/;

/** "true" trusts one hop. Trusting every hop would let a client name its own address. */
function trustedProxies(setting: string): FastifyServerOptions['trustProxy'] {
  const words: Record<string, string> = { true: '1', on: '1', false: '0', off: '0' };
  const value = words[setting] ?? setting;
  if (!/^\d$/.test(value)) return value;
  return value !== '0' && ((_address, hop) => hop < Number(value));
}

export function serverOptions(config: Config): FastifyServerOptions {
  return {
    logger: { level: config.LOG_LEVEL },
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'request_id' }),
    genReqId({ headers }) {
      const given = headers['x-request-id'];
      return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
    },
    trustProxy: trustedProxies(config.TRUST_PROXY),
    rewriteUrl: ({ url = '/' }) => normalizeUrl(url, config.BASE_PATH),
    // An overlong id must reach validation, to be refused as what it is.
    routerOptions: { maxParamLength: 65_536 },
    // Fastify's own 503 would not have the contract's shape.
    return503OnClosing: false,
    frameworkErrors: replyWithProblem,
    clientErrorHandler: replyToBrokenRequest,
  };
}
