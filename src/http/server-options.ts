import { randomUUID } from 'node:crypto';
import { type FastifyServerOptions, LogController } from 'fastify';
import type { Config } from '../config.ts';
import { replyToBrokenRequest, replyWithProblem } from './error-replies.ts';
import { normalizeUrl } from './paths.ts';

const REQUEST_ID = /^[\w.:=-]{1,128}$/;

export function serverOptions(config: Config): FastifyServerOptions {
  return {
    logger: { level: config.LOG_LEVEL },
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'request_id' }),
    genReqId({ headers }) {
      const given = headers['x-request-id'];
      return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
    },
    rewriteUrl: ({ url = '/' }) => normalizeUrl(url, config.BASE_PATH),
    // An overlong id must reach validation, to be refused as what it is.
    routerOptions: { maxParamLength: 65_536 },
    // Fastify's own 503 would not have the contract's shape.
    return503OnClosing: false,
    frameworkErrors: replyWithProblem,
    clientErrorHandler: replyToBrokenRequest,
  };
}
