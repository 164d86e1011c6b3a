import type { FastifyBaseLogger } from 'fastify';
import type { MetricsAccess } from '../../features/admin/metrics-access.ts';
import { describeFault } from '../../lib/errors.ts';
import type { Config } from '../../platform/config.ts';
import type { Database } from '../../platform/db/database.ts';
import { schemaAge } from '../../platform/db/migrate/history.ts';
import { migrate } from '../../platform/db/migrate/index.ts';
import { repeat } from '../../platform/jobs/runner.ts';
import { cleanUp } from './housekeeping.ts';

/** Starts what a process does between requests. Returns the function that ends it. */
export function startBackgroundWork(
  db: Database,
  config: Config,
  metricsAccess: MetricsAccess,
  log: FastifyBaseLogger,
): () => Promise<unknown> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const every = (seconds: number, name: string, work: () => Promise<unknown>) =>
    repeat(seconds * 1000, signal, work, (error) =>
      log.warn({ fault: describeFault(error) }, `${name} failed`),
    );

  // PostgreSQL may come back with another ICU, after an upgrade or a failover, while this process runs on.
  async function followTextRules(): Promise<void> {
    if ((await schemaAge(db)) === 'same') await migrate(db, { signal, report: (line) => log.warn(line) });
  }

  const running = Promise.all([
    every(300, 'clean-up', () => cleanUp(db, config, signal)),
    every(30, 'checking the text rules', followTextRules),
    // This also keeps a session open, by which a restore or an upgrade can tell that the service runs.
    every(2, 'reading the metricsAccess', () => metricsAccess.refresh()),
  ]);
  return () => {
    stopping.abort();
    return running;
  };
}
