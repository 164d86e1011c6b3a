import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { invalidToken } from '../../lib/errors.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';

/**
 * Runs `work` in a transaction that locks the caller's user row, so that writes to one account are serialized. Throws
 * if an earlier write has revoked the caller's token.
 */
export function writeAccount<T>(
  db: Database,
  access: Access,
  work: (tx: Transaction<DB>) => Promise<T>,
): Promise<T> {
  return db.transaction().execute(async (tx) => {
    await tx.selectFrom('users').select('id').where('id', '=', access.userId).forNoKeyUpdate().execute();
    await requireSignedIn(tx, access);
    return work(tx);
  });
}

export async function requireSignedIn(db: Database, { credentialId }: Access): Promise<void> {
  const credential = await db
    .selectFrom('credentials')
    .select('id')
    .where('id', '=', credentialId)
    .executeTakeFirst();
  if (!credential) throw invalidToken();
}
