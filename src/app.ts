import compress from '@fastify/compress';
import cors from '@fastify/cors';
import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import type { DestinationStream } from 'pino';
import { routes as generatedRoutes } from '../generated/routes.ts';
import { findAccess, readAccessRevision } from './features/accounts/credentials.ts';
import { MetricsAccess } from './features/admin/metrics-access.ts';
import { createFeatures } from './features/index.ts';
import { registerDocsAssets } from './features/service/docs-page.ts';
import { describeError } from './lib/errors.ts';
import { hostResolver, type ResolveHost } from './lib/networks.ts';
import { type Permission, ruleFor } from './platform/access/access.ts';
import { AccessCache } from './platform/access/access-cache.ts';
import { type Config, commaSeparated } from './platform/config.ts';
import { readContract, withServerUrl } from './platform/contract/document.ts';
import type { Route } from './platform/contract/route.ts';
import type { DatabasePool } from './platform/db/database.ts';
import { StandbyPool } from './platform/db/standby-pool.ts';
import { ChangeSignals } from './platform/events/signals.ts';
import { EventStreams } from './platform/events/streams.ts';
import { Authenticator, authorize, changesAccess } from './platform/http/access.ts';
import type { RequestAndReply } from './platform/http/conditional.ts';
import type { AnyHandler } from './platform/http/handler.ts';
import { encodeIfLarge, LoadShedder, setSlowClientTimeouts } from './platform/http/load-shedder.ts';
import { type Contract, registerOperations, sendResult } from './platform/http/operations.ts';
import { PathTable } from './platform/http/paths.ts';
import { RateLimits } from './platform/http/rate-limits.ts';
import { corsOptions, createServer, DEFAULT_HEADERS } from './platform/http/server.ts';
import { requestValidator } from './platform/http/validation.ts';
import { writesFor } from './platform/http/writes.ts';
import { JobRunner } from './platform/jobs/runner.ts';
import { LogOutput } from './platform/observe/log-output.ts';
import { Metrics } from './platform/observe/metrics.ts';
import { Observer } from './platform/observe/observer.ts';
import type { Tracing } from './platform/observe/tracing.ts';
import { createRead } from './platform/workspace/read.ts';
import { Scope } from './platform/workspace/scope.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** The features' background jobs. Whoever serves the app starts and stops them. */
    jobs: JobRunner;
  }
}

const MAX_ACCESS_AGE_MS = 200;

interface AppOptions {
  config: Config;
  db: DatabasePool;
  /** For the one connection that listens for notifications, outside the pool. */
  databaseUrl: string;
  contract?: Contract;
  metrics?: Metrics;
  tracing?: Tracing;
  logTo?: DestinationStream;
  resolveHost?: ResolveHost;
}

/** The whole request pipeline, in the order in which a request meets it. */
export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { config, db, contract = { document: readContract(), routes: generatedRoutes } } = options;
  const { metrics = new Metrics(), resolveHost = hostResolver() } = options;
  const app = createServer(config, options.logTo ?? new LogOutput((lines) => metrics.logDrops.inc(lines)));
  const onError = (error: unknown) =>
    app.log.error({ fault: describeError(error) }, 'background work failed');
  const routes: Route[] = Object.values(contract.routes);

  const standby = config.DATABASE_READ_URL
    ? new StandbyPool(config.DATABASE_READ_URL, {
        poolSize: config.DATABASE_POOL_SIZE,
        statementSeconds: config.STATEMENT_TIMEOUT_SECONDS,
        log: options.tracing?.traceQuery,
      })
    : undefined;
  const read = createRead(db, standby, {
    onRead: (outcome) => metrics.reads.inc({ outcome }),
    onFailure: (error) => app.log.warn({ fault: describeError(error) }, 'standby unavailable'),
  });

  const observer = new Observer(db, config, metrics, onError);
  const load = new LoadShedder(app.server, () => db.driver.queueDelayMs());
  const metricsAccess = new MetricsAccess(db);
  const signals = new ChangeSignals(db, config.DATABASE_LISTEN_URL ?? options.databaseUrl);
  const streams = new EventStreams(signals, load.unsentResponses, onError);
  function afterWrite(workspaceId: string): void {
    for (const feature of features) feature.afterWrite?.(workspaceId);
  }
  const context = {
    db,
    config,
    routes,
    observer,
    workspaceWrites: load.workspaceWrites,
    streams,
    signals,
    resolveHost,
    log: app.log,
    afterWrite,
    onError,
  };
  const { features, handlers } = createFeatures(context, metricsAccess);
  const handlersById: Record<string, AnyHandler> = handlers;
  const jobs = new JobRunner(
    features.flatMap((feature) => feature.jobs ?? []),
    (job, error) => app.log.warn({ fault: describeError(error) }, `${job.name} failed`),
  );
  app.decorate('jobs', jobs);
  for (const { backlogs = {} } of features) observer.backlogs.watch(backlogs);

  const paths = new PathTable(routes);
  const accessCache = new AccessCache(() => readAccessRevision(db));
  const authenticator = new Authenticator(
    (secretHash, workspaceId, permission) =>
      permission === 'metrics:read'
        ? metricsAccess.findAccess(secretHash)
        : findAccess(db, secretHash, workspaceId),
    accessCache,
  );
  const rateLimits = new RateLimits(config, routes);
  /** What the handler of an authenticated request gets to read and write with. */
  async function dataFor({ request, reply }: RequestAndReply, route: Route, permission: Permission) {
    const checkAccess = () => authenticator.check(request, permission);
    // A read that has waited may have been let in before its workspace hid anything. A write checks under its lock.
    const isStale = () =>
      route.method === 'GET' && reply.elapsedTime > MAX_ACCESS_AGE_MS && ruleFor(permission).workspace;
    const presentAccess = async () => (!isStale() && request.access) || checkAccess();
    const access = await presentAccess();
    return {
      access,
      scope: Scope.of(db, access),
      async read<T>(work: (scope: Scope) => Promise<T>) {
        const reader = await presentAccess();
        return read(reader.workspaceId, (db) => work(Scope.of(db, reader)));
      },
      checkAccess,
      ...writesFor(context, route, request, access),
    };
  }

  options.tracing?.traceRequests(app);
  await app.register(cors, corsOptions(config));
  await app.register(compress, {
    threshold: 16 * 1024,
    encodings: ['br', 'gzip'],
    globalDecompression: false,
  });
  await app.register(swagger, {
    mode: 'static',
    specification: { document: withServerUrl(contract.document, config.BASE_PATH) },
  });

  // 1. Before the body is read: who is calling, how often, and may they?
  app.addHook('onRequest', async (request, reply) => {
    const route = paths.operationOf(request);
    request.route = route;
    reply.headers(DEFAULT_HEADERS).header('x-request-id', request.id);
    if (route?.deprecation) reply.headers(route.deprecation);
    try {
      if (route?.permission) request.access = await authenticator.authenticate(request, route.permission);
    } finally {
      // Failed authentication counts against the address, and past the limit gives way to the 429.
      await rateLimits.count(request, reply, route);
    }
    if (!route)
      return request.routeOptions.config.asset ? undefined : paths.replyToUnknownRoute(request, reply);
    if (route.permission && request.access) authorize(request, request.access, route.permission);
    await load.admit(request, reply, route);
  });

  // 2. With the body parsed: validate, handle, and serialise by the contract's schemas.
  await registerOperations(app, contract, config, (route) => {
    const handler = handlersById[route.id];
    if (!handler) throw new Error(`${route.id} has no handler.`);
    let validate: ReturnType<typeof requestValidator> | undefined;

    return async (request, reply) => {
      validate ??= requestValidator(
        route,
        request.routeOptions.schema ?? {},
        commaSeparated(config.IGNORED_QUERY_PARAMS),
      );
      validate(request);
      const { params, query, body } = request;
      const result = await load.run(request, route, async (queueCostly) => {
        const data = route.permission && (await dataFor({ request, reply }, route, route.permission));
        return handler({ params, query, body, request, reply, queueCostly, ...data });
      });
      if (changesAccess(route)) {
        await accessCache.awaitRevocations();
        for (const feature of features) feature.afterAccessChange?.(request);
      }
      return sendResult(reply, route, result, config.BASE_PATH);
    };
  });
  registerDocsAssets(app);

  // 3. For every response, errors too: log, metrics and audit.
  app.addHook('onSend', (request, reply, payload, done) => {
    load.admitResponse(request, reply, payload);
    observer.record(request, reply, payload);
    setSlowClientTimeouts(request, payload, config.REQUEST_TIMEOUT_SECONDS);
    done(null, encodeIfLarge(payload));
  });

  app.addHook('preClose', async () => streams.endAll());
  app.addHook('onClose', async () => {
    await load.drained();
    standby?.close();
    await Promise.all([...features.map((feature) => feature.close?.()), signals.close(), observer.close()]);
  });
  return app;
}
