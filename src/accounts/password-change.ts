import type { Database } from '../db/database.ts';
import type { Access } from '../http/access.ts';
import { forbidden } from '../http/problem.ts';
import { writeAccount } from './account-write.ts';
import { hashPassword, isPassword } from './passwords.ts';

/** A wrong password is a 403 here: a 401 would make clients throw away a good token. */
export async function confirmPassword(db: Database, userId: string, password: string): Promise<void> {
  const user = await db
    .selectFrom('users')
    .select('password_hash')
    .where('id', '=', userId)
    .executeTakeFirst();
  if (!(await isPassword(password, user?.password_hash)))
    throw forbidden('The password is wrong.', 'wrong_password');
}

export async function changePassword(db: Database, access: Access, password: string): Promise<void> {
  const password_hash = await hashPassword(password);
  await writeAccount(db, access, async (tx) => {
    await tx.updateTable('users').set({ password_hash }).where('id', '=', access.userId).execute();
    await tx
      .deleteFrom('credentials')
      .where('user_id', '=', access.userId)
      .where('scope', '=', 'session')
      .where('id', '<>', access.credentialId)
      .execute();
  });
}
