import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- One spelling for all letter cases, whatever the database's locale. The round trip through upper
    -- case joins pairs that lower() alone keeps apart, such as ß and SS.
    create function fold_case(value text) returns text language sql immutable strict parallel safe
      return replace(lower(upper(lower(normalize(value, nfd) collate "und-x-icu"))), 'ς', 'σ') collate "C";

    create table users (
      id uuid primary key,
      username text not null check (char_length(username) between 3 and 39),
      email text not null check (char_length(email) <= 254),
      password_hash text not null,
      is_active boolean not null default true,
      is_admin boolean not null default false,
      created_at timestamptz(3) not null default now()
    );
    -- Sign-in by either name, and their uniqueness.
    create unique index users_by_username on users (fold_case(username));
    create unique index users_by_email on users (fold_case(email));

    create table workspaces (
      id uuid primary key,
      name text not null check (char_length(name) between 1 and 200),
      personal_for uuid references users on delete cascade,
      -- Every write advances the revision. A restore changes the epoch, because revisions then repeat.
      revision bigint not null default 0,
      epoch uuid not null default gen_random_uuid(),
      created_at timestamptz(3) not null default now()
    ) with (fillfactor = 50);
    -- A request's default workspace.
    create unique index workspaces_by_personal_user on workspaces (personal_for);

    create type member_role as enum ('viewer', 'member', 'admin');
    create table members (
      workspace_id uuid not null references workspaces on delete cascade,
      user_id uuid not null references users on delete cascade,
      -- Null once the user has left. The row stays, because their tasks and comments still name them.
      role member_role,
      created_at timestamptz(3) not null default now(),
      primary key (workspace_id, user_id)
    );
    -- A user's workspaces.
    create index members_by_user on members (user_id, workspace_id);

    -- Sign-in tokens (scope 'session') and API keys.
    create type credential_scope as enum ('session', 'read', 'write', 'metrics');
    create table credentials (
      id uuid primary key,
      user_id uuid not null references users on delete cascade,
      secret_hash text collate "C" not null,
      scope credential_scope not null,
      name text check ((name is null) = (scope = 'session')),
      workspace_id uuid references workspaces on delete cascade,
      expires_at timestamptz(3),
      created_at timestamptz(3) not null default now()
    );
    -- Authentication.
    create unique index credentials_by_secret on credentials (secret_hash);
    -- Listing and revoking a user's credentials.
    create index credentials_by_user on credentials (user_id, id);
    -- Revoking the keys of a deleted workspace.
    create index credentials_by_workspace on credentials (workspace_id) where workspace_id is not null;

    -- Recent wrong passwords, shared by all processes.
    create table password_attempts (
      subject text collate "C" primary key,
      attempts integer not null,
      expires_at timestamptz(3) not null
    );

    -- Opens a workspace write. It is a function so that the access check, a second statement, sees what
    -- was committed while the first waited for the lock, at no second round trip. The revision is null if
    -- the workspace is gone, or busy and not waited for.
    create function lock_workspace(
      workspace uuid, member uuid, credential uuid, wait boolean,
      out new_revision bigint, out member_role member_role, out signed_in boolean
    ) language plpgsql as $$
    begin
      update workspaces set revision = revision + 1
      where id = workspace
        and (wait or exists (select from workspaces where id = workspace for no key update skip locked))
      returning revision into new_revision;
      select
        (select role from members where workspace_id = workspace and user_id = member),
        credential is null or exists (
          select from credentials join users on users.id = user_id
          where credentials.id = credential and is_active
            and (expires_at is null or expires_at > clock_timestamp())
        )
      into member_role, signed_in;
    end $$;
  `.execute(db);
}
