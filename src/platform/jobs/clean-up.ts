import type { DB } from '../../../generated/tables.ts';
import type { Database } from '../db/database.ts';
import { deleteExpired } from '../db/delete-expired.ts';
import { CLEAN_UP_SECONDS, type Job } from './job.ts';

type ExpiringTable = { [Table in keyof DB]: 'expires_at' extends keyof DB[Table] ? Table : never }[keyof DB];

/** A job for each of these tables, which deletes the rows that are past their `expires_at`. */
export const cleanUpJobs = (db: Database, tables: ExpiringTable[]): Job[] =>
  tables.map((table) => ({
    name: `clean-up of ${table.replaceAll('_', ' ')}`,
    everySeconds: CLEAN_UP_SECONDS,
    run: () => deleteExpired(db, table, 'expires_at'),
  }));
