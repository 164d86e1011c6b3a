import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { writeAccount } from './account-write.ts';
import { hashPassword } from './passwords.ts';
import { revokeOtherTokens } from './sessions.ts';

export async function changePassword(db: Database, access: Access, password: string): Promise<void> {
  const password_hash = await hashPassword(password);
  await writeAccount(db, access, async (tx) => {
    await tx.updateTable('users').set({ password_hash }).where('id', '=', access.userId).execute();
    await revokeOtherTokens(tx, access);
  });
}
