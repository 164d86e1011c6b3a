import type { Schemas } from '../contract/schemas.ts';
import type { Database } from '../db/database.ts';
import { unauthenticated } from '../http/problem.ts';
import { createSession, SESSION_SECONDS } from './credentials.ts';
import { isPassword } from './passwords.ts';
import { findAccount } from './users.ts';

export async function signIn(
  db: Database,
  { username, password }: Schemas['Login'],
): Promise<Schemas['Token']> {
  const account = await findAccount(db, username);
  const matches = await isPassword(password, account?.password_hash);
  const token = account && matches ? await createSession(db, account) : undefined;
  if (!token) throw unauthenticated('The username or the password is wrong.', 'invalid_credentials');
  return { access_token: token, token_type: 'bearer', expires_in: SESSION_SECONDS };
}
