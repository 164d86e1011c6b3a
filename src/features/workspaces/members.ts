import { type NotNull, sql } from 'kysely';
import type { MemberRole } from '../../../generated/tables.ts';
import { conflict, found, invalidAt } from '../../lib/errors.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, literal, sliceOf } from '../../platform/db/expressions.ts';
import { retryWhileBusy, WorkspaceBusy } from '../../platform/workspace/lock.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { seesPerson } from '../../platform/workspace/sight.ts';
import type { RunWrite, Write } from '../../platform/workspace/write.ts';
import { changeAccess } from '../projects/access.ts';
import { updateTasksWhere } from '../tasks/read.ts';
import { endHiddenWatches } from '../tasks/watchers.ts';
import { getWorkspace } from './workspaces.ts';

const membersOf = (db: Database, workspaceId: string) =>
  db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'user_id')
    .select(['workspace_id', 'user_id', 'username', 'name', 'role', 'guest', 'memberships.created_at'])
    .where('workspace_id', '=', workspaceId)
    .where('role', 'is not', null)
    .$narrowType<{ role: NotNull }>();

/** A guest is shown only some of them, and always themselves. */
export const membersShownTo = ({ db, workspaceId, sight }: Scope, readerId: string) =>
  membersOf(db, workspaceId).where((eb) =>
    eb('user_id', '=', readerId).or(seesPerson(sight, eb.ref('memberships.user_id'))),
  );

export const listMembers = (scope: Scope, readerId: string, slice: Slice) =>
  sliceOf(membersShownTo(scope, readerId), ['user_id'], slice);

/** For the feed. Whom a guest is shown changes without any write to that member, so a guest gets none there. */
export const memberRevisions = ({ db, workspaceId, isConfined }: Scope) =>
  db
    .selectFrom('memberships')
    .select(['user_id as id', 'revision'])
    .where('workspace_id', '=', workspaceId)
    .where('role', 'is not', null)
    .where(literal(!isConfined));

export const findMembers = ({ db, workspaceId }: Scope, ids: string[]) =>
  membersOf(db, workspaceId).where('user_id', '=', anyOf(ids)).execute();

export async function getMember(
  { scope, userId }: Pick<Write, 'scope' | 'userId'>,
  id: string,
): Promise<Schemas['Member']> {
  return found(
    await membersShownTo(scope, userId).where('user_id', '=', id).executeTakeFirst(),
    'member',
    id,
  );
}

type Place = { role: MemberRole; guest?: boolean };

export function checkGuestRole({ role, guest }: Place): void {
  if (guest && role !== 'viewer') throw invalidAt(['body', 'role'], 'guest', 'must be viewer for a guest');
}

/** `write` would retry a `WorkspaceBusy` while keeping the workspace's other writes queued, so this retries outside it. */
export function addMember(
  db: Database,
  write: RunWrite,
  workspaceId: string,
  member: Schemas['MemberCreate'],
) {
  const userBusy = new Error('The user is being erased.');
  return retryWhileBusy(db, () =>
    write((write) => addByUsername(write, member, userBusy)).catch((error) => {
      throw error === userBusy ? new WorkspaceBusy(workspaceId) : error;
    }),
  );
}

async function addByUsername(write: Write, { username, ...place }: Schemas['MemberCreate'], userBusy: Error) {
  const { tx } = write;
  await requireShareable(write);
  const user = await tx
    .selectFrom('users')
    .select('id')
    .where(sql<boolean>`fold_case(username) = fold_case(${username})`)
    .executeTakeFirst();
  if (!user || !(await holdUser(write, user.id, userBusy)))
    throw invalidAt(['body', 'username'], 'not_found', "is nobody's username");
  if (!(await changeAccess(write, { userId: user.id }, () => insertMember(write, user.id, place))))
    throw conflict('already_member', `${username} is a member already.`);
  return getMember(write, user.id);
}

/**
 * Keeps the user from being erased until the write ends, and returns whether they exist. If an erasure is under way,
 * this throws `busy` so that the write starts again later: waiting here would hold up the workspace.
 */
export async function holdUser(
  { tx, workspaceId }: Write,
  id: string,
  busy: Error = new WorkspaceBusy(workspaceId),
): Promise<boolean> {
  const user = tx.selectFrom('users').select('id').where('id', '=', id);
  if (await user.forKeyShare().skipLocked().executeTakeFirst()) return true;
  if (await user.executeTakeFirst()) throw busy;
  return false;
}

export async function requireShareable(write: Write): Promise<Schemas['Workspace']> {
  const workspace = await getWorkspace(write.tx, write);
  if (!workspace.personal) return workspace;
  throw conflict('personal_workspace', 'A personal workspace takes no members: create another workspace.');
}

/** Returns false, and changes nothing, if the user is a member already. It must run within `changeAccess`. */
export async function insertMember(
  { tx, workspaceId, now }: Write,
  userId: string,
  { role, guest = false }: Place,
  invited_as: string | null = null,
) {
  const added = await tx
    .insertInto('memberships')
    .values({ workspace_id: workspaceId, user_id: userId, role, guest, invited_as, created_at: now })
    .onConflict((existing) =>
      existing
        .columns(['workspace_id', 'user_id'])
        .doUpdateSet({ role, guest, invited_as, created_at: now })
        .where('memberships.role', 'is', null),
    )
    .returning('user_id')
    .executeTakeFirst();
  return added !== undefined;
}

export async function setRole(write: Write, userId: string, place: Place | { role: null }): Promise<void> {
  const { tx, workspaceId } = write;
  const update = tx
    .updateTable('memberships')
    .set(place)
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '=', userId);
  await changeAccess(write, { userId }, () => update.execute());
  if (!(await membersOf(tx, workspaceId).where('role', '=', 'admin').limit(1).executeTakeFirst())) {
    throw conflict(
      'last_admin',
      `Workspace ${workspaceId} would have no admin: first make another member one.`,
    );
  }
}

/** The member's tasks and comments stay. Their assignments are cleared, so that the work shows as unassigned. */
export async function removeMember(write: Write, userId: string): Promise<void> {
  const { tx, workspaceId } = write;
  await setRole(write, userId, { role: null });
  await updateTasksWhere(write, (eb) => eb('assignee_id', '=', userId), { assignee_id: null });
  await endHiddenWatches(write, userId);
  await tx
    .deleteFrom('credentials')
    .where('workspace_id', '=', workspaceId)
    .where('user_id', '=', userId)
    .execute();
}
