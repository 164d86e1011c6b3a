// Browsers' subscriptions to Web Push, and the key with which they make them.
import { ECDH } from 'node:crypto';
import { conflict, found, invalidAt } from '../../../lib/errors.ts';
import { newId } from '../../../lib/ids.ts';
import type { Slice } from '../../../lib/paging.ts';
import type { Access } from '../../../platform/access/access.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import type { Database } from '../../../platform/db/database.ts';
import { NOW, sliceOf } from '../../../platform/db/expressions.ts';
import { writeAccount } from '../../accounts/account-write.ts';

const MAX_SUBSCRIPTIONS = 20;
const COLUMNS = [
  'push_subscriptions.id',
  'endpoint',
  'credential_id as session_id',
  'push_subscriptions.created_at',
] as const;

/** The first process that needs them makes them. */
export async function getVapidKeys(db: Database): Promise<{ publicKey: string; privateKey: string }> {
  const stored = db.selectFrom('vapid_keys').select(['public_key as publicKey', 'private_key as privateKey']);
  const keys = await stored.executeTakeFirst();
  if (keys) return keys;
  const { publicKey, privateKey } = (await import('web-push')).generateVAPIDKeys();
  await db
    .insertInto('vapid_keys')
    .values({ public_key: publicKey, private_key: privateKey })
    .onConflict((another) => another.doNothing())
    .execute();
  return stored.executeTakeFirstOrThrow();
}

const subscriptionsOf = (db: Database, userId: string) =>
  db
    .selectFrom('push_subscriptions')
    .innerJoin('credentials', 'credentials.id', 'credential_id')
    .select(COLUMNS)
    .where('push_subscriptions.user_id', '=', userId)
    .where('credentials.expires_at', '>', NOW);

export const listSubscriptions = (db: Database, userId: string, slice: Slice) =>
  sliceOf(subscriptionsOf(db, userId), ['push_subscriptions.id'], slice);

function isPoint(bytes: Buffer): boolean {
  try {
    return bytes.equals(
      Buffer.from(ECDH.convertKey(bytes, 'prime256v1', undefined, undefined, 'uncompressed')),
    );
  } catch {
    return false;
  }
}

/** In the one spelling that the library reads. Some apps send padded base64. */
export function checkKeys(keys: Schemas['PushSubscriptionKeys']): Schemas['PushSubscriptionKeys'] {
  const [p256dh, auth] = [Buffer.from(keys.p256dh, 'base64url'), Buffer.from(keys.auth, 'base64url')];
  if (p256dh.length !== 65 || !isPoint(p256dh))
    throw invalidAt(['body', 'keys', 'p256dh'], 'form', 'must be an uncompressed point on the curve P-256');
  if (auth.length !== 16) throw invalidAt(['body', 'keys', 'auth'], 'form', 'must have 16 bytes');
  return { p256dh: p256dh.toString('base64url'), auth: auth.toString('base64url') };
}

export function saveSubscription(
  db: Database,
  access: Access,
  { endpoint, keys }: Schemas['PushSubscriptionCreate'],
) {
  const { userId, credentialId } = access;
  return writeAccount(db, access, async (tx) => {
    const existing = await subscriptionsOf(tx, userId).execute();
    const same = existing.find((each) => each.endpoint === endpoint);
    if (!same && existing.length >= MAX_SUBSCRIPTIONS)
      throw conflict('too_many_subscriptions', `You have ${MAX_SUBSCRIPTIONS} push subscriptions already.`);
    const fields = { ...keys, credential_id: credentialId };
    return tx
      .insertInto('push_subscriptions')
      .values({ id: same?.id ?? newId(), user_id: userId, endpoint, ...fields })
      .onConflict((earlier) => earlier.column('id').doUpdateSet(fields))
      .returning(COLUMNS)
      .executeTakeFirstOrThrow();
  });
}

export async function deleteSubscription(db: Database, user_id: string, id: string): Promise<void> {
  const removal = db
    .deleteFrom('push_subscriptions')
    .where((eb) => eb.and({ user_id, id }))
    .returning('id');
  found(await removal.executeTakeFirst(), 'push subscription', id);
}
