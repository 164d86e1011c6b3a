import cluster from 'node:cluster';
import type { Config } from '../config.ts';
import { migrate } from '../db/migrate/index.ts';
import { openStorage } from '../db/storage.ts';

/** Serves until the process is told to stop, then lets the requests under way finish. */
export async function serve(config: Config): Promise<void> {
  // The listeners stay, because a terminal and a parent may each send a signal for the same stop.
  const stopRequested = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  if (cluster.isWorker) return (await import('./worker.ts')).runWorker(config, stopRequested);

  const opening = openStorage(config, {
    whenInUse: 'refuse',
    onRestart: (reason) => console.error(`Restarting the embedded PostgreSQL: ${reason}`),
  });
  // The code loads while the database starts.
  const [storage, start] = await Promise.all([opening, loadStarter(config)]);
  try {
    await migrate(storage.db, { report: console.error });
    // The API has a pool of its own, with time limits that migrations must not have.
    await storage.db.destroy();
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

async function loadStarter(config: Config) {
  if (config.WORKERS > 1) {
    const { startWorkers } = await import('./workers.ts');
    return (databaseUrl: string) => startWorkers(config.WORKERS, databaseUrl);
  }
  const { startApi } = await import('./api-process.ts');
  return (databaseUrl: string) => startApi(config, databaseUrl);
}
