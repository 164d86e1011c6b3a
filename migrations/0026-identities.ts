import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- An account that an outside identity created has no password until it sets one.
    alter table users alter password_hash drop not null;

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
