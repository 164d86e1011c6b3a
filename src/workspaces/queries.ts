import type { Transaction } from 'kysely';
import { v7 as newId } from 'uuid';
import type { DB } from '../../generated/tables.ts';

/** Creates a workspace with its first admin. */
export async function insertWorkspace(
  tx: Transaction<DB>,
  userId: string,
  fields: { name: string; personal_for?: string },
): Promise<string> {
  const id = newId();
  await tx
    .insertInto('workspaces')
    .values({ ...fields, id })
    .execute();
  await tx.insertInto('members').values({ workspace_id: id, user_id: userId, role: 'admin' }).execute();
  return id;
}
