import type { Config } from '../config.ts';
import { OperatorError } from '../operator-error.ts';
import { connect, type Database } from './database.ts';
import { type EmbeddedServer, startEmbedded } from './embedded/index.ts';
import { DatabaseUnavailable } from './errors.ts';
import { migrate, requireSupportedServer } from './migrate.ts';

export interface Storage extends Pick<EmbeddedServer, 'url' | 'programs'> {
  db: Database;
  /** The migrations that opening it ran. */
  migrated: string[];
  close(): Promise<void>;
}

/** Opens the configured database, starting the embedded server if there is no other. `prepare` migrates it. */
export async function openStorage(
  config: Config,
  embedding: Parameters<typeof startEmbedded>[1],
  prepare: (db: Database) => Promise<string[]> = migrate,
): Promise<Storage> {
  const server: EmbeddedServer = config.DATABASE_URL
    ? { url: config.DATABASE_URL, stop: async () => {} }
    : await startEmbedded(config.DATA_DIR, embedding);
  const db = connect(server.url);
  const close = () => db.destroy().finally(() => server.stop());
  try {
    return { url: server.url, programs: server.programs, db, migrated: await prepare(db), close };
  } catch (error) {
    await close();
    if (!(error instanceof DatabaseUnavailable)) throw error;
    throw new OperatorError(`Cannot reach the database at DATABASE_URL: ${error.message}`);
  }
}

/** For backup and restore, which must find the database as it is. */
export function openUnmigrated(config: Config, whenInUse: 'attach' | 'refuse'): Promise<Storage> {
  return openStorage(config, { whenInUse }, (db) => requireSupportedServer(db).then(() => []));
}
