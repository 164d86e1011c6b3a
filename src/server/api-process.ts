import type { FastifyInstance } from 'fastify';
import { buildApp } from '../app.ts';
import type { Config } from '../config.ts';
import { connect } from '../db/database.ts';
import { startHousekeeping } from '../housekeeping.ts';
import { describeFault } from '../http/error-replies.ts';
import { Metrics } from '../observe/metrics.ts';
import { OperatorError } from '../operator-error.ts';

export interface Running {
  address: string;
  /** Lets the requests under way finish first. */
  stop(): Promise<void>;
}

function wantsTraces(env: NodeJS.ProcessEnv): boolean {
  if (env.OTEL_SDK_DISABLED?.toLowerCase() === 'true' || env.OTEL_TRACES_EXPORTER === 'none') return false;
  return Boolean(
    env.OTEL_EXPORTER_OTLP_ENDPOINT ||
      env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ||
      env.OTEL_TRACES_EXPORTER === 'otlp',
  );
}

/** Serves the API from this process, on a database that has been migrated. */
export async function startApi(
  config: Config,
  databaseUrl: string,
  metrics = new Metrics(),
): Promise<Running> {
  const tracing = wantsTraces(process.env)
    ? (await import('../observe/tracing.ts')).startTracing(process.env)
    : undefined;
  const db = connect(databaseUrl, {
    poolSize: config.DATABASE_POOL_SIZE,
    statementSeconds: config.STATEMENT_TIMEOUT_SECONDS,
    log: tracing?.traceQuery,
  });
  const app = await buildApp({ config, db, databaseUrl, metrics: metrics.watchProcess(), tracing });
  const stopHousekeeping = startHousekeeping(db, config, (error) =>
    app.log.warn({ fault: describeFault(error) }, 'clean-up failed'),
  );
  async function stop(): Promise<void> {
    await Promise.all([app.close(), stopHousekeeping()]);
    await Promise.all([db.destroy(), tracing?.stop()]);
  }
  try {
    return { address: await listen(app, config), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen(app: FastifyInstance, { HOST, PORT }: Config): Promise<string> {
  try {
    return await app.listen({ host: HOST, port: PORT, backlog: 4096 });
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    if (error.code === 'EADDRINUSE') throw new OperatorError(`Port ${PORT} is in use: free it, or set PORT.`);
    throw new OperatorError(`Cannot listen on HOST ${HOST} and PORT ${PORT}: ${error.code}.`);
  }
}
