import { invalidAt } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import { hashSecret, newSecret } from '../../lib/secrets.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { sliceOf } from '../../platform/db/slice.ts';
import { writeAccount } from '../accounts/account-write.ts';

const COLUMNS = ['id', 'name', 'scope', 'workspace_id', 'expires_at', 'created_at'] as const;
type NamedKey = { name: string };

const keysOf = (db: Database, userId: string) =>
  db
    .selectFrom('credentials')
    .select(COLUMNS)
    .where('user_id', '=', userId)
    .where('scope', '<>', 'session')
    .$narrowType<NamedKey>();

export const listKeys = (db: Database, userId: string, slice: Slice) =>
  sliceOf(keysOf(db, userId), ['id'], slice);

export const findKey = (db: Database, userId: string, id: string) =>
  keysOf(db, userId).where('id', '=', id).executeTakeFirst();

const notAMemberError = () =>
  invalidAt(['body', 'workspace_id'], 'not_found', 'is not one of your workspaces');

/**
 * Returns whether the user is a member, and locks that row so that a concurrent removal cannot miss the new key. The
 * workspace is locked first, in the same order as when it is deleted.
 */
async function lockMembership(tx: Database, workspaceId: string, userId: string): Promise<boolean> {
  await tx.selectFrom('workspaces').select('id').where('id', '=', workspaceId).forKeyShare().execute();
  const member = await tx
    .selectFrom('members')
    .select('role')
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '=', userId)
    .forShare()
    .executeTakeFirst();
  return Boolean(member?.role);
}

export function createKey(
  db: Database,
  access: Access,
  fields: Schemas['ApiKeyCreate'],
): Promise<Schemas['ApiKeyCreated']> {
  const secret = newSecret('key');
  return writeAccount(db, access, async (tx) => {
    if (fields.workspace_id && !(await lockMembership(tx, fields.workspace_id, access.userId)))
      throw notAMemberError();
    const key = await tx
      .insertInto('credentials')
      .values({ ...fields, id: newId(), user_id: access.userId, secret_hash: hashSecret(secret) })
      .returning(COLUMNS)
      .$narrowType<NamedKey>()
      .executeTakeFirstOrThrow();
    return { ...key, secret };
  });
}
