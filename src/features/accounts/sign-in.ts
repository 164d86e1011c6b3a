import { unauthenticated } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { createSession, SESSION_SECONDS } from './credentials.ts';
import { isPassword } from './passwords.ts';
import { throttled } from './throttle.ts';
import { findAccount } from './users.ts';

/** `onAccount` hears which account was named, whatever comes of the attempt. */
export async function signIn(
  db: Database,
  { username, password }: Schemas['Login'],
  address: string,
  onAccount: (id: string) => void,
): Promise<Schemas['Token']> {
  const account = await findAccount(db, username);
  if (account) onAccount(account.id);
  const check = () => isPassword(password, account?.is_active ? account.password_hash : undefined);
  // By the name and not the account, or the throttle would show which email belongs to a username.
  // And by the password, so that a new one ends the lockout.
  const target = `${username.trim().normalize('NFD').toUpperCase()} ${account?.password_hash}`;
  const matches = await throttled(db, address, target, check);
  const token = account && matches ? await createSession(db, account) : undefined;
  if (!token) throw unauthenticated('The username or the password is wrong.', 'invalid_credentials');
  return { access_token: token, token_type: 'bearer', expires_in: SESSION_SECONDS };
}
