import { type Kysely, sql } from 'kysely';

/** Puts a workspace's members into the change feed. Triggers do it, so that an older release's writes show too. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table memberships add revision bigint not null default 0;
    create index members_by_revision on memberships (workspace_id, revision, user_id);

    create function stamp_member() returns trigger language plpgsql as $$
    begin
      select revision into new.revision from workspaces where id = new.workspace_id;
      -- Someone who leaves keeps their row, so for the feed they are deleted here.
      if new.role is null and old.role is not null then
        insert into deletions (workspace_id, revision, id, type)
        values (new.workspace_id, new.revision, new.user_id, 'member')
        on conflict do nothing;
      end if;
      return new;
    end $$;
    create trigger stamp_member before insert or update of role, guest on memberships for each row
      execute function stamp_member();

    -- A change of name is a write to each of the user's workspaces.
    create function stamp_renamed_member() returns trigger language plpgsql as $$
    begin
      update memberships set revision = (select revision from workspaces where id = workspace_id) where user_id = new.id;
      return null;
    end $$;
    create trigger stamp_renamed_member after update of name on users for each row
      when (old.name is distinct from new.name) execute function stamp_renamed_member();
  `.execute(db);
}
