import { type Kysely, sql } from 'kysely';

/** Lets PostgreSQL's own tools move the data: pg_dump, and logical replication. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- The same rules as before. A dump loads with an empty search_path, where PL/pgSQL cannot find fold_case;
    -- this form binds the name when it is created. It is not strict, so that the planner can inline it.
    create or replace function fold_text(value text) returns text language sql immutable parallel safe
      return case when octet_length(value) = char_length(value) then lower(value collate "C") else
        normalize(regexp_replace(
          translate(fold_case(value), 'øłđħŧ', 'oldht'),
          '([a-z\\u00df-\\u02af])[\\u0300-\\u036f]+', '\\1', 'g'
        ), nfc)
      end;

    -- A published table needs a replica identity. This one's key may be null, so it has no primary key to serve.
    alter table operation_usage replica identity full;

    -- Who may scrape the metrics, which each process remembers for when the database is away.
    create index users_who_administer on users (id) where is_admin;
  `.execute(db);
}
