// The link in a mail that stops such mails, and needs no sign-in.
import { noSuchLink } from '../../../lib/errors.ts';
import { hashSecret, newSecret } from '../../../lib/secrets.ts';
import type { Config } from '../../../platform/config.ts';
import type { Database } from '../../../platform/db/database.ts';
import { inSeconds, NOW } from '../../../platform/db/expressions.ts';
import { KEPT_SECONDS } from '../inbox.ts';
import { getSettings, updateSettings } from '../settings.ts';

/** Undefined unless the operator has said where the API is. */
export async function createUnsubscribeUrl(db: Database, { PUBLIC_URL, BASE_PATH }: Config, user_id: string) {
  if (!PUBLIC_URL) return undefined;
  const secret = newSecret('unsubscribe');
  await db
    .insertInto('unsubscribe_tokens')
    .values({ secret_hash: hashSecret(secret), user_id, expires_at: inSeconds(KEPT_SECONDS) })
    .execute();
  const { origin, pathname } = new URL(PUBLIC_URL);
  return `${origin}${pathname.replace(/\/$/, '') || BASE_PATH}/unsubscribe/${secret}`;
}

export async function getSubscriberId(db: Database, secret: string): Promise<string> {
  const token = await db
    .selectFrom('unsubscribe_tokens')
    .select('user_id')
    .where('secret_hash', '=', hashSecret(secret))
    .where('expires_at', '>', NOW)
    .executeTakeFirst();
  if (!token) throw noSuchLink();
  return token.user_id;
}

/** Reminders stay, since people set those on purpose, and they never come in these mails. */
export async function unsubscribe(db: Database, userId: string): Promise<void> {
  const { mail } = await getSettings(db, userId);
  await updateSettings(db, userId, { mail: mail.filter((type) => type === 'reminder') });
}

const page = (content: string) =>
  `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Unsubscribe</title>${content}</html>`;

export const ASKING_PAGE = page(
  '<form method="post"><p>Stop the mails about your notifications? Reminders will still come.</p><button>Unsubscribe</button></form>',
);
export const DONE_PAGE = page(
  '<p>You will get no more mails about your notifications. Your settings can turn them on again.</p>',
);
