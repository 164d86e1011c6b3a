import cors from '@fastify/cors';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyInstance } from 'fastify';
import { routes } from '../generated/routes.ts';
import { findAccess } from './accounts/credentials.ts';
import { type Config, commaSeparated } from './config.ts';
import { readContract, servedAt } from './contract/document.ts';
import type { Database } from './db/database.ts';
import { allHandlers } from './handlers.ts';
import { Authenticator, authorize, changesAccess } from './http/access.ts';
import { corsOptions } from './http/cors.ts';
import { describeFault, replyWithProblem } from './http/error-replies.ts';
import { guardedWrites } from './http/guarded-write.ts';
import type { AnyHandler } from './http/handler.ts';
import { type Contract, registerOperations, sendResult } from './http/operations.ts';
import { PathTable } from './http/paths.ts';
import { serverOptions } from './http/server-options.ts';
import { drainOnClose } from './http/shutdown.ts';
import { requestValidator } from './http/validation/request.ts';
import { registerDocsAssets } from './service/docs.ts';
import { ChangeSignals } from './sync/signals.ts';
import { EventStreams } from './sync/streams.ts';

export interface AppOptions {
  config: Config;
  db: Database;
  /** For the one connection that listens for notifications, outside the pool. */
  databaseUrl: string;
  contract?: Contract;
}

/** The whole request pipeline, in the order in which a request meets it. */
export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { config, db, databaseUrl, contract = { document: readContract(), routes } } = options;
  const app = Fastify(serverOptions(config));
  const paths = new PathTable(Object.values(contract.routes));
  const authenticator = new Authenticator((secretHash, workspaceId) =>
    findAccess(db, secretHash, workspaceId),
  );
  const signals = new ChangeSignals(db, databaseUrl);
  const streams = new EventStreams(db, signals, (error) =>
    app.log.error({ fault: describeFault(error) }, 'stream failed'),
  );
  const writeFor = guardedWrites(db, (workspaceId) => signals.announce(workspaceId));
  const handlers: Record<string, AnyHandler> = allHandlers(db, config, streams);

  app.setErrorHandler(replyWithProblem);
  drainOnClose(app);
  app.addHook('preClose', async () => streams.endAll());
  app.addHook('onClose', () => signals.close());
  await app.register(cors, corsOptions(config));
  await app.register(swagger, {
    mode: 'static',
    specification: { document: servedAt(contract.document, config.BASE_PATH) },
  });

  app.addHook('onResponse', async (request, reply) => {
    const { route } = request.routeOptions.config;
    request.log.info(
      { operation: route?.id, path: route?.path, status: reply.statusCode, address: request.ip },
      'request',
    );
  });

  // Before the body is read: who is calling, and may they?
  app.addHook('onRequest', async (request, reply) => {
    reply.headers({ 'x-request-id': request.id, 'cache-control': 'no-store' });
    const { route, asset } = request.routeOptions.config;
    if (asset) return;
    if (!route || paths.isMisrouted(request, route)) return paths.answerUnlisted(request, reply);
    if (!route.permission) return;
    request.access = await authenticator.authenticate(request, route.permission);
    authorize(request, request.access, route.permission);
  });

  // With the body parsed: validate, handle, and serialise by the contract's schemas.
  await registerOperations(app, contract, (route) => {
    const handler = handlers[route.id];
    if (!handler) throw new Error(`${route.id} has no handler.`);
    let validate: ReturnType<typeof requestValidator> | undefined;

    return async (request, reply) => {
      validate ??= requestValidator(
        route,
        request.routeOptions.schema ?? {},
        commaSeparated(config.IGNORED_QUERY_PARAMS),
      );
      validate(request);
      const { params, query, body, access } = request;
      const write = access && writeFor(route, request, access);
      const checkAccess = () => authenticator.check(request, route);
      const result = await handler({ params, query, body, access, write, checkAccess, request, reply });
      if (changesAccess(route)) authenticator.forgetAll();
      return sendResult(reply, route, result, config.BASE_PATH);
    };
  });

  registerDocsAssets(app);
  return app;
}
