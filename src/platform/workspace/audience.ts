// A view belongs to a person, and not to a project. So its audience says who sees it, and even an admin may not.
import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { Audience, DB } from '../../../generated/tables.ts';
import type { Reader } from '../access/access.ts';
import type { Database } from '../db/database.ts';
import { literal } from '../db/expressions.ts';
import type { Value } from './sight.ts';

/** The columns of a view, or of its deletion. Both are null for what goes by its project instead. */
export interface Addressed {
  owner_id: string | null;
  audience: Audience | null;
}

interface Addressee {
  userId: Value<string>;
  seesShared: Value<boolean>;
}

export const addresseeOf = ({ userId, isGuest, keyProjectIds }: Reader) => ({
  userId,
  seesShared: !isGuest && keyProjectIds === null,
});

const eb = expressionBuilder<DB, 'views'>();

/** For a row that has an audience. */
export const isInAudience = ({ userId, seesShared }: Addressee): Expression<SqlBool> =>
  eb
    .case()
    .when('audience', '=', literal('everyone'))
    .then(true)
    .when('owner_id', '=', userId)
    .then(eb('audience', '<>', literal('others')))
    .else(
      eb('audience', '<>', literal('owner')).and(
        typeof seesShared === 'boolean' ? literal(seesShared) : seesShared,
      ),
    )
    .end();

/** The same, for a row that was read once for many readers. */
export function isShownTo(reader: Reader, { owner_id, audience }: Addressed): boolean {
  const { userId, seesShared } = addresseeOf(reader);
  if (audience === null || audience === 'everyone') return true;
  return owner_id === userId ? audience !== 'others' : audience !== 'owner' && seesShared;
}

/** Everyone's views. No response may show a row without checking its audience. */
export const allViews = (db: Database, workspaceId: Value<string>) =>
  db.selectFrom('views').where('views.workspace_id', '=', workspaceId);

export const viewsShownTo = (db: Database, reader: Reader) =>
  allViews(db, reader.workspaceId).where(isInAudience(addresseeOf(reader)));
