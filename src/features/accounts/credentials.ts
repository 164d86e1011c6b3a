import { randomBytes } from 'node:crypto';
import { type RawBuilder, sql } from 'kysely';
import { newId } from '../../lib/ids.ts';
import { type Access, hashSecret } from '../../platform/access/access.ts';
import { batchedQuery } from '../../platform/db/batched-query.ts';
import type { Database } from '../../platform/db/database.ts';

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** The prefix lets people and secret scanners tell what they have found. */
export const newSecret = (prefix: 'tws' | 'twk') => `${prefix}_${randomBytes(32).toString('base64url')}`;

/** Returns no token if the password was changed, or the account closed, since it was checked. */
export async function createSession(db: Database, user: { id: string; password_hash: string }) {
  const secret = newSecret('tws');
  const { numAffectedRows } = await sql`
    insert into credentials (id, user_id, secret_hash, scope, expires_at)
    select ${newId()}, id, ${hashSecret(secret)}, 'session', now() + make_interval(secs => ${SESSION_SECONDS})
    from users where id = ${user.id} and password_hash = ${user.password_hash} and is_active for share
  `.execute(db);
  return numAffectedRows ? secret : undefined;
}

export async function revokeCredential(db: Database, id: string): Promise<void> {
  await db.deleteFrom('credentials').where('id', '=', id).execute();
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
    .leftJoin('members', (join) =>
      join.onRef('members.user_id', '=', 'users.id').on('members.workspace_id', '=', workspaceId),
    )
    .select([
      'users.id as userId',
      'users.is_admin as isAdmin',
      'credentials.id as credentialId',
      'credentials.scope',
      'credentials.expires_at as expiresAt',
      'credentials.workspace_id as onlyWorkspaceId',
      workspaceId.as('workspaceId'),
      'members.role',
      selectRevision(db).$asScalar().$notNull().as('accessRevision'),
    ])
    .where(sql<boolean>`is_active and (expires_at is null or expires_at > now())`);
}

const selectAccess = batchedQuery<{ secretHash: string; workspaceId: string | null }>({
  secretHash: 'text',
  workspaceId: 'uuid',
})((db, arg) => accessQuery(db, arg('workspaceId')).where('secret_hash', '=', arg('secretHash')));

export const listAdminAccess = (db: Database) =>
  accessQuery(db, sql.lit(null))
    .select('secret_hash as secretHash')
    .where('is_admin', '=', sql.lit(true))
    .execute();

/** Without a `workspaceId`, the workspace is the one that a key is bound to, or else the personal one. */
export function findAccess(
  db: Database,
  secretHash: string,
  workspaceId: string | null,
): Promise<Access | undefined> {
  return selectAccess(db, { secretHash, workspaceId });
}
