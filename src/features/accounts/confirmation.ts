// A grave action needs more than a token, which may have been stolen: the password, or a fresh outside sign-in.
import { forbidden, invalidAt } from '../../lib/errors.ts';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import type { VerifyIdToken } from './oidc/id-tokens.ts';
import { findLinkedUserId, useUpIdToken } from './oidc/identities.ts';
import { verifyPassword } from './passwords.ts';
import { throttled } from './throttle.ts';

/** The returned function takes a request's body, and the names of its two fields of which one must confirm it. */
export function confirmations(db: Database, verifyIdToken: VerifyIdToken) {
  return async <Field extends string>(
    access: Access,
    body: { [Name in NoInfer<Field>]?: string },
    [passwordField, tokenField]: [Field, Field],
  ): Promise<void> => {
    const [password, idToken] = [body[passwordField], body[tokenField]];
    if (password && idToken)
      throw invalidAt(['body', tokenField], 'exclusive', `cannot be sent with ${passwordField}`);
    if (password) return confirmPassword(db, access, password);
    if (!idToken)
      throw invalidAt(['body', passwordField], 'required', `is required, unless ${tokenField} is sent`);

    const token = await verifyIdToken(idToken);
    if ((await findLinkedUserId(db, token)) !== access.userId)
      throw forbidden('That identity is not linked to this account.', 'wrong_identity');
    await useUpIdToken(db, token);
  };
}

/** A wrong password is a 403 here: a 401 would make clients throw away a good token. */
async function confirmPassword(
  db: Database,
  { userId, credentialId }: Access,
  password: string,
): Promise<void> {
  const user = await db
    .selectFrom('users')
    .select('password_hash')
    .where('id', '=', userId)
    .executeTakeFirst();
  // Throttled by token rather than by address, so that someone who stole one gains nothing by changing address.
  const matches = await throttled(db, credentialId, userId, () =>
    verifyPassword(password, user?.password_hash ?? undefined),
  );
  if (!matches) throw forbidden('The password is wrong.', 'wrong_password');
}
