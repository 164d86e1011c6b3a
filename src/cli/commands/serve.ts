import cluster from 'node:cluster';
import { once } from 'node:events';
import { Command } from 'commander';
import { keepHeapSmall } from '../../lib/heap.ts';
import { type Config, readConfig } from '../../platform/config.ts';
import { migrate } from '../../platform/db/migrate/index.ts';
import { openStorage, type Storage } from '../../platform/db/storage.ts';
import { warnOfAnonymousAccess } from './migrate.ts';

const FORCED_EXIT_DELAY_MS = 1000;

export const serveCommand = new Command('serve')
  .description('migrate the database and serve the API')
  .action(async () => {
    const config = readConfig(process.env);
    keepHeapSmall();
    // Force the exit, since a blocked log pipe or a socket to a hung database would keep the process alive.
    await serve(config).finally(() => setTimeout(() => process.exit(), FORCED_EXIT_DELAY_MS).unref());
  });

/** Serves until the process is told to stop, then lets the requests under way finish. */
async function serve(config: Config): Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopRequested = once(signal, 'abort');
  // `on` rather than `once`, because the terminal and a parent process may each send a signal for the same shutdown.
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => stopping.abort());
  if (cluster.isWorker) return (await import('../server/api-process.ts')).runWorker(config, stopRequested);

  // Import the server's modules while the database starts.
  const [storage, start] = await Promise.all([prepareStorage(config, signal), loadStartFunction(config)]);
  if (!storage) return;
  try {
    const running = await start(storage.url);
    if (storage.programs) {
      const { version, origin, folder } = storage.programs;
      console.error(`Running PostgreSQL ${version} from ${origin}: ${folder}`);
    }
    console.error(`Taskwright is ready. Its docs are at ${running.address}${config.BASE_PATH}/docs`);
    await stopRequested;
    await running.stop();
  } finally {
    await storage.close();
  }
}

/** Undefined if the process was told to stop meanwhile, which rolls back a migration. */
async function prepareStorage(config: Config, signal: AbortSignal): Promise<Storage | undefined> {
  let storage: Storage | undefined;
  try {
    storage = await openStorage(config, {
      whenInUse: 'refuse',
      signal,
      onRestart: (reason) => console.error(`Restarting the embedded PostgreSQL: ${reason}`),
    });
    await migrate(storage.db, { report: console.error, signal });
    await warnOfAnonymousAccess(storage.db);
    // The API has a pool of its own, with time limits that migrations must not have.
    await storage.db.destroy();
    return storage;
  } catch (error) {
    await storage?.close();
    if (signal.aborted) return undefined;
    throw error;
  }
}

async function loadStartFunction(config: Config) {
  if (config.WORKERS > 1) {
    const { startWorkers } = await import('../server/workers.ts');
    return (databaseUrl: string) => startWorkers(config.WORKERS, databaseUrl);
  }
  const { startApi } = await import('../server/api-process.ts');
  return (databaseUrl: string) => startApi(config, databaseUrl);
}
