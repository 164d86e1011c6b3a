import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { listTables } from '../../../src/cli/catalog.ts';
import { startApi } from '../../support/api.ts';
import { taskwright } from '../../support/cli.ts';
import { createDatabase, EMPTY, using } from '../../support/database.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const scratch = (t) => join(scratchFolder(t), 'backup');

const EPOCH_COLUMNS = ['epoch', 'epoch_revision', 'version_floor'];

/** Every row, apart from the epochs that a restore changes, and every constraint and trigger. */
export const contents = (url) =>
  using(url, async (db) => {
    const parts = (await listTables(db)).map(
      ({ name }) =>
        sql`select ${name} || (to_jsonb(r) - ${EPOCH_COLUMNS}::text[])::text as row from ${sql.id(name)} as r`,
    );
    const { rows } = await sql`${sql.join(parts, sql` union all `)}
      union all select conname || pg_get_constraintdef(oid) from pg_constraint where contype = 'f'
      union all select tgname || tgenabled::text from pg_trigger where not tgisinternal order by 1`.execute(
      db,
    );
    return rows.map(({ row }) => row);
  });

/** A copy with other contents, under a trailer that matches them. */
export function resealed(file, edit) {
  const text = edit(String(gunzipSync(readFileSync(file))).replace(/[^\n]*\n$/, ''));
  const rows = text.split('\n').filter((line) => line.startsWith('[')).length;
  const sha256 = createHash('sha256').update(text).digest('hex');
  return copyWith(file, gzipSync(`${text}${JSON.stringify({ rows, sha256 })}\n`));
}

let copies = 0;
export function copyWith(file, bytes) {
  const copy = `${file}.${++copies}`;
  writeFileSync(copy, bytes);
  return copy;
}

export const SEED = `
  insert into users (id, username, email, password_hash) values (gen_random_uuid(), 'ada', 'a@example.com', '');
  insert into workspaces (id, name, revision) values (gen_random_uuid(), 'Seeded', 9007199254740993);
  insert into tasks (workspace_id, id, parent_id, created_at, updated_at, revision, title, description, metadata)
  select id, md5(n::text)::uuid, case when n < 4500 then md5('4500')::uuid end, '2026-01-02 03:04:05.678+00',
    'infinity', revision, 'Task ' || n, E'a\\n\\r\\t\\\\N "[😀\\u2028\\u0001', '{"n": 12345678901234567890.10, "z": null}'
  from workspaces, generate_series(1, 4500) as n where name = 'Seeded'`;

/** The path of a new backup. */
export async function backUp(t, env, ...options) {
  const file = scratch(t);
  const { status, stderr } = await taskwright(['backup', file, ...options], env);
  assert.equal(status, 0, stderr);
  return file;
}

export async function restoreAndServe(t, file, env = {}, url = undefined) {
  url ??= await createDatabase(t, EMPTY);
  const { status, stderr } = await taskwright(['restore', file, '--replace'], { DATABASE_URL: url, ...env });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return startApi(t, { url, env });
}
