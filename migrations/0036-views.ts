import { type Kysely, sql } from 'kysely';

/** Saved filters, and the addresses at which calendar apps read them. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Who is shown something that belongs to one person. The others are the rest of the workspace, without guests.
    -- Only 'everyone' includes guests.
    create type audience as enum ('owner', 'others', 'both', 'everyone');

    create table views (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      owner_id uuid,
      name text not null check (char_length(name) between 1 and 200),
      filter text not null default '',
      -- The tags that the filter names, as it spells them, so that a rename finds it.
      tag_names text[] not null default '{}',
      sort text[] not null default '{}' check (cardinality(sort) <= 3),
      sort_field text,
      group_by text,
      group_field text,
      shared boolean not null default false,
      audience audience not null generated always as (case when shared then 'both'::audience else 'owner' end) stored,
      metadata jsonb not null default '{}' check (jsonb_typeof(metadata) = 'object'),
      version integer not null default 1,
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id),
      foreign key (workspace_id, owner_id) references memberships on delete set null (owner_id)
    );
    alter table views alter workspace_id set (n_distinct = -0.0001);
    create index views_by_owner on views (workspace_id, owner_id);
    create index views_by_revision on views (workspace_id, revision, id);
    create trigger raise_version before update on views for each row
      when (old.revision <> new.revision or old.updated_at <> new.updated_at) execute function raise_version();

    -- Null for a deletion that goes by its project.
    alter table deletions add owner_id uuid, add audience audience;

    -- For the others, a view that is no longer shared is as good as deleted.
    create function record_view_removal() returns trigger language plpgsql as $$
    begin
      insert into deletions (workspace_id, revision, id, type, owner_id, audience)
      select id, revision, old.id, 'view', old.owner_id, case tg_op when 'DELETE' then old.audience else 'others' end
      from workspaces where id = old.workspace_id;
      return null;
    end $$;
    create trigger record_deletion after delete on views for each row execute function record_view_removal();
    create trigger record_unsharing after update of shared on views for each row
      when (old.shared and not new.shared) execute function record_view_removal();

    -- An erased account leaves only the views that it shared. A trigger, so that an earlier release's erasure does it too.
    create function release_views() returns trigger language plpgsql as $$
    begin
      delete from views where workspace_id = old.workspace_id and owner_id = old.user_id and not shared;
      update views set owner_id = null, revision = workspaces.revision from workspaces
      where workspaces.id = old.workspace_id and workspace_id = old.workspace_id and owner_id = old.user_id;
      return old;
    end $$;
    create trigger release_views before delete on memberships for each row execute function release_views();

    create table calendars (
      workspace_id uuid not null,
      view_id uuid not null,
      user_id uuid not null,
      secret_hash text collate "C" not null,
      primary key (workspace_id, view_id, user_id),
      foreign key (workspace_id, view_id) references views on delete cascade,
      foreign key (workspace_id, user_id) references memberships on delete cascade
    );
    create unique index calendars_by_secret on calendars (secret_hash);
    create index calendars_by_user on calendars (user_id, workspace_id);

    -- Each read checks access. These see to it that a calendar does not come back when its owner's access does.
    create function end_calendars_of_view() returns trigger language plpgsql as $$
    begin
      delete from calendars where workspace_id = new.workspace_id and view_id = new.id and user_id is distinct from new.owner_id;
      return null;
    end $$;
    create trigger end_calendars after update of shared on views for each row
      when (old.shared and not new.shared) execute function end_calendars_of_view();

    create function end_calendars_of_member() returns trigger language plpgsql as $$
    begin
      delete from calendars where user_id = new.user_id and workspace_id = new.workspace_id and (
        new.role is null or not exists (
          select from views where workspace_id = new.workspace_id and id = view_id and owner_id = new.user_id
        )
      );
      return null;
    end $$;
    create trigger end_calendars after update of role, guest on memberships for each row
      when (new.role is null or new.guest) execute function end_calendars_of_member();

    -- Without a workspace, it is called for a password reset and a deactivation.
    create or replace function end_grants(grantor uuid, workspace uuid default null) returns void language plpgsql as $$
    begin
      delete from invitations where invited_by_id = grantor and (workspace is null or workspace_id = workspace);
      update webhooks set active = false, updated_at = greatest(now(), updated_at + '1 millisecond')
      where active and url_set_by_id = grantor and (workspace is null or workspace_id = workspace);
      delete from calendars where user_id = grantor and workspace is null;
    end $$;

    -- A filter's days begin in the caller's zone, which each process caches with their access.
    create constraint trigger advance_access_revision_for_zone after update of tz on users
      deferrable initially deferred for each row
      when (old.tz is distinct from new.tz) execute function advance_access_revision();
  `.execute(db);
}
