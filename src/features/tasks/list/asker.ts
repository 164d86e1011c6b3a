// Who asks for a list, and the view and custom fields that they name. The same `filter` means something else for each.
import { found } from '../../../lib/errors.ts';
import type { Access, Reader } from '../../../platform/access/access.ts';
import type { Database } from '../../../platform/db/database.ts';
import { batchedQuery } from '../../../platform/db/prepared.ts';
import { addresseeOf, allViews, isInAudience } from '../../../platform/workspace/audience.ts';
import { Scope } from '../../../platform/workspace/scope.ts';
import { findCustomFields, type WorkspaceField } from '../custom-fields.ts';

export interface Asker extends Pick<Access, 'userId' | 'tz'> {
  view?: { filter: string; sort: string[]; sort_field: string | null; group_field: string | null };
  /** Unset if the request can name none. */
  fields?: WorkspaceField[];
  /** For one workspace's part in a list across several: the fields of the others. */
  fieldsElsewhere?: WorkspaceField[];
}

/** The parameters that can name a view or a custom field. */
type Naming = Partial<Record<'view_id' | 'filter' | 'sort_field' | 'group_field' | 'sum', string | null>>;

const namesFields = ({ filter, sort_field, group_field, sum }: Naming = {}) =>
  !!(sort_field || group_field || sum || filter?.includes('fields'));

const selectView = batchedQuery<{ workspaceId: string; id: string; userId: string; seesShared: boolean }>({
  workspaceId: 'uuid',
  id: 'uuid',
  userId: 'uuid',
  seesShared: 'boolean',
})((db, arg) =>
  allViews(db, arg('workspaceId'))
    .select(['filter', 'sort', 'sort_field', 'group_field', 'created_at'])
    .where('id', '=', arg('id'))
    .where(isInAudience({ userId: arg('userId'), seesShared: arg('seesShared') })),
);

/** Clients choose ids, so several of the `readers` may see such a view. The oldest wins, as no copy can take its place. */
async function getView(db: Database, readers: Reader[], id: string) {
  const views = await Promise.all(
    readers.map((each) => selectView(db, { workspaceId: each.workspaceId, id, ...addresseeOf(each) })),
  );
  const [oldest] = views
    .flatMap((view) => view ?? [])
    .sort((a, b) => Date.parse(a.created_at) - Date.parse(b.created_at));
  return found(oldest, 'view', id);
}

export async function findAsker(
  db: Database,
  access: Access,
  parameters: Naming,
  readers: Reader[] = [access],
): Promise<Asker> {
  if (!parameters.view_id && !namesFields(parameters)) return access;
  const view = parameters.view_id ? await getView(db, readers, parameters.view_id) : undefined;
  const named = namesFields(parameters) || namesFields(view) ? readers : [];
  const fields = await Promise.all(named.map((reader) => findCustomFields(Scope.of(db, reader))));
  return { userId: access.userId, tz: access.tz, view, fields: fields.flat() };
}
