// Until a workspace is restricted, its members read all of it without any condition, and so do earlier releases.
// Restricting it is a write of its own, which every process must have noticed before the first thing is hidden.
import { setTimeout } from 'node:timers/promises';
import { sql } from 'kysely';
import { type Database, liftTimeLimits } from '../db/database.ts';
import { type WriteRequest, writeWorkspace } from './write.ts';

/** The lease of the access cache, and time for the requests that were let in under it. */
const NOTICE_MS = 600;

/** Null if the workspace is not restricted. */
async function msSinceRestricted(db: Database, workspaceId: string): Promise<number | null> {
  const workspace = await db
    .selectFrom('workspaces')
    .select(sql<number | null>`1000 * date_part('epoch', clock_timestamp() - restricted_at)`.as('ms'))
    .where('id', '=', workspaceId)
    .executeTakeFirst();
  return workspace?.ms ?? null;
}

/** Takes a moment the first time, and one query from then on. */
export async function restrictWorkspace(db: Database, request: WriteRequest): Promise<void> {
  const ms = await msSinceRestricted(db, request.workspaceId);
  if (ms === null) {
    await writeWorkspace(db, request, async ({ tx, workspaceId, isRestricted }) => {
      if (isRestricted) return;
      await liftTimeLimits(tx);
      await tx
        .selectNoFrom(({ fn, val }) => fn('restrict_workspace', [val(workspaceId)]).as('done'))
        .execute();
    });
  }
  if ((ms ?? 0) < NOTICE_MS) await setTimeout(NOTICE_MS - (ms ?? 0));
}
