// What the feed must know of a reader in a restricted workspace.

import { notFound } from '../../lib/errors.ts';
import type { Reader } from '../../platform/access/access.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, arrayOf } from '../../platform/db/expressions.ts';
import { batchedQuery } from '../../platform/db/prepared.ts';
import { selectPrivateIds, selectProjectRoles } from '../../platform/workspace/sight.ts';
import { expired, type Position } from './position.ts';

type Identity = Pick<Reader, 'workspaceId' | 'userId' | 'keyProjectIds'>;

const selectReader = batchedQuery<Identity>({ workspaceId: 'uuid', userId: 'uuid', keyProjectIds: 'uuid[]' })(
  (db, arg) =>
    db
      .selectFrom('memberships')
      .where('workspace_id', '=', arg('workspaceId'))
      .where('user_id', '=', arg('userId'))
      .select((eb) => {
        const lastOfAnyone = db
          .selectFrom('sight_changes')
          .select(({ fn }) => fn.max('revision').as('revision'))
          .where('sight_changes.workspace_id', '=', arg('workspaceId'));
        const lastChange = lastOfAnyone
          .where('sight_changes.user_id', '=', arg('userId'))
          .where(({ eb, or }) =>
            or([
              eb(arg('keyProjectIds'), 'is', null),
              eb('project_id', '=', anyOf(arg('keyProjectIds').$notNull())),
            ]),
          );
        // A member's role in a project that everyone sees makes no difference.
        const deciding = selectProjectRoles(arg('workspaceId'), arg('userId'))
          .select('project_id')
          .where(({ eb: role, or }) =>
            or([eb.ref('guest'), role('project_id', 'in', selectPrivateIds(arg('workspaceId')))]),
          )
          .orderBy('project_id');
        return [
          'role',
          'guest',
          lastChange.as('changedAt'),
          lastOfAnyone.as('anyChangedAt'),
          arrayOf(deciding).as('projectIds'),
        ];
      }),
);

/**
 * The reader as they are now, which a request's `Access` may not yet say. Throws if they have gained or lost sight of a
 * project since the position. Readers with the same `sightKey` see the same rows.
 */
export async function requireSameSight(
  db: Database,
  { workspaceId, userId, keyProjectIds }: Identity,
  from: Position,
) {
  const member = await selectReader(db, { workspaceId, userId, keyProjectIds });
  if (!member?.role) throw notFound('workspace', workspaceId);
  const { role, guest: isGuest, changedAt, anyChangedAt, projectIds } = member;
  if (changedAt !== null && changedAt > Math.max(from.revision, from.floor))
    throw expired('Which projects you see has changed');
  const reader: Reader = { workspaceId, userId, keyProjectIds, role, isGuest, isRestricted: true };
  // The same roles show other rows once a project has been opened or closed, which changes someone's sight.
  return {
    reader,
    sightKey: JSON.stringify([role === 'admin' || [isGuest, projectIds], keyProjectIds, anyChangedAt]),
  };
}
