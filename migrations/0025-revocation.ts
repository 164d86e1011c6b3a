import { type Kysely, sql } from 'kysely';

/** What follows when someone loses access. Triggers do it, so that it holds whichever operation or release is the cause. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- API processes cache who may do what. One value, which every loss of access changes, tells them when to stop.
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

    -- A user's grants are what they gave others as an admin: the invitations that they sent, and the webhooks whose URL
    -- they set. Without a workspace, this ends those in all.
    create function end_grants(grantor uuid, workspace uuid default null) returns void language plpgsql as $$
    begin
      delete from invitations where invited_by_id = grantor and (workspace is null or workspace_id = workspace);
      update webhooks set active = false, updated_at = greatest(now(), updated_at + '1 millisecond')
      where active and url_set_by_id = grantor and (workspace is null or workspace_id = workspace);
    end $$;

    create function end_grants_of_member() returns trigger language plpgsql as $$
    begin
      perform end_grants(old.user_id, old.workspace_id);
      -- Someone who was invited twice could otherwise come back after being removed.
      if new.role is null then
        delete from invitations where workspace_id = old.workspace_id
          and fold_case(email) in (fold_case(old.invited_as), (select folded_email from users where id = old.user_id));
      end if;
      return null;
    end $$;
    create trigger end_grants after update of role on members for each row
      when (new.role is distinct from 'admin') execute function end_grants_of_member();

    create function end_grants_of_user() returns trigger language plpgsql as $$
    begin
      perform end_grants(old.id);
      return null;
    end $$;
    create trigger end_grants after update of is_active on users for each row
      when (not new.is_active) execute function end_grants_of_user();
  `.execute(db);
}
