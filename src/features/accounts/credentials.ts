// Who a sign-in's token or an API key stands for.

import { type RawBuilder, sql } from 'kysely';
import type { Access } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { literal, NOW } from '../../platform/db/expressions.ts';
import { batchedQuery, preparedQuery } from '../../platform/db/prepared.ts';
import { selectProjectRoles, selectRestricted } from '../../platform/workspace/sight.ts';
import { queueForUser } from './account-write.ts';

export async function revokeCredential(db: Database, userId: string, id: string): Promise<void> {
  await queueForUser(userId, () => db.deleteFrom('credentials').where('id', '=', id).execute());
}

const selectRevision = (db: Database) => db.selectFrom('access_revision').select('revision');

export const readAccessRevision = async (db: Database) =>
  (await selectRevision(db).executeTakeFirstOrThrow()).revision;

/** Selects the unexpired credentials of active users, each with the user's role in the workspace. */
function accessQuery(db: Database, requestedWorkspaceId: RawBuilder<string | null>) {
  const workspaceId = sql<string>`coalesce(${requestedWorkspaceId}, credentials.workspace_id, personal.id)`;
  return db
    .selectFrom('credentials')
    .innerJoin('users', 'users.id', 'credentials.user_id')
    .innerJoin('workspaces as personal', 'personal.personal_for', 'users.id')
    .leftJoin('memberships', (join) =>
      join.onRef('memberships.user_id', '=', 'users.id').on('memberships.workspace_id', '=', workspaceId),
    )
    .select([
      'users.id as userId',
      'users.is_admin as isAdmin',
      'users.tz',
      'credentials.id as credentialId',
      'credentials.scope',
      'credentials.workspace_id as onlyWorkspaceId',
      workspaceId.as('workspaceId'),
      'memberships.role',
      'credentials.project_ids as keyProjectIds',
      selectRestricted(workspaceId).as('isRestricted'),
      selectRevision(db).$asScalar().$notNull().as('accessRevision'),
    ])
    .select((eb) => [
      eb.fn.coalesce('memberships.guest', literal(false)).as('isGuest'),
      selectProjectRoles(workspaceId, eb.ref('users.id'))
        .select(({ fn }) => fn.max('project_members.role').as('role'))
        .where(eb('memberships.role', '=', literal('viewer')))
        .as('bestProjectRole'),
    ])
    .where('is_active', '=', literal(true))
    .where((eb) => eb('credentials.expires_at', 'is', null).or('credentials.expires_at', '>', NOW));
}

const CURRENT_TOKEN = ['secret_hash as secretHash', 'expires_at as expiresAt'] as const;

const byToken = batchedQuery<{ secretHash: string; workspaceId: string | null }>({
  secretHash: 'text',
  workspaceId: 'uuid',
});

const selectByToken = byToken((db, arg) =>
  accessQuery(db, arg('workspaceId')).select(CURRENT_TOKEN).where('secret_hash', '=', arg('secretHash')),
);

const selectByReplacedToken = byToken((db, arg) =>
  accessQuery(db, arg('workspaceId'))
    .innerJoin('replaced_tokens as replaced', 'credential_id', 'credentials.id')
    .select(['replaced.secret_hash as secretHash', 'replaced.expires_at as expiresAt'])
    .where('replaced.secret_hash', '=', arg('secretHash'))
    .where('replaced.expires_at', '>', NOW),
);

export const listAdminAccess = preparedQuery<object>()((db) =>
  accessQuery(db, literal(null)).select(CURRENT_TOKEN).where('is_admin', '=', literal(true)),
);

const selectById = preparedQuery<{ id: string; workspaceId: string }>()((db, arg) =>
  accessQuery(db, arg('workspaceId')).select(CURRENT_TOKEN).where('credentials.id', '=', arg('id')),
);

/** For what acts in a credential's name without its token. A key must be one that reaches the workspace. */
export const findAccessOfCredential = async (
  db: Database,
  id: string,
  workspaceId: string,
): Promise<Access | undefined> => (await selectById(db, { id, workspaceId }))[0];

/** Without a `workspaceId`, the workspace is the one that a key is bound to, or else the personal one. */
export async function findAccess(
  db: Database,
  secretHash: string,
  workspaceId: string | null,
): Promise<Access | undefined> {
  const token = { secretHash, workspaceId };
  return (await selectByToken(db, token)) ?? selectByReplacedToken(db, token);
}
