// Who asks for a list, and the view that they name. The same `filter` means something else for each person.
import { found } from '../../../lib/errors.ts';
import type { Access, Reader } from '../../../platform/access/access.ts';
import type { Database } from '../../../platform/db/database.ts';
import { batchedQuery } from '../../../platform/db/prepared.ts';
import { addresseeOf, allViews, isInAudience } from '../../../platform/workspace/audience.ts';

export interface Asker extends Pick<Access, 'userId' | 'tz'> {
  view?: { filter: string; sort: string[] };
}

const selectView = batchedQuery<{ workspaceId: string; id: string; userId: string; seesShared: boolean }>({
  workspaceId: 'uuid',
  id: 'uuid',
  userId: 'uuid',
  seesShared: 'boolean',
})((db, arg) =>
  allViews(db, arg('workspaceId'))
    .select(['filter', 'sort'])
    .where('id', '=', arg('id'))
    .where(isInAudience({ userId: arg('userId'), seesShared: arg('seesShared') })),
);

/** The view is that of the first of the `readers` who sees one with this id. */
export async function findAsker(
  db: Database,
  access: Access,
  viewId: string | undefined,
  readers: Reader[] = [access],
): Promise<Asker> {
  if (!viewId) return access;
  const views = await Promise.all(
    readers.map((each) =>
      selectView(db, { workspaceId: each.workspaceId, id: viewId, ...addresseeOf(each) }),
    ),
  );
  return { userId: access.userId, tz: access.tz, view: found(views.find(Boolean), 'view', viewId) };
}
