import type { Config } from '../config.ts';
import type { Database } from '../db/database.ts';
import type { HandlersFor } from '../http/handler.ts';
import { forbidden, invalidToken } from '../http/problem.ts';
import { revokeCredential } from './credentials.ts';
import { eraseAccount } from './erase.ts';
import { changePassword, confirmPassword } from './password-change.ts';
import { signIn } from './sign-in.ts';
import { createUser, findUser } from './users.ts';

export const accountHandlers = (db: Database, config: Config) =>
  ({
    async register({ body }) {
      if (config.REGISTRATION === 'closed') {
        throw forbidden(
          'Registration is closed: ask an administrator for an account.',
          'registration_closed',
        );
      }
      return createUser(db, body);
    },

    login: ({ body }) => signIn(db, body),

    createToken: ({ body }) => signIn(db, body),

    async getMe({ access }) {
      const user = await findUser(db, access.userId);
      if (!user) throw invalidToken();
      return user;
    },

    logout: ({ access }) => revokeCredential(db, access.credentialId),

    async changePassword({ body, access }) {
      await confirmPassword(db, access.userId, body.current_password);
      await changePassword(db, access, body.new_password);
    },

    async deleteAccount({ body, access }) {
      await confirmPassword(db, access.userId, body.password);
      await eraseAccount(db, access);
    },
  }) satisfies HandlersFor<'Accounts'>;
