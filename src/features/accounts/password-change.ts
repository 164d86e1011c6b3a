import { forbidden } from '../../lib/errors.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { writeAccount } from './account-write.ts';
import { hashPassword, verifyPassword } from './passwords.ts';
import { deleteSessions } from './sessions.ts';
import { throttled } from './throttle.ts';

/** A wrong password is a 403 here: a 401 would make clients throw away a good token. */
export async function confirmPassword(
  db: Database,
  { userId, credentialId }: Access,
  password: string,
): Promise<void> {
  const user = await db
    .selectFrom('users')
    .select('password_hash')
    .where('id', '=', userId)
    .executeTakeFirst();
  // Throttled by token rather than by address, so that someone who stole one gains nothing by changing address.
  const matches = await throttled(db, credentialId, userId, () =>
    verifyPassword(password, user?.password_hash),
  );
  if (!matches) throw forbidden('The password is wrong.', 'wrong_password');
}

export async function changePassword(db: Database, access: Access, password: string): Promise<void> {
  const password_hash = await hashPassword(password);
  await writeAccount(db, access, async (tx) => {
    await tx.updateTable('users').set({ password_hash }).where('id', '=', access.userId).execute();
    await deleteSessions(tx, access.userId).where('id', '<>', access.credentialId).execute();
  });
}
