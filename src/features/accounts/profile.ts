import { invalidToken } from '../../lib/errors.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { writeAccount, writeAccountAndWorkspaces } from './account-write.ts';
import { findUser } from './users.ts';

export async function getOwnAccount(db: Database, { userId }: Access): Promise<Schemas['User']> {
  const user = await findUser(db, userId);
  if (!user) throw invalidToken();
  return user;
}

export async function updateProfile(db: Database, access: Access, changes: Schemas['ProfileChanges']) {
  if (Object.keys(changes).length === 0) return getOwnAccount(db, access);
  // Lists show the name, and both their ETags and a standby go by the workspace's revision.
  const write = changes.name === undefined ? writeAccount : writeAccountAndWorkspaces;
  return write(db, access, async (tx) => {
    await tx.updateTable('users').set(changes).where('id', '=', access.userId).execute();
    return getOwnAccount(tx, access);
  });
}
