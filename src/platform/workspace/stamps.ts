import { isDeepStrictEqual } from 'node:util';
import { expressionBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import type { WriteContext } from './write.ts';

/** The columns that every new row of workspace data starts with. */
export const creationStamp = ({ workspaceId, revision, now }: WriteContext) => ({
  workspace_id: workspaceId,
  revision,
  created_at: now,
  updated_at: now,
});

/** A row's next `updated_at`, which moves forward even if the clock has not. */
export const updatedAt = (now: string) =>
  sql<string>`greatest(${now}, least(updated_at + '1 millisecond', '9999-12-31T23:59:59.999Z'))`;

/** The columns that every change to such a row sets. */
export const updateStamp = ({ revision, now }: WriteContext) => ({ revision, updated_at: updatedAt(now) });

/** One more than a row's present version, except after restoring a backup: see migrations/0010-versions.ts. */
export const NEXT_VERSION = expressionBuilder<DB, 'tasks'>().fn<number>('next_version', [
  'workspace_id',
  'revision',
  'version',
]);

/** Whether every value in a PATCH equals the row's current value. Such a write gets no stamp. */
export const changesNothing = (row: Record<string, unknown>, changes: object): boolean =>
  Object.entries(changes).every(([field, value]) => isDeepStrictEqual(row[field], value));
