import { type Kysely, sql } from 'kysely';

/** The queue of outgoing mail, and the counts that cap it. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Mail that has not gone yet. Its text may hold a token, so a row is deleted as soon as it has.
    create table mails (
      id uuid primary key,
      -- The account that it is for, or that caused it.
      user_id uuid not null references users on delete cascade,
      recipient text not null,
      subject text not null,
      body text not null,
      attempts integer not null default 0,
      next_attempt_at timestamptz not null default now(),
      created_at timestamptz(3) not null default now(),
      expires_at timestamptz(3) not null
    );
    -- Claiming those that are due.
    create index mails_by_next_attempt on mails (next_attempt_at);
    -- Erasing an account's.
    create index mails_by_user on mails (user_id);

    -- Recent mail to one address or from one user, shared by all processes.
    create table mail_counts (
      subject bytea primary key,
      mails integer not null,
      expires_at timestamptz(3) not null
    );
  `.execute(db);
}
