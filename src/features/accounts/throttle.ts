import { hash } from 'node:crypto';
import { sql } from 'kysely';
import { rateLimited } from '../../lib/errors.ts';
import { KeyedSemaphore, SHORT_QUEUE_MS } from '../../lib/keyed-semaphore.ts';
import type { Database } from '../../platform/db/database.ts';

const WINDOW = sql`interval '15 minutes'`;
const MAX_FOR_ACCOUNT = 10;
const MAX_FOR_SOURCE = 100;

// Without turns, a burst of guesses would all pass the check before the first was counted.
const turns = new KeyedSemaphore(2, 'Too many sign-ins are waiting.', SHORT_QUEUE_MS);

const subjectOf = (...parts: string[]) => hash('sha256', JSON.stringify(parts), 'base64url');

/**
 * Runs a password check, unless its source has failed too often on this account or on all. Failures count only
 * against their own source, so a stranger cannot lock the owner out. The counts are shared by all processes.
 */
export function throttled(
  db: Database,
  source: string,
  account: string,
  check: () => Promise<boolean>,
): Promise<boolean> {
  const [onAccount, onAll] = [subjectOf(source, account), subjectOf(source)];
  return turns.run(source, async () => {
    const { rows } = await sql<{ seconds: number }>`
      select ceil(extract(epoch from expires_at - now()))::integer as seconds from password_attempts
      where expires_at > now() and (
        (subject = ${onAccount} and attempts >= ${MAX_FOR_ACCOUNT}) or (subject = ${onAll} and attempts >= ${MAX_FOR_SOURCE})
      ) order by 1 desc
    `.execute(db);
    if (rows[0]) throw rateLimited('There have been too many wrong passwords.', rows[0].seconds);

    if (await check()) {
      await db.deleteFrom('password_attempts').where('subject', '=', onAccount).execute();
      return true;
    }
    await sql`
      insert into password_attempts as held values (${onAll}, 1, now() + ${WINDOW}), (${onAccount}, 1, now() + ${WINDOW})
      on conflict (subject) do update set
        attempts = case when held.expires_at > now() then held.attempts + 1 else 1 end,
        expires_at = case when held.expires_at > now() then held.expires_at else excluded.expires_at end
    `.execute(db);
    return false;
  });
}
