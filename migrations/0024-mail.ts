import { type Kysely, sql } from 'kysely';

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

    alter table users add email_confirmed boolean not null default false;

    create type token_purpose as enum ('reset', 'email');
    create table mailed_tokens (
      secret_hash text collate "C" primary key,
      user_id uuid not null references users on delete cascade,
      purpose token_purpose not null,
      -- Where it was sent.
      email text not null,
      expires_at timestamptz(3) not null
    );
    -- Ending an account's tokens.
    create index mailed_tokens_by_user on mailed_tokens (user_id);

    -- A trigger, so that it holds whichever operation, command or release makes the change.
    create function end_mailed_tokens() returns trigger language plpgsql as $$
    begin
      delete from mailed_tokens where user_id = old.id;
      return null;
    end $$;
    create trigger end_mailed_tokens after update of password_hash, email, is_active on users for each row
      when ((old.password_hash, old.email, old.is_active) is distinct from (new.password_hash, new.email, new.is_active))
      execute function end_mailed_tokens();
  `.execute(db);
}
