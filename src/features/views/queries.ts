import { isDeepStrictEqual } from 'node:util';
import { tagsIn } from '../../filter/parse.ts';
import { conflict, forbidden, found, invalidAt } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import { type Reader, requireOwnOrAdmin } from '../../platform/access/access.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, sliceOf } from '../../platform/db/expressions.ts';
import { allViews, viewsShownTo } from '../../platform/workspace/audience.ts';
import { requireFreeId } from '../../platform/workspace/client-ids.ts';
import { findMemberships } from '../../platform/workspace/memberships.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { changesNothing, creationStamp, updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { findCustomFields } from '../tasks/custom-fields.ts';
import { groupFieldOf, sortFieldOf } from '../tasks/list/field-keys.ts';
import { parseSort } from '../tasks/list/order.ts';
import { readFilter } from '../tasks/list/parse.ts';

const MAX_VIEWS_PER_PERSON = 200;

export type View = Omit<Schemas['View'], 'count'>;

const COLUMNS = [
  'id',
  'workspace_id',
  'owner_id',
  'name',
  'filter',
  'sort',
  'sort_field',
  'group_by',
  'group_field',
  'shared',
  'metadata',
  'created_at',
  'updated_at',
  'version',
] as const;

export const listViews = (db: Database, reader: Reader, slice: Slice): Promise<View[]> =>
  sliceOf(viewsShownTo(db, reader).select(COLUMNS), ['created_at', 'id'], slice);

export async function getView(db: Database, reader: Reader, id: string): Promise<View> {
  return found(
    await viewsShownTo(db, reader).select(COLUMNS).where('id', '=', id).executeTakeFirst(),
    'view',
    id,
  );
}

/** For the feed, which checks each one's audience itself. */
export const findViews = ({ db, workspaceId }: Scope, ids: string[]): Promise<View[]> =>
  allViews(db, workspaceId).select(COLUMNS).where('id', '=', anyOf(ids)).execute();

export function requireChangeable(write: Write, view?: View): void {
  if (write.keyProjectIds)
    throw forbidden('An API key that is limited to some projects cannot change views.');
  if (view) requireOwnOrAdmin(write, view.owner_id, "change another's view");
}

/** The columns for these changes. A filter, sort or grouping that would fail when the view is used fails now. */
async function checked<Changes extends Schemas['ViewChanges']>(
  write: Write,
  changes: Changes,
  before?: View,
) {
  const { userId, now, defaultZone: zone } = write;
  const { filter, sort, sort_field, group_by, group_field } = { ...before, ...changes };
  // What stays as it is may name a field that has been deleted.
  const isNew = (...names: (keyof Schemas['ViewChanges'])[]) =>
    names.some((name) => name in changes && !isDeepStrictEqual(changes[name], before?.[name]));
  const fields = await findCustomFields(write.scope);
  if (sort && isNew('sort', 'sort_field'))
    parseSort(sort, () => sortFieldOf(sort_field, { fields }, 'body'), ['body', 'sort']);
  if (group_by === 'field' && isNew('group_by', 'group_field')) groupFieldOf(group_field, { fields }, 'body');
  if (filter === undefined || !isNew('filter')) return changes;
  readFilter(filter, { userId, now, zone, fields }, ['body', 'filter']);
  return { ...changes, tag_names: tagsIn(filter) };
}

export async function insertView(write: Write, fields: Schemas['ViewCreate']): Promise<View> {
  const { tx, workspaceId, userId } = write;
  requireChangeable(write);
  if (fields.shared) write.rights.requireMember();
  const columns = await checked(write, fields);
  await requireFreeId(write, fields);
  const { count } = await allViews(tx, workspaceId)
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('owner_id', '=', userId)
    .executeTakeFirstOrThrow();
  if (count >= MAX_VIEWS_PER_PERSON)
    throw conflict(
      'too_many_views',
      `You have ${MAX_VIEWS_PER_PERSON} views in this workspace: delete one first.`,
    );
  return tx
    .insertInto('views')
    .values({ id: newId(), ...columns, owner_id: userId, ...creationStamp(write) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

async function isMember({ tx, workspaceId }: Write, userId: string | null): Promise<boolean> {
  return !!userId && !!(await findMemberships(tx, workspaceId, [userId])).get(userId)?.role;
}

export async function updateView(write: Write, before: View, changes: Schemas['ViewChanges']): Promise<View> {
  if (changes.shared ?? before.shared) write.rights.requireMember();
  else if (before.shared && !(await isMember(write, before.owner_id)))
    throw invalidAt(['body', 'shared'], 'no_owner', 'must stay true, because the owner is gone');
  const columns = await checked(write, changes, before);
  if (changesNothing(before, changes)) return before;
  return write.tx
    .updateTable('views')
    .set({ ...columns, ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', before.id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function deleteView({ tx, workspaceId }: Write, { id }: View): Promise<void> {
  await tx.deleteFrom('views').where('workspace_id', '=', workspaceId).where('id', '=', id).execute();
}
