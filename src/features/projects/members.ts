// Who has which role in a project.
import type { ProjectRole } from '../../../generated/tables.ts';
import { found } from '../../lib/errors.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { seesPerson } from '../../platform/workspace/sight.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { recordHistory } from '../history/record.ts';
import { changeAccess } from './access.ts';

const membersOf = (scope: Scope, projectId: string) =>
  scope
    .rows('project_members')
    .innerJoin('users', 'users.id', 'user_id')
    .select([
      'workspace_id',
      'project_id',
      'user_id',
      'username',
      'name',
      'role',
      'project_members.created_at',
    ])
    .where('project_id', '=', projectId);

export const listProjectMembers = (scope: Scope, projectId: string, slice: Slice) =>
  sliceOf(membersOf(scope, projectId), ['user_id'], slice);

/** Adds the user's own role to each project. */
export async function withOwnRoles(scope: Scope, userId: string, projects: Schemas['Project'][]) {
  const rows = await scope
    .rows('project_members')
    .select(['project_id', 'role'])
    .where('user_id', '=', userId)
    .where('project_id', '=', anyOf(projects.map(({ id }) => id)))
    .execute();
  const roles = new Map(rows.map(({ project_id, role }) => [project_id, role]));
  return projects.map((project) => ({ ...project, role: roles.get(project.id) ?? null }));
}

export async function addCreator({ tx, workspaceId, userId, now }: Write, project_id: string): Promise<void> {
  await tx
    .insertInto('project_members')
    .values({
      workspace_id: workspaceId,
      project_id,
      user_id: userId,
      role: 'manager',
      is_granted: false,
      created_at: now,
    })
    .execute();
}

/** Checks nothing, and must run within `changeAccess`. With `keepsHigher`, it lowers no role. */
export async function grantProjectRole(
  write: Write,
  member: { project_id: string; user_id: string; role: ProjectRole },
  { keepsHigher = false } = {},
) {
  const { tx, scope, workspaceId, now } = write;
  const { project_id, user_id } = member;
  const earlier = scope
    .unrestricted()
    .rows('project_members')
    .select('role')
    .where((eb) => eb.and({ project_id, user_id }));
  if (!(await earlier.executeTakeFirst()))
    await recordHistory(write, [
      { action: 'project.member_added', project_id, member_id: user_id, after: { project_id } },
    ]);
  return tx
    .insertInto('project_members')
    .values({ ...member, workspace_id: workspaceId, is_granted: true, created_at: now })
    .onConflict((conflict) =>
      conflict.columns(['workspace_id', 'user_id', 'project_id']).doUpdateSet(({ fn }) => ({
        role: keepsHigher
          ? fn<ProjectRole>('greatest', ['project_members.role', 'excluded.role'])
          : member.role,
        is_granted: true,
      })),
    )
    .returning(['workspace_id', 'project_id', 'user_id', 'role', 'created_at'])
    .executeTakeFirstOrThrow();
}

export async function setProjectMember(
  write: Write,
  projectId: string,
  userId: string,
  role: ProjectRole,
): Promise<Schemas['ProjectMember']> {
  write.rights.require('manager', projectId);
  const user = await write.tx
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'user_id')
    .select(['username', 'name'])
    .where((eb) => eb.and({ workspace_id: write.workspaceId, user_id: userId }))
    .where('role', 'is not', null)
    .where(({ ref }) => seesPerson(write.scope.sight, ref('memberships.user_id')))
    .executeTakeFirst();
  const person = found(user, 'member', userId);
  return {
    ...person,
    ...(await changeAccess(write, { userId }, () =>
      grantProjectRole(write, { project_id: projectId, user_id: userId, role }),
    )),
  };
}

export async function removeProjectMember(write: Write, projectId: string, userId: string): Promise<void> {
  if (userId !== write.userId) write.rights.require('manager', projectId);
  const removal = write.tx
    .deleteFrom('project_members')
    .where((eb) => eb.and({ workspace_id: write.workspaceId, project_id: projectId, user_id: userId }))
    .returning('user_id');
  await changeAccess(write, { userId }, async () =>
    found(await removal.executeTakeFirst(), 'project member', userId),
  );
}
