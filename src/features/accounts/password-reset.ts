import { setTimeout as sleep } from 'node:timers/promises';
import type { Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { found } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { isWithinCaps } from '../mail/caps.ts';
import type { MailSettings } from '../mail/outbox.ts';
import { lockUser, userTransaction } from './account-write.ts';
import { mailToken, redeemToken, requireUsableToken } from './mailed-tokens.ts';
import { hashPassword } from './passwords.ts';
import { findAccount, setEmail } from './users.ts';

/** Far longer than the work takes, so that the response time does not tell whether the address has an account. */
const ANSWER_AFTER_MS = 100;

export async function requestPasswordReset(
  db: Database,
  settings: MailSettings,
  email: string,
): Promise<void> {
  const answerIsDue = sleep(ANSWER_AFTER_MS);
  const account = await findAccount(db, email);
  await userTransaction(db, account?.id ?? email, async (tx) => {
    // Every address is counted, so an unknown one waits for a commit too.
    if (!(await isWithinCaps(tx, { kind: 'reset', to: email }))) return;
    const user = account && (await lockUser(tx, account.id));
    if (!user?.is_active || !user.password_hash) return;
    await mailToken(tx, settings, {
      purpose: 'reset',
      userId: user.id,
      // Not the address as typed, which may be another mailbox that differs only in letter case.
      to: user.email,
      subject: 'Reset your password',
      request: `Open this link to choose a new password for the account ${user.username}:`,
    });
  });
  await answerIsDue;
}

/** Returns the id of the account. */
export async function confirmPasswordReset(db: Database, { token, password }: Schemas['PasswordReset']) {
  // Hashing is slow, so a bad token is refused before it.
  await requireUsableToken(db, 'reset', token);
  const passwordHash = await hashPassword(password);
  return redeemToken(db, 'reset', token, async (tx, user) => {
    await tx.updateTable('users').set({ email_confirmed: true }).where('id', '=', user.id).execute();
    await reclaimAccount(tx, user.id, passwordHash);
    return user.id;
  });
}

/** For an operator. An intruder may have changed the address, so it can be set too. Returns the account's address. */
export async function resetPassword(
  db: Database,
  id: string,
  password: string,
  email?: string,
): Promise<string> {
  const passwordHash = await hashPassword(password);
  return db.transaction().execute(async (tx) => {
    const user = found(await lockUser(tx, id), 'user', id);
    await reclaimAccount(tx, id, passwordHash);
    if (email && email !== user.email) await setEmail(tx, id, email, { isConfirmed: false });
    return email ?? user.email;
  });
}

/** Someone else may have had the account, so this revokes every way back in. */
async function reclaimAccount(tx: Transaction<DB>, id: string, password_hash: string): Promise<void> {
  await tx.updateTable('users').set({ password_hash }).where('id', '=', id).execute();
  // Invitations and webhooks go before credentials, as when a member is removed, or the two could deadlock.
  await tx.selectNoFrom(({ fn, val }) => fn('end_grants', [val(id)]).as('ended')).execute();
  await tx.deleteFrom('credentials').where('user_id', '=', id).execute();
  await tx.deleteFrom('identities').where('user_id', '=', id).execute();
}
