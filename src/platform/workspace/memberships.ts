// Reads what people may do, for code that must know it of others than the writer, or outside a write.
import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../generated/tables.ts';
import { found } from '../../lib/errors.ts';
import type { Reader } from '../access/access.ts';
import { type Membership, NO_MEMBERSHIP, Rights } from '../access/rights.ts';
import type { Database } from '../db/database.ts';
import { anyOf, literal } from '../db/expressions.ts';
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

/** The returned function gives each of these users' rights, as they are now. */
export async function findRights(db: Database, workspaceId: string, userIds: string[]) {
  const memberships = await findMemberships(db, workspaceId, userIds);
  const privateIds = await findPrivateIds(db, workspaceId);
  return (userId: string, keyProjectIds: string[] | null = null) =>
    new Rights(memberships.get(userId) ?? NO_MEMBERSHIP, privateIds, keyProjectIds);
}

/** The reader as of this moment or snapshot, where a request's `Access` may be a little older. */
export async function findReader(
  db: Database,
  { workspaceId, userId, keyProjectIds = null }: Pick<Reader, 'workspaceId' | 'userId'> & Partial<Reader>,
): Promise<Reader> {
  const member = await db
    .selectFrom('memberships')
    .select(['role', 'guest as isGuest', selectRestricted(workspaceId).as('isRestricted')])
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '=', userId)
    .where('role', 'is not', null)
    .executeTakeFirst();
  return { workspaceId, userId, keyProjectIds, ...found(member, 'workspace', workspaceId) };
}

/** `rights.has('editor', projectId)`, in SQL. */
export function mayEditIn(rights: Rights, projectId: Expression<string | null>): Expression<SqlBool> {
  const eb = expressionBuilder<DB>();
  const asUsual = rights.has('editor', null);
  const exceptions = rights.exceptionIds.filter((id) => rights.has('editor', id) !== asUsual);
  const isException = eb(eb.fn.coalesce(projectId, literal(NIL)), '=', anyOf(exceptions));
  return asUsual ? eb.not(isException) : isException;
}
