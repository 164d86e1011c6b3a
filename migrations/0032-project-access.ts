import { type Kysely, sql } from 'kysely';

/** Private projects, project roles, guests, and keys for some projects. docs/internals/architecture.md has the design. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Set for good before the workspace first hides anything from anyone.
    alter table workspaces add restricted_at timestamptz;
    create constraint trigger advance_access_revision after update of restricted_at on workspaces
      deferrable initially deferred for each row execute function advance_access_revision();

    alter table projects add private boolean not null default false;
    alter table credentials
      add project_ids uuid[],
      add constraint credentials_projects_need_workspace check (project_ids is null or workspace_id is not null);

    alter table members rename to memberships;
    alter table memberships
      add guest boolean not null default false,
      add constraint memberships_guests_are_viewers check (not guest or role = 'viewer');

    create type project_role as enum ('viewer', 'commenter', 'editor', 'manager');

    -- This table and the next outlive a project, because the feed and the history still ask who saw it.
    create table project_members (
      workspace_id uuid not null,
      user_id uuid not null,
      project_id uuid not null,
      role project_role not null,
      -- False for the role that came with creating the project, until someone sets it.
      is_granted boolean not null,
      created_at timestamptz(3) not null,
      primary key (workspace_id, user_id, project_id),
      foreign key (workspace_id, user_id) references memberships on delete cascade
    );
    create index project_members_by_project on project_members (workspace_id, project_id, user_id);

    -- Each project that has ever been private, had a guest, or been named by a key. Readers see all others alike.
    create table restricted_projects (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      private boolean not null,
      task_count integer not null default 0,
      completed_count integer not null default 0,
      primary key (workspace_id, id)
    );

    create function note_privacy() returns trigger language plpgsql as $$
    begin
      insert into restricted_projects (workspace_id, id, private) values (new.workspace_id, new.id, new.private)
      on conflict (workspace_id, id) do update set private = excluded.private;
      return null;
    end $$;
    create trigger note_private after insert on projects for each row when (new.private) execute function note_privacy();
    create trigger note_privacy after update of private on projects for each row when (old.private <> new.private)
      execute function note_privacy();

    -- When someone last gained or lost sight of a project. The nil id stands for the tasks outside restricted projects.
    create table sight_changes (
      workspace_id uuid not null,
      user_id uuid not null,
      project_id uuid not null,
      revision bigint not null,
      primary key (workspace_id, user_id, project_id),
      foreign key (workspace_id, user_id) references memberships on delete cascade
    );

    create index sight_changes_by_revision on sight_changes (workspace_id, revision);

    -- A client that knows nothing of project roles expects a member whom it has made a viewer to write no more.
    create function end_project_roles() returns trigger language plpgsql as $$
    begin
      delete from project_members where workspace_id = old.workspace_id and user_id = old.user_id and (
        new.role is null or not is_granted and not exists (
          select from restricted_projects where workspace_id = old.workspace_id and id = project_id and private
        )
      );
      return null;
    end $$;
    create trigger end_project_roles after update of role on memberships for each row
      when (new.role is null or new.role = 'viewer' and old.role > 'viewer' and not new.guest)
      execute function end_project_roles();

    alter table invitations
      add guest boolean not null default false,
      add project_id uuid,
      add project_role project_role,
      add constraint invitations_guests_are_viewers check (not guest or role = 'viewer'),
      add constraint invitations_project_has_role check ((project_id is null) = (project_role is null)),
      add foreign key (workspace_id, project_id) references projects on delete cascade;
    create index invitations_by_project on invitations (workspace_id, project_id) where project_id is not null;

    create or replace function replace_invitation() returns trigger language plpgsql as $$
    declare
      folded text := fold_case(new.email);
    begin
      delete from invitations
      where workspace_id = new.workspace_id and fold_case(email) = folded and project_id is not distinct from new.project_id;
      return new;
    end $$;

    -- Releases 1.0 and 1.1 read members for every request, and would hide nothing. In a restricted workspace they now
    -- get the error of a database that is starting up, so their clients try again and reach a newer process.
    create function refuse_if_restricted(workspace uuid) returns boolean language plpgsql stable cost 10000 as $$
    begin
      if exists (select from workspaces where id = workspace and restricted_at is not null) then
        raise cannot_connect_now using message = 'This workspace needs a newer release of Taskwright.';
      end if;
      return true;
    end $$;
    create view members as
      select workspace_id, user_id, role, created_at, invited_as from memberships where refuse_if_restricted(workspace_id)
      with check option;
  `.execute(db);
}
