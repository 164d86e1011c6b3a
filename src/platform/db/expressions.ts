import { type RawBuilder, sql } from 'kysely';
import type { Write } from './workspace-write.ts';

/** For `where(column, '=', anyOf(ids))`: one parameter, however long the list. */
export const anyOf = <T>(values: readonly T[] | RawBuilder<T[]>) => sql<T>`any(${values})`;

/** The columns that every change to a row of workspace data sets. */
export const stamp = ({ revision, now }: Write) => ({
  revision,
  updated_at: sql<string>`greatest(${now}, least(updated_at + '1 millisecond', '9999-12-31T23:59:59.999Z'))`,
});

/** The columns that every new row of workspace data starts with. */
export const creationStamp = ({ workspaceId, revision, now }: Write) => ({
  workspace_id: workspaceId,
  revision,
  created_at: now,
  updated_at: now,
});
