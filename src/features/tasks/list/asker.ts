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
    .select(['filter', 'sort', 'created_at'])
    .where('id', '=', arg('id'))
    .where(isInAudience({ userId: arg('userId'), seesShared: arg('seesShared') })),
);

/** Clients choose ids, so several of the `readers` may see such a view. The oldest wins, as no copy can take its place. */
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
  const [oldest] = views
    .flatMap((view) => view ?? [])
    .sort((a, b) => Date.parse(a.created_at) - Date.parse(b.created_at));
  return { userId: access.userId, tz: access.tz, view: found(oldest, 'view', viewId) };
}
