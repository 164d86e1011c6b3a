// Reads what people may do, for code that must know it of others than the writer, or outside a write.
import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import { found } from '../../lib/errors.ts';
import type { Access, Reader } from '../access/access.ts';
import { type Membership, NO_MEMBERSHIP, Rights } from '../access/rights.ts';
import type { Database } from '../db/database.ts';
import { anyOf, literal } from '../db/expressions.ts';
import { preparedQuery } from '../db/prepared.ts';
import { selectMembership, selectPrivateIds, selectRestricted } from './sight.ts';

/** By user id, of these users or else of all who ever joined. */
export async function findMemberships(db: Database, workspaceId: string, userIds?: string[]) {
  const rows = await db
    .selectFrom('memberships')
    .select(({ ref }) => [
      'user_id',
      selectMembership(workspaceId, ref('memberships.user_id')).as('membership'),
    ])
    .where('workspace_id', '=', workspaceId)
    .$if(userIds !== undefined, (all) => all.where('user_id', '=', anyOf(userIds ?? [])))
    .execute();
  return new Map<string, Membership>(
    rows.map(({ user_id, membership }) => [user_id, membership ?? NO_MEMBERSHIP]),
  );
}

export async function findPrivateIds(db: Database, workspaceId: string): Promise<Set<string>> {
  const rows = await db.selectFrom(selectPrivateIds(workspaceId).as('private')).select('id').execute();
  return new Set(rows.map(({ id }) => id));
}

/** The returned function gives the rights of each of these users, or else of anyone, as they are now. */
export async function findRights(db: Database, workspaceId: string, userIds?: string[]) {
  const memberships = await findMemberships(db, workspaceId, userIds);
  const privateIds = await findPrivateIds(db, workspaceId);
  return (userId: string, keyProjectIds: string[] | null = null) =>
    new Rights(memberships.get(userId) ?? NO_MEMBERSHIP, privateIds, keyProjectIds);
}

const selectReaders = preparedQuery<{ userId: string; onlyWorkspaceId: string | null; limit: number }>()(
  (db, arg) =>
    db
      .selectFrom('memberships')
      .select(({ ref }) => [
        'workspace_id as workspaceId',
        'role',
        'guest as isGuest',
        selectRestricted(ref('memberships.workspace_id')).as('isRestricted'),
      ])
      .where('user_id', '=', arg('userId'))
      .where('role', 'is not', null)
      .where(({ eb, fn }) => eb('workspace_id', '=', fn.coalesce(arg('onlyWorkspaceId'), 'workspace_id')))
      .orderBy('workspace_id')
      .limit(arg('limit')),
);

/** The caller as a reader of each workspace that their credential reaches. */
export async function findReadersOf(db: Database, access: Access, limit: number): Promise<Reader[]> {
  const { userId, onlyWorkspaceId, keyProjectIds } = access;
  const rows = await selectReaders(db, { userId, onlyWorkspaceId, limit });
  return rows.map((row) => ({ userId, keyProjectIds, ...row }));
}

/** A user as a reader of one workspace, for work that comes without an `Access`. */
export async function findReader(
  db: Database,
  { workspaceId, userId }: Pick<Reader, 'workspaceId' | 'userId'>,
): Promise<Reader> {
  const member = await db
    .selectFrom('memberships')
    .select(['role', 'guest as isGuest', selectRestricted(workspaceId).as('isRestricted')])
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '=', userId)
    .where('role', 'is not', null)
    .executeTakeFirst();
  return { workspaceId, userId, keyProjectIds: null, ...found(member, 'workspace', workspaceId) };
}

/** `rights.has('editor', projectId)`, in SQL. */
export function mayEditIn(rights: Rights, projectId: Expression<string | null>): Expression<SqlBool> {
  const eb = expressionBuilder<DB>();
  const asUsual = rights.has('editor', null);
  const exceptions = rights.exceptionIds.filter((id) => rights.has('editor', id) !== asUsual);
  const isException = eb(eb.fn.coalesce(projectId, literal(NIL)), '=', anyOf(exceptions));
  return asUsual ? eb.not(isException) : isException;
}
