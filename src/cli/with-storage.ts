import { type Config, readConfig } from '../config.ts';
import { openStorage, type Storage } from '../db/storage.ts';

/** Runs a command on the running service's database, or on one that it starts for the occasion. */
export async function withStorage(work: (storage: Storage, config: Config) => Promise<void>): Promise<void> {
  const config = readConfig(process.env);
  const storage = await openStorage(config, { whenInUse: 'attach' });
  try {
    await work(storage, config);
  } finally {
    await storage.close();
  }
}
