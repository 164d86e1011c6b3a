import { OperatorError } from '../../lib/operator-error.ts';
import type { Config } from '../config.ts';
import { connect, type Database } from './database.ts';
import { type EmbeddedOptions, type EmbeddedServer, startEmbedded } from './embedded/index.ts';
import { DatabaseUnavailable } from './errors.ts';
import { requireSupportedServer } from './migrate/server-check.ts';

export interface Storage extends Pick<EmbeddedServer, 'url' | 'programs'> {
  db: Database;
  close(): Promise<void>;
}

/** Opens the database without migrating it. Starts the embedded server if DATABASE_URL is not set. */
export async function openStorage(config: Config, embeddedOptions: EmbeddedOptions): Promise<Storage> {
  const server: EmbeddedServer = config.DATABASE_URL
    ? { url: config.DATABASE_URL, stop: async () => {} }
    : await startEmbedded(config.DATA_DIR, embeddedOptions);
  const db = connect(server.url);
  embeddedOptions.signal?.addEventListener('abort', () => db.driver.abandon());
  const close = () => db.destroy().finally(() => server.stop());
  try {
    await requireSupportedServer(db);
    return { url: server.url, programs: server.programs, db, close };
  } catch (error) {
    await close();
    if (!(error instanceof DatabaseUnavailable)) throw error;
    throw new OperatorError(`Cannot reach the database at DATABASE_URL: ${error.message}`);
  }
}
