import { type Kysely, sql } from 'kysely';

/** API processes cache who may do what. One value, which every loss of access changes, tells them when to stop. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table access_revision (
      is_only_row boolean primary key default true check (is_only_row),
      -- Not a count, which a restore or a failover could make repeat.
      revision uuid not null default gen_random_uuid()
    );
    insert into access_revision (revision) values ('00000000-0000-0000-0000-000000000000');

    create function advance_access_revision() returns trigger language plpgsql as $$
    begin
      update access_revision set revision = default;
      return null;
    end $$;

    -- Deferred to the commit, so that the row is locked briefly and last, and can be part of no deadlock.
    create constraint trigger advance_access_revision after delete or update of secret_hash on credentials
      initially deferred for each row when (old.expires_at is null or old.expires_at > now())
      execute function advance_access_revision();
    create constraint trigger advance_access_revision after delete or update of role on members
      initially deferred for each row when (old.role is not null) execute function advance_access_revision();
    create constraint trigger advance_access_revision after update of is_active, is_admin on users
      initially deferred for each row execute function advance_access_revision();
  `.execute(db);
}
