import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table invitations (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      secret_hash text collate "C" not null,
      email text not null check (char_length(email) <= 254),
      role member_role not null,
      invited_by_id uuid not null,
      created_at timestamptz(3) not null,
      expires_at timestamptz(3) not null,
      primary key (workspace_id, id),
      foreign key (workspace_id, invited_by_id) references members on delete cascade
    );
    -- Accepting one.
    create unique index invitations_by_secret on invitations (secret_hash);
    -- Revoking those of one sender.
    create index invitations_by_sender on invitations (invited_by_id, workspace_id);

    -- The address of the invitation by which they joined.
    alter table members add invited_as text;

    -- Triggers, so that no invitation outlives its sender's right to invite, whichever operation or release ends that.
    create function revoke_invitations_of_member() returns trigger language plpgsql as $$
    begin
      delete from invitations where workspace_id = old.workspace_id and (
        invited_by_id = old.user_id
        -- Someone who was invited twice could otherwise come back after being removed.
        or new.role is null
          and fold_case(email) in (fold_case(old.invited_as), (select folded_email from users where id = old.user_id))
      );
      return null;
    end $$;
    create trigger revoke_invitations after update of role on members for each row
      when (new.role is distinct from 'admin') execute function revoke_invitations_of_member();

    create function revoke_invitations_of_user() returns trigger language plpgsql as $$
    begin
      delete from invitations where invited_by_id = old.id;
      return null;
    end $$;
    create trigger revoke_invitations after update of is_active on users for each row
      when (not new.is_active) execute function revoke_invitations_of_user();
  `.execute(db);
}
