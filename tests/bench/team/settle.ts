// Lets the database finish its background work, which would otherwise fall on whatever is measured next.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { sql } from 'kysely';
import { run, using } from '../../support/database.ts';
import { seconds } from '../rig.ts';

const PATIENCE_MS = 300_000;

const hasRows = async (db, query) => (await query.execute(db)).rows.length > 0;

async function untilNoRows(db, query) {
  const deadline = performance.now() + PATIENCE_MS;
  while (await hasRows(db, query)) {
    assert.ok(performance.now() < deadline, `This kept giving rows: ${query.compile(db).sql}`);
    await setTimeout(50);
  }
}

/** The seconds until the search index has every write. A schema without `search_progress` indexes as it writes. */
export const untilIndexed = (url) =>
  using(url, async (db) => {
    if (!(await hasRows(db, sql`select where to_regclass('search_progress') is not null`))) return 0;
    // A release that indexes no comments has no column for their progress.
    const behind = sql`select from search_progress join workspaces on id = workspace_id where workspaces.revision >
      least(search_progress.revision, (to_jsonb(search_progress) ->> 'comment_revision')::bigint)`;
    return seconds(() => untilNoRows(db, behind));
  });

/** Waits for the statements of requests that wrk left unanswered. */
export const untilIdle = (url) =>
  using(url, (db) =>
    untilNoRows(
      db,
      sql`select from pg_stat_activity where datname = current_database()
        and backend_type = 'client backend' and state = 'active' and pid <> pg_backend_pid()`,
    ),
  );

export async function vacuum(url) {
  await run(url, 'vacuum analyze');
  await run(url, 'checkpoint');
}
