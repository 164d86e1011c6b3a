// A view follows the new name of a tag.
import { tagsIn, withTagRenamed } from '../../filter/parse.ts';
import { mapYielding } from '../../lib/yielding.ts';
import { arrayOf, unnest } from '../../platform/db/expressions.ts';
import { jsonRows } from '../../platform/db/json.ts';
import { allViews } from '../../platform/workspace/audience.ts';
import { findMemberships } from '../../platform/workspace/memberships.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';

/** A guest sees only the tags of their tasks. A view that guesses another's name must not tell them the new one. */
async function findUnaware(
  { tx, workspaceId }: Write,
  tagId: string,
  userIds: string[],
): Promise<Set<string | null>> {
  const unaware = new Set<string | null>();
  for (const [userId, { role, isGuest }] of await findMemberships(tx, workspaceId, userIds)) {
    if (role && !isGuest) continue;
    const asGuest = { workspaceId, userId, role: 'viewer', isGuest: true, isRestricted: true } as const;
    const tags = Scope.of(tx, { ...asGuest, keyProjectIds: null }).rows('tags');
    if (!(await tags.select('id').where('id', '=', tagId).executeTakeFirst())) unaware.add(userId);
  }
  return unaware;
}

/** Rewrites every filter that names a tag, in any spelling that stands for it. */
export async function renameTagInViews(write: Write, tagId: string, from: string, to: string): Promise<void> {
  const { tx, workspaceId } = write;
  const all = allViews(tx, workspaceId).select(({ ref, selectFrom }) => {
    const spellings = selectFrom(unnest('names', { spelling: ['text', ref('views.tag_names')] }))
      .select('spelling')
      .where(({ eb, fn, val }) => eb(fn('fold_tag', ['spelling']), '=', fn('fold_tag', [val(from)])));
    return ['id', 'owner_id', 'shared', 'filter', arrayOf(spellings).as('spellings')];
  });
  const naming = await tx
    .selectFrom(all.as('views'))
    .selectAll()
    .where(({ eb, fn }) => eb(fn('cardinality', ['spellings']), '>', 0))
    .execute();
  const unaware = await findUnaware(
    write,
    tagId,
    naming.flatMap(({ owner_id }) => owner_id ?? []),
  );
  const following = naming.filter(({ shared, owner_id }) => shared || !unaware.has(owner_id));
  const renamed = await mapYielding(following, ({ id, filter: written, spellings }) => {
    const filter = withTagRenamed(written, spellings, to);
    return filter === written ? [] : { id, filter, tag_names: tagsIn(filter) };
  });
  const rows = renamed.flat();
  if (rows.length === 0) return;
  await tx
    .updateTable('views')
    .from(({ selectFrom, val }) =>
      selectFrom(jsonRows('views', val(JSON.stringify(rows))).as('given'))
        .select(['given.id', 'given.filter', 'given.tag_names'])
        .as('renamed'),
    )
    .set(({ ref }) => ({
      filter: ref('renamed.filter'),
      tag_names: ref('renamed.tag_names'),
      ...updateStamp(write),
    }))
    .where('workspace_id', '=', workspaceId)
    .whereRef('views.id', '=', 'renamed.id')
    .execute();
}
