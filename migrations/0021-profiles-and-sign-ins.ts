import { type Kysely, sql } from 'kysely';

/** An account gets a profile, and more ways in: a refreshed token, a mailed token and an outside identity. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table users
      add name text check (char_length(name) between 1 and 200),
      add tz text check (char_length(tz) <= 64),
      add email_confirmed boolean not null default false,
      -- An account that an outside identity created has no password until it sets one.
      alter password_hash drop not null;
    -- Who may scrape the metrics, which each process remembers for when the database is away.
    create index users_who_administer on users (id) where is_admin;

    alter table credentials add user_agent text check (char_length(user_agent) <= 300);

    -- A sign-in's earlier tokens, which work for a moment after a refresh.
    create table replaced_tokens (
      secret_hash text collate "C" primary key,
      credential_id uuid not null references credentials on delete cascade,
      replaced_at timestamptz not null default clock_timestamp(),
      expires_at timestamptz(3) not null
    );
    -- Voiding a sign-in's tokens.
    create index replaced_tokens_by_credential on replaced_tokens (credential_id);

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

    create table identities (
      issuer text collate "C" not null,
      subject text collate "C" not null,
      id uuid not null,
      user_id uuid not null references users on delete cascade,
      created_at timestamptz(3) not null default now(),
      primary key (issuer, subject)
    );
    -- Listing and unlinking an account's.
    create unique index identities_by_user on identities (user_id, id);

    -- Kept until the token is too old anyway.
    create table used_id_tokens (
      fingerprint text collate "C" primary key,
      expires_at timestamptz(3) not null
    );
  `.execute(db);
}
