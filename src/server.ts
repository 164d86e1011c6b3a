import { once } from 'node:events';
import type { FastifyInstance } from 'fastify';
import { buildApp } from './app.ts';
import type { Config } from './config.ts';
import { openStorage } from './db/storage.ts';
import { startHousekeeping } from './housekeeping.ts';
import { describeFault } from './http/error-replies.ts';
import { OperatorError } from './operator-error.ts';

/** Serves until the process is told to stop, then lets the requests under way finish. */
export async function serve(config: Config): Promise<void> {
  const stopRequested = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const storage = await openStorage(config, {
    whenInUse: 'refuse',
    onRestart: (reason) => console.error(`Restarting the embedded PostgreSQL: ${reason}`),
  });
  try {
    const app = await buildApp({ config, db: storage.db, databaseUrl: storage.url });
    const onFault = (error: unknown) => app.log.warn({ fault: describeFault(error) }, 'clean-up failed');
    app.addHook('onClose', startHousekeeping(storage.db, onFault));
    try {
      const address = await listen(app, config);
      console.error(`Taskwright is ready. Its docs are at ${address}${config.BASE_PATH}/docs`);
      await stopRequested;
    } finally {
      await app.close();
    }
  } finally {
    await storage.close();
  }
}

async function listen(app: FastifyInstance, { HOST, PORT }: Config): Promise<string> {
  try {
    return await app.listen({ host: HOST, port: PORT });
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    if (error.code === 'EADDRINUSE') throw new OperatorError(`Port ${PORT} is in use: free it, or set PORT.`);
    throw new OperatorError(`Cannot listen on HOST ${HOST} and PORT ${PORT}: ${error.code}.`);
  }
}
