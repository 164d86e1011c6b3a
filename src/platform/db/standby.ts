import { sql } from 'kysely';
import type { Database } from './database.ts';

/**
 * Returns once a synchronous standby, if there is one, has all that has been committed. A repeated write may succeed
 * without committing anything, on the strength of a first try whose wait for the standby was cut short. Locking a row
 * is the least that makes a commit wait.
 */
export async function awaitStandby(db: Database, workspaceId: string): Promise<void> {
  await db
    .selectFrom('workspaces')
    .select('id')
    .where('id', '=', workspaceId)
    .where(sql<string>`current_setting('synchronous_standby_names')`, '<>', '')
    .forKeyShare()
    .execute();
}
