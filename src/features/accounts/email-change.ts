import { DAY_SECONDS } from '../../lib/time/zones.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { isWithinCaps, requireWithinCaps } from '../mail/caps.ts';
import { type Mail, queueMail } from '../mail/queue.ts';
import type { MailSettings } from '../mail/settings.ts';
import { quoted } from '../mail/text.ts';
import { writeAccount } from './account-write.ts';
import { mailToken, redeemToken } from './mailed-tokens.ts';
import { getOwnAccount } from './profile.ts';
import { setEmail } from './users.ts';

const NOTICE_SECONDS = 7 * DAY_SECONDS;

/** Whether the address is free is found out only on confirming, and so only by someone who reads it. */
export function requestEmailChange(db: Database, settings: MailSettings, access: Access, email: string) {
  return writeAccount(db, access, async (tx) => {
    const { id, username } = await getOwnAccount(tx, access);
    await requireWithinCaps(tx, { kind: 'email', to: email, from: id });
    await mailToken(tx, settings, {
      purpose: 'email',
      userId: id,
      to: email,
      subject: 'Confirm your address',
      request: `Open this link to confirm that this is the address of the account ${username}:`,
    });
  });
}

/** Returns the id of the account. */
export function confirmEmail(db: Database, token: string): Promise<string> {
  return db.transaction().execute(async (tx) => {
    const { user, sentTo } = await redeemToken(tx, 'email', token);
    // An earlier one may have gone to a mistyped address.
    await tx
      .deleteFrom('mailed_tokens')
      .where('user_id', '=', user.id)
      .where('purpose', '=', 'email')
      .execute();
    if (sentTo === user.email) {
      await tx.updateTable('users').set({ email_confirmed: true }).where('id', '=', user.id).execute();
    } else {
      await setEmail(tx, user.id, sentTo, { isConfirmed: true });
      if (await isWithinCaps(tx, { kind: 'notice', to: user.email }))
        await queueMail(tx, [noticeOfMove(user, sentTo)]);
    }
    return user.id;
  });
}

const noticeOfMove = (user: { id: string; username: string; email: string }, newAddress: string): Mail => ({
  userId: user.id,
  to: user.email,
  subject: 'Your address was changed',
  paragraphs: [
    `The account ${user.username} now has the address ${quoted(newAddress)}, and no longer this one.`,
    'If you did not make that change, tell the operator of the service at once.',
  ],
  lifeSeconds: NOTICE_SECONDS,
});
