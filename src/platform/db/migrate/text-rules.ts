// Rebuilds folded text and text indexes when the server's ICU changes. See migrations/0011-text-rules.ts.
import { sql } from 'kysely';
import { thisSchema } from '../catalog.ts';
import type { Database } from '../database.ts';
import { hasTable } from './history.ts';

const COLLATION = sql`'"und-x-icu"'::regcollation`;
const collationVersion = sql<string>`pg_collation_actual_version(${COLLATION})`;
const postgresMajor = sql<number>`current_setting('server_version_num')::integer / 10000`;

/** Undefined if the data was built with the server's current collation version and PostgreSQL major version. */
export async function findTextRulesChange(tx: Database) {
  if (!(await hasTable(tx, 'text_rules'))) return undefined;
  return tx
    .selectFrom('text_rules')
    .select(['collation_version', 'postgres_major', collationVersion.as('actual_version')])
    .where((eb) =>
      eb('collation_version', '<>', collationVersion).or('postgres_major', 'is distinct from', postgresMajor),
    )
    .executeTakeFirst();
}

/** Rebuilds the data that depends on the text rules, if they have changed. Returns notes for the operator. */
export async function applyTextRules(tx: Database): Promise<string[]> {
  const change = await findTextRulesChange(tx);
  if (!change) return [];
  const { merged } = await tx
    .selectNoFrom(sql<number>`apply_text_rules()`.as('merged'))
    .executeTakeFirstOrThrow();
  await refreshCollationVersion(tx);

  const { collation_version: before, actual_version: after, postgres_major } = change;
  const rebuilt = (cause: string) => `Rebuilt the text indexes and the search text, because ${cause}.`;
  const notes: string[] = [];
  if (before !== after) notes.push(rebuilt(`ICU's collation version went from ${before} to ${after}`));
  else if (postgres_major !== null) notes.push(rebuilt(`the data comes from PostgreSQL ${postgres_major}`));
  if (merged > 0)
    notes.push(`Merged ${merged} ${merged === 1 ? 'tag' : 'tags'} into others of the same name.`);
  return notes;
}

/** Stops the version-mismatch warnings, unless we do not own the collation or another schema's indexes use it. */
async function refreshCollationVersion(tx: Database): Promise<void> {
  const { rows } = await sql`
    select from pg_collation
    where oid = ${COLLATION} and collversion <> ${collationVersion} and pg_has_role(collowner, 'usage') and not exists (
      select from pg_index join pg_class on pg_class.oid = indrelid
      where pg_collation.oid = any(indcollation) and relnamespace <> ${thisSchema}
    )
  `.execute(tx);
  if (rows.length > 0) await sql`alter collation "und-x-icu" refresh version`.execute(tx);
}
