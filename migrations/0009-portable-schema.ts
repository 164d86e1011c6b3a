import { type Kysely, sql } from 'kysely';

/** Lets PostgreSQL's own tools move the data: pg_dump, and logical replication. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- The same rules as before, with fold_case written out. A dump loads with an empty search_path, where PL/pgSQL
    -- could not find that function. One in SQL could, but would be parsed again for every statement that writes a task.
    create or replace function fold_text(value text) returns text language plpgsql immutable strict parallel safe as $$
    begin
      if octet_length(value) = char_length(value) then
        return lower(value collate "C");
      end if;
      value := replace(lower(upper(lower(normalize(value, nfd) collate "und-x-icu"))), 'ς', 'σ');
      return normalize(regexp_replace(
        translate(value collate "C", 'øłđħŧ', 'oldht'),
        '([a-z\\u00df-\\u02af])[\\u0300-\\u036f]+', '\\1', 'g'
      ), nfc);
    end $$;

    -- A published table needs a replica identity. This one's key may be null, so it has no primary key to serve.
    alter table operation_usage replica identity full;
  `.execute(db);
}
