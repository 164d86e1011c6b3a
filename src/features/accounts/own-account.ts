// What users do to their own account: change its profile, password or address, or erase it.

import { DAY_SECONDS } from '../../lib/time/zones.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { forgetWriter } from '../history/record.ts';
import { isWithinCaps, requireWithinCaps } from '../mail/caps.ts';
import { type Mail, type MailSettings, queueMail, quoted } from '../mail/outbox.ts';
import { updateTasksWhere } from '../tasks/read.ts';
import { removeMember } from '../workspaces/members.ts';
import { deleteWorkspace } from '../workspaces/workspaces.ts';
import { writeAccount, writeAccountAndWorkspaces } from './account-write.ts';
import { mailToken, redeemToken } from './mailed-tokens.ts';
import { hashPassword } from './passwords.ts';
import { revokeOtherTokens } from './sessions.ts';
import { getOwnAccount, setEmail } from './users.ts';

const NOTICE_SECONDS = 7 * DAY_SECONDS;

export async function updateProfile(db: Database, access: Access, changes: Schemas['ProfileChanges']) {
  if (Object.keys(changes).length === 0) return getOwnAccount(db, access);
  // Lists show the name, and both their ETags and a standby go by the workspace's revision.
  const write = changes.name === undefined ? writeAccount : writeAccountAndWorkspaces;
  return write(db, access, async (tx) => {
    await tx.updateTable('users').set(changes).where('id', '=', access.userId).execute();
    return getOwnAccount(tx, access);
  });
}

export async function changePassword(db: Database, access: Access, password: string): Promise<void> {
  const password_hash = await hashPassword(password);
  await writeAccount(db, access, async (tx) => {
    await tx.updateTable('users').set({ password_hash }).where('id', '=', access.userId).execute();
    await revokeOtherTokens(tx, access);
  });
}

/** Only confirming tells whether the address is taken, so only someone who reads its mail can find that out. */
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
  return redeemToken(db, 'email', token, async (tx, user, sentTo) => {
    // End the other tokens too: an earlier one may have gone to a mistyped address.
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

/** Erases an account. Teams keep its tasks and comments, without its name. */
export const eraseAccount = (db: Database, access: Access): Promise<void> =>
  writeAccountAndWorkspaces(db, access, async (tx, writes) => {
    for (const write of writes) await eraseFromWorkspace(write);
    await tx.deleteFrom('users').where('id', '=', access.userId).execute();
  });

async function eraseFromWorkspace(write: Write): Promise<void> {
  const { tx, workspaceId, userId, revision } = write;
  const otherMember = await tx
    .selectFrom('memberships')
    .select('user_id')
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '<>', userId)
    .where('role', 'is not', null)
    .limit(1)
    .executeTakeFirst();
  if (!otherMember) return deleteWorkspace(write);

  if (write.role) await removeMember(write, userId);
  await updateTasksWhere(write, (eb) => eb('owner_id', '=', userId), { owner_id: null });
  await forgetWriter(write);
  await tx
    .updateTable('comments')
    .set({ author_id: null, revision })
    .where('workspace_id', '=', workspaceId)
    .where('author_id', '=', userId)
    .execute();
}
