import type { FastifyRequest } from 'fastify';
import { BY_ID, paginate } from '../../lib/paging.ts';
import type { Config } from '../../platform/config.ts';
import type { Database } from '../../platform/db/database.ts';
import { clientAddress } from '../../platform/http/client-address.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { requireMail } from '../mail/settings.ts';
import { revokeCredential } from './credentials.ts';
import { confirmEmail, requestEmailChange } from './email-change.ts';
import { eraseAccount } from './erase.ts';
import { changePassword, confirmPassword } from './password-change.ts';
import { confirmPasswordReset, requestPasswordReset } from './password-reset.ts';
import { getOwnAccount, updateProfile } from './profile.ts';
import { register } from './registration.ts';
import { listSessions, refreshSession, revokeSession } from './sessions.ts';
import { type SignInAttempt, signIn } from './sign-in.ts';

const attemptOf = (request: FastifyRequest): SignInAttempt => ({
  address: clientAddress(request),
  userAgent: request.headers['user-agent'],
  onAccountFound(id) {
    request.targetUserId = id;
  },
});

export const accountHandlers = (db: Database, config: Config) =>
  ({
    async register({ body, request }) {
      const user = await register(db, config.REGISTRATION, body);
      request.targetUserId = user.id;
      return user;
    },

    login: ({ body, request }) => signIn(db, body, attemptOf(request)),

    createToken: ({ body, request }) => signIn(db, body, attemptOf(request)),

    getMe: ({ access }) => getOwnAccount(db, access),

    updateMe: ({ body, access }) => updateProfile(db, access, body),

    logout: ({ access }) => revokeCredential(db, access.credentialId),

    refreshToken: ({ access }) => refreshSession(db, access),

    listSessions: ({ query, access }) =>
      paginate(query, ['sessions', access.userId], BY_ID, (slice) => listSessions(db, access, slice)),

    revokeSession: ({ params, access }) => revokeSession(db, access, params.id),

    async changePassword({ body, access }) {
      await confirmPassword(db, access, body.current_password);
      await changePassword(db, access, body.new_password);
    },

    requestPasswordReset: ({ body }) => requestPasswordReset(db, requireMail(config), body.email),

    async confirmPasswordReset({ body, request }) {
      request.targetUserId = await confirmPasswordReset(db, body);
    },

    async requestEmailChange({ body, access }) {
      const mail = requireMail(config);
      await confirmPassword(db, access, body.password);
      await requestEmailChange(db, mail, access, body.email);
    },

    async confirmEmail({ body, request }) {
      request.targetUserId = await confirmEmail(db, body.token);
    },

    async deleteAccount({ body, access }) {
      await confirmPassword(db, access, body.password);
      await eraseAccount(db, access);
    },
  }) satisfies HandlersFor<'Accounts'>;
