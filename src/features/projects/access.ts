// What follows when a write changes who sees which projects.
import assert from 'node:assert';
import { NIL } from 'uuid';
import { type Membership, Rights } from '../../platform/access/rights.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { unnest } from '../../platform/db/expressions.ts';
import { findMemberships, findPrivateIds } from '../../platform/workspace/memberships.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { unassignWhereHidden } from '../tasks/privacy.ts';
import { endHiddenWatches } from '../tasks/watchers.ts';

/** From now on these projects' tasks are counted apart, and their moves recorded, so that a reader can see just them. */
export async function restrictProjects(
  { tx, workspaceId, isRestricted }: Write,
  ids: string[],
): Promise<void> {
  assert(isRestricted, 'The workspace must be restricted first.');
  if (ids.length === 0) return;
  await liftTimeLimits(tx);
  await tx
    .insertInto('restricted_projects')
    .values(ids.map((id) => ({ workspace_id: workspaceId, id, private: false })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** What a change is about: one person's roles, or one project's `private`. */
type Subject = { userId: string; projectId?: never } | { projectId: string; userId?: never };

async function readAccess({ tx, workspaceId }: Write, { userId }: Subject) {
  const memberships = await findMemberships(tx, workspaceId, userId ? [userId] : undefined);
  const privateIds = await findPrivateIds(tx, workspaceId);
  // Someone who has left may come back with their sync token, and then sees at least what a viewer does.
  const sees = (membership: Membership, projectId: string | null) =>
    new Rights({ ...membership, role: membership.role ?? 'viewer' }, privateIds).sees(projectId);
  return { memberships, sees };
}

/**
 * Every change to roles, guests or `private` runs through this. Those who gain or lose sight of a project must sync
 * anew, and are neither assigned to nor watching what they no longer see.
 */
export async function changeAccess<T>(write: Write, subject: Subject, change: () => Promise<T>): Promise<T> {
  if (!write.isRestricted) return change();
  const before = await readAccess(write, subject);
  const result = await change();
  const after = await readAccess(write, subject);

  const member = after.memberships.get(subject.userId ?? '');
  if (member?.isGuest) await restrictProjects(write, Object.keys(member.projectRoles));

  const projectIds = subject.projectId ? [subject.projectId] : [null, ...(await findRestrictedIds(write))];
  const changed = [...after.memberships].flatMap(([userId, now]) => {
    const earlier = before.memberships.get(userId);
    return projectIds.flatMap((id) =>
      earlier && before.sees(earlier, id) !== after.sees(now, id) ? { userId, id } : [],
    );
  });
  if (changed.length === 0) return result;
  await recordSightChanges(write, changed);
  await endHiddenWatches(write, subject.userId);
  await unassignWhereHidden(write, (eb) =>
    subject.projectId
      ? eb('project_id', '=', subject.projectId)
      : eb('assignee_id', '=', subject.userId ?? null),
  );
  return result;
}

async function findRestrictedIds({ scope }: Write): Promise<string[]> {
  const rows = await scope.unrestricted().rows('restricted_projects').select('id').execute();
  return rows.map(({ id }) => id);
}

async function recordSightChanges(
  { tx, workspaceId, revision }: Write,
  changed: { userId: string; id: string | null }[],
) {
  const given = unnest('given', {
    user_id: ['uuid', changed.map(({ userId }) => userId)],
    project_id: ['uuid', changed.map(({ id }) => id ?? NIL)],
  });
  await tx
    .insertInto('sight_changes')
    .columns(['workspace_id', 'revision', 'user_id', 'project_id'])
    .expression(
      tx
        .selectFrom(given)
        .select(({ val }) => [
          val(workspaceId).as('workspace_id'),
          val(revision).as('revision'),
          'user_id',
          'project_id',
        ]),
    )
    .onConflict((conflict) =>
      conflict.columns(['workspace_id', 'user_id', 'project_id']).doUpdateSet({ revision }),
    )
    .execute();
}
