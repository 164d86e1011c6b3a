// Writing mail, and the table in which it waits to be sent. Mail is plain text, so nothing that a user wrote is markup.
import type { Selectable, Transaction } from 'kysely';
import type { DB, Mails } from '../../../generated/tables.ts';
import { conflict } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Config } from '../../platform/config.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, arrayOf, inSeconds, NOW } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared.ts';
import { backoff } from '../../platform/jobs/job.ts';
import { backlogOf } from '../../platform/observe/metrics.ts';

const LONGEST_PAUSE_SECONDS = 300;

export interface MailSettings {
  smtpUrl: string;
  from: string;
  appUrl: string;
}

/** Undefined if the operator has not set mail up. */
export function mailSettings({ SMTP_URL, MAIL_FROM, APP_URL }: Config): MailSettings | undefined {
  return SMTP_URL && MAIL_FROM && APP_URL
    ? { smtpUrl: SMTP_URL, from: MAIL_FROM, appUrl: APP_URL }
    : undefined;
}

export function requireMail(config: Config): MailSettings {
  const settings = mailSettings(config);
  if (!settings) throw conflict('mail_not_configured', 'This service sends no mail: ask its operator.');
  return settings;
}

/** Line breaks and marks that reverse the text would let a name pass for the service's own words. */
export const quoted = (name: string) => `"${name.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim()}"`;

/** The token goes in the fragment, which a browser sends to no server. */
export const appLink = ({ appUrl }: MailSettings, name: 'reset' | 'email' | 'invitation', token: string) =>
  `${appUrl}#${name}=${token}`;

/**
 * Whether every mail program reads this as one mailbox. Registration also takes addresses such as `a,b@example.com`,
 * whose mail could reach someone else.
 */
export const isMailbox = (address: string) =>
  /^[^@]+@[^@]+$/.test(address) && !/[\p{Cc}\s"(),:;<>[\\\]]/u.test(address);

export interface Mail {
  /** The account that it is for, or that caused it. Erasing that account drops it. */
  userId: string;
  /** The invitation that it carries. Revoking or accepting that drops it. */
  invitation?: { workspace_id: string; id: string };
  to: string;
  subject: string;
  paragraphs: string[];
  /** How long it is worth sending. */
  lifeSeconds: number;
}

export const bodyOf = (paragraphs: string[]) => `${paragraphs.join('\n\n')}\n`;

export type QueuedMail = Selectable<Mails>;

/** The mail goes out if, and only if, the transaction commits. */
export async function queueMail(tx: Transaction<DB>, mails: Mail[]): Promise<void> {
  const rows = mails
    .filter(({ to }) => isMailbox(to))
    .map(({ userId, invitation, to, subject, paragraphs, lifeSeconds }) => ({
      id: newId(),
      user_id: userId,
      workspace_id: invitation?.workspace_id,
      invitation_id: invitation?.id,
      recipient: to,
      subject,
      body: bodyOf(paragraphs),
      expires_at: inSeconds(lifeSeconds),
    }));
  if (rows.length > 0) await tx.insertInto('mails').values(rows).execute();
}

export const leaseMails = preparedQuery<{ limit: number; leaseSeconds: number }>()((db, arg) => {
  const due = db
    .selectFrom('mails')
    .select('id')
    .where('next_attempt_at', '<=', NOW)
    .where('expires_at', '>', NOW)
    // So a password reset goes before a pile of invitations.
    .orderBy('expires_at')
    .limit(arg('limit'))
    .forUpdate()
    .skipLocked();
  return db
    .updateTable('mails')
    .set((eb) => ({ attempts: eb('attempts', '+', 1), next_attempt_at: inSeconds(arg('leaseSeconds')) }))
    .where('id', '=', anyOf(arrayOf(due)))
    .returningAll();
});

export async function postponeMail(db: Database, id: string): Promise<void> {
  await db
    .updateTable('mails')
    .set(({ ref }) => ({ next_attempt_at: backoff(ref('attempts'), LONGEST_PAUSE_SECONDS) }))
    .where('id', '=', id)
    .execute();
}

export async function deleteMail(db: Database, id: string): Promise<void> {
  await db.deleteFrom('mails').where('id', '=', id).execute();
}

export const measureQueue = (db: Database) =>
  backlogOf(db, db.selectFrom('mails').select('created_at as since').where('expires_at', '>', NOW));
