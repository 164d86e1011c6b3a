import { unauthenticated } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { verifyPassword } from './passwords.ts';
import { startSession } from './sessions.ts';
import { throttled } from './throttle.ts';
import { findAccount } from './users.ts';

export interface SignInAttempt {
  address: string;
  userAgent: string | undefined;
  /** Called once the account is known, whether or not the sign-in succeeds. */
  onAccountFound(id: string): void;
}

export async function signIn(
  db: Database,
  { username, password }: Schemas['Login'],
  { address, userAgent, onAccountFound }: SignInAttempt,
): Promise<Schemas['Token']> {
  const account = await findAccount(db, username);
  if (account) onAccountFound(account.id);
  const password_hash = (account?.is_active && account.password_hash) || undefined;
  const check = () => verifyPassword(password, password_hash);
  // Keyed by the typed name, not the account, or the throttle would reveal which email belongs to a username. The key
  // includes the password hash, so that changing the password ends a lockout.
  const throttleKey = `${username.trim().normalize('NFD').toUpperCase()} ${account?.password_hash}`;
  const matches = await throttled(db, address, throttleKey, check);
  const token =
    account && matches ? await startSession(db, { id: account.id, password_hash }, userAgent) : undefined;
  if (!token) throw unauthenticated('The username or the password is wrong.', 'invalid_credentials');
  return token;
}
