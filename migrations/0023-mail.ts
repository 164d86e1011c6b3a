import { type Kysely, sql } from 'kysely';

/** The queue of outgoing mail, and the counts that cap it. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Mail that has not gone yet. Its text may hold a token, so a row is deleted as soon as it has.
    create table mails (
      id uuid primary key,
      -- The account that it is for, or that caused it.
      user_id uuid not null references users on delete cascade,
      -- The invitation that it carries, if any. Without that, its link would lead nowhere.
      workspace_id uuid,
      invitation_id uuid,
      recipient text not null,
      subject text not null,
      body text not null,
      attempts integer not null default 0,
      next_attempt_at timestamptz not null default now(),
      created_at timestamptz(3) not null default now(),
      expires_at timestamptz(3) not null,
      foreign key (workspace_id, invitation_id) references invitations match full on delete cascade
    );
    -- Claiming those that are due.
    create index mails_by_next_attempt on mails (next_attempt_at);
    -- Erasing an account's.
    create index mails_by_user on mails (user_id);
    -- Dropping an invitation's.
    create index mails_by_invitation on mails (workspace_id, invitation_id) where invitation_id is not null;

    -- Recent mail to one address or from one user, shared by all processes.
    create table mail_counts (
      subject bytea primary key,
      mails integer not null,
      expires_at timestamptz(3) not null
    );
  `.execute(db);
}
