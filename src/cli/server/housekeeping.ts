import { type RawBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { purgeDeletions } from '../../features/sync/purge.ts';
import type { Config } from '../../platform/config.ts';
import type { Database } from '../../platform/db/database.ts';

const BATCH_SIZE = 5000;

/** Deletes what has expired, in short batches. Locked rows are skipped, so any number of processes can run it. */
export async function cleanUp(db: Database, config: Config, signal?: AbortSignal): Promise<void> {
  const expired = sql`expires_at < now()`;
  const chores = [
    () => deleteSome(db, 'credentials', expired),
    () => deleteSome(db, 'idempotency_keys', expired),
    () => deleteSome(db, 'password_attempts', expired),
    () =>
      deleteSome(
        db,
        'audit_entries',
        sql`created_at < now() - make_interval(days => ${config.AUDIT_RETENTION_DAYS})`,
      ),
    () => purgeDeletions(db, BATCH_SIZE),
  ];
  for (const chore of chores) while (!signal?.aborted && (await chore()));
}

/** Returns whether there may be more. */
async function deleteSome(db: Database, table: keyof DB, condition: RawBuilder<unknown>): Promise<boolean> {
  const { numAffectedRows } = await sql`
    delete from ${sql.table(table)} where ctid = any(array(
      select ctid from ${sql.table(table)} where ${condition} limit ${BATCH_SIZE} for update skip locked
    ))
  `.execute(db);
  return Number(numAffectedRows) === BATCH_SIZE;
}
