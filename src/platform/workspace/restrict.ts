// Until a workspace is restricted, its members read all of it without any condition, and so do earlier releases.
// Restricting it is a write of its own, which every process must have noticed before the first thing is hidden.
import { setTimeout } from 'node:timers/promises';
import { sql } from 'kysely';
import { type Database, liftTimeLimits } from '../db/database.ts';
import { type Work, type WriteRequest, writeWorkspace } from './write.ts';

/** The lease of the access cache, and time for the requests that were let in under it. */
const NOTICE_MS = 600;
/** Release 1.0 has no lease, and trusts its cache for this long. */
const FIRST_RELEASE_CACHE_MS = 4000;

/** A new database gets these two migrations in one go. Raw SQL, since the builder does not know their table. */
const MAY_HAVE_SERVED_FIRST_RELEASE = sql<boolean>`(
  select max(timestamp::timestamptz) - min(timestamp::timestamptz) > '1 second' from kysely_migration
  where name in ('0008-audit', '0009-portable-schema'))`;

const findState = (db: Database, workspaceId: string) =>
  db
    .selectFrom('workspaces')
    .select(sql<number | null>`1000 * date_part('epoch', clock_timestamp() - restricted_at)`.as('sinceMs'))
    .select(MAY_HAVE_SERVED_FIRST_RELEASE.as('isOld'))
    .where('id', '=', workspaceId)
    .executeTakeFirst();

/** Takes a moment the first time, and one query from then on. If `check` throws, the workspace stays as it is. */
export async function restrictWorkspace(
  db: Database,
  request: WriteRequest,
  check?: Work<void>,
): Promise<void> {
  const { sinceMs = null, isOld = false } = (await findState(db, request.workspaceId)) ?? {};
  if (sinceMs === null) {
    await writeWorkspace(db, request, async (write) => {
      if (write.isRestricted) return;
      await check?.(write);
      await liftTimeLimits(write.tx);
      await write.tx
        .selectNoFrom(({ fn, val }) => fn('restrict_workspace', [val(write.workspaceId)]).as('done'))
        .execute();
    });
  }
  const leftMs = NOTICE_MS + (isOld ? FIRST_RELEASE_CACHE_MS : 0) - (sinceMs ?? 0);
  if (leftMs > 0) await setTimeout(leftMs);
}
