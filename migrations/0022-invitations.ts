import { type Kysely, sql } from 'kysely';

/** An admin invites an address to a workspace. */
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
  `.execute(db);
}
