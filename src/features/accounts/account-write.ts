import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { invalidToken } from '../../lib/errors.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';

/**
 * Opens a write on the caller's own account. Such writes take turns, and one whose token was revoked by the
 * write before it is refused.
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
