// An outside identity is its issuer and subject. Its address never decides which account it has.

import { conflict, notFound, unauthenticated } from '../../../lib/errors.ts';
import { newId } from '../../../lib/ids.ts';
import type { Slice } from '../../../lib/paging.ts';
import type { Access } from '../../../platform/access/access.ts';
import type { Database } from '../../../platform/db/database.ts';
import { inSeconds, sliceOf } from '../../../platform/db/expressions.ts';
import { writeAccount } from '../account-write.ts';
import { getOwnAccount } from '../users.ts';
import type { VerifiedIdToken } from './id-tokens.ts';

/** Well past the time for which a token is accepted, in case the clocks of the processes differ. */
const REMEMBER_SECONDS = 60 * 60;

export async function useUpIdToken(db: Database, { fingerprint }: VerifiedIdToken): Promise<void> {
  const isNew = await db
    .insertInto('used_id_tokens')
    .values({ fingerprint, expires_at: inSeconds(REMEMBER_SECONDS) })
    .onConflict((used) => used.doNothing())
    .returning('fingerprint')
    .executeTakeFirst();
  if (!isNew) throw unauthenticated('The ID token has been used already.', 'invalid_credentials');
}

export async function findLinkedUserId(db: Database, { issuer, subject }: VerifiedIdToken) {
  const identity = await db
    .selectFrom('identities')
    .select('user_id')
    .where((eb) => eb.and({ issuer, subject }))
    .executeTakeFirst();
  return identity?.user_id;
}

export async function linkIdentity(db: Database, token: VerifiedIdToken, userId: string): Promise<void> {
  await db
    .insertInto('identities')
    .values({ id: newId(), issuer: token.issuer, subject: token.subject, user_id: userId })
    .onConflict((linked) => linked.doNothing())
    .execute();
  if ((await findLinkedUserId(db, token)) !== userId)
    throw conflict('identity_taken', 'That identity signs in to another account.');
}

const identitiesOf = (db: Database, userId: string) =>
  db.selectFrom('identities').select(['id', 'issuer', 'subject', 'created_at']).where('user_id', '=', userId);

export const listIdentities = (db: Database, userId: string, slice: Slice) =>
  sliceOf(identitiesOf(db, userId), ['id'], slice);

export function unlinkIdentity(db: Database, access: Access, id: string): Promise<void> {
  return writeAccount(db, access, async (tx) => {
    const linked = await identitiesOf(tx, access.userId).execute();
    if (!linked.some((identity) => identity.id === id)) throw notFound('identity', id);
    if (linked.length === 1 && !(await getOwnAccount(tx, access)).has_password)
      throw conflict('last_identity', 'Nothing else could sign in to this account: set a password first.');
    await tx.deleteFrom('identities').where('user_id', '=', access.userId).where('id', '=', id).execute();
  });
}
