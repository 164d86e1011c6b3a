// An outside identity is its issuer and subject. Its address never decides which account it has.
import { conflict, unauthenticated } from '../../../lib/errors.ts';
import type { Database } from '../../../platform/db/database.ts';
import { inSeconds } from '../../../platform/db/expressions.ts';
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
    .values({ issuer: token.issuer, subject: token.subject, user_id: userId })
    .onConflict((linked) => linked.doNothing())
    .execute();
  if ((await findLinkedUserId(db, token)) !== userId)
    throw conflict('identity_taken', 'That identity signs in to another account.');
}

export async function unlinkIdentities(db: Database, userId: string): Promise<void> {
  await db.deleteFrom('identities').where('user_id', '=', userId).execute();
}
