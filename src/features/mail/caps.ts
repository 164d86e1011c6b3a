// Keeps anyone from using the service to flood a mailbox, or to send spam.
import { sql, type Transaction } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { rateLimited } from '../../lib/errors.ts';
import { inSeconds, NOW, secondsUntil } from '../../platform/db/expressions.ts';

const WINDOW_SECONDS = 60 * 60;

/** Mails in an hour. Each kind is counted apart, so that a flood of invitations cannot keep a reset from anyone. */
const PER_RECIPIENT = { reset: 5, email: 5, notice: 5, invitation: 10 };
const PER_SENDER = 50;

type Kind = keyof typeof PER_RECIPIENT;

/** Counts one mail, and says how long until the window ends if that was one too many. */
async function count(tx: Transaction<DB>, key: string, cap: number): Promise<number | undefined> {
  const { mails, seconds } = await tx
    .insertInto('mail_counts')
    .values({
      // Folded as accounts' addresses are, and hashed because the address may be a stranger's.
      subject: sql`sha256(convert_to(fold_case(${key}), 'UTF8'))`,
      mails: 1,
      expires_at: inSeconds(WINDOW_SECONDS),
    })
    .onConflict((conflict) =>
      conflict.column('subject').doUpdateSet((eb) => {
        const isOpen = eb('mail_counts.expires_at', '>', NOW);
        return {
          mails: eb
            .case()
            .when(isOpen)
            .then(eb('mail_counts.mails', '+', 1))
            .else(1)
            .end(),
          expires_at: eb
            .case()
            .when(isOpen)
            .then(eb.ref('mail_counts.expires_at'))
            .else(eb.ref('excluded.expires_at'))
            .end(),
        };
      }),
    )
    .returning(({ ref }) => ['mails', secondsUntil(ref('expires_at')).as('seconds')])
    .executeTakeFirstOrThrow();
  return mails > cap ? seconds : undefined;
}

const countFor = (tx: Transaction<DB>, kind: Kind, to: string) =>
  count(tx, `${kind} ${to}`, PER_RECIPIENT[kind]);

/** For mail that is left out in silence when its recipient has had enough. */
export const isWithinCap = async (tx: Transaction<DB>, kind: Kind, to: string) =>
  (await countFor(tx, kind, to)) === undefined;

/** For mail that a signed-in user causes, who is told when it is too much. */
export async function requireWithinCaps(tx: Transaction<DB>, kind: Kind, to: string, senderId: string) {
  const senderWait = await count(tx, senderId, PER_SENDER);
  if (senderWait !== undefined)
    throw rateLimited(`You may cause ${PER_SENDER} mails in an hour.`, senderWait);
  const recipientWait = await countFor(tx, kind, to);
  if (recipientWait !== undefined) throw rateLimited('That address has had too much mail.', recipientWait);
}
